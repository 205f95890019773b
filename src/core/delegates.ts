import { check } from './checks.js';
import { guard } from './guard.js';
import { guessAt, prototypeChainOf, warnOfUnknown } from './unknown-names.js';
import { warn } from './warn.js';

/** The likeness from which a delegate's method is taken for a slip, and not for one of its own. */
const SLIP = 0.65;

/** The methods against which each object was last checked. The delegates of a long list's rows share their prototypes. */
const checkedAgainst = new WeakMap<object, readonly string[]>();

/**
 * Returns a delegate once it is known to be one, and warns of the methods that will never be called though they seem
 * meant to be. A delegate may have any others for its own use, but an object literal that has nothing else is no use,
 * unless it `takesActions`.
 */
export function checkDelegate<Delegate extends object | null | undefined>(
  delegate: Delegate,
  owner: string,
  known: readonly string[],
  takesActions?: boolean,
): Delegate {
  if (!delegate) return delegate;
  const hasKnown = known.some((name) => name in Object(delegate));
  check(typeof delegate === 'object' || hasKnown, 'delegate', `an object with methods such as ${known[0]}`, delegate);
  const chain = prototypeChainOf(delegate);
  const isUseless = chain.length === 1 && !hasKnown && !takesActions;
  for (const each of chain) {
    if (checkedAgainst.get(each) === known) break;
    checkedAgainst.set(each, known);
    for (const name of Object.getOwnPropertyNames(each)) {
      // A view has two methods of its own that end so.
      if (known.includes(name) || (name.endsWith('ShouldBegin') && 'hitTest' in delegate)) continue;
      if (isUseless || guessAt(name, known, SLIP)) warnOfUnknown(owner, 'method', name, known);
    }
  }
  return delegate;
}

type Question = (...details: never[]) => boolean;

/**
 * Puts a question of yes or no to the app's code. The answer is `undefined` if there is no such method, if it throws,
 * or if it returns nothing.
 */
export function answerOf<Asked extends Partial<Record<Name, Question>>, Name extends keyof Asked & string>(
  asked: Asked | null | undefined,
  name: Name,
  ...details: Parameters<NonNullable<Asked[Name]>>
): boolean | undefined {
  if (!asked?.[name]) return undefined;
  return guard(() => {
    const answer: unknown = asked[name]!(...details);
    if (answer !== undefined) return Boolean(answer);
    warn(`${name} returned undefined, so its default applies. Return true or false.`);
    return undefined;
  });
}

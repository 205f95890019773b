import { check } from './checks.js';
import { guard } from './guard.js';
import { warn } from './warn.js';

/** Returns a delegate once it is known to be an object. A class is one too, and may have static methods. */
export function checkDelegate<Delegate>(delegate: Delegate): Delegate {
  check(!delegate || Object(delegate) === delegate, 'delegate', 'an object', delegate);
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

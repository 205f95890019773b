import { warn } from './warn.js';

/** The likeness from which a name is worth suggesting. */
const SUGGESTED = 0.3;

/** The known name that is most like a given one. */
interface Guess {
  readonly meant?: string;
  /** From 0 to 1: the share of its runs of three letters that the given name has too. */
  readonly likeness: number;
}

/** UIKit's names are ours with words added or left out, so shared runs of letters find them as well as slips. */
export function guessAt(name: string, known: readonly string[]): Guess {
  let best: Guess = { likeness: SUGGESTED };
  for (const meant of known) {
    const wanted = runsIn(meant);
    const likeness = wanted.filter((run) => name.toLowerCase().includes(run)).length / wanted.length;
    if (meant !== name && likeness > best.likeness) best = { meant, likeness };
  }
  return best;
}

const runsIn = (name: string): string[] => [
  ...new Set(Array.from(name.slice(2), (_, index) => name.slice(index, index + 3).toLowerCase())),
];

export function warnOfUnknown(owner: string, kind: 'option' | 'method', name: string, known: readonly string[]): void {
  const { meant } = guessAt(name, known);
  warn(`${owner} has no ${kind} "${name}". ${meant ? `Did you mean "${meant}"?` : 'It is ignored.'}`);
}

/** An object and its prototypes, short of `Object.prototype`. */
export function prototypeChainOf(object: object): object[] {
  const parent = Object.getPrototypeOf(object) as object | null;
  return parent ? [object, ...prototypeChainOf(parent)] : [];
}

import { warn } from './warn.js';

/** The likeness from which a name is worth suggesting. */
const SUGGESTED = 0.3;

/**
 * The known name that is most like a given one, if its likeness is above `least`. That is the share of its runs of
 * three letters that the given name has too. UIKit's names are ours with words added or left out, so this finds them
 * as well as slips.
 */
export function guessAt(name: string, known: readonly string[], least: number = SUGGESTED): string | undefined {
  let best: string | undefined;
  for (const other of known) {
    const runs = runsIn(other.toLowerCase());
    const likeness = runs.filter((run) => name.toLowerCase().includes(run)).length / runs.length;
    if (other !== name && likeness > least) {
      best = other;
      least = likeness;
    }
  }
  return best;
}

const runsIn = (name: string): string[] => [
  ...new Set(Array.from(name.slice(2), (_, index) => name.slice(index, index + 3))),
];

export function warnOfUnknown(owner: string, kind: 'option' | 'method', name: string, known: readonly string[]): void {
  const meant = guessAt(name, known);
  warn(`${owner} has no ${kind} "${name}". ${meant ? `Did you mean "${meant}"?` : 'It is ignored.'}`);
}

/** An object and its prototypes, short of `Object.prototype`. */
export function prototypeChainOf(object: object): object[] {
  const parent = Object.getPrototypeOf(object) as object | null;
  return parent ? [object, ...prototypeChainOf(parent)] : [];
}

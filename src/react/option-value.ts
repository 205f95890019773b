// A point, some sides or a list is made anew in each render, and is the same as long as its parts are.

/** Levels of objects and arrays that are looked into. Anything deeper, such as a cycle, goes by its identity. */
const DEEPEST = 3;

/** The parts that an object or an array had at one moment. */
class Parts extends Map<string, unknown> {}

const isPlain = (value: unknown): value is object =>
  Array.isArray(value) ||
  (typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype);

/** Records a value for `isSame`, so that a later change in place does not alter the record. */
export function snapshotOf(value: unknown, depth = 0): unknown {
  if (depth === DEEPEST || !isPlain(value)) return value;
  const parts = Object.entries(value).filter(([, part]) => part !== undefined);
  return new Parts(parts.map(([name, part]) => [name, snapshotOf(part, depth + 1)]));
}

/** Compares two snapshots. */
export function isSame(a: unknown, b: unknown): boolean {
  if (!(a instanceof Parts && b instanceof Parts)) return Object.is(a, b);
  return a.size === b.size && [...a].every(([name, part]) => isSame(part, b.get(name)));
}

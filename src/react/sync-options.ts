/** An option that has been applied: the value that was given, and the one that its property had before. */
interface Applied {
  readonly given: unknown;
  readonly original: unknown;
}

const applied = new WeakMap<object, Map<string, Applied>>();

/** A scroll view's options that depend on its others, in the order in which they are applied after those. */
const LATE_OPTIONS = ['contentInset', 'zoomScale', 'contentOffset'];

/** A point, some sides or a list is made anew in each render, and is the same as long as its parts are. */
function isSame(a: unknown, b: unknown): boolean {
  const isPlain = (value: unknown): value is object =>
    Array.isArray(value) ||
    (typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype);
  if (!isPlain(a) || !isPlain(b)) return Object.is(a, b);
  const names = Object.keys({ ...a, ...b });
  return names.every((name) => Object.is(Reflect.get(a, name), Reflect.get(b, name)));
}

/** Sets the options whose values have changed since the last render, and puts back those that are no longer given. */
export function syncOptions(target: object, options: object): void {
  const properties = target as Record<string, unknown>;
  const given = new Map(
    Object.entries(options)
      .filter(([, value]) => value !== undefined)
      .sort(([a], [b]) => LATE_OPTIONS.indexOf(a) - LATE_OPTIONS.indexOf(b)),
  );
  const known = applied.get(target) ?? new Map<string, Applied>();
  applied.set(target, known);

  for (const [name, { original }] of known) {
    if (given.has(name)) continue;
    known.delete(name);
    properties[name] = original;
  }
  for (const [name, value] of given) {
    const last = known.get(name);
    if (last && isSame(last.given, value)) continue;
    const original = last ? last.original : properties[name];
    properties[name] = value;
    known.set(name, { given: value, original });
  }
}

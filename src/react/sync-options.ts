/** For each object: the value that each property had before an option first set it. */
const originals = new WeakMap<object, Map<string, unknown>>();

/** Sets a render's options as properties, and puts back those that it no longer gives. */
export function syncOptions(target: object, options: object): void {
  const properties = target as Record<string, unknown>;
  const given = new Map(Object.entries(options).filter(([, value]) => value !== undefined));
  const before = originals.get(target) ?? new Map<string, unknown>();
  originals.set(target, before);

  for (const [name, value] of before) {
    if (given.has(name)) continue;
    before.delete(name);
    properties[name] = value;
  }
  for (const [name, value] of given) {
    if (!before.has(name)) before.set(name, properties[name]);
    if (properties[name] !== value) properties[name] = value;
  }
}

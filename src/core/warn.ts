declare const console: { warn(message: string): void };

const given = new Set<string>();

/** Warns of a mistake, once however many objects or touches have it. */
export function warn(message: string): void {
  if (given.has(message)) return;
  given.add(message);
  console.warn(`touchchain: ${message}`);
}

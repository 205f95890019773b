import type { Point, Sides } from './point.js';

/** Throws unless `value` is valid, naming it and what it should have been. */
export function check(isValid: unknown, name: string, expected: string, value: unknown): asserts isValid {
  if (isValid) return;
  throw new TypeError(`touchchain: ${name} must be ${expected}, not ${show(value)}.`);
}

function show(value: unknown): string {
  if (typeof value === 'function') return `the class or function ${value.name}`;
  if (typeof value === 'string') return `"${value}"`;
  return typeof value === 'object' && value ? `this ${value.constructor?.name ?? 'object'}` : String(value);
}

/** Returns a length or a duration, once it is known to be one. */
export function checkAmount(name: string, value: number): number {
  check(typeof value === 'number' && value >= 0, name, 'a number of 0 or more', value);
  return value;
}

export function checkFinite(name: string, value: number): number {
  check(Number.isFinite(value), name, 'a finite number', value);
  return value;
}

/** Returns a plain copy of a point, once it is known to be one. */
export function checkPoint(name: string, point: Point): Point {
  check(typeof point === 'object' && point, name, 'a point such as { x: 10, y: 20 }', point);
  return { x: checkFinite(`x of ${name}`, point.x), y: checkFinite(`y of ${name}`, point.y) };
}

/** Returns one length or one for each side, once all are known to be lengths. */
export function checkSides(name: string, value: number | Sides): number | Sides {
  if (typeof value !== 'object' || !value) return checkAmount(name, value);
  for (const length of Object.values(value)) {
    if (length !== undefined) checkAmount(name, length as number);
  }
  return value;
}

/** Returns a number of fingers or taps, once it is known to be one. */
export function checkCount(name: string, value: number, least = 1): number {
  check(Math.floor(value) === value && value >= least, name, `a whole number of ${least} or more`, value);
  return value;
}

/** Returns one name or several as a list, once all are known to be among `choices`. */
export function checkNames<Name extends string>(
  name: string,
  value: Name | readonly Name[],
  choices: readonly Name[],
): Name[] {
  const names = [value].flat() as Name[];
  for (const each of names) check(choices.includes(each), name, `one of ${choices.join(', ')}`, each);
  return names;
}

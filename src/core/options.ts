// Each option is the property of the same name, whose setter checks it.

import { check } from './checks.js';
import { shadow } from './shadow.js';

/** Sets each option that is given. One that can only be read throws. */
export function applyOptions(target: object, options: object | undefined): void {
  for (const [name, value] of givenIn(options)) (target as Record<string, unknown>)[name] = value;
}

/** The options that are given, with those that are named in `last` at the end, in that order. */
export const inOrder = (options: object | undefined, last: readonly string[]): object =>
  Object.fromEntries(givenIn(options).sort(([a], [b]) => last.indexOf(a) - last.indexOf(b)));

/**
 * A subclass's field hides the accessor of the same name, and with it the check and the effect of setting an option.
 * This passes the values of such fields to the accessors of `prototype`.
 */
export function adoptFields(target: object, prototype: object): void {
  for (const [name, value] of givenIn(target)) {
    if (!(name in prototype)) continue;
    Reflect.deleteProperty(target, name);
    if (!Reflect.set(target, name, value)) shadow(target, name, value);
  }
}

/**
 * Makes a property check what it is set to. It stays a field to the compiler, which lets a subclass declare it as one.
 * `checked` returns the value to keep, and the property is null until it is set.
 */
export function checkOnSet<Target extends object, Name extends keyof Target>(
  prototype: Target,
  name: Name,
  checked: (value: Target[Name], target: Target) => Target[Name],
): void {
  const values = new WeakMap<Target, Target[Name]>();
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: Target) {
      return values.get(this) ?? null;
    },
    set(this: Target, value: Target[Name]) {
      values.set(this, checked(value, this));
    },
  });
}

function givenIn(options: object | undefined): [string, unknown][] {
  check(!options || typeof options === 'object', 'the options', 'an object', options);
  return Object.entries(options ?? {}).filter(([, value]) => value !== undefined);
}

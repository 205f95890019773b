// Each option is the property of the same name, whose setter checks it.

import { check } from './checks.js';
import { shadow } from './shadow.js';
import { prototypeChainOf, warnOfUnknown } from './unknown-names.js';

/** Any other class is the app's. */
const libraryClasses = new WeakSet<object>();

/** Sets each option that is given. `libraryClass` is the class whose constructor calls this. */
export function applyOptions(target: object, options: object | undefined, libraryClass: object): void {
  libraryClasses.add(libraryClass);
  for (const [name, value] of givenIn(options)) setOption(target, name, value);
}

/** The options that are given, with those that are named in `last` at the end, in that order. */
export const inOrder = (options: object | undefined, last: readonly string[]): object =>
  Object.fromEntries(givenIn(options).sort(([a], [b]) => last.indexOf(a) - last.indexOf(b)));

/** Sets an option, and warns if the target has none of that name. One that can only be read throws too. */
export function setOption(target: object, name: string, value: unknown): void {
  // A subclass may have options of its own, and its fields are not there yet to show which.
  const isKnown = name in target || !libraryClasses.has(target.constructor);
  const isSet = Reflect.set(target, name, value);
  if (isSet && isKnown) return;
  warnOfUnknown(target.constructor.name, 'option', name, prototypeChainOf(target).flatMap(settableIn));
  check(isSet, 'an option', 'a property that can be set', name);
}

/** Warns of the options of a function that are not among `known`. */
export function checkOptionNames(owner: string, options: object | undefined, known: readonly string[]): void {
  for (const [name] of givenIn(options)) {
    if (!known.includes(name)) warnOfUnknown(owner, 'option', name, known);
  }
}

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

const settableIn = (object: object): string[] =>
  Object.getOwnPropertyNames(object).filter((name) => {
    const member = Object.getOwnPropertyDescriptor(object, name)!;
    return member.writable ?? member.set !== undefined;
  });

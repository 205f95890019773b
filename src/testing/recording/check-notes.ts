// A replay passes over a recording's notes. They are checked only before they become source.

import { expect, isNumber, isObject } from '../fingers/recording.js';
import type { Query, Script } from '../fingers/script.js';

const KINDS: readonly unknown[] = [
  'testId',
  'role',
  'label',
  'placeholder',
  'altText',
  'text',
  'title',
  'css',
] satisfies Query['by'][];

export function checkNotes(script: Script): void {
  for (const [index, { fingers }] of script.entries()) {
    for (const [at, { target, group, drop }] of fingers.entries()) {
      const path = `steps[${index}].fingers[${at}]`;
      if (target !== undefined) checkPlace(target, `${path}.target`);
      if (group !== undefined) checkPlace(group, `${path}.group`);
      if (drop !== undefined) checkLocator(drop, `${path}.drop`);
    }
  }
}

function checkPlace(place: unknown, path: string): void {
  checkNumbers(place, path, ['x', 'y', 'width', 'height']);
  checkLocator(place.locator, `${path}.locator`);
  if (place.fromMiddle !== undefined) checkNumbers(place.fromMiddle, `${path}.fromMiddle`, ['x', 'y']);
  checkOptional(place, path, 'boolean', ['isUniform', 'isDisabled']);
}

function checkLocator(locator: unknown, path: string): void {
  expect(Array.isArray(locator) && locator.length > 0, path, 'an array of one query or more', locator);
  for (const [index, query] of locator.entries()) {
    const place = `${path}[${index}]`;
    expect(isObject(query), place, 'an object', query);
    const { by, value, nth = 0 } = query;
    expect(KINDS.includes(by), `${place}.by`, `one of ${KINDS.join(', ')}`, by);
    expect(typeof value === 'string', `${place}.value`, 'a string', value);
    expect(Number.isInteger(nth), `${place}.nth`, 'a whole number', nth);
    checkOptional(query, place, 'string', ['name', 'hasText', 'holdsText']);
    checkOptional(query, place, 'boolean', ['isFrame']);
  }
}

function checkNumbers(owner: unknown, path: string, names: string[]): asserts owner is Record<string, unknown> {
  expect(isObject(owner), path, 'an object', owner);
  for (const name of names) expect(isNumber(owner[name]), `${path}.${name}`, 'a number', owner[name]);
}

function checkOptional(owner: Record<string, unknown>, path: string, type: string, names: string[]): void {
  for (const name of names) {
    expect([type, 'undefined'].includes(typeof owner[name]), `${path}.${name}`, `a ${type}`, owner[name]);
  }
}

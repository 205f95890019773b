import { check, checkCount, checkPoint } from '../../core/checks.js';
import type { Point } from '../../core/point.js';
import type { TouchableOptions } from './vocabulary.js';

/** Milliseconds that a movement may last. A longer one is a mistake, and its frames would fill the memory. */
const LONGEST_MOVEMENT = 3_600_000;

const MOST_FINGERS = 10;

const MOST_TAPS = 10_000;

/** Whether a target is meant as a point, valid or not. An image has `x` and `y` too. */
export const isPoint = (target: unknown): target is Point =>
  typeof target === 'object' &&
  target !== null &&
  ('x' in target || 'y' in target) &&
  !('nodeType' in target) &&
  !('element' in target);

export function checkPositive(name: string, value: number): number {
  check(Number.isFinite(value) && value > 0, name, 'a finite number above 0', value);
  return value;
}

export function checkDuration(name: string, value: number): number {
  check(Number.isFinite(value) && value >= 0, name, 'a finite number of milliseconds, 0 or more', value);
  return value;
}

export function checkMovement(name: string, value: number): number {
  check(checkDuration(name, value) <= LONGEST_MOVEMENT, name, 'an hour at most', value);
  return value;
}

export function checkFingers(value: number): number {
  check(checkCount('fingers', value) <= MOST_FINGERS, 'fingers', `${MOST_FINGERS} at most`, value);
  return value;
}

export function checkTaps(value: number): number {
  check(checkCount('count', value) <= MOST_TAPS, 'count', `${MOST_TAPS} at most`, value);
  return value;
}

export function checkTouchableOptions(options: TouchableOptions): void {
  const { minimumSize, position, timeout } = options;
  warnOfUnknown('toBeTouchable', options, ['minimumSize', 'position', 'timeout']);
  if (minimumSize !== undefined) checkPositive('minimumSize', minimumSize);
  if (position !== undefined) checkPoint('position', position);
  if (timeout !== undefined) checkDuration('timeout', timeout);
}

/** An unknown option is a mistake, but not one that is worth failing a test for. */
export function warnOfUnknown(caller: string, options: object | undefined, known: readonly string[]): void {
  for (const name of Object.keys(options ?? {})) {
    if (known.includes(name)) continue;
    console.warn(`touchchain: ${caller} has no option "${name}". Its options are ${known.join(', ')}.`);
  }
}

// The two pieces of arithmetic that every drag needs, as iOS does them.

import { check, checkAmount, checkFinite } from './checks.js';
import { DECELERATION_RATE, RUBBER_BAND_GIVE, SLOWEST_COAST } from './thresholds.js';

export function checkDecelerationRate(rate: number): number {
  const isValid = typeof rate === 'number' && rate >= 0 && rate < 1;
  check(isValid, 'decelerationRate', 'a number from 0 to just below 1, such as 0.998', rate);
  return rate;
}

/** Per second: how fast a speed dies away. A coast loses this much speed for each pixel that it goes. */
export const frictionOf = (decelerationRate: number): number => -1000 * Math.log(decelerationRate);

/**
 * Where something comes to rest if it is let go at `position` with `velocity`, in pixels per second.
 * `decelerationRate` is the share of its speed that it keeps each millisecond: 0.998 as a list does, or 0.99
 * to stop sooner.
 */
export function projectFlick(position: number, velocity: number, decelerationRate: number = DECELERATION_RATE): number {
  checkFinite('the position', position);
  checkFinite('the velocity', velocity);
  const speedToLose = Math.max(0, Math.abs(velocity) - SLOWEST_COAST);
  return position + (Math.sign(velocity) * speedToLose) / frictionOf(checkDecelerationRate(decelerationRate));
}

/** How far content shows past its end when a finger has gone `pull` past it. That never reaches `length`, the view's. */
export function rubberBand(pull: number, length: number): number {
  checkFinite('the pull', pull);
  checkFinite('the length', checkAmount('the length', length));
  const stretch = RUBBER_BAND_GIVE * Math.abs(pull);
  return stretch === 0 ? 0 : (Math.sign(pull) * stretch * length) / (stretch + length);
}

/** The pull that shows as `stretch`. */
export function pullFor(stretch: number, length: number): number {
  // A bounce can throw content further than any finger could pull it.
  const shown = Math.min(Math.abs(stretch), 0.99 * length);
  return shown === 0 ? 0 : (Math.sign(stretch) * shown * length) / (RUBBER_BAND_GIVE * (length - shown));
}

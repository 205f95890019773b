// Past an end, content resists a finger.

import { pullFor, rubberBand } from '../../core/flick.js';
import { clamp } from '../../core/point.js';
import type { Track } from './physics.js';

/** Where content shows along one axis, when a finger has pulled it to `pulled`. */
export function shownAt(pulled: number, { range, length, canBounce }: Track): number {
  const end = clamp(pulled, ...range);
  return canBounce ? end + rubberBand(pulled - end, length) : end;
}

/** The reverse. */
export function pulledTo(shown: number, { range, length }: Track): number {
  const end = clamp(shown, ...range);
  return end + pullFor(shown - end, length);
}

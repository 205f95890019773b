import { pullFor, rubberBand } from '../../core/flick.js';
import { clamp } from '../../core/point.js';
import type { Track } from './physics.js';

/** Where content is along one axis once a finger has asked for `change`. Past an end, it resists. */
export function dragged(position: number, change: number, { range, length, bounces }: Track): number {
  if (!bounces) return clamp(position + change, ...range);
  const end = clamp(position, ...range);
  const wanted = end + pullFor(position - end, length) + change;
  const reachable = clamp(wanted, ...range);
  return reachable + rubberBand(wanted - reachable, length);
}

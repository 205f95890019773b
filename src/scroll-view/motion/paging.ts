import { clamp } from '../../core/point.js';
import { TURNING_SPEED } from '../../core/thresholds.js';
import type { OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import type { Aim } from './physics.js';
import type { Position } from './position.js';
import type { Flight } from './snapping.js';

/** The share of a page by which an offset may be off and still be on its boundary. */
const ON_BOUNDARY = 0.002;

/** The page that a flight ends on. The aim stays with it as pages come and go, and as the view is resized. */
export function pageAim(
  position: Position,
  axis: OffsetAxis,
  { from, velocity }: Flight,
  origin: number,
): Aim | undefined {
  let length = position.port[axis];
  if (!length) return undefined;
  const offsetOf = (page: number): number => clamp(origin + page * length, ...position.rangeOn(axis));
  const now = (from - origin) / length;
  const [before, after] = [Math.ceil(now - ON_BOUNDARY) - 1, Math.floor(now + ON_BOUNDARY) + 1];

  // The last page may be a short one.
  const isNearerStart = from - offsetOf(Math.floor(now)) < offsetOf(Math.ceil(now)) - from;
  let page = isNearerStart ? Math.floor(now) : Math.ceil(now);
  if (Math.abs(velocity) > TURNING_SPEED) page = velocity > 0 ? after : before;

  let corrected = position.corrections[axis];
  return () => {
    if (position.port[axis] === length) page += Math.round((position.corrections[axis] - corrected) / length);
    [length, corrected] = [position.port[axis], position.corrections[axis]];
    return offsetOf(page);
  };
}

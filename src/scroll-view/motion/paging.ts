import { clamp, type Point } from '../../core/point.js';
import { TURNING_SPEED } from '../../core/thresholds.js';
import { rangeOf, scrollOffsetOf, type OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import type { Span } from '../../dom/scrolling/snap-points.js';
import { isNear, mapAxes, ROUNDING, type PerAxis } from '../axes.js';
import { pageSizeOf } from '../measures.js';
import type { Aim } from './physics.js';
import type { Position } from './position.js';
import type { Flight } from './snapping.js';

/** The share of a page by which an offset may be off and still be on its boundary. */
const ON_BOUNDARY = 0.002;

/** The boundary that a flight ends on. `origin` is the offset of the first page. */
export function pageAim(
  position: Position,
  axis: OffsetAxis,
  { from, velocity }: Flight,
  origin: number,
): Aim | undefined {
  const length = pageSizeOf(position.scroller)[axis];
  if (!length) return undefined;
  const offsetOf = (page: number): number => clamp(origin + page * length, ...position.rangeOn(axis));
  const now = (from - origin) / length;
  const [before, after] = [Math.ceil(now - ON_BOUNDARY) - 1, Math.floor(now + ON_BOUNDARY) + 1];

  // The last page may be a short one.
  const isNearerStart = from - offsetOf(Math.floor(now)) < offsetOf(Math.ceil(now)) - from;
  let page = isNearerStart ? Math.floor(now) : Math.ceil(now);
  if (Math.abs(velocity) > TURNING_SPEED) page = velocity > 0 ? after : before;
  return aimAmongPages(position, axis, origin + page * length, origin);
}

/** An aim that stays with its page as pages come and go, and as the view is resized. */
export function aimAmongPages(position: Position, axis: OffsetAxis, goal: number, origin: number): Aim {
  // In jsdom a scroller may have been given no frame.
  const measure = (): number => pageSizeOf(position.scroller)[axis] || 1;
  let length = measure();
  let corrected = position.corrections[axis];
  let way = goal - origin;
  return () => {
    const newLength = measure();
    if (newLength === length) way += length * Math.round((position.corrections[axis] - corrected) / length);
    else way *= newLength / length;
    [length, corrected] = [newLength, position.corrections[axis]];
    return clamp(origin + way, ...position.rangeOn(axis));
  };
}

/** A scroller's own offset and range, the size of its port, and the offset of its first page. */
export interface Metrics {
  readonly offset: Point;
  readonly ranges: PerAxis<Span>;
  readonly port: Point;
  readonly origin: Point;
}

export const metricsOf = (scroller: Element, origin: Point): Metrics => ({
  offset: scrollOffsetOf(scroller),
  ranges: mapAxes((axis) => rangeOf(scroller, axis)),
  port: pageSizeOf(scroller),
  origin,
});

/**
 * The offset that keeps a pager at rest on its page, now that it has been resized or shown again. Hiding may have
 * stopped it between two pages.
 */
export function offsetAfterResize(before: Metrics, now: Metrics, wasHidden: boolean): Point {
  return mapAxes((axis) => {
    if (now.port[axis] === before.port[axis] && !wasHidden) return now.offset[axis];
    // The browser only brings the offset into the new range. Any other change has chosen a page for the new size.
    const inRange = ({ offset }: Metrics): number => clamp(offset[axis], ...now.ranges[axis]);
    const hasChosen = !isNear(inRange(now), inRange(before));
    return now.origin[axis] + now.port[axis] * pageIn(hasChosen ? now : before, axis);
  });
}

function pageIn({ offset, ranges, port, origin }: Metrics, axis: OffsetAxis): number {
  const way = offset[axis] - origin[axis];
  const length = port[axis] || Infinity;
  // At an end of the range, what is left of a page counts as one.
  const isAtEnd = ranges[axis].some((end) => isNear(end, offset[axis]));
  return isAtEnd ? Math.sign(way) * Math.ceil((Math.abs(way) - ROUNDING) / length) : Math.round(way / length);
}

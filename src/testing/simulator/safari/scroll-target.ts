// Which way a drag sets off, and what Safari scrolls with it.

import type { Point } from '../../../core/point.js';
import { measuring } from '../../../dom/measuring.js';
import { axisIn, type OffsetAxis } from '../../../dom/scrolling/scroll-range.js';
import { containsOverscroll, hasRoom, isScroller, scrollersAround } from '../../../dom/scrolling/scrollers.js';
import { keepAxes, type ScrollTarget } from '../native-scroll.js';

/** A drag slants if it goes at least this share as far along its lesser axis as along its greater. Ours. */
const SLANT = 0.5;

/** Those of the allowed axes along which a drag sets off, the greater first. */
export function startingAxesOf(movement: Point, allowed: readonly OffsetAxis[]): OffsetAxis[] {
  const lengths = { x: Math.abs(movement.x), y: Math.abs(movement.y) };
  const axes: OffsetAxis[] = lengths.x > lengths.y ? ['x', 'y'] : ['y', 'x'];
  return axes.filter((axis) => allowed.includes(axis) && lengths[axis] >= SLANT * Math.max(lengths.x, lengths.y));
}

/** The drag's start picks the scroller, which then follows it along each axis of the window that is allowed. */
export function scrollTargetFor(
  element: Element,
  movement: Point,
  allowed: readonly OffsetAxis[],
): ScrollTarget | null {
  return measuring(() => {
    const scroller = startingAxesOf(movement, allowed)
      .map((axis) => scrollerWithRoom(element, keepAxes(movement, [axis])))
      .find(Boolean);
    if (!scroller) return null;
    const ownAxes = allowed.map((axis) => axisIn(scroller, keepAxes({ x: 1, y: 1 }, [axis])));
    return { scroller, axes: ownAxes.filter((axis) => isScroller(scroller, axis)) };
  });
}

function scrollerWithRoom(element: Element, movement: Point): Element | undefined {
  const last = scrollersAround(element, movement).find(
    (scroller) => hasRoom(scroller, movement) || containsOverscroll(scroller, movement),
  );
  return last && hasRoom(last, movement) ? last : undefined;
}

import { centroid, subtract, type Point } from '../../core/point.js';
import { hasLayout } from '../../dom/layout/frame.js';
import { windowOf } from '../../dom/listen.js';
import { allowsAction, allowsPan, scrollerFor, scrollingElementOf } from '../../dom/scrolling/scrollers.js';
import { isSideways } from '../../gestures/direction.js';
import type { Pointer } from './pointer.js';

/** Moves the scroller, if there is one, to follow the fingers. */
export type NativeScroll = (fingers: readonly Pointer[]) => void;

const centreOf = (fingers: readonly Pointer[]): Point => centroid(fingers.map((finger) => finger.point));

/**
 * Starts what Chromium would once a `touchmove` is let through. Returns null if it would leave the
 * fingers to the page.
 */
export function beginNativeScroll(fingers: readonly Pointer[], slop: number): NativeScroll | null {
  const { target } = fingers[0]!;
  const start = centroid(fingers.map((finger) => finger.start));
  const movement = subtract(centreOf(fingers), start);
  const isAllowed = fingers.every((each) =>
    fingers.length > 1 ? allowsAction(each.target, ['pinch-zoom'], movement) : allowsPan(each.target, movement),
  );
  const scroller = scrollerFor(target, movement);
  // Chromium takes the fingers even if nothing can scroll. In jsdom, where the style sheet with
  // `touch-action` is often not loaded, that would cancel drags that work in every browser.
  if (!isAllowed || (!scroller && !hasLayout(target))) return null;
  if (!scroller) return () => {};

  const element = scrollingElementOf(scroller);
  const [axis, property, side] = isSideways(movement)
    ? (['x', 'scrollLeft', 'left'] as const)
    : (['y', 'scrollTop', 'top'] as const);
  // The content stays still for the length of the slop.
  const origin = element[property] + Math.sign(movement[axis]) * Math.min(slop, Math.abs(movement[axis]));
  const count = fingers.length;

  return (current) => {
    if (current.length !== count) return;
    const position = origin - (centreOf(current)[axis] - start[axis]);
    if (hasLayout(element)) return element.scrollTo({ [side]: position, behavior: 'instant' });
    element[property] = Math.max(0, position);
    element.dispatchEvent(new (windowOf(element).Event)('scroll'));
  };
}

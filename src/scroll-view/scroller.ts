// Reading and moving a scroller's own element.

import { clamp, type Point } from '../core/point.js';
import { hasLayout } from '../dom/layout/frame.js';
import { windowOf } from '../dom/listen.js';
import { rangeOf, scrollEventSourceOf, scrollingElementOf, scrollOffsetOf } from '../dom/scrolling/scroll-range.js';
import { isSamePoint } from './axes.js';

/** Scrolls at once, whatever `scroll-behavior` says. */
export function jumpTo(scroller: Element, { x, y }: Point): void {
  const element = scrollingElementOf(scroller);
  if (hasLayout(element)) return element.scrollTo({ left: x, top: y, behavior: 'instant' });
  // jsdom neither bounds an offset nor reports it.
  const before = scrollOffsetOf(scroller);
  element.scrollLeft = clamp(x, ...rangeOf(scroller, 'x'));
  element.scrollTop = clamp(y, ...rangeOf(scroller, 'y'));
  if (isSamePoint(before, scrollOffsetOf(scroller))) return;
  scrollEventSourceOf(scroller).dispatchEvent(new (windowOf(element).Event)('scroll'));
}

export function contentLengthsOf(scroller: Element): Point {
  const { scrollWidth, scrollHeight } = scrollingElementOf(scroller);
  return { x: scrollWidth, y: scrollHeight };
}

/** A scroller that is not drawn reads as empty and unscrolled, and gets its place back when it is drawn again. */
export function isUndrawn(scroller: Element): boolean {
  const { clientWidth, clientHeight } = scrollingElementOf(scroller);
  return !clientWidth && !clientHeight && hasLayout(scroller);
}

/** Where a listener in the capture phase hears of a scroller's scrolling before the page's own do. */
export function scopeOf(scroller: Element): EventTarget {
  const root = scroller.getRootNode();
  return root === scroller.ownerDocument ? windowOf(scroller) : root;
}

export const prefersCalm = (scroller: Element): boolean =>
  windowOf(scroller).matchMedia?.('(prefers-reduced-motion: reduce)').matches ?? false;

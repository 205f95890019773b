// Reading and moving a scroller's own element.

import { clamp, distance, type Point } from '../core/point.js';
import { hasLayout } from '../dom/layout/frame.js';
import { styleOf } from '../dom/layout/style.js';
import { listen, windowOf, type CleanUp } from '../dom/listen.js';
import {
  isDocumentScroller,
  portLengthOf,
  rangeOf,
  scrollEventSourceOf,
  scrollingElementOf,
  scrollOffsetOf,
} from '../dom/scrolling/scroll-range.js';
import { pathOf } from '../dom/tree/flat-tree.js';
import { isSamePoint, LENGTHS, mapAxes } from './axes.js';

/** The scrollers that have `overflow: hidden` for a moment, to stop a fling, and where each is meant to be. */
export const halted = new WeakMap<Element, Point>();

/** Scrolls at once, whatever `scroll-behavior` says. */
export function jumpTo(scroller: Element, { x, y }: Point): void {
  if (halted.has(scroller)) halted.set(scroller, { x, y });
  const element = scrollingElementOf(scroller);
  // WebKit would cut a fraction off.
  const density = windowOf(element).devicePixelRatio;
  const [left, top] = [x, y].map((length) => Math.round(length * density) / density);
  if (hasLayout(element)) {
    // Once a scroller has been hidden and shown, WebKit ignores a scroll to 0, 0 until it has had another.
    if (!left && !top && distance(scrollOffsetOf(scroller)) > 0) {
      element.scrollTo({ left: 1, top, behavior: 'instant' });
    }
    return element.scrollTo({ left, top, behavior: 'instant' });
  }
  // jsdom neither bounds an offset nor reports it.
  const before = scrollOffsetOf(scroller);
  element.scrollLeft = clamp(x, ...rangeOf(scroller, 'x'));
  element.scrollTop = clamp(y, ...rangeOf(scroller, 'y'));
  if (isSamePoint(before, scrollOffsetOf(scroller))) return;
  scrollEventSourceOf(scroller).dispatchEvent(new (windowOf(element).Event)('scroll'));
}

export const portOf = (scroller: Element): Point => mapAxes((axis) => portLengthOf(scroller, axis));

export function outerSizeOf(element: Element): Point {
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  return { x: offsetWidth, y: offsetHeight };
}

/** The port with the fraction of a pixel that `clientWidth` leaves out, since that adds up from page to page. */
export function pageSizeOf(scroller: Element): Point {
  const port = portOf(scroller);
  if (isDocumentScroller(scroller) || !hasLayout(scroller)) return port;
  return mapAxes((axis) => {
    const exact = parseFloat(styleOf(scroller)[LENGTHS[axis]]) || 0;
    return exact - Math.round(exact - port[axis]);
  });
}

/** The element whose children are a scroller's content. */
export const contentParentOf = (scroller: Element): Element =>
  isDocumentScroller(scroller) ? scroller.ownerDocument.body : scroller;

/** An element and its ancestors, short of the scroller. It is empty for one that is not in the scroller. */
export function pathInside(scroller: Element, element: Element | undefined): Element[] {
  const path = pathOf(element ?? null);
  return path.slice(0, Math.max(0, path.indexOf(scroller)));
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

/** Hears a scroller's own events of some types, before the page's listeners do. Returns the undo. */
export function hearScroll(scroller: Element, types: string, listener: (event: Event) => void): CleanUp {
  const root = scroller.getRootNode();
  return listen(root === scroller.ownerDocument ? windowOf(scroller) : root, types, (event) => {
    if (event.target === scrollEventSourceOf(scroller)) listener(event);
  });
}

export const prefersCalm = (scroller: Element): boolean =>
  windowOf(scroller).matchMedia?.('(prefers-reduced-motion: reduce)').matches ?? false;

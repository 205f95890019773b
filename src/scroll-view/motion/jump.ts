import { clamp, distance, ORIGIN, type Point } from '../../core/point.js';
import { hasLayout } from '../../dom/layout/frame.js';
import { windowOf } from '../../dom/listen.js';
import { rangeOf, scrollEventSourceOf, scrollingElementOf, scrollOffsetOf } from '../../dom/scrolling/scroll-range.js';
import { AXES, isSamePoint, mapAxes } from '../axes.js';

/** Pixels beyond which no browser scrolls. A far greater offset overflows, and comes out as 0. */
const FURTHEST = 2 ** 25;

/** Scrolls at once, whatever `scroll-behavior` says. */
export function jumpTo(scroller: Element, offset: Point): void {
  const element = scrollingElementOf(scroller);
  const page = windowOf(element);
  if (!hasLayout(element)) {
    // jsdom neither bounds an offset nor reports it.
    const before = scrollOffsetOf(scroller);
    element.scrollLeft = clamp(offset.x, ...rangeOf(scroller, 'x'));
    element.scrollTop = clamp(offset.y, ...rangeOf(scroller, 'y'));
    if (isSamePoint(before, scrollOffsetOf(scroller))) return;
    return void scrollEventSourceOf(scroller).dispatchEvent(new page.Event('scroll'));
  }

  const scrollTo = ({ x, y }: Point): void => element.scrollTo({ left: x, top: y, behavior: 'instant' });
  const roundedTo = (density: number): Point =>
    mapAxes((axis) => Math.round(clamp(offset[axis], -FURTHEST, FURTHEST) * density) / density);
  const [exact, whole] = [roundedTo(page.devicePixelRatio), roundedTo(1)];
  // Once a scroller has been hidden and shown, WebKit ignores a scroll to 0, 0 until it has had another.
  if (distance(whole) === 0 && distance(scrollOffsetOf(scroller)) > 0) scrollTo({ x: 1, y: 0 });
  scrollTo(exact);
  const actual = scrollOffsetOf(scroller);
  const missed = AXES.filter((axis) => actual[axis] !== whole[axis]);
  // WebKit cuts the fraction off a CSS pixel, which may leave it most of one short.
  const wasCut = missed.some((axis) => actual[axis] === Math.trunc(exact[axis]));
  // Firefox may keep a fraction from before a zoom, until it has been back to the start.
  const wasKept = missed.some((axis) => exact[axis] === whole[axis] && Math.round(actual[axis]) === whole[axis]);
  if (wasKept) scrollTo(ORIGIN);
  if (wasCut || wasKept) scrollTo(whole);
}

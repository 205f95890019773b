// The browser scrolls a pager for a wheel, a key or a move of the focus, and leaves it anywhere.

import { realClock } from '../../core/clock.js';
import { add, type Point } from '../../core/point.js';
import { COASTING_GAP } from '../../core/thresholds.js';
import { afterCatchingUp } from '../../dom/frames.js';
import { listen, together, windowOf, type CleanUp } from '../../dom/listen.js';
import { scrollEventSourceOf, scrollOffsetOf } from '../../dom/scrolling/scroll-range.js';
import { isSamePoint, mapAxes } from '../axes.js';
import type { Coordinator } from '../coordinator.js';
import { pageSizeOf, pathInside, spanOf } from '../measures.js';

type Host = Pick<Coordinator, 'element' | 'settings' | 'layout' | 'reporter' | 'driven'>;

/** Pixels that are meant to turn a page. An arrow key scrolls further, and a trackpad's drift less far. */
const LEAST_TURN = 30;

/** Sends a pager on to a page once such a scroll is over. Returns the undo. */
export function settleAfterInput({ element, settings, layout, reporter, driven }: Host): CleanUp {
  /** Where the scroll began, and what has taken the focus, if that was its cause. */
  let scroll: { readonly from: Point; readonly focused: Element | undefined } | undefined;
  let stopWaiting: CleanUp | undefined;
  let stopHearingKeys: CleanUp | undefined;

  const settle = (): void => {
    const { from, focused } = scroll!;
    scroll = undefined;
    const [offset, size] = [scrollOffsetOf(element), pageSizeOf(element)];
    if (isSamePoint(offset, from) || !settings.isPagingEnabled) return;
    const goal = mapAxes((axis) => {
      const pagesAt = (place: number): number => (place - layout.origin[axis]) / size[axis];
      const way = offset[axis] - from[axis];
      let page = Math.round(pagesAt(offset[axis]));
      if (page === Math.round(pagesAt(from[axis])) && Math.abs(way) >= LEAST_TURN) page += Math.sign(way);
      if (way && pathInside(element, focused).length) {
        const [start, end] = spanOf(focused!, element, axis);
        page = Math.floor(pagesAt((start + end) / 2));
      }
      return way ? layout.origin[axis] + page * size[axis] : undefined;
    });
    reporter.change(() => driven.settle(realClock, goal));
  };
  const waitForRest = (): void => {
    stopWaiting?.();
    if (scroll) stopWaiting = afterCatchingUp(realClock, windowOf(element), COASTING_GAP, settle);
  };
  const didInput = ({ type, target }: Event): void => {
    if (!settings.isPagingEnabled) return;
    const focused = type === 'focusin' ? (target as Element) : undefined;
    // The browser may have scrolled before the page hears why.
    const from = scroll?.from ?? add(reporter.offset, layout.origin);
    scroll = { from, focused };
    waitForRest();
  };
  // After a click the keys scroll it, though they go to the body. The next press ends that.
  const didPress = ({ pointerType }: PointerEvent): void => {
    if (pointerType !== 'mouse' || !settings.isPagingEnabled) return;
    const page = windowOf(element);
    stopHearingKeys = together(
      listen(page, 'keydown', didInput),
      listen(page, 'pointerdown', () => stopHearingKeys?.()),
    );
  };
  return together(
    listen(element, 'pointerdown', didPress),
    () => stopHearingKeys?.(),
    listen(element, 'wheel keydown focusin', didInput, { passive: true }),
    listen(scrollEventSourceOf(element), 'scroll', waitForRest, { capture: false }),
    () => stopWaiting?.(),
  );
}

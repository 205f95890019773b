import { hasLayout } from '../../dom/layout/frame.js';
import { windowOf, type CleanUp } from '../../dom/listen.js';
import { isDocumentScroller, scrollEventSourceOf } from '../../dom/scrolling/scroll-range.js';
import { afterScrollEvents, hearScroll } from './hear-scroll.js';

/** A browser sends `scrollend` after each step of driven motion. This keeps those from the page, and sends one at rest. */
export interface ScrollEnd {
  holdBack(): void;
  /** The motion is over. The events of its last step are still to come. */
  sendSoon(): void;
  sendNow(): void;
}

export function scrollEndFor(scroller: Element): ScrollEnd {
  let stopListening: CleanUp | undefined;
  let stopWaiting: CleanUp | undefined;
  /** False while a scroll is under way that the browser has yet to end. It will do that itself. */
  let isOwed = false;

  const sendNow = (): void => {
    stopWaiting?.();
    stopListening?.();
    stopListening = undefined;
    if (!isOwed) return;
    isOwed = false;
    const event = new (windowOf(scroller).Event)('scrollend', { bubbles: isDocumentScroller(scroller) });
    scrollEventSourceOf(scroller).dispatchEvent(event);
  };

  return {
    holdBack() {
      stopWaiting?.();
      if (!hasLayout(scroller)) return;
      stopListening ??= hearScroll(scroller, 'scroll scrollend', (event) => {
        if (!event.isTrusted) return;
        isOwed = event.type === 'scrollend';
        if (isOwed) event.stopImmediatePropagation();
      });
    },
    sendSoon() {
      if (!stopListening) return;
      stopWaiting?.();
      stopWaiting = afterScrollEvents(scroller, 0, sendNow);
    },
    sendNow,
  };
}

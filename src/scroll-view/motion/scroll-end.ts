import { realClock } from '../../core/clock.js';
import { afterCatchingUp } from '../../dom/frames.js';
import { hasLayout } from '../../dom/layout/frame.js';
import { windowOf, type CleanUp } from '../../dom/listen.js';
import { isDocumentScroller, scrollEventSourceOf } from '../../dom/scrolling/scroll-range.js';
import { hearScroll } from './hear-scroll.js';

/** A browser sends `scrollend` after each step of driven motion. This keeps those from the page, and sends one at rest. */
export class ScrollEnd {
  readonly #scroller: Element;
  #stopListening: CleanUp | undefined;
  #stopWaiting: CleanUp | undefined;
  /** False while a scroll is under way that the browser has yet to end. It will do that itself. */
  #isOwed = false;

  constructor(scroller: Element) {
    this.#scroller = scroller;
  }

  holdBack(): void {
    const scroller = this.#scroller;
    this.#stopWaiting?.();
    if (!hasLayout(scroller)) return;
    this.#stopListening ??= hearScroll(scroller, 'scroll scrollend', (event) => {
      if (!event.isTrusted) return;
      this.#isOwed = event.type === 'scrollend';
      if (this.#isOwed) event.stopImmediatePropagation();
    });
  }

  /** The motion is over. The events of its last step are still to come. */
  sendSoon(): void {
    if (!this.#stopListening) return;
    this.#stopWaiting?.();
    this.#stopWaiting = afterCatchingUp(realClock, windowOf(this.#scroller), 0, () => this.sendNow());
  }

  sendNow(): void {
    const scroller = this.#scroller;
    this.#stopWaiting?.();
    this.#stopListening?.();
    this.#stopListening = undefined;
    if (!this.#isOwed) return;
    this.#isOwed = false;
    const event = new (windowOf(scroller).Event)('scrollend', { bubbles: isDocumentScroller(scroller) });
    scrollEventSourceOf(scroller).dispatchEvent(event);
  }
}

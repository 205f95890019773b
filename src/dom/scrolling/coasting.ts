import { COASTING_GAP } from '../../core/thresholds.js';
import { listen, together, type CleanUp } from '../listen.js';
import { contains, isElement, scopesOf } from '../tree/flat-tree.js';

/**
 * Knows whether a scroller is still moving from a finger's fling. Only an unbroken run of scroll
 * events that began with a finger counts, so that scrolling by script never costs anyone a tap.
 */
export class Coasting {
  #scroller?: Element;
  #lastScroll = 0;
  /** A scroll event before this time carries the run on. */
  #runsUntil = 0;
  #stopListening?: CleanUp;

  /** The browser has taken a finger on `element`. */
  begin(element: Element): void {
    this.stop();
    this.#runsUntil = Infinity;
    const onScroll = ({ target }: Event): void => {
      const now = performance.now();
      const scroller = isElement(target) ? target : element.ownerDocument.documentElement;
      if (now > this.#runsUntil) return this.stop();
      if (!contains(scroller, element) && scroller !== this.#scroller) return;
      this.#scroller = scroller;
      this.#lastScroll = now;
      this.#runsUntil = Math.max(this.#runsUntil, now + 2 * COASTING_GAP);
    };
    this.#stopListening = together(
      ...[...scopesOf(element)].map((scope) => listen(scope, 'scroll', onScroll, { passive: true })),
    );
  }

  lift(): void {
    this.#runsUntil = performance.now() + 2 * COASTING_GAP;
  }

  /** The scroller that a finger landing on `element` stops, if it stops one. */
  stoppedBy(element: Element): Element | undefined {
    const scroller = performance.now() - this.#lastScroll < COASTING_GAP ? this.#scroller : undefined;
    if (scroller && !contains(scroller, element)) return undefined;
    this.stop();
    return scroller;
  }

  stop(): void {
    this.#stopListening?.();
    this.#stopListening = this.#scroller = undefined;
  }
}

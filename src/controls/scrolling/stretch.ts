import { distance, rectsOverlap, type Point } from '../../core/point.js';
import { frameOf, hasLayout, viewportOf } from '../../dom/layout/frame.js';
import { styleOf } from '../../dom/layout/style.js';
import { measuring } from '../../dom/measuring.js';
import { isDocumentScroller } from '../../dom/scrolling/scroll-range.js';
import { childrenOf } from '../../dom/tree/flat-tree.js';

/**
 * Draws a scroller's content past its end, which `scrollTop` cannot do. It shifts the children that are in
 * sight with paused animations. Those add to a child's own `translate`, and touch none of its attributes.
 */
export class Stretch {
  readonly #scroller: Element;
  #animations: Animation[] = [];
  /** What the content was when the children were picked. */
  #signature: readonly unknown[] = [];

  constructor(scroller: Element) {
    this.#scroller = scroller;
  }

  /** `overshoot` is how far the offset is past its range. */
  show(overshoot: Point): void {
    if (distance(overshoot) === 0) return this.clear();
    const parent = isDocumentScroller(this.#scroller) ? this.#scroller.ownerDocument.body : this.#scroller;
    const signature = [parent.childElementCount, parent.firstElementChild, parent.lastElementChild];
    if (signature.some((part, index) => part !== this.#signature[index])) {
      this.clear();
      this.#signature = signature;
      this.#animations = measuring(() => this.#visibleIn(parent)).map(hold);
    }

    const frame = { translate: `${-overshoot.x}px ${-overshoot.y}px` };
    for (const { effect } of this.#animations) (effect as KeyframeEffect).setKeyframes([frame, frame]);
  }

  clear(): void {
    for (const animation of this.#animations) animation.cancel();
    this.#animations = [];
    this.#signature = [];
  }

  #visibleIn(parent: Element): Element[] {
    // jsdom draws nothing.
    if (!hasLayout(parent)) return [];
    const port = isDocumentScroller(this.#scroller) ? viewportOf(parent) : frameOf(this.#scroller);
    return childrenOf(parent).flatMap((child) => {
      const frame = frameOf(child);
      // An empty box may hold content that overflows it.
      const isInSight = !frame.width || !frame.height || rectsOverlap(frame, port);
      if (!isInSight || styleOf(child).position === 'fixed') return [];
      return styleOf(child).display === 'contents' ? this.#visibleIn(child) : child;
    });
  }
}

function hold(element: Element): Animation {
  const animation = element.animate(null, { duration: 1, fill: 'both', composite: 'add' });
  animation.pause();
  return animation;
}

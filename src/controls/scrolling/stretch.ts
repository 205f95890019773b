import { distance, rectsOverlap, type Point } from '../../core/point.js';
import { frameOf, hasLayout, viewportOf } from '../../dom/layout/frame.js';
import { styleOf } from '../../dom/layout/style.js';
import { measuring } from '../../dom/measuring.js';
import { isDocumentScroller, type OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import { childrenOf } from '../../dom/tree/flat-tree.js';

/** Pixels that an animation can shift its element either way. A millisecond of it is one pixel. */
const REACH = 10_000;

/**
 * Draws a scroller's content past its end, which `scrollTop` cannot do. It shifts the children that are in
 * sight with paused animations. Those add to a child's own `translate`, and touch none of its attributes.
 */
export class Stretch {
  readonly #scroller: Element;
  #children: Element[] = [];
  /** For each axis that has been stretched: an animation for each child. */
  readonly #animations = new Map<OffsetAxis, Animation[]>();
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
      this.#children = measuring(() => this.#visibleIn(parent));
    }

    for (const axis of ['x', 'y'] as const) {
      if (overshoot[axis] !== 0 && !this.#animations.has(axis)) {
        this.#animations.set(
          axis,
          this.#children.map((child) => hold(child, axis)),
        );
      }
      for (const animation of this.#animations.get(axis) ?? []) animation.currentTime = REACH - overshoot[axis];
    }
  }

  clear(): void {
    for (const animations of this.#animations.values()) animations.forEach((animation) => animation.cancel());
    this.#animations.clear();
    this.#children = [];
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

function hold(element: Element, axis: OffsetAxis): Animation {
  const translate = [-REACH, REACH].map((shift) => (axis === 'x' ? `${shift}px 0px` : `0px ${shift}px`));
  const animation = element.animate({ translate }, { duration: 2 * REACH, fill: 'both', composite: 'add' });
  animation.pause();
  return animation;
}

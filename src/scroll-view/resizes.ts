import type { Point } from '../core/point.js';
import { windowOf } from '../dom/listen.js';
import { rangeOf, scrollOffsetOf } from '../dom/scrolling/scroll-range.js';
import type { Span } from '../dom/scrolling/snap-points.js';
import { isSamePoint, mapAxes, type PerAxis } from './axes.js';
import { isUndrawn, pageSizeOf } from './scroller.js';

/** A scroller's own offset and range, and the size of its port. */
export interface Outlook {
  readonly offset: Point;
  readonly ranges: PerAxis<Span>;
  readonly port: Point;
  /** Whether the scroller has been hidden since. */
  wasHidden?: boolean;
}

export const outlookOf = (scroller: Element): Outlook => ({
  offset: scrollOffsetOf(scroller),
  ranges: mapAxes((axis) => rangeOf(scroller, axis)),
  port: pageSizeOf(scroller),
});

/** Reports when a scroller or what it zooms is resized. By then the browser has moved the offset, so the old one is kept. */
export class Resizes {
  readonly #scroller: Element;
  readonly #didResize: (before: Outlook) => void;
  readonly #observer: ResizeObserver | undefined;
  #watched: readonly Element[] = [];
  #before: Outlook | undefined;

  constructor(scroller: Element, didResize: (before: Outlook) => void) {
    // jsdom has none, and resizes nothing.
    const { ResizeObserver } = windowOf(scroller) as Partial<typeof globalThis>;
    this.#scroller = scroller;
    this.#didResize = didResize;
    this.#observer = ResizeObserver && new ResizeObserver(() => this.#report());
  }

  /** Replaces what is watched. One that stays is left alone, since observing it afresh would report it again. */
  watch(elements: readonly Element[]): void {
    for (const old of this.#watched) if (!elements.includes(old)) this.#observer?.unobserve(old);
    for (const element of elements) if (!this.#watched.includes(element)) this.#observer?.observe(element);
    this.#watched = elements;
    if (!elements.length) this.#before = undefined;
  }

  /** Reports at once if the scroller has a new size. The browser would wait for the frame, and so undo the app's next move. */
  catchUp(): void {
    if (this.#isBehind) this.#report();
  }

  /** The browser has moved the offset, perhaps because of a resize that is yet to be reported. */
  didScroll(): void {
    if (!this.#isBehind) this.remember();
  }

  /** Takes the offset as right for the present size. */
  remember(): void {
    if (this.#watched.length && !isUndrawn(this.#scroller)) this.#before = outlookOf(this.#scroller);
  }

  get #isBehind(): boolean {
    const before = this.#before;
    return before !== undefined && (before.wasHidden ?? !isSamePoint(pageSizeOf(this.#scroller), before.port));
  }

  #report(): void {
    if (isUndrawn(this.#scroller)) {
      if (this.#before) this.#before.wasHidden = true;
      return;
    }
    const before = this.#before ?? outlookOf(this.#scroller);
    this.#before = undefined;
    this.#didResize(before);
    this.remember();
  }
}

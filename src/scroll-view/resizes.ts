import type { Point } from '../core/point.js';
import { windowOf } from '../dom/listen.js';
import { scrollOffsetOf } from '../dom/scrolling/scroll-range.js';
import { isSamePoint } from './axes.js';
import { isUndrawn, portOf } from './scroller.js';

/** A scroller's own offset, and the size of its port. */
export interface Outlook {
  readonly offset: Point;
  readonly port: Point;
}

/** Reports when a scroller or what it zooms is resized. By then the browser has moved the offset, so the old one is kept. */
export class Resizes {
  readonly #scroller: Element;
  readonly #observer: ResizeObserver | undefined;
  #watched: readonly Element[] = [];
  #before: Outlook | undefined;

  constructor(scroller: Element, didResize: (before: Outlook) => void) {
    // jsdom has none, and resizes nothing.
    const { ResizeObserver } = windowOf(scroller) as Partial<typeof globalThis>;
    this.#scroller = scroller;
    this.#observer =
      ResizeObserver &&
      new ResizeObserver(() => {
        if (isUndrawn(scroller)) return;
        didResize(this.#before ?? this.#look());
        this.#before = this.#look();
      });
  }

  /** Replaces what is watched. One that stays is left alone, since observing it afresh would report it again. */
  watch(elements: readonly Element[]): void {
    for (const old of this.#watched) if (!elements.includes(old)) this.#observer?.unobserve(old);
    for (const element of elements) if (!this.#watched.includes(element)) this.#observer?.observe(element);
    this.#watched = elements;
    if (!elements.length) this.#before = undefined;
  }

  didScroll(): void {
    if (this.#before && isSamePoint(portOf(this.#scroller), this.#before.port)) this.#before = this.#look();
  }

  #look(): Outlook {
    return { offset: scrollOffsetOf(this.#scroller), port: portOf(this.#scroller) };
  }
}

import { centroid, clamp, subtract, type Point } from '../../core/point.js';
import { hasLayout } from '../../dom/layout/frame.js';
import { rangeOf, scrollingElementOf, scrollOffsetOf, vectorInScroller } from '../../dom/scrolling/scroll-range.js';
import { allowsPan, allowsZoom, scrollerFor } from '../../dom/scrolling/scrollers.js';
import { isSideways } from '../../gestures/direction.js';
import { VelocityTracker } from '../../gestures/velocity-tracker.js';
import { fireScroll } from './events.js';
import type { Pointer } from './pointer.js';

const centreOf = (fingers: readonly Pointer[]): Point => centroid(fingers.map((finger) => finger.point));

/** What a browser does with fingers that it has taken. It scrolls along one axis, if anything can scroll. */
export class NativeScroll {
  readonly scroller: Element | null;
  readonly #finger: Pointer;
  readonly #count: number;
  readonly #axis: 'x' | 'y';
  readonly #announces: boolean;
  readonly #tracker = new VelocityTracker();
  #position = 0;
  #centre: Point;

  /**
   * Starts once a `touchmove` is let through. Returns null if the browser would leave the fingers to the page.
   * `announces` sends a scroll event with each step, and not only where there is no browser to do so.
   */
  static begin(fingers: readonly Pointer[], slop: number, announces = false): NativeScroll | null {
    const { target } = fingers[0]!;
    const movement = subtract(centreOf(fingers), centroid(fingers.map((finger) => finger.start)));
    const isAllowed = fingers.every((each) =>
      fingers.length > 1 ? allowsZoom(each.target) : allowsPan(each.target, movement),
    );
    const scroller = scrollerFor(target, movement);
    // Browsers take the fingers even if nothing can scroll. In jsdom, where the style sheet with
    // `touch-action` is often not loaded, that would cancel drags that work in every browser.
    if (!isAllowed || (!scroller && !hasLayout(target))) return null;
    return new NativeScroll(fingers, scroller, movement, slop, announces || !hasLayout(target));
  }

  private constructor(
    fingers: readonly Pointer[],
    scroller: Element | null,
    movement: Point,
    slop: number,
    announces: boolean,
  ) {
    this.scroller = scroller;
    this.#finger = fingers[0]!;
    this.#count = fingers.length;
    this.#announces = announces;
    this.#centre = subtract(centreOf(fingers), movement);
    const local = this.#inScroller(movement);
    this.#axis = isSideways(local) ? 'x' : 'y';
    // The content stays still for the length of the slop.
    if (scroller) this.#position = scrollOffsetOf(scroller)[this.#axis] + clamp(local[this.#axis], -slop, slop);
  }

  follow(fingers: readonly Pointer[], time: number): void {
    if (fingers.length !== this.#count) return;
    const centre = centreOf(fingers);
    this.scrollBy(-this.#inScroller(subtract(centre, this.#centre))[this.#axis]);
    this.#centre = centre;
    this.#tracker.add({ x: this.#position, y: 0 }, time);
  }

  /** Pixels per second of the offset, for fingers that lift at `time`. */
  velocityAt(time: number): number {
    this.#tracker.pause(time);
    return this.#tracker.velocity.x;
  }

  /** Returns false if the scroller is at its end. */
  scrollBy(length: number): boolean {
    const { scroller } = this;
    if (!scroller) return false;
    const element = scrollingElementOf(scroller);
    const [property, side] = this.#axis === 'x' ? (['scrollLeft', 'left'] as const) : (['scrollTop', 'top'] as const);
    this.#position += length;
    if (hasLayout(element)) element.scrollTo({ [side]: this.#position, behavior: 'instant' });
    else element[property] = clamp(this.#position, ...rangeOf(scroller, this.#axis));
    if (this.#announces) fireScroll(scroller, 'scroll', this.#finger);
    return Math.abs(element[property] - this.#position) < 1;
  }

  announceEnd(): void {
    if (this.scroller) fireScroll(this.scroller, 'scrollend', this.#finger);
  }

  #inScroller(vector: Point): Point {
    return this.scroller ? vectorInScroller(this.scroller, vector) : vector;
  }
}

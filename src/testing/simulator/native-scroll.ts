import { add, centroid, clamp, multiply, ORIGIN, subtract, type Point } from '../../core/point.js';
import { hasLayout } from '../../dom/layout/frame.js';
import {
  rangeOf,
  scrollingElementOf,
  scrollOffsetOf,
  vectorInScroller,
  type OffsetAxis,
} from '../../dom/scrolling/scroll-range.js';
import { VelocityTracker } from '../../gestures/velocity-tracker.js';
import { fireScroll } from './events.js';
import type { Pointer } from './pointer.js';

const SIDES = { x: 'left', y: 'top' } as const;
const OFFSETS = { x: 'scrollLeft', y: 'scrollTop' } as const;

const centreOf = (fingers: readonly Pointer[]): Point => centroid(fingers.map((finger) => finger.point));

/** How far the fingers have come together since they landed. */
export const movementOf = (fingers: readonly Pointer[]): Point =>
  subtract(centreOf(fingers), centroid(fingers.map((finger) => finger.start)));

/** An element that fingers scroll, and those of its own axes along which they do. */
export interface ScrollTarget {
  readonly scroller: Element;
  readonly axes: readonly OffsetAxis[];
}

/** What a browser does with fingers that it has taken. It scrolls, if anything can scroll. */
export class NativeScroll {
  readonly scroller: Element | null;
  readonly #axes: readonly OffsetAxis[];
  readonly #finger: Pointer;
  readonly #count: number;
  readonly #announces: boolean;
  readonly #tracker = new VelocityTracker();
  /** The offset that the fingers ask for, which may lie past the scroller's end. */
  #position = ORIGIN;
  #centre: Point;

  /**
   * Returns null if the fingers are left to the page after all. `announces` sends a scroll event with each step, and
   * not only where there is no browser to do so.
   */
  static begin(
    fingers: readonly Pointer[],
    target: ScrollTarget | null,
    slop: number,
    announces = false,
  ): NativeScroll | null {
    const isLaidOut = hasLayout(fingers[0]!.target);
    // Browsers take the fingers even if nothing can scroll. In jsdom, where the style sheet with
    // `touch-action` is often not loaded, that would cancel drags that work in every browser.
    return target || isLaidOut ? new NativeScroll(fingers, target, slop, announces || !isLaidOut) : null;
  }

  private constructor(fingers: readonly Pointer[], target: ScrollTarget | null, slop: number, announces: boolean) {
    this.scroller = target?.scroller ?? null;
    this.#axes = target?.axes ?? [];
    this.#finger = fingers[0]!;
    this.#count = fingers.length;
    this.#announces = announces;
    const movement = movementOf(fingers);
    this.#centre = subtract(centreOf(fingers), movement);
    // The content stays still for the length of the slop.
    const { x, y } = this.#alongAxes(movement);
    const unused = { x: clamp(x, -slop, slop), y: clamp(y, -slop, slop) };
    if (target) this.#position = add(scrollOffsetOf(target.scroller), unused);
  }

  follow(fingers: readonly Pointer[], time: number): void {
    if (fingers.length !== this.#count) return;
    const centre = centreOf(fingers);
    this.scrollBy(multiply(this.#alongAxes(subtract(centre, this.#centre)), -1));
    this.#centre = centre;
    this.#tracker.add(this.#position, time);
  }

  /** Pixels per second of the offset, for fingers that lift at `time`. */
  velocityAt(time: number): Point {
    this.#tracker.pause(time);
    return this.#tracker.velocity;
  }

  /** Returns the axes along which the scroller is not yet at its end. */
  scrollBy(change: Point): OffsetAxis[] {
    const { scroller } = this;
    if (!scroller) return [];
    const element = scrollingElementOf(scroller);
    const position = add(this.#position, change);
    this.#position = position;
    if (hasLayout(element)) {
      const sides = Object.fromEntries(this.#axes.map((axis) => [SIDES[axis], position[axis]]));
      element.scrollTo({ ...sides, behavior: 'instant' });
    } else {
      for (const axis of this.#axes) element[OFFSETS[axis]] = clamp(position[axis], ...rangeOf(scroller, axis));
    }
    if (this.#announces) fireScroll(scroller, 'scroll', this.#finger);
    return this.#axes.filter((axis) => Math.abs(element[OFFSETS[axis]] - position[axis]) < 1);
  }

  announceEnd(): void {
    if (this.scroller) fireScroll(this.scroller, 'scrollend', this.#finger);
  }

  /** The part of a movement in the window that scrolls, in the scroller's own coordinates. */
  #alongAxes(movement: Point): Point {
    return this.scroller ? keepAxes(vectorInScroller(this.scroller, movement), this.#axes) : ORIGIN;
  }
}

/** A vector with 0 along any other axis. */
export const keepAxes = ({ x, y }: Point, axes: readonly OffsetAxis[]): Point => ({
  x: axes.includes('x') ? x : 0,
  y: axes.includes('y') ? y : 0,
});

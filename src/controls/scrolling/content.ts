import { add, clamp, distance, ORIGIN, subtract, type Point } from '../../core/point.js';
import { hasLayout } from '../../dom/layout/frame.js';
import { overrideStyle } from '../../dom/layout/override-style.js';
import { isSet, styleOf } from '../../dom/layout/style.js';
import { windowOf, type CleanUp } from '../../dom/listen.js';
import { measuring } from '../../dom/measuring.js';
import {
  rangeOf,
  scrollEventSourceOf,
  scrollingElementOf,
  scrollOffsetOf,
  type OffsetAxis,
} from '../../dom/scrolling/scroll-range.js';
import { isScroller } from '../../dom/scrolling/scrollers.js';
import { snappingOf, type Snapping } from '../../dom/scrolling/snap-points.js';
import { Stretch } from './stretch.js';

const AXES = ['x', 'y'] as const;

export const mapAxes = (value: (axis: OffsetAxis) => number): Point => ({ x: value('x'), y: value('y') });

/** Pixels by which the browser may round an offset that it is given. */
const ROUNDING = 1.5;

/** Scrolls at once, whatever `scroll-behavior` says. */
export function jumpTo(scroller: Element, { x, y }: Point): void {
  const element = scrollingElementOf(scroller);
  if (hasLayout(element)) return element.scrollTo({ left: x, top: y, behavior: 'instant' });
  // jsdom neither bounds an offset nor reports it.
  const before = scrollOffsetOf(scroller);
  element.scrollLeft = clamp(x, ...rangeOf(scroller, 'x'));
  element.scrollTop = clamp(y, ...rangeOf(scroller, 'y'));
  if (distance(before, scrollOffsetOf(scroller)) === 0) return;
  scrollEventSourceOf(scroller).dispatchEvent(new (windowOf(element).Event)('scroll'));
}

/**
 * A scroller's content for as long as script drives it. Its offset is exact and may be past an end, and the
 * browser's own snapping, which would undo each step, is off.
 */
export class DrivenContent {
  offset: Point;
  readonly #scroller: Element;
  readonly #stretch: Stretch;
  readonly #ranges = { x: { least: 0, most: 0 }, y: { least: 0, most: 0 } };
  /** The element's own offset after the last step. */
  #written: Point;
  #overshoot = ORIGIN;
  #sizes: number[] = [];
  readonly #snapType: string;
  readonly #restoreSnapping: CleanUp | undefined;

  constructor(scroller: Element) {
    this.#scroller = scroller;
    this.#stretch = new Stretch(scroller);
    this.offset = scrollOffsetOf(scroller);
    this.#written = this.offset;
    this.#snapType = styleOf(scroller).scrollSnapType;
    if (isSet(this.#snapType)) this.#restoreSnapping = overrideStyle(scroller, 'scroll-snap-type', 'none');
    this.measure();
  }

  /** An axis along which the element does not scroll has a range of one offset. */
  rangeOn(axis: OffsetAxis): { least: number; most: number } {
    return this.#ranges[axis];
  }

  /** Catches up with the page before a step. Returns whether something else, such as a wheel, has scrolled it. */
  measure(): boolean {
    const actual = scrollOffsetOf(this.#scroller);
    const resized = this.#hasNewSizes()
      ? measuring(() => AXES.filter((axis) => this.#measureRange(axis, actual[axis])))
      : [];
    const drift = subtract(actual, this.#written);
    if (distance(drift) <= ROUNDING || distance(this.#overshoot) > 0) return false;
    this.offset = add(this.offset, drift);
    this.#written = actual;
    // When the content changes size, the browser shifts the offset to keep the same part in sight.
    return resized.length === 0;
  }

  moveTo(offset: Point): void {
    const inRange = this.bounded(offset);
    const overshoot = subtract(offset, inRange);
    // A stretch can shorten the content, so it goes before any scrolling. A new one comes after, where no read
    // follows it to force a layout.
    if (distance(overshoot) === 0) this.#stretch.clear();
    if (distance(inRange, this.#written) > 0) {
      jumpTo(this.#scroller, inRange);
      this.#written = scrollOffsetOf(this.#scroller);
    }
    this.offset = offset;
    this.#overshoot = overshoot;
    this.#stretch.show(overshoot);
  }

  bounded(offset: Point): Point {
    return mapAxes((axis) => clamp(offset[axis], this.rangeOn(axis).least, this.rangeOn(axis).most));
  }

  /** What the page's CSS asks for along an axis. */
  snappingOn(axis: OffsetAxis): Snapping | undefined {
    return measuring(() => snappingOf(this.#scroller, axis, this.#snapType));
  }

  /** Leaves the element as the browser would have it. */
  release(): void {
    this.#stretch.clear();
    this.#restoreSnapping?.();
  }

  /** These are far cheaper to read than the styles that a range also depends on. */
  #hasNewSizes(): boolean {
    const { scrollWidth, scrollHeight, clientWidth, clientHeight } = scrollingElementOf(this.#scroller);
    const sizes = [scrollWidth, scrollHeight, clientWidth, clientHeight];
    const isNew = sizes.some((size, index) => size !== this.#sizes[index]);
    this.#sizes = sizes;
    return isNew;
  }

  /** Returns whether the content has changed size. */
  #measureRange(axis: OffsetAxis, actual: number): boolean {
    if (!isScroller(this.#scroller, axis)) {
      this.#ranges[axis] = { least: actual, most: actual };
      return false;
    }
    const [least, most] = rangeOf(this.#scroller, axis);
    const known = this.#ranges[axis];
    // The stretch itself changes the size of the content, by no more than its own length.
    const tolerance = this.#overshoot[axis] === 0 ? 0 : Math.abs(this.#overshoot[axis]) + ROUNDING;
    const hasResized = Math.abs(least - known.least) > tolerance || Math.abs(most - known.most) > tolerance;
    if (hasResized) this.#ranges[axis] = { least, most };
    return hasResized;
  }
}

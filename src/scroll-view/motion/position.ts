// Where a scroller's content is, for as long as script drives it.
//
// Invariant: the element's own offset is the truth. All that is kept beside it is what the element cannot hold: a
// fraction of a pixel, and the stretch. Motion only ever adds to what it finds, so a correction costs it nothing.

import { add, distance, ORIGIN, subtract, type Point } from '../../core/point.js';
import { isSet, styleOf } from '../../dom/layout/style.js';
import { together, type CleanUp } from '../../dom/listen.js';
import { measuring } from '../../dom/measuring.js';
import { rangeOf, scrollOffsetOf, type OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import { isScroller } from '../../dom/scrolling/scrollers.js';
import type { Span } from '../../dom/scrolling/snap-points.js';
import { AXES, boundedBy, isNear, isSamePoint, mapAxes, ROUNDING, type PerAxis } from '../axes.js';
import type { Coordinator } from '../coordinator.js';
import { restyle } from '../layout/restyling.js';
import { contentLengthsOf, isUndrawn, portOf } from '../measures.js';
import { Stretch } from '../stretch/stretch.js';
import { isCorrection } from './correction.js';
import { jumpTo } from './jump.js';
import { Landmark } from './landmark.js';

/** What the page has done since the last step. */
export const enum PageChange {
  Nothing,
  /** It has changed its content, and perhaps corrected the offset for that. */
  Changed,
  /** It has moved the offset, and nothing explains why. */
  Scrolled,
  /** The scroller is not drawn. */
  Hidden,
}

/** A finger can scroll only along an axis whose overflow allows it. The app can along either. */
export const enum Driver {
  Finger,
  App,
}

type Host = Pick<Coordinator, 'element' | 'settings' | 'layout' | 'driven'>;

export class Position {
  declare readonly scroller: Element;
  /** The scroller's own `scroll-snap-type`. The browser's snapping would undo each step, so it is off meanwhile. */
  declare readonly snapType: string;
  /** All the corrections so far, added up. A place in the content has moved by this much. */
  corrections: Point = ORIGIN;
  /** The size of the scroller's port. */
  port = ORIGIN;

  readonly #host: Host;
  readonly #stretch: Stretch;
  readonly #landmark: Landmark;
  readonly #restoreStyles: CleanUp;
  /** Whether the content rests on pages or snap points. */
  readonly #hasStops: boolean;
  #driver = Driver.Finger;
  #excess = ORIGIN;
  /** How the last step left things, to tell what the page has done since. */
  #last: { readonly offset: Point; readonly step: Point; readonly content: Point };
  /** The content's own size and range, with no stretch in them. */
  #content = ORIGIN;
  #ranges!: PerAxis<Span>;
  /** How far the content last moved with no correction. That may yet come. */
  #uncorrected = ORIGIN;
  #isInDoubt = false;

  constructor(host: Host, touched: Element | undefined) {
    const scroller = host.element;
    const { scrollSnapType, scrollBehavior } = styleOf(scroller);
    this.scroller = scroller;
    this.#host = host;
    this.snapType = scrollSnapType;
    this.#hasStops = host.settings.isPagingEnabled || isSet(scrollSnapType);
    this.#restoreStyles = together(
      isSet(scrollSnapType) ? restyle(scroller, 'scroll-snap-type', 'none') : undefined,
      // The next step would cut a smooth scroll short before it could be noticed.
      scrollBehavior === 'smooth' ? restyle(scroller, 'scroll-behavior', 'auto') : undefined,
    );
    this.#stretch = new Stretch(scroller, () => host.driven.followPage());
    this.#landmark = new Landmark(scroller, touched);
    this.#measure();
    this.#last = { offset: this.offset, step: ORIGIN, content: this.#content };
  }

  /** It is exact, and past the range while the content is stretched. */
  get offset(): Point {
    return add(scrollOffsetOf(this.scroller), this.#excess);
  }

  get isStretched(): boolean {
    return this.#stretch.isShown;
  }

  /** An element in sight. */
  get landmark(): Element | undefined {
    return this.#landmark.element;
  }

  /** An axis along which its driver cannot scroll has a range of one offset. */
  rangeOn(axis: OffsetAxis): Span {
    return this.#ranges[axis];
  }

  bounded(offset: Point): Point {
    return boundedBy(this.#ranges, offset);
  }

  /** The range is measured afresh for a new driver. */
  handTo(driver: Driver): void {
    if (driver === this.#driver) return;
    const { offset } = this;
    this.#driver = driver;
    this.relayOut(() => offset);
  }

  moveTo(offset: Point): void {
    this.#place(offset, subtract(offset, this.#last.offset));
  }

  /**
   * Takes in what the page has done. Call it before each step. `offset` is given if the app has set one. After `Scrolled`
   * nothing is written, so that the page's scroll goes on, and the answer may turn to `Changed` at a later call.
   * `hasChanged` tells of a change that may not show in the scroller's size.
   */
  followPage(offset: Point = this.offset, hasChanged: boolean = this.#stretch.isStale): PageChange {
    const { scroller } = this;
    if (isUndrawn(scroller)) return PageChange.Hidden;
    const moved = subtract(offset, this.#last.offset);
    const isResized =
      !isSamePoint(contentLengthsOf(scroller), this.#last.content) || !isSamePoint(portOf(scroller), this.port);
    if (distance(moved) <= ROUNDING && !isResized && !hasChanged) return PageChange.Nothing;

    const wasStretched = this.#stretch.isShown;
    const [contentBefore, rangesBefore] = [this.#content, this.#ranges];
    this.#stretch.clear();
    this.#measure();
    const shifts = this.#landmark.shifts();
    const isExplained = (axis: OffsetAxis): boolean =>
      isCorrection({
        movedBy: moved[axis],
        offset: offset[axis] - this.#excess[axis],
        range: this.#ranges[axis],
        rangeBefore: rangesBefore[axis],
        growth: this.#content[axis] - contentBefore[axis],
        shifts: shifts[axis],
        uncorrected: this.#uncorrected[axis],
        leeway: 2 * Math.abs(this.#last.step[axis]) + Math.abs(this.#excess[axis]),
        isLandmarkGone: this.#landmark.isGone,
        isLate: this.#isInDoubt,
      });
    if (!AXES.every(isExplained)) {
      this.#isInDoubt = true;
      this.#excess = ORIGIN;
      return PageChange.Scrolled;
    }

    const missing = mapAxes((axis) => (shifts[axis][0] ?? moved[axis]) - moved[axis]);
    const anchoring = mapAxes((axis) => (this.#anchors(axis, missing[axis], wasStretched) ? missing[axis] : 0));
    this.#uncorrected = distance(moved) <= ROUNDING ? subtract(missing, anchoring) : ORIGIN;
    this.correctTo(add(offset, anchoring));
    return PageChange.Changed;
  }

  /** Makes a change of the layout with the stretch out of the way. `change` returns the offset that goes with it. */
  relayOut(change: () => Point): void {
    this.#stretch.clear();
    const offset = change();
    this.#measure();
    this.correctTo(offset);
  }

  /** The same for a frame of a zoom, whose ranges are known. It measures nothing. */
  rescale(ranges: PerAxis<Span>, draw: () => Point): void {
    this.#stretch.clear();
    this.#landmark.forget();
    this.#ranges = ranges;
    this.#content = mapAxes((axis) => Math.round(this.port[axis] + ranges[axis][1] - ranges[axis][0]));
    const offset = draw();
    this.corrections = add(this.corrections, subtract(offset, this.#last.offset));
    this.#place(offset, this.#last.step, false);
  }

  /** Moves the offset to make up for the content, which is no scrolling. */
  correctTo(offset: Point): void {
    this.corrections = add(this.corrections, subtract(offset, this.#last.offset));
    this.#restart(offset);
  }

  /** Goes on from an offset that the page has scrolled to. */
  accept(offset: Point = this.offset): void {
    this.#restart(this.bounded(offset));
  }

  /** Leaves the element as the browser would have it. */
  release(): void {
    this.#stretch.clear();
    this.#host.layout.fitRange();
    this.#restoreStyles();
  }

  #restart(offset: Point): void {
    this.#isInDoubt = false;
    this.#scrollTo(this.bounded(offset));
    this.#landmark.renew();
    this.#place(offset, this.#last.step);
  }

  #place(offset: Point, step: Point, needsLandmark = true): void {
    const inRange = this.bounded(offset);
    const overshoot = subtract(offset, inRange);
    const wasStretched = this.#stretch.isShown;
    if (!this.#stretch.serves(overshoot)) this.#stretch.clear();
    const actual = this.#scrollTo(inRange);
    if (needsLandmark && !this.#stretch.isShown) this.#landmark.keepInSight(actual, this.port);
    this.#stretch.show(overshoot);

    this.#excess = subtract(offset, actual);
    // A stretch changes the size that the element reports.
    const content = wasStretched || this.#stretch.isShown ? contentLengthsOf(this.scroller) : this.#content;
    this.#last = { offset, step, content };
  }

  /** Returns where the element then is. */
  #scrollTo(offset: Point): Point {
    const actual = scrollOffsetOf(this.scroller);
    const isThere = this.#stretch.isShown ? distance(actual, offset) <= ROUNDING : isSamePoint(actual, offset);
    if (isThere) return actual;
    jumpTo(this.scroller, offset);
    return scrollOffsetOf(this.scroller);
  }

  /** Whether to keep the content in sight from moving along an axis, since driving keeps the browser from doing so. */
  #anchors(axis: OffsetAxis, missing: number, wasStretched: boolean): boolean {
    const actual = scrollOffsetOf(this.scroller)[axis];
    const hasNoRoom = isNear(this.#ranges[axis][missing > 0 ? 1 : 0], actual);
    // A stretch defeats scroll anchoring. It may cut the page's own correction short, as may a strut that has yet to
    // follow the rows. At the very start there is neither anchoring nor a correction.
    return this.#hasStops || ((wasStretched || hasNoRoom) && Math.abs(actual) >= 1);
  }

  #measure(): void {
    const { scroller } = this;
    this.#host.layout.fitRange();
    const actual = scrollOffsetOf(scroller);
    this.port = portOf(scroller);
    this.#content = contentLengthsOf(scroller);
    this.#ranges = measuring(() =>
      mapAxes((axis): Span =>
        this.#driver === Driver.App || isScroller(scroller, axis)
          ? rangeOf(scroller, axis)
          : [actual[axis], actual[axis]],
      ),
    );
  }
}

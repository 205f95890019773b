import type { Clock } from '../../core/clock.js';
import { projectFlick, pullFor, rubberBand } from '../../core/flick.js';
import { clamp, distance, ORIGIN, type Point } from '../../core/point.js';
import { windowOf, type CleanUp } from '../../dom/listen.js';
import { isDocumentScroller, portLengthOf, scrollOffsetOf, type OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import { applications } from '../../dom/tree/registry.js';
import type { ScrollView } from '../scroll-view.js';
import { DrivenContent, jumpTo, mapAxes } from './content.js';
import { runFrames } from './frames.js';
import { advance, glideFrom, type Glide, type Track } from './glide.js';
import type { ScrollReporter } from './scroll-reporter.js';
import { snapped } from './snap.js';

/**
 * - `idle`: the browser has the element to itself.
 * - `dragging`: the content follows a finger.
 * - `gliding`: it coasts, bounces or snaps.
 * - `caught`: a finger has stopped the glide, and may yet drag.
 */
type DrivenState = 'idle' | 'dragging' | 'gliding' | 'caught';

type Glides = Record<OffsetAxis, Glide | undefined>;

/** Pixels per second below which a glide is as good as over, and a tap on it is meant for the content. */
const CREEP = 60;

/** Moves a scroll view's content as iOS does. Any report to the delegate may end up in `stop` or `jump`. */
export class DrivenScroll {
  readonly #view: ScrollView;
  readonly #reporter: ScrollReporter;
  #state: DrivenState = 'idle';
  /** Present in every state but `idle`. */
  #content: DrivenContent | undefined;
  #glides: Glides = { x: undefined, y: undefined };
  #bounces = true;
  #isReporting = false;
  #stopFrames: CleanUp | undefined;

  constructor(view: ScrollView, reporter: ScrollReporter) {
    this.#view = view;
    this.#reporter = reporter;
  }

  /** The document's scroll view lies around its windows, and is in none. */
  get #isInWindow(): boolean {
    const { element, window } = this.#view;
    return window !== null || (isDocumentScroller(element) && applications.has(element.ownerDocument));
  }

  get isGliding(): boolean {
    return this.#state === 'gliding';
  }

  get offset(): Point {
    return this.#content?.offset ?? scrollOffsetOf(this.#view.element);
  }

  /** The app has set the offset. A drag goes on from there, and so does a glide whose own report this answers. */
  jump(offset: Point): void {
    const content = this.#content;
    if (!content) return jumpTo(this.#view.element, offset);
    content.measure();
    if (distance(offset, content.offset) === 0) return;
    content.moveTo(content.bounded(offset));
    if (this.isGliding && !this.#isReporting) this.stop();
  }

  beginDrag(): void {
    this.catchGlide();
    this.#state = 'dragging';
    this.#content ??= new DrivenContent(this.#view.element);
    const isCalm = windowOf(this.#view.element).matchMedia?.('(prefers-reduced-motion: reduce)').matches;
    this.#bounces = this.#view.bounces && !isCalm;
  }

  /** `movement` is the finger's, in the scroller's coordinates. */
  drag(movement: Point): void {
    const content = this.#content;
    if (!content || this.#state !== 'dragging') return;
    content.measure();
    content.moveTo(mapAxes((axis) => this.#dragged(content, axis, -movement[axis])));
    this.#report();
  }

  /** `velocity` is the offset's. */
  endDrag(velocity: Point, clock: Clock): void {
    const content = this.#content;
    if (content && this.#state === 'dragging') {
      const usable = mapAxes((axis) =>
        this.#trackOf(content, axis).most > this.#trackOf(content, axis).least ? velocity[axis] : 0,
      );
      this.#glide(content, usable, clock, (target) => this.#reporter.willEndDragging(usable, target));
    }
    this.#reporter.didEndDragging(this.isGliding);
  }

  /** A finger has landed. Returns whether the content was visibly moving. */
  catchGlide(): boolean {
    if (!this.isGliding) return false;
    const wasMoving = Object.values(this.#glides).some((glide) => Math.abs(glide?.velocity ?? 0) > CREEP);
    this.#stopFrames?.();
    this.#state = 'caught';
    this.#reporter.didEndDecelerating();
    return wasMoving;
  }

  /** The finger that caught the content has gone without dragging it. It may be stretched, or between snap points. */
  letGo(clock: Clock): void {
    if (this.#content && this.#state === 'caught') this.#glide(this.#content, ORIGIN, clock);
  }

  /** Hands the element back to the browser, wherever it is. */
  stop(): void {
    const wasGliding = this.isGliding;
    this.#stopFrames?.();
    this.#content?.release();
    this.#content = undefined;
    if (this.#state === 'idle') return;
    this.#state = 'idle';
    this.#reporter.didScroll();
    if (wasGliding) this.#reporter.didEndDecelerating();
  }

  #dragged(content: DrivenContent, axis: OffsetAxis, change: number): number {
    const { least, most, bounces } = this.#trackOf(content, axis);
    const position = content.offset[axis];
    if (!bounces || least === most) return clamp(position + change, least, most);
    const length = portLengthOf(this.#view.element, axis);
    const end = clamp(position, least, most);
    const wanted = end + pullFor(position - end, length) + change;
    const reachable = clamp(wanted, least, most);
    return reachable + rubberBand(wanted - reachable, length);
  }

  #glide(content: DrivenContent, velocity: Point, clock: Clock, retarget?: (target: Point) => Point | undefined): void {
    const rate = this.#view.decelerationRate;
    content.measure();
    const landing = content.bounded(mapAxes((axis) => projectFlick(content.offset[axis], velocity[axis], rate)));
    const target = mapAxes((axis) => snapped(content.offset[axis], landing[axis], content.snappingOn(axis)));
    const goal = content.bounded(retarget?.(target) ?? target);
    if (this.#content !== content) return;

    const glideOn = (axis: OffsetAxis): Glide | undefined => {
      const ownGoal = goal[axis] === landing[axis] ? undefined : goal[axis];
      return glideFrom(content.offset[axis], velocity[axis], rate, this.#trackOf(content, axis), ownGoal);
    };
    this.#glides = { x: glideOn('x'), y: glideOn('y') };
    if (!this.#isInWindow || !(this.#glides.x ?? this.#glides.y)) return this.stop();
    this.#state = 'gliding';
    this.#stopFrames = runFrames(clock, windowOf(this.#view.element), (elapsed) => this.#step(content, elapsed));
  }

  /** Returns whether another frame is needed. */
  #step(content: DrivenContent, elapsed: number): boolean {
    // A wheel, a key or `scrollTo` has the last word.
    const isOverruled = content.measure();
    if (!isOverruled && this.#isInWindow) {
      content.moveTo(mapAxes((axis) => this.#advance(content, axis, elapsed)));
      this.#report();
      if (this.#content !== content || !this.isGliding) return false;
      if (this.#glides.x ?? this.#glides.y) return true;
    }
    this.stop();
    return false;
  }

  #advance(content: DrivenContent, axis: OffsetAxis, elapsed: number): number {
    const glide = this.#glides[axis];
    if (!glide) return content.offset[axis];
    const step = advance(content.offset[axis], glide, elapsed / 1000, this.#trackOf(content, axis));
    this.#glides[axis] = step.glide;
    return step.position;
  }

  #trackOf(content: DrivenContent, axis: OffsetAxis): Track {
    return { ...content.rangeOn(axis), bounces: this.#bounces };
  }

  #report(): void {
    this.#isReporting = true;
    this.#reporter.didScroll();
    this.#isReporting = false;
  }
}

import type { Clock } from '../../core/clock.js';
import type { Point } from '../../core/point.js';
import { together, type CleanUp } from '../../dom/listen.js';
import { isDocumentScroller, scrollOffsetOf } from '../../dom/scrolling/scroll-range.js';
import { applications } from '../../dom/tree/registry.js';
import { AXES, isSamePoint, mapAxes } from '../axes.js';
import type { Reporter } from '../reporter.js';
import type { ScrollView } from '../scroll-view.js';
import { isUndrawn, jumpTo, prefersCalm } from '../scroller.js';
import { dragged } from './drag.js';
import { runFrames } from './frames.js';
import { Glide, type Manner, type Momentum } from './glide.js';
import { watchOtherScrolls } from './other-scrolls.js';
import { Position } from './position.js';
import { ScrollEnd } from './scroll-end.js';

/**
 * What is being done with the content. There is one activity at a time.
 *
 * - `idle`: the browser has the element to itself.
 * - `holding`: a finger has stopped a glide, and may yet drag.
 * - `dragging`: the content follows a finger.
 * - `gliding`: it coasts, bounces or snaps.
 */
type Activity =
  | { readonly name: 'idle' }
  | { readonly name: 'holding' | 'dragging'; readonly position: Position; readonly caught?: Momentum | undefined }
  | Gliding;

interface Gliding {
  readonly name: 'gliding';
  readonly position: Position;
  readonly glide: Glide;
  readonly stop: CleanUp;
  /** The frames for which it is yet to stand still, and those in which the page's scrolling has gone unexplained. */
  pause: number;
  doubt: number;
}

/** Pixels per second below which a glide is as good as over, and a tap on it is meant for the content. */
const CREEP = 60;

/** Frames for which a glide waits for the content to move, if the page has corrected its offset beforehand. */
const LONGEST_DOUBT = 2;

/** Frames that a smooth scroll takes to show in the offset. */
const SMOOTH_START = 6;

/** Moves a scroll view's content as iOS does. Any report to the delegate may end up in `stop` or `jump`. */
export class DrivenScroll {
  readonly #view: ScrollView;
  readonly #reporter: Reporter;
  readonly #scrollEnd: ScrollEnd;
  #activity: Activity = { name: 'idle' };
  #isCalm = false;

  constructor(view: ScrollView, reporter: Reporter) {
    this.#view = view;
    this.#reporter = reporter;
    this.#scrollEnd = new ScrollEnd(view.element);
  }

  get isGliding(): boolean {
    return this.#activity.name === 'gliding';
  }

  get offset(): Point {
    return this.#position?.offset ?? scrollOffsetOf(this.#view.element);
  }

  get #position(): Position | undefined {
    return this.#activity.name === 'idle' ? undefined : this.#activity.position;
  }

  /** The document's scroll view lies around its windows, and is in none. */
  get #isInWindow(): boolean {
    const { element, window } = this.#view;
    return window !== null || (isDocumentScroller(element) && applications.has(element.ownerDocument));
  }

  get #manner(): Manner {
    const { bounces, decelerationRate } = this.#view;
    return { bounces: bounces && !this.#isCalm, decelerationRate };
  }

  /** The app has set the offset. A glide goes on if that corrects for the content, or answers the glide's own report. */
  jump(offset: Point): void {
    const activity = this.#activity;
    if (activity.name === 'idle') return jumpTo(this.#view.element, offset);
    const { position } = activity;
    if (isSamePoint(offset, position.offset)) return;
    const change = position.catchUp(offset);
    if (change === 'nothing' || change === 'scrolled') position.accept(offset);
    if (activity.name !== 'gliding') return;
    if (change === 'changed' || this.#reporter.isReporting) activity.glide.reconsider();
    else this.stop();
  }

  /** The page may have changed under a finger that is holding still. */
  catchUp(): void {
    const activity = this.#activity;
    if (activity.name === 'idle') return;
    const change = activity.position.catchUp();
    if (activity.name !== 'gliding' && change === 'scrolled') activity.position.accept();
    if (activity.name === 'gliding' && change === 'changed') activity.glide.reconsider();
  }

  /** A finger has landed. Returns whether the content was visibly moving. */
  hold(): boolean {
    const activity = this.#activity;
    if (activity.name !== 'gliding') return false;
    const { position, glide } = activity;
    const caught = glide.momentum;
    this.#enter({ name: 'holding', position, caught });
    this.#reporter.didEndDecelerating();
    return AXES.some((axis) => Math.abs(caught[axis]?.velocity ?? 0) > CREEP);
  }

  /** The finger that held the content has gone without dragging it. It may be stretched, or between snap points. */
  letGo(clock: Clock): void {
    const activity = this.#activity;
    if (activity.name !== 'holding') return;
    this.catchUp();
    this.#startGlide(activity.position, new Glide(activity.position, this.#manner), clock);
  }

  beginDrag(touched: Element | undefined): void {
    this.hold();
    const { element } = this.#view;
    const activity = this.#activity;
    this.#isCalm = prefersCalm(element);
    this.#scrollEnd.holdBack();
    if (activity.name === 'holding') this.#enter({ ...activity, name: 'dragging' });
    else if (activity.name === 'idle') {
      this.#enter({ name: 'dragging', position: new Position(element, touched, () => this.catchUp()) });
    }
  }

  /** `movement` is the finger's, in the scroller's coordinates. */
  drag(movement: Point): void {
    const activity = this.#activity;
    if (activity.name !== 'dragging' || isUndrawn(this.#view.element)) return;
    this.catchUp();
    const { position } = activity;
    const { offset, port } = position;
    position.moveTo(
      mapAxes((axis) => {
        const range = position.rangeOn(axis);
        const bounces = this.#manner.bounces && range[1] > range[0];
        return dragged(offset[axis], -movement[axis], { range, length: port[axis], bounces });
      }),
    );
    this.#reporter.didScroll();
  }

  /** `velocity` is the offset's. A finger that `hasPaused` gains nothing from a glide that it caught. */
  endDrag(velocity: Point, hasPaused: boolean, clock: Clock): void {
    const activity = this.#activity;
    if (activity.name === 'dragging') {
      this.catchUp();
      const { position, caught } = activity;
      const usable = mapAxes((axis) => (position.rangeOn(axis)[1] > position.rangeOn(axis)[0] ? velocity[axis] : 0));
      const glide = new Glide(position, this.#manner, usable, hasPaused ? undefined : caught);
      const target = this.#reporter.willEndDragging(glide.launch, glide.target);
      if (this.#activity === activity) {
        if (target) glide.target = target;
        this.#startGlide(position, glide, clock);
      }
    }
    this.#reporter.didEndDragging(this.isGliding);
  }

  /** Hands the element back to the browser, wherever it is. */
  stop(): void {
    const activity = this.#activity;
    if (activity.name === 'idle') return;
    this.#enter({ name: 'idle' });
    activity.position.release();
    this.#scrollEnd.sendSoon();
    this.#reporter.didScroll();
    if (activity.name === 'gliding') this.#reporter.didEndDecelerating();
  }

  /** As `stop`, and leaves no listener or timer. */
  disconnect(): void {
    this.stop();
    this.#scrollEnd.sendNow();
  }

  #enter(activity: Activity): void {
    if (this.#activity.name === 'gliding') this.#activity.stop();
    this.#activity = activity;
  }

  #startGlide(position: Position, glide: Glide, clock: Clock): void {
    const { element } = this.#view;
    if (glide.isOver || !this.#isInWindow || isUndrawn(element)) return this.stop();
    const stop = together(
      runFrames(clock, element, (elapsed) => this.#step(gliding, elapsed)),
      watchOtherScrolls(element, {
        willScroll: () => this.#activity === gliding && this.stop(),
        mayScroll: () => (gliding.pause = SMOOTH_START),
      }),
    );
    const gliding: Gliding = { name: 'gliding', position, glide, stop, pause: 0, doubt: 0 };
    this.#enter(gliding);
  }

  #step(gliding: Gliding, elapsed: number): void {
    const { position, glide } = gliding;
    const change = position.catchUp();
    gliding.doubt = change === 'scrolled' ? gliding.doubt + 1 : 0;
    // A wheel, a key or `scrollTo` has the last word.
    if (change === 'hidden' || gliding.doubt > LONGEST_DOUBT || !this.#isInWindow) return this.stop();
    if (change === 'changed') glide.reconsider();
    if (gliding.doubt > 0 || gliding.pause-- > 0) return;

    glide.step(elapsed);
    this.#reporter.didScroll();
    if (this.#activity === gliding && glide.isOver) this.stop();
  }
}

import type { Clock } from '../../core/clock.js';
import { subtract, type Point } from '../../core/point.js';
import { DECELERATION_RATE } from '../../core/thresholds.js';
import { together, windowOf, type CleanUp } from '../../dom/listen.js';
import { isDocumentScroller, scrollOffsetOf, type OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import type { Span } from '../../dom/scrolling/snap-points.js';
import { applications } from '../../dom/tree/registry.js';
import { AXES, isSamePoint, mapAxes, type PerAxis } from '../axes.js';
import type { Coordinator } from '../coordinator.js';
import { isUndrawn } from '../measures.js';
import { pulledTo, shownAt } from './drag.js';
import { Glide, type GlideOptions, type Momentum } from './glide.js';
import { jumpTo } from './jump.js';
import { watchOtherScrolls } from './other-scrolls.js';
import type { Track } from './physics.js';
import { Position, type Driver } from './position.js';
import { ScrollEnd } from './scroll-end.js';
import { prefersReducedMotion, runFrames, runFramesOnAnyClock, type Step } from './ticker.js';

type Host = Pick<Coordinator, 'view' | 'settings' | 'reporter' | 'layout' | 'alwaysBouncesOn' | 'isDisposed'>;

/** The element's own offset, along the axes for which there is one. */
export type Goal = PerAxis<number | undefined>;

/**
 * What is being done with the content. There is one activity at a time.
 *
 * - `idle`: the browser has the element to itself.
 * - `holding`: a finger has stopped it, and may yet drag.
 * - `dragging`: it follows a finger.
 * - `gliding`: it slows, bounces or snaps.
 * - `animating`: it is on its way to an offset that the app has asked for.
 */
type Activity =
  | { readonly name: 'idle'; readonly position?: undefined }
  | { readonly name: 'holding' | 'dragging'; readonly position: Position; readonly caught?: Momentum | undefined }
  | Moving;

interface Moving {
  readonly name: 'gliding' | 'animating';
  readonly position: Position;
  readonly glide: Glide;
  readonly stop: CleanUp;
  /** The frames for which it is yet to stand still, and those in which the page's scrolling has gone unexplained. */
  pause: number;
  doubt: number;
}

const isMoving = (activity: Activity): activity is Moving => 'glide' in activity;

/** Pixels per second below which a glide is as good as over, and a tap on it is meant for the content. */
const SLOWEST_VISIBLE = 60;

/** Frames for which motion waits for the content to move, if the page has corrected its offset beforehand. */
const LONGEST_DOUBT = 2;

/** Frames that a smooth scroll takes to show in the offset. */
const SMOOTH_START = 6;

/**
 * Moves a scroll view's content as iOS does. Offsets here are the element's own, with any inset in them. It never calls
 * the delegate.
 */
export class DrivenScroll {
  readonly #host: Host;
  readonly #element: Element;
  readonly #scrollEnd: ScrollEnd;
  #activity: Activity = { name: 'idle' };

  constructor(host: Host) {
    this.#host = host;
    this.#element = host.view.element;
    this.#scrollEnd = new ScrollEnd(this.#element);
  }

  get activity(): Activity['name'] {
    return this.#activity.name;
  }

  get offset(): Point {
    return this.#activity.position?.offset ?? scrollOffsetOf(this.#element);
  }

  get isStretched(): boolean {
    return this.#activity.position?.isStretched ?? false;
  }

  /** Where the content would be if nothing resisted at its ends. */
  get pulledOffset(): Point {
    const { position } = this.#activity;
    const { offset } = this;
    return position ? mapAxes((axis) => pulledTo(offset[axis], this.#dragTrack(position, axis))) : offset;
  }

  /** The document's scroll view lies around its windows, and is in none. */
  get #isInWindow(): boolean {
    const element = this.#element;
    if (this.#host.isDisposed) return false;
    return this.#host.view.window !== null || (isDocumentScroller(element) && applications.has(element.ownerDocument));
  }

  get #glideOptions(): GlideOptions {
    const { view, settings, layout } = this.#host;
    // A subclass may give its rate by a getter.
    const hasRate = settings.decelerationRate !== undefined || view.decelerationRate !== DECELERATION_RATE;
    return {
      bounces: view.bounces && !prefersReducedMotion(this.#element),
      decelerationRate: hasRate ? view.decelerationRate : undefined,
      pageOrigin: settings.isPagingEnabled ? layout.origin : undefined,
    };
  }

  /**
   * The app has set the offset. Motion goes on if that corrects for the content. It also does if that answers its own
   * report, and is then bound for a place as much further on.
   */
  jump(offset: Point): void {
    const activity = this.#activity;
    const { position } = activity;
    if (!position) return jumpTo(this.#element, offset);
    const isAnswer = this.#host.reporter.isReportingScroll;
    const move = (): void => {
      const change = position.followPage(offset);
      if (change === 'scrolled' && isAnswer) position.correctTo(position.bounded(offset));
      else if (change === 'nothing' || change === 'scrolled') position.accept(offset);
      if (change !== 'changed' && !isAnswer) this.stopMotion();
    };
    if (isMoving(activity) && isAnswer) activity.glide.carryAlong(move);
    else move();
    if (isMoving(this.#activity)) this.#activity.glide.reconsider();
  }

  /** Returns false if there is nothing that could be seen to move. */
  animateTo(offset: Point): boolean {
    if (!this.#isInWindow || isUndrawn(this.#element) || prefersReducedMotion(this.#element)) return false;
    this.hold();
    const position = this.#takeOver('app');
    const glide = new Glide(position, this.#glideOptions);
    glide.animateTo(offset);
    this.#move('animating', position, glide, (step) => runFramesOnAnyClock(this.#element, step));
    return true;
  }

  /** The library's own change of the layout. `change` makes it, and returns the offset that goes with it. */
  relayOut(change: () => Point): void {
    const activity = this.#activity;
    if (activity.position) activity.position.relayOut(change);
    else {
      const offset = change();
      // Even a scroll to the same place would end the browser's own motion.
      if (!isSamePoint(offset, scrollOffsetOf(this.#element))) jumpTo(this.#element, offset);
    }
    if (isMoving(activity)) activity.glide.reconsider();
  }

  /** The same for a frame of a zoom, which knows its ranges. `resists` shows an offset past an end as a pull. */
  rescale(ranges: PerAxis<Span>, draw: () => Point, resists: boolean): void {
    const activity = this.#activity;
    const { position } = activity;
    if (!position) return jumpTo(this.#element, draw());
    position.rescale(ranges, () => {
      const offset = draw();
      return resists ? mapAxes((axis) => shownAt(offset[axis], this.#dragTrack(position, axis))) : offset;
    });
    if (isMoving(activity)) activity.glide.reconsider();
  }

  /** The page may have changed between two steps. */
  followPage(hasChanged?: boolean): void {
    const activity = this.#activity;
    const change = activity.position?.followPage(undefined, hasChanged);
    if (isMoving(activity) && change === 'changed') activity.glide.reconsider();
    if (!isMoving(activity) && change === 'scrolled') activity.position?.accept();
  }

  /** Stops any motion, and keeps the content where it is. Returns whether that was a glide that could be seen. */
  hold(): boolean {
    const activity = this.#activity;
    if (!isMoving(activity)) return false;
    const caught = activity.name === 'gliding' ? activity.glide.momentum : undefined;
    this.#enter({ name: 'holding', position: activity.position, caught });
    return AXES.some((axis) => Math.abs(caught?.motions[axis]?.velocity ?? 0) > SLOWEST_VISIBLE);
  }

  /** The finger that held the content has gone without dragging it. It may be stretched, or between snap points. */
  letGo(clock: Clock): void {
    const { name, position } = this.#activity;
    if (name !== 'holding') return;
    this.#host.reporter.change(() => {
      this.followPage();
      this.#glide(position, new Glide(position, this.#glideOptions), clock);
    });
  }

  /** The browser has left the content wherever it came to rest. Glides from there to a goal, or to the nearest page. */
  settle(clock: Clock, goal?: Goal): void {
    if (this.#activity.name !== 'idle') return;
    const position = this.#takeOver('finger');
    const glide = new Glide(position, this.#glideOptions);
    this.#enter({ name: 'holding', position });
    if (goal) glide.retarget(goal);
    this.#glide(position, glide, clock);
  }

  beginDrag(touched: Element | undefined): void {
    this.hold();
    const activity = this.#activity;
    const caught = activity.name === 'holding' ? activity.caught : undefined;
    this.#enter({ name: 'dragging', position: this.#takeOver('finger', touched), caught });
  }

  /** `movement` is the finger's, in the scroller's coordinates. */
  drag(movement: Point): void {
    const { name, position } = this.#activity;
    if (name !== 'dragging' || isUndrawn(this.#element)) return;
    this.followPage();
    const wanted = subtract(this.pulledOffset, movement);
    position.moveTo(mapAxes((axis) => shownAt(wanted[axis], this.#dragTrack(position, axis))));
  }

  /** The glide that a lift would set off. A finger that `hasPaused` gains nothing from one that it caught. */
  planGlide(velocity: Point, hasPaused: boolean): Glide | undefined {
    const activity = this.#activity;
    if (activity.name !== 'dragging') return undefined;
    this.followPage();
    const { position, caught } = activity;
    const usable = mapAxes((axis) => (this.#canMove(position, axis) ? velocity[axis] : 0));
    return new Glide(position, this.#glideOptions, usable, hasPaused ? undefined : caught);
  }

  /** Sets off the planned glide, unless the delegate has put the content to other use since. */
  endDrag(glide: Glide, goal: Goal, clock: Clock): void {
    const { name, position } = this.#activity;
    if (name !== 'dragging') return;
    // It may also have changed the inset.
    glide.reconsider();
    glide.retarget(goal);
    this.#glide(position, glide, clock);
  }

  /** Ends a glide or an animation. A finger keeps the content. */
  stopMotion(): void {
    if (isMoving(this.#activity)) this.stop();
  }

  /** Hands the element back to the browser, wherever it is. */
  stop(): void {
    const { position } = this.#activity;
    if (!position) return;
    this.#enter({ name: 'idle' });
    position.release();
    this.#scrollEnd.sendSoon();
  }

  /** As `stop`, and leaves no listener or timer. */
  disconnect(): void {
    this.stop();
    this.#scrollEnd.sendNow();
  }

  /** Takes the content from the browser, or from whoever drives it now. */
  #takeOver(driver: Driver, touched?: Element): Position {
    this.followPage();
    const position = this.#activity.position ?? this.#takeFromBrowser(touched);
    position.handTo(driver);
    return position;
  }

  #takeFromBrowser(touched: Element | undefined): Position {
    const { settings, layout } = this.#host;
    this.#scrollEnd.holdBack();
    return new Position(this.#element, touched, settings.isPagingEnabled, {
      didMutate: () => this.followPage(),
      willMeasure: () => layout.fitRange(),
    });
  }

  #enter(activity: Activity): void {
    if (isMoving(this.#activity)) this.#activity.stop();
    this.#activity = activity;
  }

  #canMove(position: Position, axis: OffsetAxis): boolean {
    const [least, most] = position.rangeOn(axis);
    return most > least || this.#host.alwaysBouncesOn(axis);
  }

  #dragTrack(position: Position, axis: OffsetAxis): Track {
    const bounces = this.#host.view.bounces && this.#canMove(position, axis);
    // In jsdom a scroller may have been given no frame.
    const length = position.port[axis] || windowOf(this.#element).innerHeight;
    return { range: position.rangeOn(axis), length, bounces };
  }

  #glide(position: Position, glide: Glide, clock: Clock): void {
    if (glide.isOver || !this.#isInWindow || isUndrawn(this.#element)) this.stop();
    else this.#move('gliding', position, glide, (step) => runFrames(clock, this.#element, step));
  }

  #move(name: Moving['name'], position: Position, glide: Glide, run: (step: Step) => CleanUp): void {
    const { reporter } = this.#host;
    const stop = together(
      run((elapsed) => reporter.change(() => this.#step(moving, elapsed))),
      watchOtherScrolls(this.#element, {
        willScroll: () => reporter.change(() => this.stopMotion()),
        // An animation is itself the usual answer to a click.
        mayScroll: () => (moving.pause = name === 'gliding' ? SMOOTH_START : 0),
      }),
    );
    const moving: Moving = { name, position, glide, stop, pause: 0, doubt: 0 };
    this.#enter(moving);
  }

  #step(moving: Moving, elapsed: number): void {
    const { name, position, glide } = moving;
    const change = position.followPage();
    moving.doubt = change === 'scrolled' ? moving.doubt + 1 : 0;
    // A wheel, a key or `scrollTo` has the last word.
    if (change === 'hidden' || moving.doubt > LONGEST_DOUBT || !this.#isInWindow) return this.stop();
    if (change === 'changed') glide.reconsider();
    if (moving.doubt > 0 || moving.pause-- > 0) return;

    glide.step(elapsed);
    if (!glide.isOver) return;
    this.stop();
    if (name === 'animating') this.#host.reporter.didArrive();
  }
}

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
import { Driver, PageChange, Position } from './position.js';
import { scrollEndFor, type ScrollEnd } from './scroll-end.js';
import { prefersReducedMotion, runFrames, runFramesOnAnyClock, type Step } from './ticker.js';

type Host = Pick<
  Coordinator,
  'view' | 'element' | 'settings' | 'driven' | 'reporter' | 'layout' | 'alwaysBouncesOn' | 'isDisposed'
>;

/** The element's own offset, along the axes for which there is one. */
export type Goal = PerAxis<number | undefined>;

/** What is being done with the content. There is one activity at a time. */
export const enum Activity {
  /** The browser has the element to itself. */
  Idle,
  /** A finger has stopped it, and may yet drag. */
  Holding,
  /** It follows a finger. */
  Dragging,
  /** It slows, bounces or snaps. */
  Gliding,
  /** It is on its way to an offset that the app has asked for. */
  Animating,
}

type State = Idle | Held | Moving;

interface Idle {
  readonly name: Activity.Idle;
  readonly position?: undefined;
  readonly glide?: undefined;
}

interface Held {
  readonly name: Activity.Holding | Activity.Dragging;
  readonly position: Position;
  readonly glide?: undefined;
  readonly caught?: Momentum | undefined;
}

interface Moving {
  readonly name: Activity.Gliding | Activity.Animating;
  readonly position: Position;
  readonly glide: Glide;
  readonly stop: CleanUp;
  /** The frames for which it is yet to stand still, and those in which the page's scrolling has gone unexplained. */
  pause: number;
  doubt: number;
}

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
  #state: State = { name: Activity.Idle };

  constructor(host: Host) {
    this.#host = host;
    this.#element = host.element;
    this.#scrollEnd = scrollEndFor(this.#element);
  }

  get activity(): Activity {
    return this.#state.name;
  }

  get offset(): Point {
    return this.#state.position?.offset ?? scrollOffsetOf(this.#element);
  }

  get isStretched(): boolean {
    return !!this.#state.position?.isStretched;
  }

  /** Where the content would be if nothing resisted at its ends. */
  get pulledOffset(): Point {
    const { position } = this.#state;
    const { offset } = this;
    return position ? mapAxes((axis) => pulledTo(offset[axis], this.#dragTrack(position, axis))) : offset;
  }

  /** The document's scroll view lies around its windows, and is in none. */
  get #isInWindow(): boolean {
    const element = this.#element;
    if (this.#host.isDisposed) return false;
    return !!this.#host.view.window || (isDocumentScroller(element) && applications.has(element.ownerDocument));
  }

  get #glideOptions(): GlideOptions {
    const { view, settings, layout } = this.#host;
    // A subclass may give its rate by a getter.
    const hasRate = settings.decelerationRate !== undefined || view.decelerationRate !== DECELERATION_RATE;
    return {
      canBounce: view.bounces && !prefersReducedMotion(this.#element),
      rate: hasRate ? view.decelerationRate : undefined,
      pageOrigin: settings.isPagingEnabled ? layout.origin : undefined,
    };
  }

  /**
   * The app has set the offset. Motion goes on if that corrects for the content. It also does if that answers its own
   * report, and is then bound for a place as much further on.
   */
  jump(offset: Point): void {
    const { position, glide } = this.#state;
    if (!position) return jumpTo(this.#element, offset);
    const isAnswer = this.#host.reporter.isReportingScroll;
    const move = (): void => {
      const change = position.followPage(offset);
      if (change === PageChange.Scrolled && isAnswer) position.correctTo(position.bounded(offset));
      else if (change === PageChange.Nothing || change === PageChange.Scrolled) position.accept(offset);
      if (change !== PageChange.Changed && !isAnswer) this.stopMotion();
    };
    if (glide && isAnswer) glide.carryAlong(move);
    else move();
    this.#state.glide?.reconsider();
  }

  /** Returns false if there is nothing that could be seen to move. */
  animateTo(offset: Point): boolean {
    if (!this.#isInWindow || isUndrawn(this.#element) || prefersReducedMotion(this.#element)) return false;
    this.hold();
    const position = this.#takeOver(Driver.App);
    const glide = new Glide(position, this.#glideOptions);
    glide.animateTo(offset);
    this.#move(Activity.Animating, position, glide, (step) => runFramesOnAnyClock(this.#element, step));
    return true;
  }

  /** The library's own change of the layout. `change` makes it, and returns the offset that goes with it. */
  relayOut(change: () => Point): void {
    const { position, glide } = this.#state;
    if (position) position.relayOut(change);
    else {
      const offset = change();
      // Even a scroll to the same place would end the browser's own motion.
      if (!isSamePoint(offset, scrollOffsetOf(this.#element))) jumpTo(this.#element, offset);
    }
    glide?.reconsider();
  }

  /** The same for a frame of a zoom, which knows its ranges. `resists` shows an offset past an end as a pull. */
  rescale(ranges: PerAxis<Span>, draw: () => Point, resists: boolean): void {
    const { position, glide } = this.#state;
    if (!position) return jumpTo(this.#element, draw());
    position.rescale(ranges, () => {
      const offset = draw();
      return resists ? mapAxes((axis) => shownAt(offset[axis], this.#dragTrack(position, axis))) : offset;
    });
    glide?.reconsider();
  }

  /** The page may have changed between two steps. */
  followPage(hasChanged?: boolean): void {
    const { position, glide } = this.#state;
    const change = position?.followPage(undefined, hasChanged);
    if (change === PageChange.Changed) glide?.reconsider();
    if (change === PageChange.Scrolled && !glide) position?.accept();
  }

  /** Stops any motion, and keeps the content where it is. Returns whether that was a glide that could be seen. */
  hold(): boolean {
    const { name, position, glide } = this.#state;
    if (!glide) return false;
    const caught = name === Activity.Gliding ? glide.momentum : undefined;
    this.#enter({ name: Activity.Holding, position, caught });
    return AXES.some((axis) => Math.abs(caught?.motions[axis]?.velocity ?? 0) > SLOWEST_VISIBLE);
  }

  /** The finger that held the content has gone without dragging it. It may be stretched, or between snap points. */
  letGo(clock: Clock): void {
    const { name, position } = this.#state;
    if (name !== Activity.Holding) return;
    this.#host.reporter.change(() => {
      this.followPage();
      this.#glide(position, new Glide(position, this.#glideOptions), clock);
    });
  }

  /** The browser has left the content wherever it came to rest. Glides from there to a goal, or to the nearest page. */
  settle(clock: Clock, goal?: Goal): void {
    if (this.#state.name !== Activity.Idle) return;
    const position = this.#takeOver(Driver.Finger);
    const glide = new Glide(position, this.#glideOptions);
    this.#enter({ name: Activity.Holding, position });
    if (goal) glide.retarget(goal);
    this.#glide(position, glide, clock);
  }

  beginDrag(touched: Element | undefined): void {
    this.hold();
    const state = this.#state;
    const caught = state.name === Activity.Holding ? state.caught : undefined;
    this.#enter({ name: Activity.Dragging, position: this.#takeOver(Driver.Finger, touched), caught });
  }

  /** `movement` is the finger's, in the scroller's coordinates. */
  drag(movement: Point): void {
    const { name, position } = this.#state;
    if (name !== Activity.Dragging || isUndrawn(this.#element)) return;
    this.followPage();
    const wanted = subtract(this.pulledOffset, movement);
    position.moveTo(mapAxes((axis) => shownAt(wanted[axis], this.#dragTrack(position, axis))));
  }

  /** The glide that a lift would set off. A finger that `hasPaused` gains nothing from one that it caught. */
  planGlide(velocity: Point, hasPaused: boolean): Glide | undefined {
    const state = this.#state;
    if (state.name !== Activity.Dragging) return undefined;
    this.followPage();
    const { position, caught } = state;
    const usable = mapAxes((axis) => (this.#canMove(position, axis) ? velocity[axis] : 0));
    return new Glide(position, this.#glideOptions, usable, hasPaused ? undefined : caught);
  }

  /** Sets off the planned glide, unless the delegate has put the content to other use since. */
  endDrag(glide: Glide, goal: Goal, clock: Clock): void {
    const { name, position } = this.#state;
    if (name !== Activity.Dragging) return;
    // It may also have changed the inset.
    glide.reconsider();
    glide.retarget(goal);
    this.#glide(position, glide, clock);
  }

  /** Ends a glide or an animation. A finger keeps the content. */
  stopMotion(): void {
    if (this.#state.glide) this.stop();
  }

  /** Hands the element back to the browser, wherever it is. */
  stop(): void {
    const { position } = this.#state;
    if (!position) return;
    this.#enter({ name: Activity.Idle });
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
    if (!this.#state.position) this.#scrollEnd.holdBack();
    const position = this.#state.position ?? new Position(this.#host, touched);
    position.handTo(driver);
    return position;
  }

  #enter(state: State): void {
    if (this.#state.glide) this.#state.stop();
    this.#state = state;
  }

  #canMove(position: Position, axis: OffsetAxis): boolean {
    const [least, most] = position.rangeOn(axis);
    return most > least || this.#host.alwaysBouncesOn(axis);
  }

  #dragTrack(position: Position, axis: OffsetAxis): Track {
    const canBounce = this.#host.view.bounces && this.#canMove(position, axis);
    // In jsdom a scroller may have been given no frame.
    const length = position.port[axis] || windowOf(this.#element).innerHeight;
    return { range: position.rangeOn(axis), length, canBounce };
  }

  #glide(position: Position, glide: Glide, clock: Clock): void {
    if (glide.isOver || !this.#isInWindow || isUndrawn(this.#element)) this.stop();
    else this.#move(Activity.Gliding, position, glide, (step) => runFrames(clock, this.#element, step));
  }

  #move(name: Moving['name'], position: Position, glide: Glide, run: (step: Step) => CleanUp): void {
    const { reporter } = this.#host;
    const stop = together(
      run((elapsed) => reporter.change(() => this.#step(moving, elapsed))),
      watchOtherScrolls(this.#element, {
        willScroll: () => reporter.change(() => this.stopMotion()),
        // An animation is itself the usual answer to a click.
        mayScroll: () => (moving.pause = name === Activity.Gliding ? SMOOTH_START : 0),
      }),
    );
    const moving: Moving = { name, position, glide, stop, pause: 0, doubt: 0 };
    this.#enter(moving);
  }

  #step(moving: Moving, elapsed: number): void {
    const { name, position, glide } = moving;
    const change = position.followPage();
    moving.doubt = change === PageChange.Scrolled ? moving.doubt + 1 : 0;
    // A wheel, a key or `scrollTo` has the last word.
    if (change === PageChange.Hidden || moving.doubt > LONGEST_DOUBT || !this.#isInWindow) return this.stop();
    if (change === PageChange.Changed) glide.reconsider();
    if (moving.doubt > 0 || moving.pause-- > 0) return;

    glide.step(elapsed);
    if (!glide.isOver) return;
    this.stop();
    if (name === Activity.Animating) this.#host.reporter.didArrive();
  }
}

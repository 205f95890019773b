import type { Clock } from '../../core/clock.js';
import { distance, subtract, type Point } from '../../core/point.js';
import { REST_DURATION, SCROLL_DISTANCE } from '../../core/thresholds.js';
import type { Sample, Touch } from '../../core/touch.js';
import { tracers } from '../../core/trace.js';
import { isSideways } from '../../gestures/direction.js';
import { deviceOf } from '../device.js';
import { isInFlight } from '../listen.js';
import { isHeldByGesture, mayBeWanted, verdictOn } from './claims.js';
import { Coast } from './coasting.js';
import { browserScrollerOf } from './course.js';
import { allowsPan, scrollerFor, scrollersAround } from './scrollers.js';

/**
 * Who has a finger, and why. The browser inherits the reason for which the page left it undecided. Tracers hear
 * the reasons, so none may be renamed.
 *
 * | Holder      | Reason          | Means                                                                   |
 * | ----------- | --------------- | ----------------------------------------------------------------------- |
 * | `gesture`   | `recognized`    | A gesture has begun.                                                    |
 * |             | `accepted`      | A gesture would accept the movement so far.                             |
 * |             | `two-fingers`   | A gesture needs both of two fingers that would otherwise zoom the page. |
 * |             | `yet-to-move`   | A gesture may want a finger that has not moved, while another wobbles.  |
 * | `view`      | `content`       | A scroll view may not take it from the view inside that has it.         |
 * |             | `driven`        | A scroll view moves its own content.                                    |
 * |             | `refused`       | A scroll view's pan refuses what the browser would do to it.            |
 * |             | `follows-drags` | A view follows drags, and nothing around it can scroll.                 |
 * | `undecided` | `unasked`       | The library has heard of no move that it could prevent.                 |
 * |             | `unwanted`      | Nothing in the page wants it.                                           |
 * |             | `field`         | It wobbles on a field, which needs the browser's own click.             |
 * |             | `zoom`          | Two fingers mean to zoom the page.                                      |
 * | `browser`   | `overruled`     | The page had it, and the browser took it all the same.                  |
 */
export type Verdict =
  | readonly [holder: 'gesture', reason: 'recognized' | 'accepted' | 'two-fingers' | 'yet-to-move']
  | readonly [holder: 'view', reason: 'content' | 'driven' | 'refused' | 'follows-drags']
  | readonly [holder: 'undecided' | 'browser', reason: 'unasked' | 'unwanted' | 'field' | 'zoom' | 'overruled'];

/** A drag slants if it goes at least this share as far along its lesser axis as along its greater. Ours. */
const SLANT = 0.5;

const decisions = new WeakMap<Touch, ScrollDecision>();

/** Missing for a touch that stands for a click. */
export const decisionOf = (touch: Touch): ScrollDecision | undefined => decisions.get(touch);

/**
 * Scroll, zoom or gesture, for one finger. The browser takes part in arbitration like one more recognizer. iOS Safari
 * does not always say that it has won, so this also reads that from the finger's touch events.
 *
 * Invariant: a `touchmove` is prevented exactly when a gesture or a view has one of the fingers, and once the
 * browser has taken a finger it never gives it back.
 */
export class ScrollDecision {
  verdict: Verdict = ['undecided', 'unasked'];
  /** What the browser scrolls with it, as far as is known. */
  declare scroller?: Element | undefined;
  /** The element that the browser picked. */
  declare readonly target: Element;
  declare readonly start: Point;
  /** Where the finger last was. */
  declare point: Point;
  /** Missing if the finger is outside the window. */
  declare touch?: Touch;
  /** Once the page has prevented this, no browser scrolls or clicks. */
  declare touchStart?: Event;
  /** Whether the library has ever prevented one of its moves. */
  declare wasKept?: boolean;

  #mayBeWanted = false;
  /** Pixels between the finger's last two places. */
  #lastStep = 0;
  /** The movement with which it first went far enough to scroll. */
  #setOff?: Point;
  #firstMove?: Event;
  #lastMove?: Event | undefined;

  constructor(target: Element, start: Point) {
    this.target = target;
    this.start = this.point = start;
  }

  get isTaken(): boolean {
    return this.verdict[0] === 'browser';
  }

  /** Whether it is judged at each cancelable `touchmove`: the page may want it, and can still have it. */
  get isContested(): boolean {
    return this.#mayBeWanted && !this.isTaken && this.touch!.isDown;
  }

  /** In iOS Safari, moves that could be prevented cease to be so once a scroll has begun. */
  get hasBegunToScroll(): boolean {
    const hasLostItsSay = this.#firstMove?.cancelable === true && this.#lastMove?.cancelable === false;
    return hasLostItsSay && !this.isTaken && this.#expectedScroller !== undefined;
  }

  /**
   * Chromium takes a finger that lands during a fling without asking, even if that fling moves nothing. If the
   * finger moves nothing either, a gesture that has it can go on by its touch events.
   */
  get isTakenInVain(): boolean {
    const { touch } = this;
    return this.#firstMove?.cancelable === false && !!touch && isHeldByGesture(touch) && !browserScrollerOf(touch);
  }

  /** Call it once the touch has been offered to its recognizers. A gesture may later take up a finger that is spare. */
  follow(touch: Touch, mayBeSpare: boolean): void {
    this.touch = touch;
    this.#mayBeWanted = mayBeSpare || mayBeWanted(touch);
    decisions.set(touch, this);
  }

  notePlace(point: Point): void {
    const movement = subtract(point, this.start);
    this.#lastStep = distance(point, this.point) || this.#lastStep;
    this.point = point;
    if (distance(movement) >= SCROLL_DISTANCE) this.#setOff ??= movement;
  }

  noteTouchMove(event: Event): void {
    this.#firstMove ??= event;
    this.#lastMove = event;
  }

  /** Whether it can be this finger, and not a script, that has scrolled an element. */
  explainsScroll(scroller: Element): boolean {
    const { target } = this;
    return this.#freeWays.some((way) => allowsPan(target, way) && scrollersAround(target, way).includes(scroller));
  }

  /** The browser has taken the finger, to scroll `scroller` if that is known. */
  concede(scroller?: Element): void {
    const { verdict } = this;
    this.verdict = ['browser', isForPage(verdict) ? 'overruled' : verdict[1]];
    this.scroller = scroller ?? this.scroller ?? (this.touch?.isDown ? this.#expectedScroller : undefined);
  }

  /** A finger that is still moving as it lifts leaves its scroller coasting. Only the first report of a lift counts. */
  lift({ timestamp }: Sample, clock: Clock): Coast | undefined {
    const move = this.#lastMove;
    this.#lastMove = undefined;
    if (!this.scroller || !move || timestamp - move.timeStamp > REST_DURATION) return undefined;
    return new Coast(this.scroller, clock, deviceOf(move), this.#lastStep);
  }

  get #expectedScroller(): Element | undefined {
    return this.#freeWays.flatMap((way) => scrollerFor(this.target, way) ?? [])[0];
  }

  /** The ways in which the finger set off, if the page has left the browser free to scroll with it. */
  get #freeWays(): Point[] {
    const move = this.#lastMove;
    if (!move || !this.#setOff || move.defaultPrevented || this.touchStart?.defaultPrevented) return [];
    const mayYetBePrevented = move.cancelable && isInFlight(move);
    return mayYetBePrevented ? [] : waysOf(this.#setOff);
  }
}

/** Decides at a `touchmove`, and prevents it if the page gets the fingers. The browser takes all of them or none. */
export function decide(fingers: readonly ScrollDecision[], move: Event): void {
  if (!move.cancelable) return;
  const verdict = verdictOn(fingers);
  for (const finger of fingers) {
    if (!finger.isTaken) finger.verdict = verdict;
    finger.wasKept ||= isForPage(verdict);
    for (const tracer of tracers) tracer.decided?.(finger.target, verdict[1]);
  }
  if (isForPage(verdict)) move.preventDefault();
}

/** A movement, and its part along the lesser axis if it slants. A browser scrolls along both. */
function waysOf(movement: Point): Point[] {
  const lesser = isSideways(movement) ? { x: 0, y: movement.y } : { x: movement.x, y: 0 };
  const greater = subtract(movement, lesser);
  return distance(lesser) >= SLANT * distance(greater) ? [movement, lesser] : [movement];
}

const isForPage = (verdict: Verdict): verdict is Extract<Verdict, readonly ['gesture' | 'view', string]> =>
  verdict[0] === 'gesture' || verdict[0] === 'view';

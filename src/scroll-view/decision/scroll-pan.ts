import { realClock, type Clock } from '../../core/clock.js';
import { answerOf } from '../../core/delegates.js';
import { add, distance, multiply, ORIGIN, subtract, type Point } from '../../core/point.js';
import type { Objection } from '../../core/reasons.js';
import type { ResponderEvent } from '../../core/responder-event.js';
import { REST_DURATION, TAP_MOVEMENT } from '../../core/thresholds.js';
import type { Touch } from '../../core/touch.js';
import { isTopLayer } from '../../dom/layout/style.js';
import { isWantedByGesture } from '../../dom/scrolling/claims.js';
import { browserScrollerOf, courseOf } from '../../dom/scrolling/course.js';
import { decisionOf } from '../../dom/scrolling/decision.js';
import { participantsFor } from '../../dom/scrolling/participant.js';
import { vectorInScroller, type OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import { scrollersAround } from '../../dom/scrolling/scrollers.js';
import { objectionTo } from '../../gestures/objection.js';
import { PanGestureRecognizer } from '../../gestures/pan.js';
import type { Coordinator } from '../coordinator.js';
import { pathInside } from '../measures.js';

/** How many times further along one axis than the other a drag must start, to be locked to it. */
const LOCK_RATIO = 2;

const isKeptByContent = (touch: Touch): boolean =>
  participantsFor(touch).some((participant) => participant.leavesToContent(touch));

type Host = Pick<Coordinator, 'view' | 'zoom' | 'driven'>;

/**
 * A scroll view's pan. It follows a finger as any pan does, but begins only when the scroll decision has gone
 * its way: at once if the view is to move its own content, and otherwise when the browser takes the finger.
 */
export class ScrollPanGestureRecognizer extends PanGestureRecognizer {
  /** Who moves the content, once the pan has begun. */
  mover: 'browser' | 'view' = 'browser';
  /** The clock of its latest touch. */
  touchClock: Clock = realClock;
  /** Whether its fingers have rested at any time since they landed. */
  hasPaused = false;

  readonly #host: Host;
  /** The movement that the content has yet to follow. It is kept apart from the translation, which the app may set. */
  #unspent = ORIGIN;
  #lastStep = ORIGIN;
  #lastTimestamp = 0;
  #lock: OffsetAxis | undefined;
  /** What kept it from beginning when that was last asked. */
  #objection: Objection | undefined;

  constructor(host: Host) {
    super(null, { name: 'scroll', delaysTouchesEnded: false, allowedTouchTypes: ['touch', 'pen'] });
    this.#host = host;
  }

  /** The element on which its first finger landed. */
  get touched(): Element | undefined {
    return this.attempt?.touches[0]?.element;
  }

  override touchesBegan(touches: readonly Touch[], event: ResponderEvent): void {
    this.touchClock = touches[0]!.clock;
    this.#lastTimestamp = event.timestamp;
    super.touchesBegan(touches, event);
  }

  override touchesMoved(touches: readonly Touch[], event: ResponderEvent): void {
    this.hasPaused ||= event.timestamp - this.#lastTimestamp > REST_DURATION;
    this.#lastTimestamp = event.timestamp;
    const steps = touches.map((touch) => subtract(touch.location(), touch.previousLocation()));
    this.#lastStep = multiply(steps.reduce(add), 1 / this.numberOfTouches);
    this.#unspent = add(this.#unspent, this.#lastStep);
    super.touchesMoved(touches, event);
  }

  override reset(): void {
    super.reset();
    this.#unspent = ORIGIN;
    this.hasPaused = false;
    this.#lock = undefined;
    this.#objection = undefined;
    this.#host.driven.letGo(this.touchClock);
  }

  override shouldKeepDrag(_movement: Point, _canScroll: boolean): boolean {
    return false;
  }

  /** The movement since this was last asked, in the scroller's coordinates. */
  takeMovement(): Point {
    const movement = this.#unspent;
    this.dropMovement();
    return this.#inScroller(movement);
  }

  dropMovement(): void {
    this.#unspent = ORIGIN;
  }

  /** That which the lift gives the offset. */
  get offsetVelocity(): Point {
    return this.state === 'ended' ? this.#inScroller(subtract(ORIGIN, this.velocity())) : ORIGIN;
  }

  /** Keeps a drag that has started along an axis on it. One that is more of a diagonal stays free. */
  lockDirection(): void {
    const { x, y } = this.#inScroller(this.activeTouches[0]?.movement ?? ORIGIN);
    if (Math.abs(x) > LOCK_RATIO * Math.abs(y)) this.#lock = 'x';
    if (Math.abs(y) > LOCK_RATIO * Math.abs(x)) this.#lock = 'y';
  }

  /** Two fingers that zoom also pan, however little they have moved. */
  joinPinch(): void {
    const [touch] = this.activeTouches;
    this.#lock = undefined;
    if (touch && this.state === 'possible' && this.accepts(touch)) this.#begin('view');
  }

  /** Whether it follows a touch, and nothing would keep it from beginning. */
  accepts(touch: Touch): boolean {
    const { attempt } = this;
    if (!attempt?.touches.includes(touch) || !attempt.isListening) return false;
    if (attempt.isActive) return true;
    this.#objection = this.#ownObjectionTo(touch) ?? objectionTo(attempt);
    return !this.#objection;
  }

  /** The decision waits its turn, until every recognizer has seen the current event. */
  decideAfterEvent(): void {
    const { attempt } = this;
    attempt?.arena.update(() => attempt.run(() => this.#decide()));
  }

  protected override beginPanning(): void {
    this.decideAfterEvent();
  }

  #ownObjectionTo(touch: Touch): Objection | undefined {
    if (this.numberOfTouches < this.minimumNumberOfTouches) return ['too-few-fingers'];
    if (!this.acceptsDirection(touch.movement)) return ['other-direction'];
    const { view } = this.#host;
    const modal = pathInside(view.element, touch.element).find((each) => isTopLayer(each) && each.matches(':modal'));
    if (modal) return ['behind-modal', modal];
    const isRefusedByView = touch.view !== view && answerOf(view, 'gestureRecognizerShouldBegin', this) === false;
    return isRefusedByView ? ['view-refused', view] : undefined;
  }

  /** Fails, since the drag scrolls `other`, or else nothing. */
  #giveUp(other: Element | undefined): void {
    const reason: Objection = other ? ['other-scroller', other] : ['cannot-scroll', this.#host.view.element];
    this.attempt?.cancel(...(this.#objection ?? reason));
  }

  /** Begins, fails or goes on waiting, by how the scroll decision stands. */
  #decide(): void {
    const touch = [...this.activeTouches].sort((a, b) => distance(b.movement) - distance(a.movement))[0];
    if (!touch || this.state !== 'possible' || this.attempt?.proposals.length) return;
    if (distance(this.translation()) < this.minimumDistance) return;
    if (decisionOf(touch)?.isTaken) return this.#followBrowser(touch);

    const course = courseOf(touch);
    // Two fingers may yet pinch, and until they do, they pan.
    const mayZoom = this.numberOfTouches > 1 && this.#host.zoom.content;
    if (course?.participant?.pan !== this) {
      // Chromium chooses what to scroll only after this distance, and the finger may yet turn.
      if (distance(touch.movement) > TAP_MOVEMENT && !mayZoom) this.#giveUp(course?.scroller);
    } else if (course.mover !== 'browser') {
      if ((mayZoom || !isWantedByGesture(touch)) && !isKeptByContent(touch)) this.#begin('view');
      else if (course.mover === 'stretch') this.fail('stretch-yields');
    }
  }

  #inScroller(vector: Point): Point {
    const local = vectorInScroller(this.#host.view.element, vector);
    return this.#lock ? { ...ORIGIN, [this.#lock]: local[this.#lock] } : local;
  }

  #followBrowser(touch: Touch): void {
    const { element, movement } = touch;
    // iOS Safari stretches the nearest scroller if none has room.
    const scroller = decisionOf(touch)?.scroller ?? browserScrollerOf(touch) ?? scrollersAround(element, movement)[0];
    if (scroller === this.#host.view.element) this.#begin('browser');
    else this.#giveUp(scroller);
  }

  #begin(mover: 'browser' | 'view'): void {
    this.mover = mover;
    // The first pixels are left out, and so is all that went by while another gesture made up its mind.
    const travel = this.translation();
    const beyond = multiply(travel, 1 - this.minimumDistance / (distance(travel) || 1));
    this.#unspent = distance(beyond) < distance(this.#lastStep) ? beyond : this.#lastStep;
    super.beginPanning();
  }
}

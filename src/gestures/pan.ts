import { checkAmount, checkCount, checkNames } from '../core/checks.js';
import { GestureRecognizer, type GestureAction, type GestureRecognizerOptions } from '../core/gesture-recognizer.js';
import type { View } from '../core/host.js';
import { applyOptions } from '../core/options.js';
import { add, distance, multiply, ORIGIN, subtract, type Point } from '../core/point.js';
import type { ResponderEvent } from '../core/responder-event.js';
import { PAN_DISTANCE } from '../core/thresholds.js';
import type { Touch } from '../core/touch.js';
import { VelocityTracker } from './velocity-tracker.js';

export type Axis = 'x' | 'y' | 'both';

export interface PanGestureRecognizerOptions<
  Recognizer = GestureRecognizer,
> extends GestureRecognizerOptions<Recognizer> {
  /**
   * The direction in which the pan must start. A drag along the other axis fails it, and scrolls. It turns with
   * what is around the view, and not with the view itself.
   * @default 'both'
   */
  axis?: Axis | undefined;
  /** @default 1 */
  minimumNumberOfTouches?: number | undefined;
  /**
   * A further finger fails a pan that has not begun, and is ignored by one that has.
   * @default Infinity
   */
  maximumNumberOfTouches?: number | undefined;
  /**
   * Pixels before the pan begins. They are left out of the translation.
   * @default 10
   */
  minimumDistance?: number | undefined;
}

/** Follows dragging fingers, until the last of them lifts. */
export class PanGestureRecognizer extends GestureRecognizer {
  #axis: Axis = 'both';
  #minimumNumberOfTouches = 1;
  #maximumNumberOfTouches = Infinity;
  #minimumDistance = PAN_DISTANCE;

  /** How far the fingers' centre has moved, leaving out its jumps when one lands or lifts. */
  #travel = ORIGIN;
  /** The travel at which the translation is zero. */
  #zero = ORIGIN;
  #tracker = new VelocityTracker();
  /** Set once the direction has been judged. The browser cannot be asked twice, so the answer stands. */
  #isOnCourse?: boolean;

  constructor(
    action?: GestureAction<PanGestureRecognizer> | null,
    options?: PanGestureRecognizerOptions<PanGestureRecognizer>,
  ) {
    super(action);
    applyOptions(this, options, PanGestureRecognizer);
  }

  get axis(): Axis {
    return this.#axis;
  }

  set axis(axis: Axis) {
    this.#axis = checkNames('axis', [axis], ['x', 'y', 'both'])[0]!;
  }

  get minimumNumberOfTouches(): number {
    return this.#minimumNumberOfTouches;
  }

  set minimumNumberOfTouches(value: number) {
    this.#minimumNumberOfTouches = checkCount('minimumNumberOfTouches', value);
  }

  get maximumNumberOfTouches(): number {
    return this.#maximumNumberOfTouches;
  }

  set maximumNumberOfTouches(value: number) {
    this.#maximumNumberOfTouches = checkCount('maximumNumberOfTouches', value);
  }

  get minimumDistance(): number {
    return this.#minimumDistance;
  }

  set minimumDistance(value: number) {
    this.#minimumDistance = checkAmount('minimumDistance', value);
  }

  /**
   * How far the pan has gone, in the units of `view` or else of the window. In `shouldBegin`, the
   * whole movement so far.
   */
  translation(view?: View | null): Point {
    return this.#vectorIn(view, this.state === 'possible' ? this.#travel : subtract(this.#travel, this.#zero));
  }

  /** Makes the translation count on from `translation`. The velocity is not affected. */
  setTranslation(translation: Point, view?: View | null): void {
    const inWindow = view
      ? subtract(this.location(), view.convertPoint(subtract(this.location(view), translation)))
      : translation;
    this.#zero = subtract(this.#travel, inWindow);
  }

  /** Pixels per second, in the units of `view` or else of the window. */
  velocity(view?: View | null): Point {
    // Under perspective only a short vector converts truly: take that of one millisecond.
    return view
      ? multiply(this.#vectorIn(view, multiply(this.#tracker.velocity, 0.001)), 1000)
      : this.#tracker.velocity;
  }

  override touchesBegan(touches: readonly Touch[], event: ResponderEvent): void {
    if (this.numberOfTouches <= this.maximumNumberOfTouches) this.#tracker.add(this.#travel, event.timestamp);
    else if (this.state === 'possible') this.fail('too-many-fingers');
    else for (const touch of touches) this.ignore(touch);
  }

  override touchesMoved(touches: readonly Touch[], event: ResponderEvent): void {
    const fingers = this.numberOfTouches;
    if (this.state === 'possible' && fingers < this.minimumNumberOfTouches) return;
    for (const touch of touches) {
      this.#travel = add(this.#travel, multiply(subtract(touch.location(), touch.previousLocation()), 1 / fingers));
    }
    this.#tracker.add(this.#travel, event.timestamp, this.attempt?.clock);

    if (this.state !== 'possible') this.state = 'changed';
    else if (distance(this.#travel) >= this.minimumDistance) this.beginPanning();
  }

  override touchesEnded(_touches: readonly Touch[], event: ResponderEvent): void {
    this.#tracker.pause(event.timestamp);
    if (this.numberOfTouches) return;
    this.#tracker.stop();
    if (this.state === 'possible') this.fail('moved-too-little');
    else this.state = 'ended';
  }

  override reset(): void {
    this.#travel = this.#zero = ORIGIN;
    this.#tracker.stop();
    this.#tracker = new VelocityTracker();
    this.#isOnCourse = undefined;
  }

  override shouldKeepDrag(movement: Point, canScroll: boolean): boolean {
    if (this.numberOfTouches < this.minimumNumberOfTouches) return !canScroll;
    // Where nothing can scroll, an early wobble need not decide.
    if (!canScroll && !this.acceptsDirection(movement)) return false;
    this.#isOnCourse ??= this.acceptsDirection(movement);
    return this.#isOnCourse;
  }

  /** Whether a drag that starts with `movement` is this pan. */
  protected acceptsDirection(movement: Point): boolean {
    if (this.axis === 'both') return true;
    const { x, y } = this.view?.vectorInSurroundings(movement) ?? movement;
    return this.axis === 'x' ? Math.abs(x) >= Math.abs(y) : Math.abs(y) >= Math.abs(x);
  }

  /** @internal */
  override isContentWithOneFinger(): boolean {
    return this.minimumNumberOfTouches === 1;
  }

  /** @internal Runs at each move of an undecided pan that has gone far enough. */
  protected beginPanning(): void {
    this.#isOnCourse ??= this.acceptsDirection(this.#travel);
    if (!this.#isOnCourse) return this.fail('other-direction');
    this.#zero = multiply(this.#travel, this.minimumDistance / (distance(this.#travel) || 1));
    this.state = 'began';
  }

  #vectorIn(view: View | null | undefined, vector: Point): Point {
    if (!view) return vector;
    if (!view.window) return ORIGIN;
    return subtract(this.location(view), view.fromWindow(subtract(this.location(), vector)));
  }
}

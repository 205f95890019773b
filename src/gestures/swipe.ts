import { checkAmount, checkCount, checkNames } from '../core/checks.js';
import { GestureRecognizer, type GestureAction, type GestureRecognizerOptions } from '../core/gesture-recognizer.js';
import type { View } from '../core/host.js';
import { applyOptions } from '../core/options.js';
import { centroid, distance, subtract, type Point } from '../core/point.js';
import type { ResponderEvent } from '../core/responder-event.js';
import { SWIPE_DISTANCE, SWIPE_DURATION, TAP_MOVEMENT } from '../core/thresholds.js';
import { pointIn, type Touch } from '../core/touch.js';
import { directionOf, DIRECTIONS, type Direction } from './direction.js';

export interface SwipeGestureRecognizerOptions<
  Recognizer = GestureRecognizer,
> extends GestureRecognizerOptions<Recognizer> {
  /** @default 'right' */
  direction?: Direction | readonly Direction[] | undefined;
  /** @default 1 */
  numberOfTouchesRequired?: number | undefined;
  /**
   * Pixels that every finger must cover.
   * @default 50
   */
  minimumDistance?: number | undefined;
  /**
   * Milliseconds from the landing in which they must cover it.
   * @default 350
   */
  maximumDuration?: number | undefined;
}

/** Recognizes a quick stroke in one direction. It is discrete: the action runs once. */
export class SwipeGestureRecognizer extends GestureRecognizer {
  #direction: Direction | readonly Direction[] = 'right';
  #numberOfTouchesRequired = 1;
  #minimumDistance = SWIPE_DISTANCE;
  #maximumDuration = SWIPE_DURATION;

  readonly #landings = new Map<Touch, Point>();
  #hasMoved = false;

  constructor(
    action?: GestureAction<SwipeGestureRecognizer> | null,
    options?: SwipeGestureRecognizerOptions<SwipeGestureRecognizer>,
  ) {
    super(action);
    applyOptions(this, options, SwipeGestureRecognizer);
  }

  get direction(): Direction | readonly Direction[] {
    return this.#direction;
  }

  set direction(direction: Direction | readonly Direction[]) {
    checkNames('direction', direction, DIRECTIONS);
    this.#direction = direction;
  }

  get numberOfTouchesRequired(): number {
    return this.#numberOfTouchesRequired;
  }

  set numberOfTouchesRequired(value: number) {
    this.#numberOfTouchesRequired = checkCount('numberOfTouchesRequired', value);
  }

  get minimumDistance(): number {
    return this.#minimumDistance;
  }

  set minimumDistance(value: number) {
    this.#minimumDistance = checkAmount('minimumDistance', value);
  }

  get maximumDuration(): number {
    return this.#maximumDuration;
  }

  set maximumDuration(value: number) {
    this.#maximumDuration = checkAmount('maximumDuration', value);
  }

  /** Where the swipe started. */
  override location(view?: View | null): Point {
    return pointIn(view, centroid([...this.#landings.values()]));
  }

  override touchesBegan(touches: readonly Touch[], _event: ResponderEvent): void {
    for (const touch of touches) this.#landings.set(touch, touch.location());
    if (this.#landings.size > this.numberOfTouchesRequired) this.fail('too-many-fingers');
    else this.setTimer(() => this.fail('too-slow'), this.maximumDuration);
  }

  override touchesMoved(_touches: readonly Touch[], _event: ResponderEvent): void {
    const isAstray = this.#movements.some((movement) => distance(movement) > TAP_MOVEMENT && !this.#allows(movement));
    if (isAstray) this.fail('other-direction');
    // Never on the first move, however long it is: a pan begins there, and must win.
    else if (this.#hasMoved && this.#isComplete) this.state = 'ended';
    this.#hasMoved = true;
  }

  override touchesEnded(_touches: readonly Touch[], _event: ResponderEvent): void {
    if (this.#isComplete) this.state = 'ended';
    else this.fail('moved-too-little');
  }

  override reset(): void {
    this.#landings.clear();
    this.#hasMoved = false;
  }

  override shouldKeepDrag(movement: Point, _canScroll: boolean): boolean {
    return this.#landings.size === this.numberOfTouchesRequired && this.#allows(movement);
  }

  get #movements(): Point[] {
    return [...this.#landings].map(([touch, landing]) => subtract(touch.location(), landing));
  }

  get #isComplete(): boolean {
    const movements = this.#movements;
    const isLongEnough = (movement: Point): boolean =>
      distance(movement) >= this.minimumDistance &&
      this.#allows(movement) &&
      directionOf(movement) === directionOf(movements[0]!);
    return movements.length === this.numberOfTouchesRequired && movements.every(isLongEnough);
  }

  #allows(movement: Point): boolean {
    return [this.direction].flat().includes(directionOf(movement));
  }
}

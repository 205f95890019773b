import { checkAmount, checkCount } from '../core/checks.js';
import { GestureRecognizer, type GestureAction, type GestureRecognizerOptions } from '../core/gesture-recognizer.js';
import { applyOptions } from '../core/options.js';
import { distance, type Point } from '../core/point.js';
import type { ResponderEvent } from '../core/responder-event.js';
import { LONG_PRESS_DURATION, LONG_PRESS_MOVEMENT, TAP_INTERVAL, TAP_SEPARATION } from '../core/thresholds.js';
import type { Touch } from '../core/touch.js';

export interface LongPressGestureRecognizerOptions<
  Recognizer = GestureRecognizer,
> extends GestureRecognizerOptions<Recognizer> {
  /**
   * Milliseconds that the fingers must stay down.
   * @default 500
   */
  minimumPressDuration?: number | undefined;
  /**
   * Pixels that a finger may travel before the press begins. After that it moves freely.
   * @default 10
   */
  allowableMovement?: number | undefined;
  /**
   * Taps that must come before the press.
   * @default 0
   */
  numberOfTapsRequired?: number | undefined;
  /** @default 1 */
  numberOfTouchesRequired?: number | undefined;
}

/** Begins when fingers rest in place, changes as they move, and ends when any of them lifts. */
export class LongPressGestureRecognizer extends GestureRecognizer {
  #minimumPressDuration = LONG_PRESS_DURATION;
  #allowableMovement = LONG_PRESS_MOVEMENT;
  #numberOfTapsRequired = 0;
  #numberOfTouchesRequired = 1;

  #finishedTaps = 0;
  /** Where each finger of the tap or press in progress landed. */
  readonly #landings = new Map<Touch, Point>();
  #lastTap: Point[] = [];
  /** The timestamp at which the fingers will have been down for long enough. */
  #dueAt = Infinity;
  #stopTimer?: () => void;

  constructor(
    action?: GestureAction<LongPressGestureRecognizer> | null,
    options?: LongPressGestureRecognizerOptions<LongPressGestureRecognizer>,
  ) {
    super(action);
    applyOptions(this, options, LongPressGestureRecognizer);
  }

  get minimumPressDuration(): number {
    return this.#minimumPressDuration;
  }

  set minimumPressDuration(value: number) {
    this.#minimumPressDuration = checkAmount('minimumPressDuration', value);
  }

  get allowableMovement(): number {
    return this.#allowableMovement;
  }

  set allowableMovement(value: number) {
    this.#allowableMovement = checkAmount('allowableMovement', value);
  }

  get numberOfTapsRequired(): number {
    return this.#numberOfTapsRequired;
  }

  set numberOfTapsRequired(value: number) {
    this.#numberOfTapsRequired = checkCount('numberOfTapsRequired', value, 0);
  }

  get numberOfTouchesRequired(): number {
    return this.#numberOfTouchesRequired;
  }

  set numberOfTouchesRequired(value: number) {
    this.#numberOfTouchesRequired = checkCount('numberOfTouchesRequired', value);
  }

  override touchesBegan(touches: readonly Touch[], event: ResponderEvent): void {
    if (this.state !== 'possible') return touches.forEach((touch) => this.ignore(touch));
    for (const touch of touches) {
      const point = touch.location();
      if (this.#finishedTaps && this.#lastTap.every((last) => distance(last, point) > TAP_SEPARATION)) {
        this.ignore(touch);
        return this.fail('landed-too-far');
      }
      this.#landings.set(touch, point);
    }
    if (this.#landings.size > this.numberOfTouchesRequired) return this.fail('too-many-fingers');
    this.#dueAt = event.timestamp + this.minimumPressDuration;
    this.#after(this.minimumPressDuration, () => this.#didHold());
    if (!this.minimumPressDuration && this.#finishedTaps === this.numberOfTapsRequired) this.#didHold();
  }

  override touchesMoved(touches: readonly Touch[], event: ResponderEvent): void {
    this.#catchUp(event);
    const hasStrayed = (touch: Touch): boolean =>
      distance(touch.location(), this.#landings.get(touch)) > this.allowableMovement;
    if (this.state !== 'possible') this.state = 'changed';
    else if (touches.some(hasStrayed)) this.fail('moved-too-far');
  }

  override touchesEnded(_touches: readonly Touch[], event: ResponderEvent): void {
    this.#catchUp(event);
    if (this.state !== 'possible') this.state = 'ended';
    else if (this.#finishedTaps === this.numberOfTapsRequired) this.fail('lifted-too-soon');
    else if (this.#landings.size < this.numberOfTouchesRequired) this.fail('too-few-fingers');
    else if (!this.activeTouches.length) this.#didTap();
  }

  override reset(): void {
    this.#finishedTaps = 0;
    this.#landings.clear();
  }

  override shouldKeepDrag(movement: Point, canScroll: boolean): boolean {
    return this.#landings.size > 1 || super.shouldKeepDrag(movement, canScroll);
  }

  /** Browsers put timers off just after a finger lands, so an event can overtake ours. */
  #catchUp({ timestamp }: ResponderEvent): void {
    if (timestamp >= this.#dueAt && this.#finishedTaps === this.numberOfTapsRequired) this.#didHold();
  }

  #didTap(): void {
    this.#finishedTaps++;
    this.#lastTap = [...this.#landings.values()];
    this.#landings.clear();
    this.#after(TAP_INTERVAL, () => this.fail('no-further-touch'));
  }

  #didHold(): void {
    if (this.state !== 'possible') return;
    if (this.#finishedTaps < this.numberOfTapsRequired) this.fail('held-before-taps');
    else if (this.#landings.size === this.numberOfTouchesRequired) this.state = 'began';
  }

  #after(delay: number, callback: () => void): void {
    this.#stopTimer?.();
    this.#stopTimer = this.setTimer(callback, delay);
  }
}

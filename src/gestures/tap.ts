import { checkAmount, checkCount } from '../core/checks.js';
import { GestureRecognizer, type GestureAction, type GestureRecognizerOptions } from '../core/gesture-recognizer.js';
import type { View } from '../core/host.js';
import { applyOptions } from '../core/options.js';
import { centroid, distance, type Point } from '../core/point.js';
import type { ResponderEvent } from '../core/responder-event.js';
import { TAP_DURATION, TAP_INTERVAL, TAP_MOVEMENT, TAP_SEPARATION } from '../core/thresholds.js';
import { pointIn, type Touch } from '../core/touch.js';

export interface TapGestureRecognizerOptions<
  Recognizer = GestureRecognizer,
> extends GestureRecognizerOptions<Recognizer> {
  /** @default 1 */
  numberOfTapsRequired?: number | undefined;
  /** @default 1 */
  numberOfTouchesRequired?: number | undefined;
  /**
   * Pixels that a finger may travel.
   * @default 15
   */
  allowableMovement?: number | undefined;
  /**
   * Pixels that a later tap may land from the first.
   * @default 45
   */
  allowableSeparation?: number | undefined;
  /**
   * Milliseconds that a tap may be held.
   * @default 1500
   */
  maximumTapDuration?: number | undefined;
  /**
   * Milliseconds from one tap's lift to the next tap's landing.
   * @default 350
   */
  maximumTapInterval?: number | undefined;
  /**
   * Whether a link, a button or another native control inside the view keeps a single tap for itself.
   * @default true
   */
  yieldsToControls?: boolean | undefined;
}

/** Recognizes one or more taps with one or more fingers. */
export class TapGestureRecognizer extends GestureRecognizer {
  /** False makes a single tap beat the links, buttons and other native controls inside its view. */
  yieldsToControls = true;

  #numberOfTapsRequired = 1;
  #numberOfTouchesRequired = 1;
  #allowableMovement = TAP_MOVEMENT;
  #allowableSeparation = TAP_SEPARATION;
  #maximumTapDuration = TAP_DURATION;
  #maximumTapInterval = TAP_INTERVAL;

  #finishedTaps = 0;
  /** Where each finger of the tap in progress landed. */
  readonly #landings = new Map<Touch, Point>();
  #firstTap: Point[] = [];
  #stopTimer?: () => void;

  constructor(
    action?: GestureAction<TapGestureRecognizer> | null,
    options?: TapGestureRecognizerOptions<TapGestureRecognizer>,
  ) {
    super(action);
    applyOptions(this, options, TapGestureRecognizer);
  }

  get numberOfTapsRequired(): number {
    return this.#numberOfTapsRequired;
  }

  set numberOfTapsRequired(value: number) {
    this.#numberOfTapsRequired = checkCount('numberOfTapsRequired', value);
  }

  get numberOfTouchesRequired(): number {
    return this.#numberOfTouchesRequired;
  }

  set numberOfTouchesRequired(value: number) {
    this.#numberOfTouchesRequired = checkCount('numberOfTouchesRequired', value);
    // It decides `needsDrags`.
    this.view?.syncListeners();
  }

  get allowableMovement(): number {
    return this.#allowableMovement;
  }

  set allowableMovement(value: number) {
    this.#allowableMovement = checkAmount('allowableMovement', value);
  }

  get allowableSeparation(): number {
    return this.#allowableSeparation;
  }

  set allowableSeparation(value: number) {
    this.#allowableSeparation = checkAmount('allowableSeparation', value);
  }

  get maximumTapDuration(): number {
    return this.#maximumTapDuration;
  }

  set maximumTapDuration(value: number) {
    this.#maximumTapDuration = checkAmount('maximumTapDuration', value);
  }

  get maximumTapInterval(): number {
    return this.#maximumTapInterval;
  }

  set maximumTapInterval(value: number) {
    this.#maximumTapInterval = checkAmount('maximumTapInterval', value);
  }

  /** The fingers of the first tap, which have lifted by the time the action runs. */
  override get numberOfTouches(): number {
    return this.#firstTap.length;
  }

  /** Where the first tap landed. */
  override location(view?: View | null): Point {
    return pointIn(view, centroid(this.#firstTap));
  }

  /** @internal */
  protected override touchPoints(): readonly Point[] {
    return this.#firstTap;
  }

  override touchesBegan(touches: readonly Touch[], _event: ResponderEvent): void {
    for (const touch of touches) {
      const point = touch.location();
      if (!this.#finishedTaps) this.#firstTap.push(point);
      if (this.#firstTap.every((first) => distance(first, point) > this.allowableSeparation)) {
        this.ignore(touch);
        return this.fail('landed-too-far');
      }
      this.#landings.set(touch, point);
    }
    if (this.#landings.size > this.numberOfTouchesRequired) this.fail('too-many-fingers');
    else this.#failAfter(this.maximumTapDuration, 'held-too-long');
  }

  override touchesMoved(touches: readonly Touch[], _event: ResponderEvent): void {
    const hasStrayed = (touch: Touch): boolean =>
      distance(touch.location(), this.#landings.get(touch)) > this.allowableMovement;
    if (touches.some(hasStrayed)) this.fail('moved-too-far');
  }

  override touchesEnded(_touches: readonly Touch[], _event: ResponderEvent): void {
    if (this.#landings.size < this.numberOfTouchesRequired) return this.fail('too-few-fingers');
    if (this.activeTouches.length) return;
    this.#landings.clear();
    this.#stopTimer?.();
    this.#finishedTaps++;
    if (this.#finishedTaps >= this.numberOfTapsRequired) this.state = 'ended';
    else this.#failAfter(this.maximumTapInterval, 'no-further-touch');
  }

  override reset(): void {
    this.#finishedTaps = 0;
    this.#landings.clear();
    this.#firstTap = [];
  }

  /** A tap leaves room for a tap that needs more taps. */
  override canPrevent(other: GestureRecognizer): boolean {
    return !(other instanceof TapGestureRecognizer && other.numberOfTapsRequired > this.numberOfTapsRequired);
  }

  /** The browser takes two fingers at their first wobble, so a tap with several must hold on to them. */
  override get needsDrags(): boolean {
    return this.numberOfTouchesRequired > 1;
  }

  override shouldKeepDrag(_movement: Point, _canScroll: boolean): boolean {
    return this.#landings.size > 1;
  }

  #failAfter(delay: number, reason: string): void {
    this.#stopTimer?.();
    this.#stopTimer = this.setTimer(() => this.fail(reason), delay);
  }
}

export const isSingleTap = (recognizer: GestureRecognizer): recognizer is TapGestureRecognizer =>
  recognizer instanceof TapGestureRecognizer &&
  recognizer.numberOfTapsRequired === 1 &&
  recognizer.numberOfTouchesRequired === 1;

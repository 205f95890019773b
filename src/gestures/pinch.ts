import { applyOptions, checkAmount } from '../core/checks.js';
import type { GestureAction, GestureRecognizer, GestureRecognizerOptions } from '../core/gesture-recognizer.js';
import { distance, type Point } from '../core/point.js';
import { PINCH_DISTANCE } from '../core/thresholds.js';
import { TwoFingerGestureRecognizer } from './two-finger.js';

export interface PinchGestureRecognizerOptions extends GestureRecognizerOptions {
  /**
   * Pixels by which the distance between the fingers must change before the pinch begins.
   * @default 8
   */
  minimumDistance?: number;
}

/** A pinch made with fingers. `PinchGestureRecognizer` adds the trackpad to it. */
export class FingerPinchGestureRecognizer extends TwoFingerGestureRecognizer {
  #minimumDistance = PINCH_DISTANCE;
  #scale = 1;
  #total = 1;
  /** Pixels by which the fingers have spread. */
  #spread = 0;

  constructor(action?: GestureAction<never> | null, options?: PinchGestureRecognizerOptions) {
    super(action as GestureAction<GestureRecognizer>);
    applyOptions(this, options);
  }

  get minimumDistance(): number {
    return this.#minimumDistance;
  }

  set minimumDistance(value: number) {
    this.#minimumDistance = checkAmount('minimumDistance', value);
  }

  /** The factor by which the fingers have spread. Set it to count on from another value. */
  get scale(): number {
    return this.#scale;
  }

  set scale(value: number) {
    this.#scale = checkAmount('scale', value);
  }

  /** How fast `scale` is changing, per second. */
  get velocity(): number {
    return (this.rate * this.#scale) / this.#total;
  }

  override reset(): void {
    super.reset();
    this.#scale = this.#total = 1;
    this.#spread = 0;
  }

  /** @internal */
  protected override get total(): number {
    return this.#total;
  }

  /** @internal */
  protected override lineChanged(before: Point, after: Point): boolean {
    // Two fingers can be reported at one point, and a scale of 0 could never grow again.
    const [from, to] = [Math.max(distance(before), 1), Math.max(distance(after), 1)];
    this.scaleBy(to / from);
    this.#spread += to - from;
    return Math.abs(this.#spread) >= this.minimumDistance;
  }

  /** @internal */
  protected scaleBy(factor: number): void {
    this.#scale *= factor;
    this.#total *= factor;
  }
}

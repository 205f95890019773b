import { check, checkAmount } from '../core/checks.js';
import type { GestureAction, GestureRecognizer, GestureRecognizerOptions } from '../core/gesture-recognizer.js';
import { applyOptions } from '../core/options.js';
import type { Point } from '../core/point.js';
import { ROTATION_ANGLE } from '../core/thresholds.js';
import { TwoFingerGestureRecognizer } from './two-finger.js';

export interface RotationGestureRecognizerOptions<
  Recognizer = GestureRecognizer,
> extends GestureRecognizerOptions<Recognizer> {
  /**
   * Radians through which the fingers must turn before the rotation begins.
   * @default 0.1
   */
  minimumAngle?: number | undefined;
}

/** Follows two fingers that turn around each other. */
export class RotationGestureRecognizer extends TwoFingerGestureRecognizer {
  #minimumAngle = ROTATION_ANGLE;
  #rotation = 0;
  #total = 0;

  constructor(
    action?: GestureAction<RotationGestureRecognizer> | null,
    options?: RotationGestureRecognizerOptions<RotationGestureRecognizer>,
  ) {
    super(action);
    applyOptions(this, options, RotationGestureRecognizer);
  }

  get minimumAngle(): number {
    return this.#minimumAngle;
  }

  set minimumAngle(value: number) {
    this.#minimumAngle = checkAmount('minimumAngle', value);
  }

  /** Radians clockwise, adding up past half a turn. Set it to count on from another value. */
  get rotation(): number {
    return this.#rotation;
  }

  set rotation(value: number) {
    check(Number.isFinite(value), 'rotation', 'a finite number of radians', value);
    this.#rotation = value;
  }

  /** Radians per second. */
  get velocity(): number {
    return this.rate;
  }

  override reset(): void {
    super.reset();
    this.#rotation = this.#total = 0;
  }

  /** @internal */
  protected override get total(): number {
    return this.#total;
  }

  /** @internal */
  protected override lineChanged(before: Point, after: Point): boolean {
    const angle = Math.atan2(before.x * after.y - before.y * after.x, before.x * after.x + before.y * after.y);
    this.#rotation += angle;
    this.#total += angle;
    return Math.abs(this.#total) >= this.minimumAngle;
  }
}

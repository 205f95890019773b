import { checkAmount } from '../core/checks.js';
import type { GestureAction, GestureRecognizer, GestureRecognizerOptions } from '../core/gesture-recognizer.js';
import type { View } from '../core/host.js';
import { modifierFlagsOf, type ModifierKeys } from '../core/modifier-flags.js';
import { applyOptions } from '../core/options.js';
import { clamp, distance, type Point } from '../core/point.js';
import { PINCH_DISTANCE, WHEEL_GAP, WHEEL_PIXELS_PER_SCALE } from '../core/thresholds.js';
import { pointIn } from '../core/touch.js';
import { lineageOf } from '../core/view.js';
import { TwoFingerGestureRecognizer } from './two-finger.js';

export interface PinchGestureRecognizerOptions<
  Recognizer = GestureRecognizer,
> extends GestureRecognizerOptions<Recognizer> {
  /**
   * Pixels by which the distance between the fingers must change before the pinch begins.
   * @default 8
   */
  minimumDistance?: number | undefined;
}

const TRACKPAD_EVENTS = ['wheel', 'gesturestart', 'gesturechange', 'gestureend'];

/** What is needed of a view's element. */
interface TrackpadTarget {
  addEventListener(type: string, listener: (event: TrackpadEvent) => void, options: { passive: boolean }): void;
  removeEventListener(type: string, listener: (event: TrackpadEvent) => void): void;
}

/** What is read of a `wheel` event, or of Safari's `gesture…` events, whose `scale` counts from the start. */
interface TrackpadEvent extends ModifierKeys {
  readonly type: string;
  readonly timeStamp: number;
  readonly clientX: number;
  readonly clientY: number;
  readonly deltaY: number;
  readonly deltaMode: number;
  readonly scale: number;
  readonly defaultPrevented: boolean;
  preventDefault(): void;
}

/** Pixels in a wheel's delta, for `deltaMode` 0, 1 and 2: pixels, lines and pages. */
const DELTA_UNITS = [1, 16, 400];

/** A mouse wheel's notch is far larger than a trackpad's step, and is cut down to this many pixels. */
const LARGEST_STEP = 50;

/** Follows two fingers that spread or close, on the screen or on a trackpad. */
export class PinchGestureRecognizer extends TwoFingerGestureRecognizer {
  #minimumDistance = PINCH_DISTANCE;
  #scale = 1;
  #total = 1;
  /** Pixels by which the fingers have spread. */
  #spread = 0;
  /** Where the cursor is, during a trackpad pinch. */
  #cursor?: Point;
  #safariScale = 1;
  #stopTimer?: () => void;

  constructor(
    action?: GestureAction<PinchGestureRecognizer> | null,
    options?: PinchGestureRecognizerOptions<PinchGestureRecognizer>,
  ) {
    super(action);
    applyOptions(this, options, PinchGestureRecognizer);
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

  override location(view?: View | null): Point {
    return this.#cursor ? pointIn(view, this.#cursor) : super.location(view);
  }

  override connectInput(view: View): () => void {
    const element: object = view.element;
    const target = element as TrackpadTarget;
    const follow = (event: TrackpadEvent): void => {
      if (event.type === 'wheel') this.#followWheel(event);
      else this.#followSafariGesture(event);
    };
    // In the bubble phase, the deepest view is asked first.
    for (const type of TRACKPAD_EVENTS) target.addEventListener(type, follow, { passive: false });
    return () => TRACKPAD_EVENTS.forEach((type) => target.removeEventListener(type, follow));
  }

  override reset(): void {
    super.reset();
    this.#scale = this.#total = 1;
    this.#spread = 0;
    this.#cursor = undefined;
    this.#safariScale = 1;
  }

  /** @internal */
  protected override get total(): number {
    return this.#total;
  }

  /** @internal */
  protected override lineChanged(before: Point, after: Point): boolean {
    // Two fingers can be reported at one point, and a scale of 0 could never grow again.
    const [from, to] = [Math.max(distance(before), 1), Math.max(distance(after), 1)];
    this.#scaleBy(to / from);
    this.#spread += to - from;
    return Math.abs(this.#spread) >= this.minimumDistance;
  }

  #scaleBy(factor: number): void {
    this.#scale *= factor;
    this.#total *= factor;
  }

  /** Chromium and Firefox report a trackpad pinch as ctrl+wheel, which has no end event. */
  #followWheel(event: TrackpadEvent): void {
    if (!event.ctrlKey) return;
    const pixels = clamp(event.deltaY * (DELTA_UNITS[event.deltaMode] ?? 1), -LARGEST_STEP, LARGEST_STEP);
    if (!this.#takeTrackpadStep(event, Math.exp(-pixels / WHEEL_PIXELS_PER_SCALE))) return;
    this.#stopTimer?.();
    this.#stopTimer = this.setTimer(() => (this.state = 'ended'), WHEEL_GAP);
  }

  #followSafariGesture(event: TrackpadEvent): void {
    if (event.type === 'gestureend') {
      if (this.#cursor) this.state = 'ended';
    } else if (this.#takeTrackpadStep(event, event.scale / this.#safariScale)) {
      this.#safariScale = event.scale;
    }
  }

  /** Returns whether the recognizer has the gesture. */
  #takeTrackpadStep(event: TrackpadEvent, factor: number): boolean {
    const window = this.view?.window;
    const isUsable = factor > 0 && !event.defaultPrevented && this.allowedTouchTypes.includes('mouse');
    // iOS Safari sends gesture events whenever two fingers are down, whoever has them.
    if (!window || !isUsable || window.hasFingers || this.numberOfTouches > 0) return false;
    const cursor = { x: event.clientX || 0, y: event.clientY || 0 };
    if (!this.#cursor && !lineageOf(window.hitTest(cursor, null)).includes(this.view)) return false;

    this.#cursor = cursor;
    // Browsers hold Control down to mark the wheel as a pinch.
    this.inputModifierFlags = modifierFlagsOf(event).filter((flag) => flag !== 'control');
    this.#scaleBy(factor);
    this.track(event.timeStamp);
    this.state = this.state === 'possible' ? 'began' : 'changed';
    // A refusal resets the recognizer, and the browser then zooms as usual.
    if (!this.#cursor) return false;
    event.preventDefault();
    return true;
  }
}

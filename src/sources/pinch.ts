import type { GestureAction } from '../core/gesture-recognizer.js';
import type { Point } from '../core/point.js';
import { WHEEL_GAP, WHEEL_PIXELS_PER_SCALE } from '../core/thresholds.js';
import { pointIn } from '../core/touch.js';
import type { BaseView } from '../core/view.js';
import { listen, together, type CleanUp } from '../dom/listen.js';
import { contains } from '../dom/tree/flat-tree.js';
import { FingerPinchGestureRecognizer, type PinchGestureRecognizerOptions } from '../gestures/pinch.js';

/** Safari's report of a pinch, whose `scale` counts from the start. */
interface SafariGestureEvent extends MouseEvent {
  readonly scale: number;
}

/** Pixels in a wheel's delta, for `deltaMode` 0, 1 and 2: pixels, lines and pages. */
const DELTA_UNITS = [1, 16, 400];

/** A mouse wheel's notch is far larger than a trackpad's step, and is cut down to this many pixels. */
const LARGEST_STEP = 50;

/** Follows two fingers that spread or close, on the screen or on a trackpad. */
export class PinchGestureRecognizer extends FingerPinchGestureRecognizer {
  /** Where the cursor is, during a trackpad pinch. */
  #cursor?: Point;
  #safariScale = 1;
  #stopTimer?: CleanUp;

  constructor(action?: GestureAction<PinchGestureRecognizer> | null, options?: PinchGestureRecognizerOptions) {
    super(action, options);
  }

  override location(view?: BaseView | null): Point {
    return this.#cursor ? pointIn(view, this.#cursor) : super.location(view);
  }

  override connectInput({ element }: BaseView): CleanUp {
    const onWheel = (event: WheelEvent): void => {
      const pixels = Math.max(
        -LARGEST_STEP,
        Math.min(LARGEST_STEP, event.deltaY * (DELTA_UNITS[event.deltaMode] ?? 1)),
      );
      if (!event.ctrlKey || !this.#step(event, Math.exp(-pixels / WHEEL_PIXELS_PER_SCALE))) return;
      // A wheel has no end event.
      this.#stopTimer?.();
      this.#stopTimer = this.setTimer(() => (this.state = 'ended'), WHEEL_GAP);
    };
    const onGesture = (event: SafariGestureEvent): void => {
      if (event.type !== 'gestureend') this.#step(event, event.scale / this.#safariScale);
      else if (this.#cursor) this.state = 'ended';
      if (this.#cursor) this.#safariScale = event.scale;
    };
    // In the bubble phase the deepest view is asked first.
    const options = { capture: false };
    return together(
      listen(element, 'wheel', onWheel, options),
      listen(element, 'gesturestart gesturechange gestureend', onGesture, options),
    );
  }

  override reset(): void {
    super.reset();
    this.#cursor = undefined;
    this.#safariScale = 1;
  }

  /** Takes one step of a trackpad pinch. Returns whether the recognizer has the gesture. */
  #step(event: MouseEvent, factor: number): boolean {
    const { view } = this;
    const cursor = { x: event.clientX || 0, y: event.clientY || 0 };
    // iOS sends gesture events for real fingers too.
    if (
      !view?.window ||
      event.defaultPrevented ||
      this.numberOfTouches ||
      !(factor > 0) ||
      !this.allowedTouchTypes.includes('mouse')
    ) {
      return false;
    }
    if (!this.#cursor && !contains(view.element, view.window.hitTest(cursor, null)?.element ?? null)) return false;

    this.#cursor = cursor;
    this.scaleBy(factor);
    this.track(event.timeStamp);
    this.state = this.state === 'possible' ? 'began' : 'changed';
    // A refusal resets the recognizer, and the browser then zooms as usual.
    if (this.#cursor) event.preventDefault();
    return !!this.#cursor;
  }
}

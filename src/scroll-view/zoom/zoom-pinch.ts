import type { GestureRecognizer } from '../../core/gesture-recognizer.js';
import type { ResponderEvent } from '../../core/responder-event.js';
import type { Touch, TouchType } from '../../core/touch.js';
import { PinchGestureRecognizer } from '../../gestures/pinch.js';
import { ZoomPhase, type Zoom } from './zoom.js';

/** A scroll view's pinch. It runs together with that view's pan, and takes nothing while there is nothing to zoom. */
export class ZoomPinchGestureRecognizer extends PinchGestureRecognizer {
  readonly #pan: GestureRecognizer;
  readonly #zoom: Zoom;

  constructor(pan: GestureRecognizer, zoom: Zoom) {
    super(null, { name: 'zoom', delaysTouchesEnded: false });
    this.#pan = pan;
    this.#zoom = zoom;
  }

  override get allowedTouchTypes(): readonly TouchType[] {
    return this.#zoom.findElement() ? super.allowedTouchTypes : [];
  }

  override set allowedTouchTypes(types: readonly TouchType[]) {
    super.allowedTouchTypes = types;
  }

  override touchesBegan(touches: readonly Touch[], event: ResponderEvent): void {
    super.touchesBegan(touches, event);
    if (this.numberOfTouches === 2 && this.#zoom.state.name !== ZoomPhase.Pinching) this.#zoom.grip(this.location());
  }

  /** The zoom is over when the first finger lifts, so the action has to hear of that. */
  override touchesEnded(touches: readonly Touch[], event: ResponderEvent): void {
    super.touchesEnded(touches, event);
    if (this.state === 'began' || this.state === 'changed') this.state = 'changed';
  }

  override canPrevent(other: GestureRecognizer): boolean {
    return other !== this.#pan;
  }

  override canBePreventedBy(other: GestureRecognizer): boolean {
    return other !== this.#pan;
  }
}

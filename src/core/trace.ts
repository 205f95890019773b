import type { GestureRecognizer, GestureState } from './gesture-recognizer.js';
import type { View } from './host.js';
import type { Point } from './point.js';
import type { ResponderEvent } from './responder-event.js';
import type { Responder } from './responder.js';
import type { Sample, Touch } from './touch.js';

/** Watches the pipeline at work and changes nothing. The inspector and `explainHit` are tracers. */
export interface Tracer {
  /** A view's `hitTest` returned. Subviews answer before their superview. */
  answered?(view: View, point: Point, answer: View | null): void;
  /** Touches changed, and are about to be sent through the application. */
  changed?(touches: readonly Touch[]): void;
  /** A touch event told where a finger is, after the browser took it and its touch was cancelled. */
  scrolled?(touch: Touch, eventType: string, sample: Sample): void;
  /** A responder's `touches…` method is about to run. */
  called?(responder: Responder, method: string, touches: readonly Touch[], event: ResponderEvent): void;
  /** An action was sent, and is about to be performed by `target` if there is one. */
  sent?(action: string, sender: unknown, target: object | null): void;
  /** A recognizer entered a state. A reason comes with `failed` and `cancelled`, and may name a rival. */
  entered?(recognizer: GestureRecognizer, state: GestureState, reason?: string, rival?: GestureRecognizer): void;
  /** A recognizer has its gesture, but needs another to fail first. May be told more than once. */
  waiting?(recognizer: GestureRecognizer, rival: GestureRecognizer): void;
}

/** Add a tracer to switch it on. It hears of every window. */
export const tracers: Set<Tracer> = new Set();

import type { GestureRecognizer, GestureState } from './gesture-recognizer.js';
import type { View } from './host.js';
import type { Point } from './point.js';
import type { Exclusion } from './reasons.js';
import type { ResponderEvent } from './responder-event.js';
import type { Responder } from './responder.js';
import type { Touch } from './touch.js';

/**
 * Watches the pipeline at work and changes nothing. A gesture's journal and `explainHit` are tracers. One may belong to
 * another copy of the library, so the build leaves these names as they are, and none may change.
 */
export interface Tracer {
  /** A view's `hitTest` returned. Subviews answer before their superview. */
  answered?(view: View, point: Point, answer: View | null): void;
  /** Touches changed, and are about to be sent through the application. */
  changed?(touches: readonly Touch[]): void;
  /** A responder's `touches…` method is about to run. */
  called?(responder: Responder, method: string, touches: readonly Touch[], event: ResponderEvent): void;
  /** An action was sent, and is about to be performed by `target` if there is one. */
  sent?(action: string, sender: unknown, target: object | null): void;
  /** A recognizer on a new touch's way was offered it, and either has it or is excluded. */
  offered?(recognizer: GestureRecognizer, touch: Touch, exclusion?: Exclusion): void;
  /** A recognizer entered a state. With `failed` and `cancelled` comes a `Reason`, or a subclass's own words. */
  entered?(recognizer: GestureRecognizer, state: GestureState, reason?: string, culprit?: object | null): void;
  /** A recognizer has its gesture, but needs another to fail first. May be told more than once. */
  waiting?(recognizer: GestureRecognizer, rival: GestureRecognizer): void;
  /** An undecided recognizer has kept a drag from the browser. */
  kept?(recognizer: GestureRecognizer): void;
  /** A move was judged, for the finger on the element `target`. `reason` is that of a scroll decision's verdict. */
  decided?(target: object, reason: string): void;
  /** The press on the element `target` met an obstacle to its click, of which `culprit` may be the element. */
  hindered?(target: object | undefined, obstacle: string, culprit?: object): void;
}

/** Add a tracer to switch it on. It hears of every window. */
export const tracers: Set<Tracer> = new Set();

import type { Clock } from '../../core/clock.js';
import { distance, type Point } from '../../core/point.js';
import { TAP_MOVEMENT } from '../../core/thresholds.js';
import type { Sample, Touch, TouchType } from '../../core/touch.js';
import type { Router } from '../../gestures/router.js';
import type { Click, ClickSource } from '../clicks/click.js';
import type { DeviceId } from '../device.js';
import type { CleanUp } from '../listen.js';
import type { Gate } from '../page-events/gate.js';
import type { LightDismiss } from '../page-events/light-dismiss.js';
import type { ScrollDecision } from '../scrolling/decision.js';

/** The two ways in which the DOM tells of a contact. A mouse, and many a script, uses only the first. */
export type Stream = 'pointer' | 'touch';

/**
 * One finger, pen or mouse press, as the DOM tells of it. Pointer events and touch events each tell
 * the whole story, and either may be the first to tell any part of it. What becomes of it is known to its
 * gate, its scroll decision and its click.
 *
 * Invariant: nothing keeps a contact past its last event. Only its gate and its click live on, and they
 * hold the page weakly.
 */
export interface Contact extends ClickSource {
  readonly type: TouchType;
  readonly device: DeviceId;
  readonly start: Sample;
  /** The element that the browser picked. */
  readonly target: Element;
  readonly clock: Clock;
  /** The streams that have begun and not ended. */
  readonly streams: Set<Stream>;
  /** Missing until pointer events have named it. */
  down?: PointerEvent;

  readonly gate: Gate;
  readonly scroll: ScrollDecision;
  readonly click: Click;
  /** Missing until the hit test has had its turn, and for good if the window does not take the touch. */
  touch?: Touch;
  /** That of the touch's window, which may lie beneath the one that heard the press. */
  router?: Router;
  /** Present if the contact is redirected, and the browser's light dismiss would go by the wrong element. */
  popovers?: LightDismiss | undefined;

  /** Told of each move, even one that the gate then stops. */
  didMove?: (event: PointerEvent) => void;
  stopListening?: CleanUp;
}

/** Gives a contact the first pointer event that tells of it. */
export function notePointer(contact: Contact, event: PointerEvent): void {
  contact.down = event;
  contact.click.isSizeless = event.width === 0 && event.height === 0;
}

export function notePlace({ scroll, click, start }: Contact, point: Point): void {
  scroll.notePlace(point);
  if (distance(point, start) > TAP_MOVEMENT) click.hinder('travelled');
}

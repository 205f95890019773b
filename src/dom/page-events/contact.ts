import type { Clock } from '../../core/clock.js';
import { distance, type Point } from '../../core/point.js';
import { TAP_MOVEMENT } from '../../core/thresholds.js';
import type { Sample, Touch, TouchType } from '../../core/touch.js';
import type { Router } from '../../gestures/router.js';
import type { DeviceId } from '../device.js';
import type { CleanUp } from '../listen.js';
import type { ScrollDecision } from '../scrolling/decision.js';
import type { Gate } from './gate.js';
import type { Footprint } from './ghost-click.js';
import type { LightDismiss } from './light-dismiss.js';

/** The two ways in which the DOM tells of a contact. A mouse, and many a script, uses only the first. */
export type Stream = 'pointer' | 'touch';

/**
 * One finger, pen or mouse press, as the DOM tells of it. Pointer events and touch events each tell
 * the whole story, and either may be the first to tell any part of it.
 *
 * Invariant: nothing keeps a contact past its last event. Only its gate and its footprint live on, for
 * the click, and they hold the page weakly.
 */
export interface Contact {
  readonly type: TouchType;
  readonly device: DeviceId;
  readonly start: Sample;
  /** The element that the browser picked. */
  readonly target: Element;
  readonly gate: Gate;
  readonly scroll: ScrollDecision;
  readonly clock: Clock;
  /** The streams that have begun and not ended. */
  readonly streams: Set<Stream>;
  /**
   * - `down`: it is the page's.
   * - `reader`: it is a screen reader's press, whose click speaks for itself.
   * - `lifted`: a stream has reported its lift.
   */
  state: 'down' | 'reader' | 'lifted';

  /** Missing until pointer events have named it. */
  down?: PointerEvent;
  /** Once the page has prevented this, no browser scrolls or clicks. */
  touchStart?: Event;

  /** False once it has travelled, scrolled, had company or brought up a menu. */
  mayBeTap: boolean;
  /** Whether the library has prevented a move. iOS Safari then makes no click, however small the move was. */
  wasKept?: boolean;
  /** Whether the library is to supply its click after the `pointerup`, as its `touchend` came first. */
  isOwedClick?: boolean;

  /** Missing until the hit test has had its turn, and for good if the window does not take the touch. */
  touch?: Touch;
  footprint?: Footprint;
  /** That of the touch's window, which may lie beneath the one that heard the press. */
  router?: Router;
  /** Told of each move, even one that the gate then stops. */
  didMove?: (event: PointerEvent) => void;
  /** Present if the contact is redirected, and the browser's light dismiss would go by the wrong element. */
  popovers?: LightDismiss | undefined;
  stopListening?: CleanUp;
}

export function notePlace(contact: Contact, point: Point): void {
  contact.scroll.notePlace(point);
  if (distance(point, contact.start) > TAP_MOVEMENT) contact.mayBeTap = false;
}

/** VoiceOver's pointers have no size. Nor have some real fingers on Android. */
export const isSizeless = (event: PointerEvent | undefined): boolean => event?.width === 0 && event.height === 0;

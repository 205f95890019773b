import type { Clock } from '../../core/clock.js';
import { modifierFlagsOf } from '../../core/modifier-flags.js';
import type { Sample, Touch, TouchType } from '../../core/touch.js';
import type { Router } from '../../gestures/router.js';
import type { DeviceId } from '../device.js';
import type { Gate } from './gate.js';
import type { LightDismiss } from './light-dismiss.js';

/**
 * One finger, pen or mouse press, as the DOM tells of it. Pointer events and touch events each tell
 * the whole story, and either may be the first to tell any part of it.
 */
export interface Contact {
  readonly type: TouchType;
  readonly device: DeviceId;
  readonly start: Sample;
  /** The element that the browser picked. */
  readonly target: Element;
  readonly gate: Gate;
  readonly clock: Clock;
  /** Missing until pointer events have named it. */
  down?: PointerEvent;
  /** Missing until the hit test has had its turn, and for good if the window does not take the touch. */
  touch?: Touch;
  /** That of the touch's window, which may lie beneath the one that heard the press. */
  router?: Router;
  /** Told of each move, even one that the gate then stops. */
  didMove?: (event: PointerEvent) => void;
  /** Present if the contact is redirected, and the browser's light dismiss would go by the wrong element. */
  popovers?: LightDismiss | undefined;
}

export const sampleOf = (event: PointerEvent, readings?: Sample['readings']): Sample => ({
  x: event.clientX || 0,
  y: event.clientY || 0,
  timestamp: event.timeStamp,
  force: event.pressure,
  majorRadius: Math.max(event.width, event.height) / 2 || 0,
  modifierFlags: modifierFlagsOf(event),
  tilt: event.pointerType === 'pen' ? tiltOf(event) : undefined,
  readings,
});

/** Older browsers give only the pen's lean along each axis, in degrees. */
function tiltOf({
  azimuthAngle = 0,
  altitudeAngle = Math.PI / 2,
  tiltX = 0,
  tiltY = 0,
}: Partial<PointerEvent>): Sample['tilt'] {
  if (altitudeAngle < Math.PI / 2 || !(tiltX || tiltY)) {
    return { azimuth: azimuthAngle, altitude: altitudeAngle };
  }
  const [x = 0, y = 0] = [tiltX, tiltY].map((degrees) => Math.tan((degrees * Math.PI) / 180));
  return { azimuth: Math.atan2(y, x), altitude: Math.atan2(1, Math.hypot(x, y)) };
}

/** VoiceOver's pointers have no size. Nor have some real fingers on Android. */
export const isSizeless = (event: PointerEvent | undefined): boolean => event?.width === 0 && event.height === 0;

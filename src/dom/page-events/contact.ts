import type { Clock } from '../../core/clock.js';
import type { Sample, Touch, TouchType } from '../../core/touch.js';
import type { DeviceId } from '../device.js';
import type { Gate } from './gate.js';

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
}

export const sampleOf = (event: PointerEvent, coalesced?: Sample['coalesced']): Sample => ({
  x: event.clientX || 0,
  y: event.clientY || 0,
  timestamp: event.timeStamp,
  force: event.pressure,
  majorRadius: Math.max(event.width, event.height) / 2 || 0,
  coalesced,
});

/** VoiceOver's pointers have no size. Nor have some real fingers on Android. */
export const isSizeless = (event: PointerEvent | undefined): boolean => event?.width === 0 && event.height === 0;

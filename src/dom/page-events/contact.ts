import type { Sample, Touch, TouchType } from '../../core/touch.js';
import type { CleanUp } from '../listen.js';
import type { Gate } from './gate.js';

/** One pointer, from its `pointerdown` to the last DOM event that comes of it. */
export interface Contact {
  readonly type: TouchType;
  readonly down: PointerEvent;
  /** The element that the browser picked. */
  readonly target: Element;
  readonly gate: Gate;
  /** Missing until the hit test has had its turn, and for good if the window refused the touch. */
  touch?: Touch;
  stopListening?: CleanUp;
}

export const sampleOf = (event: PointerEvent, coalesced?: Sample['coalesced']): Sample => ({
  x: event.clientX || 0,
  y: event.clientY || 0,
  timestamp: event.timeStamp,
  force: event.pressure,
  majorRadius: Math.max(event.width, event.height) / 2 || 0,
  coalesced,
});

/** VoiceOver's pointers have no size. Nor have some real fingers. */
export const isSizeless = ({ width, height }: PointerEvent): boolean => width === 0 && height === 0;

import type { Sample, Touch, TouchType } from '../core/touch.js';
import type { Gate } from './gate.js';
import type { CleanUp } from './listen.js';

/** One pointer, from its `pointerdown` to the last DOM event that comes of it. */
export interface Contact {
  readonly type: TouchType;
  readonly down: PointerEvent;
  /** The element that the browser picked. */
  readonly target: Element;
  readonly gate: Gate;
  /** Missing until the hit test has had its turn, and for good if the window refused the touch. */
  touch?: Touch;
  /** What lay under the touched element, if a view or a recognizer had a part in the touch. */
  covered?: readonly Element[];
  /** Whether the browser took the pointer, as it does to scroll. */
  isTaken?: boolean;
  /** Whether the contact's `touchmove` listener is one that can stop a scroll. */
  isBlocking?: boolean;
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

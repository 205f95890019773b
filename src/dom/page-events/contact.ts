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
  /** How the page was when the touch landed. Missing if no view or recognizer had a part in it. */
  landing?: {
    /** The touched element and its ancestors. */
    readonly path: readonly Element[];
    readonly control: Element | null;
    /** What lay under the touched element. */
    readonly covered: readonly Element[];
  };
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

/** VoiceOver's pointers have no size. Nor have some real fingers. */
export const isSizeless = ({ width, height }: PointerEvent): boolean => width === 0 && height === 0;

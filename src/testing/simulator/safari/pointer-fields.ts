// Where the fields of Safari's pointer events differ from Chromium's.

import { widthOf, type PointerFields } from '../events.js';
import type { Pointer } from '../pointer.js';

/** A scroll's `pointercancel`, and the events that follow it, are made without coordinates. */
export const AFTER_SCROLL: PointerFields = { clientX: 0, clientY: 0, screenX: 0, screenY: 0 };

/** A finger keeps its size to its last event. Each move is one sample, and so its own only coalesced event. */
export const fieldsOf = (type: string, finger: Pointer): PointerFields =>
  type === 'pointermove' ? { isCoalesced: true } : { width: widthOf(finger), height: widthOf(finger) };

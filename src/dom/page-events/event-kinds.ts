/** A page hears of one press through up to three families of events. */
export type Family = 'pointer' | 'touch' | 'mouse';

export interface EventKind {
  readonly family: Family;
  readonly step: 'press' | 'move' | 'release' | 'click' | 'boundary';
}

/** The events that a gate stands in the way of. */
const EVENT_KINDS: Record<string, EventKind> = {
  pointerdown: { family: 'pointer', step: 'press' },
  pointermove: { family: 'pointer', step: 'move' },
  pointerup: { family: 'pointer', step: 'release' },
  pointercancel: { family: 'pointer', step: 'release' },
  touchstart: { family: 'touch', step: 'press' },
  touchmove: { family: 'touch', step: 'move' },
  touchend: { family: 'touch', step: 'release' },
  touchcancel: { family: 'touch', step: 'release' },
  mousedown: { family: 'mouse', step: 'press' },
  mouseup: { family: 'mouse', step: 'release' },
  click: { family: 'mouse', step: 'click' },
  dblclick: { family: 'mouse', step: 'click' },
};

export const BOUNDARY_EVENTS = 'pointerover pointerenter pointerout pointerleave lostpointercapture';

const BOUNDARY: EventKind = { family: 'pointer', step: 'boundary' };

export const kindOf = (type: string): EventKind => EVENT_KINDS[type] ?? BOUNDARY;

const MOUSE_BUTTON = ['mousedown', 'mouseup'];

const WHOLE_TAP = [...MOUSE_BUTTON, 'click', 'dblclick'];

/** The events that a browser no longer sends once the page has prevented an earlier one. */
export const CALLED_OFF_BY: Partial<Record<string, readonly string[]>> = {
  pointerdown: MOUSE_BUTTON,
  touchstart: WHOLE_TAP,
  touchend: WHOLE_TAP,
};

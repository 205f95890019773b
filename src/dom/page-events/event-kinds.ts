/** A page hears of one press through up to three families of events. */
export type Family = 'pointer' | 'touch' | 'mouse';

export function familyOf(type: string): Family {
  if (type.includes('pointer')) return 'pointer';
  return type.startsWith('touch') ? 'touch' : 'mouse';
}

export const TOUCH_EVENTS = 'touchstart touchmove touchend touchcancel';

export const BOUNDARY_EVENTS = 'pointerover pointerenter pointerout pointerleave lostpointercapture';

export const isBoundary = (type: string): boolean => BOUNDARY_EVENTS.includes(type);

export const isPress = (type: string): boolean => type.endsWith('down') || type.endsWith('start');

export const isMove = (type: string): boolean => type.endsWith('move');

export const isClick = (type: string): boolean => type.endsWith('click');

const MOUSE_BUTTON = ['mousedown', 'mouseup'];

const WHOLE_TAP = [...MOUSE_BUTTON, 'click', 'dblclick'];

/** The events that a browser no longer sends once the page has prevented an earlier one. */
export const CALLED_OFF_BY: Partial<Record<string, readonly string[]>> = {
  pointerdown: MOUSE_BUTTON,
  touchstart: WHOLE_TAP,
  touchend: WHOLE_TAP,
};

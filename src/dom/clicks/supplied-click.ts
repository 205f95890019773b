import { windowOf } from '../listen.js';
import { propertiesOf, layOver } from '../page-events/replay.js';
import type { Click, ClickSource } from './click.js';

/**
 * The mouse events and the click that a browser would make of a tap, for when the layer is the reason
 * why it makes none. `lift` lends them its modifier keys and its time.
 */
export function tapEventsOf({ type, start }: Click, { target, down, touch }: ClickSource, lift: Event): Event[] {
  const page = windowOf(target);
  const detail = touch?.tapCount ?? 1;
  const init = {
    ...propertiesOf(lift),
    bubbles: true,
    cancelable: true,
    composed: true,
    clientX: start.x,
    clientY: start.y,
    screenX: down?.screenX,
    screenY: down?.screenY,
    pointerId: down?.pointerId,
    pointerType: type,
    button: 0,
    buttons: 0,
    detail,
  };
  const ClickEvent = (page.PointerEvent as typeof MouseEvent | undefined) ?? page.MouseEvent;
  const events = [
    new page.MouseEvent('mousedown', { ...init, buttons: 1 }),
    new page.MouseEvent('mouseup', init),
    new ClickEvent('click', init),
  ];
  if (detail === 2) events.push(new page.MouseEvent('dblclick', init));
  for (const event of events) layOver(event, { timeStamp: lift.timeStamp });
  return events;
}

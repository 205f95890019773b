import { attemptsOn } from '../../core/attempt.js';
import { rectContains } from '../../core/point.js';
import type { Touch } from '../../core/touch.js';
import { deviceOf } from '../device.js';
import { frameOf } from '../layout/frame.js';
import { listen, windowOf, type CleanUp } from '../listen.js';
import { isReplay } from '../page-events/replay.js';
import { targetOf } from '../tree/flat-tree.js';
import type { Contact } from './contact.js';

/** All that the page would hear of a pointer that is captured over an iframe. */
const CAPTURED_EVENTS = 'pointermove pointerup mousemove mouseup click gotpointercapture lostpointercapture';

const isFrame = (element: Element | null | undefined): boolean => element?.matches('iframe,object,embed') ?? false;

/**
 * Over an iframe, a mouse's events go to the iframe's document, and a release there would be lost. So the
 * pointer is captured for just as long as it is over one, and the page hears as little of that as it would
 * have. Returns the undo, which waits for the release's own events.
 */
export function followAcrossFrames(contact: Contact, touch: Touch): CleanUp {
  const page = windowOf(contact.target);
  let stopHiding: CleanUp | undefined;

  const capture = (frame: Element, pointerId: number): void => {
    const hide = (event: PointerEvent): void => {
      if (isReplay(event) || targetOf(event) !== frame) return;
      // A page whose mouse has been cancelled is still owed its `mouseup`.
      if (event.type !== 'mouseup' || contact.gate.isTransparent) event.stopImmediatePropagation();
    };
    const leaveIfOff = ({ clientX, clientY }: PointerEvent): void => {
      if (!rectContains(frameOf(frame), { x: clientX, y: clientY })) frame.releasePointerCapture(pointerId);
    };
    stopHiding?.();
    stopHiding = listen(page, CAPTURED_EVENTS, hide);
    contact.didMove = leaveIfOff;
    frame.setPointerCapture(pointerId);
  };

  const stopWatching = listen(page, 'pointerover', (event: PointerEvent) => {
    const target = targetOf(event);
    const isOurs = touch.view !== touch.view.window || attemptsOn(touch).length > 0;
    const isThisPointer = deviceOf(event) !== undefined && event.pointerId === contact.down?.pointerId;
    if (isOurs && isThisPointer && isFrame(target)) capture(target!, event.pointerId);
  });

  return () => {
    stopWatching();
    if (stopHiding) contact.clock(stopHiding, 0);
  };
}

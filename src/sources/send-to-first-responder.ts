import type { TouchWindow } from '../core/host.js';
import { ResponderEvent, type ResponderEventType } from '../core/responder-event.js';
import type { Responder } from '../core/responder.js';

/** Sends an event that is not a touch through the application, to the first responder or else the window. */
export function sendToFirstResponder(
  window: TouchWindow,
  type: ResponderEventType,
  details: Pick<ResponderEvent, 'timestamp' | 'subtype' | 'seconds'>,
  deliver: (responder: Responder, event: ResponderEvent) => void,
): void {
  const event = Object.assign(new ResponderEvent(type, window, details.timestamp), details);
  window.application.queue.run(() =>
    window.application.post(event, () => deliver(window.firstResponder ?? window, event)),
  );
}

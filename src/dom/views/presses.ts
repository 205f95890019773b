import type { Application } from '../../core/application.js';
import type { TouchWindow } from '../../core/host.js';
import { ResponderEvent, type Press } from '../../core/responder-event.js';
import type { Responder } from '../../core/responder.js';
import { listen, together, type CleanUp } from '../listen.js';
import { isPage, targetOf } from '../tree/flat-tree.js';
import { windowAround } from '../tree/registry.js';

const METHODS = {
  began: 'pressesBegan',
  changed: 'pressesChanged',
  ended: 'pressesEnded',
  cancelled: 'pressesCancelled',
} as const;

interface Key {
  readonly press: Press;
  readonly window: TouchWindow;
  /** A press ends where it began, even if it moves the focus. */
  readonly responder: Responder;
}

/** Sends key presses up the chain from the first responder. Returns the undo. */
export function listenForPresses(application: Application, page: Window): CleanUp {
  const keys = new Map<string, Key>();

  const send = (id: string, phase: Press['phase'], nativeEvent?: KeyboardEvent): void => {
    const key = keys.get(id);
    if (!key) return;
    if (phase === 'ended' || phase === 'cancelled') keys.delete(id);
    application.queue.run(() => {
      const { press } = key;
      press.phase = phase;
      press.nativeEvent = nativeEvent ?? press.nativeEvent;
      const event = new ResponderEvent('presses', key.window, press.nativeEvent.timeStamp);
      application.post(event, () => key.responder[METHODS[phase]]([press], event));
    });
  };
  const cancelAll = (): void => keys.forEach((_, id) => send(id, 'cancelled'));

  const onKey = (event: KeyboardEvent): void => {
    const { key, code } = event;
    const id = code || key;
    if (event.type === 'keyup') {
      send(id, 'ended', event);
      // macOS never reports the release of a key that came up while Command was down.
      if (key === 'Meta') cancelAll();
    } else if (event.repeat) send(id, 'changed', event);
    else {
      send(id, 'cancelled');
      const window = windowForKey(application, targetOf(event));
      if (window && id) {
        keys.set(id, {
          press: { key, code, phase: 'began', nativeEvent: event },
          window,
          responder: window.firstResponder ?? window,
        });
      }
      send(id, 'began');
    }
  };

  return together(listen(page, 'keydown keyup', onKey), listen(page, 'blur', cancelAll, { capture: false }), cancelAll);
}

/** A key pressed outside every window goes to the key window, unless it is for some other element. */
function windowForKey({ keyWindow }: Application, target: Element | undefined): TouchWindow | undefined {
  if (!target) return keyWindow;
  const isForKeyWindow = isPage(target) || Boolean(keyWindow?.firstResponder);
  return windowAround(target) ?? (isForKeyWindow ? keyWindow : undefined);
}

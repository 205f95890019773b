import { listen, together, type CleanUp } from '../../dom/listen.js';
import { patchMethod } from '../simulator/patch.js';

/**
 * Listens on a window, and also hears the events that an earlier listener there stops, as the library does while it
 * holds a touch back or a gesture has it. No listener can get ahead of that one, so this wraps the method that it
 * calls. `listener` may get an event twice. Returns the undo.
 */
export function overhear(page: Window & typeof globalThis, types: string, listener: (event: Event) => void): CleanUp {
  const names = types.split(' ');
  return together(
    listen(page, types, listener),
    patchMethod<Event, []>(page.Event.prototype, 'stopImmediatePropagation', (event, parameters, callOriginal) => {
      callOriginal(parameters);
      if (names.includes(event.type)) listener(event);
    }),
  );
}

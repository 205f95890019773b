import type { Clock } from '../core/clock.js';

export type CleanUp = () => void;

/** iOS Safari makes a touch wait for script where nearly any of these has a listener that is not passive. */
const PASSIVE_BY_DEFAULT = /^(touch|pointer|gesture)/;

/**
 * Listens for one or more event types, separated by spaces, and returns the undo. It listens in
 * the capture phase by default, where a page that stops propagation cannot hide anything.
 */
export function listen<Type extends Event = Event>(
  target: EventTarget,
  types: string,
  listener: (event: Type) => void,
  { capture = true, passive }: AddEventListenerOptions = {},
): CleanUp {
  const names = types.split(' ');
  for (const type of names) {
    const options = { capture, passive: passive ?? PASSIVE_BY_DEFAULT.test(type) };
    target.addEventListener(type, listener as EventListener, options);
  }
  return () => names.forEach((type) => target.removeEventListener(type, listener as EventListener, capture));
}

export const together =
  (...cleanUps: (CleanUp | undefined)[]): CleanUp =>
  () =>
    cleanUps.forEach((cleanUp) => cleanUp?.());

export const windowOf = (element: Element): Window & typeof globalThis => element.ownerDocument.defaultView!;

/** Whether an event is being dispatched at this moment. */
export const isInFlight = (event: Event | undefined): boolean => Boolean(event?.eventPhase);

/**
 * Runs `callback` once the page's listeners have had an event, while it is still in flight. Only an
 * event that is stopped short of every bubbling listener leaves that to a timer. Meanwhile its undo is in `waits`.
 */
export function afterListeners(event: Event, clock: Clock, waits: Set<CleanUp>, callback: () => void): void {
  if (event.cancelBubble || !isInFlight(event)) return callback();
  const path = event.composedPath();
  const finish = (): void => {
    waits.delete(stop);
    stop();
    callback();
  };
  const onBubble = (each: Event): void => {
    if (each === event && (event.cancelBubble || event.currentTarget === path.at(-1))) finish();
  };
  const stop = together(
    // The callback may prevent the event. These are gone before the next one, which therefore does not wait.
    ...path.map((node) => listen(node, event.type, onBubble, { capture: false, passive: false })),
    clock(finish, 0),
  );
  waits.add(stop);
}

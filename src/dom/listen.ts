export type CleanUp = () => void;

/**
 * Listens for one or more event types, separated by spaces, and returns the undo. It listens in
 * the capture phase by default, where a page that stops propagation cannot hide anything.
 */
export function listen<Type extends Event = Event>(
  target: EventTarget,
  types: string,
  listener: (event: Type) => void,
  { capture = true, passive = false }: AddEventListenerOptions = {},
): CleanUp {
  const names = types.split(' ');
  for (const type of names) target.addEventListener(type, listener as EventListener, { capture, passive });
  return () => names.forEach((type) => target.removeEventListener(type, listener as EventListener, capture));
}

export const together =
  (...cleanUps: (CleanUp | undefined)[]): CleanUp =>
  () =>
    cleanUps.forEach((cleanUp) => cleanUp?.());

export const windowOf = (element: Element): Window & typeof globalThis => element.ownerDocument.defaultView!;

/** Whether an event is being dispatched at this moment. */
export const isInFlight = (event: Event | undefined): boolean => Boolean(event?.eventPhase);

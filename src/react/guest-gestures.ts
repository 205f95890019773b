// A view removes its recognizers when it is disposed. Those that a hook's view only hosts must outlive it.

import type { GestureRecognizer } from '../core/gesture-recognizer.js';
import { entries } from '../dom/tree/registry.js';
import { View } from '../dom/views/view.js';

const guests = new WeakSet<GestureRecognizer>();

/** Marks a recognizer as belonging to someone other than the view that it is on. */
export function markAsGuest(recognizer: GestureRecognizer): void {
  guests.add(recognizer);
}

/** Makes an element's view with `make`. The recognizers that the element already had become its guests. */
export function makeHost<Host extends View>(element: Element, make: () => Host): Host {
  const earlier = entries.get(element)?.view.gestureRecognizers ?? [];
  const host = make();
  earlier.forEach(markAsGuest);
  return host;
}

/** Disposes a view, and leaves its guests on its element. */
export function disposeHost(host: View): void {
  const staying = host.gestureRecognizers.filter((recognizer) => guests.has(recognizer));
  host.dispose();
  for (const recognizer of staying) View.for(host.element).addGestureRecognizer(recognizer);
}

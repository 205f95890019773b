import { entries, register } from '../tree/registry.js';
import { View } from './view.js';

/**
 * Notes how the view of an element is, before a subclass takes over from it. Returns what puts it back, for when an
 * option turns out to be bad and the later view has been disposed.
 */
export function noteEarlierView(element: Element): () => void {
  const entry = entries.get(element);
  if (!entry) return () => {};
  const { view } = entry;
  const { gestureRecognizers } = view;
  const fields = Object.getOwnPropertyDescriptors(view);
  return () => {
    Object.defineProperties(Object.setPrototypeOf(view, View.prototype), fields);
    register(entry);
    if (view.owningController) Object.assign(view.owningController, { view });
    for (const recognizer of gestureRecognizers) view.addGestureRecognizer(recognizer);
    view.syncListeners();
  };
}

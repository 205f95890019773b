// `Activity`, and a `Suspense` that suspends again, end a component's effects and later start them anew. Its scroll view
// is then another one, on the same element.

import { participants } from '../dom/scrolling/participant.js';
import type { View } from '../dom/views/view.js';
import { isSame, snapshotOf } from './option-value.js';

/** What fingers change in a scroll view, in the order in which it is put back. */
const NAMES = ['zoomScale', 'contentOffset'];

/**
 * Notes where a scroll view is zoomed and scrolled to. Returns what gives that to a later view of its element, apart
 * from what the options have changed in between.
 */
export function keepPlace(view: View, options: object): ((later: View, laterOptions: object) => void) | undefined {
  if (!participants.has(view)) return undefined;
  const { element } = view;
  const kept = NAMES.map((name) => ({
    name,
    value: Reflect.get(view, name) as unknown,
    option: snapshotOf(Reflect.get(options, name)),
  }));
  return (later, laterOptions) => {
    if (later.element !== element) return;
    for (const { name, value, option } of kept) {
      const given: unknown = Reflect.get(laterOptions, name);
      Reflect.set(later, name, isSame(option, snapshotOf(given)) ? value : (given ?? value));
    }
  };
}

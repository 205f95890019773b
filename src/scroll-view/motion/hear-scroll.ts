import { listen, windowOf, type CleanUp } from '../../dom/listen.js';
import { scrollEventSourceOf } from '../../dom/scrolling/scroll-range.js';

/** Hears a scroller's own events of some types, before the page's listeners do. Returns the undo. */
export function hearScroll(scroller: Element, types: string, listener: (event: Event) => void): CleanUp {
  const root = scroller.getRootNode();
  return listen(root === scroller.ownerDocument ? windowOf(scroller) : root, types, (event) => {
    if (event.target === scrollEventSourceOf(scroller)) listener(event);
  });
}

import { realClock } from '../../core/clock.js';
import { afterCatchingUp } from '../../dom/frames.js';
import { listen, windowOf, type CleanUp } from '../../dom/listen.js';
import { scrollEventSourceOf } from '../../dom/scrolling/scroll-range.js';

/** Hears a scroller's own events of some types, before the page's listeners do. Returns the undo. */
export function hearScroll(scroller: Element, types: string, listener: (event: Event) => void): CleanUp {
  const root = scroller.getRootNode();
  return listen(root === scroller.ownerDocument ? windowOf(scroller) : root, types, (event) => {
    if (event.target === scrollEventSourceOf(scroller)) listener(event);
  });
}

/** Runs `callback` once `delay` has passed and the page has heard of all scrolling until then. Returns the undo. */
export const afterScrollEvents = (scroller: Element, delay: number, callback: () => void): CleanUp =>
  afterCatchingUp(realClock, windowOf(scroller), delay, callback);

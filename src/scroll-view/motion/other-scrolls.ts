// Each step of a glide is an instant scroll, and that cancels a smooth one before it has moved a pixel. So a smooth
// scroll cannot be seen in the offset, and has to be noticed as it is asked for.

import { listen, together, windowOf, type CleanUp } from '../../dom/listen.js';
import { scrollingElementOf } from '../../dom/scrolling/scroll-range.js';

export interface OtherScrolls {
  /** One is about to start. */
  readonly willScroll: () => void;
  /** The user has done something that the page or the browser may answer with one. */
  readonly mayScroll: () => void;
}

const SCROLL_KEYS = /^(Arrow|Page|Home$|End$| $)/;

/** Returns the undo. */
export function watchOtherScrolls(scroller: Element, { willScroll, mayScroll }: OtherScrolls): CleanUp {
  const element = scrollingElementOf(scroller);
  const page = windowOf(scroller);
  return together(
    ...(['scroll', 'scrollTo', 'scrollBy'] as const).map((method) => watchMethod(element, method, willScroll)),
    listen(scroller, 'wheel', willScroll, { passive: true }),
    listen(page, 'click hashchange', mayScroll),
    listen<KeyboardEvent>(page, 'keydown', ({ key }) => SCROLL_KEYS.test(key) && mayScroll()),
  );
}

/** Gives the one element a method of its own, which passes each call on. */
function watchMethod(
  element: Element,
  method: 'scroll' | 'scrollTo' | 'scrollBy',
  willScroll: () => void,
): CleanUp | undefined {
  const own = Object.getOwnPropertyDescriptor(element, method);
  const original = Reflect.get(element, method) as ((...parameters: unknown[]) => unknown) | undefined;
  if (!original) return undefined;
  const watching = (...parameters: unknown[]): unknown => {
    if ((parameters[0] as ScrollOptions | undefined)?.behavior === 'smooth') willScroll();
    return original.apply(element, parameters);
  };
  Reflect.defineProperty(element, method, { value: watching, configurable: true, writable: true });

  return () => {
    // The page may have put one of its own there meanwhile.
    if (Reflect.get(element, method) !== watching) return;
    if (own) Reflect.defineProperty(element, method, own);
    else Reflect.deleteProperty(element, method);
  };
}

import { guard } from '../../core/guard.js';
import { ask, isInvisible } from '../../core/hit-test.js';
import type { TouchWindow, View } from '../../core/host.js';
import type { Point } from '../../core/point.js';
import type { ResponderEvent } from '../../core/responder-event.js';
import { measuring } from '../measuring.js';
import { contains, isPage } from '../tree/flat-tree.js';
import { windowAround } from '../tree/registry.js';
import { elementsAt } from './element-stack.js';
import { sceneOf, type Hint } from './scene.js';

/** What the hit test chose. */
export interface Pick {
  readonly view: View;
  /** Where the page's events belong. */
  readonly element: Element;
  /** All that the browser found at the point, from front to back. */
  readonly stack: readonly Element[];
}

/**
 * Hit-tests a window point, and finds the deepest element there in the view that was hit. Null if the
 * window refuses.
 */
export function pick(window: TouchWindow, point: Point, event: ResponderEvent | null, hint?: Hint): Pick | null {
  return measuring<Pick | null>(() => {
    const { content, stack } = sceneOf(window, point, hint);
    const answer = guard(() => ask(window, point, event));
    // If an override throws or answers with a stray view, the browser's pick stands.
    const fallback = hint?.target ?? stack[0] ?? window.element;
    const view = answer === null || answer?.window === window ? answer : window.viewAround(fallback);
    if (!view) return null;
    const isOwn = (element: Element): boolean => window.viewAround(element) === view;
    if (hint && isOwn(hint.target)) return { view, element: hint.target, stack };
    return { view, element: content.get(view.element) ?? stack.find(isOwn) ?? view.element, stack };
  });
}

/** What a touch reaches in the end: a view of some window, or an element of the page that is in none. */
export type Destination =
  | (Pick & { readonly window: TouchWindow })
  | { readonly element: Element; readonly window?: undefined };

/** As `pick`, but a window that refuses a point lets it through to what is beneath. Null if there is nothing there. */
export function pickThrough(
  window: TouchWindow,
  point: Point,
  event: ResponderEvent | null,
  hint?: Hint,
): Destination | null {
  const picked = pick(window, point, event, hint);
  if (picked) return { ...picked, window };
  if (isPage(window.element) || isInvisible(window)) return null;

  const passed = [...(hint?.passed ?? []), window.element];
  const stack = measuring(() => elementsAt(window.element.ownerDocument.documentElement, point));
  const target = stack.find((element) => !passed.some((root) => contains(root, element)));
  if (!target) return null;
  const beneath = windowAround(target);
  return beneath ? pickThrough(beneath, point, event, { target, source: 'browser', passed }) : { element: target };
}

import { guard } from '../../core/guard.js';
import { ask } from '../../core/hit-test.js';
import type { TouchWindow, View } from '../../core/host.js';
import type { Point } from '../../core/point.js';
import type { ResponderEvent } from '../../core/responder-event.js';
import { measuring } from '../measuring.js';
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
  return measuring(() => {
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

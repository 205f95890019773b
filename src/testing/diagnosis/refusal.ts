// These read only what a view shows of itself, so they work on another copy of the library too.

import type { View } from '../../core/host.js';
import type { Point } from '../../core/point.js';
import { MINIMUM_ALPHA } from '../../core/thresholds.js';
import { isHidden, isSet, styleOf } from '../../dom/layout/style.js';
import { closest, parentOf } from '../../dom/tree/flat-tree.js';
import { factsFor, isDisabledControl, isLibraryPrototype } from './any-copy.js';
import { nameOfElement } from './names.js';

/** The view that an element is, if it is one of an attached window's. */
export function ownViewOf(element: Element): View | undefined {
  const view = factsFor(element)?.viewAround(element);
  return view?.element === element && view !== view.window ? view : undefined;
}

/** Says that an element is hidden, and by which property of which ancestor. */
export function whyHidden(element: Element): string | undefined {
  if (!isHidden(element)) return undefined;
  const isInvisible = (each: Element | null): boolean => !!each && isSet(styleOf(each).visibility);
  const causes = {
    'display: none': closest(element, (each) => styleOf(each).display === 'none'),
    inert: closest(element, (each) => each.hasAttribute('inert')),
    'visibility: hidden': closest(element, (each) => isInvisible(each) && !isInvisible(parentOf(each))),
  };
  const [cause, source] = Object.entries(causes).find(([, found]) => found) ?? ['not rendered', element];
  return `is hidden (${cause}${source === element ? '' : ` on ${nameOfElement(source!)}`})`;
}

/** Why a view takes no touch anywhere, if it takes none. */
export function whyUntouchable(view: View): string | undefined {
  if (!view.isUserInteractionEnabled) return 'has interaction off';
  if (view.isHidden) return whyHidden(view.element);
  if (view.alpha <= MINIMUM_ALPHA) return `is transparent (opacity ${+view.alpha.toFixed(4)})`;
  return isDisabledControl(view) ? 'is a disabled control' : undefined;
}

/** Whether the app, and not the library, has the last word on one of a view's two hit-testing methods. */
export function overrides(view: View, method: 'hitTest' | 'pointInside'): boolean {
  let owner: object = view;
  while (!Object.hasOwn(owner, method)) owner = Object.getPrototypeOf(owner) as object;
  return !isLibraryPrototype(owner, view);
}

/** Why a view answers null for a point in its own coordinates. */
export function whyRefused(view: View, point: Point): string {
  const untouchable = whyUntouchable(view);
  if (untouchable) return untouchable;
  if (!view.pointInside(point, null)) {
    return overrides(view, 'pointInside') ? 'has a pointInside that answers false' : 'does not hold the point';
  }
  if (overrides(view, 'hitTest')) return 'has a hitTest that answers null';
  return styleOf(view.element).display === 'contents' ? 'has no box (display: contents)' : 'has pointer-events: none';
}

// The browser's stack of elements names nearly every view that could take a point. This file
// finds the rest: views whose area reaches past what the browser hit-tests.

import type { BaseView } from '../core/base-view.js';
import type { Point, Sides } from '../core/point.js';
import { contains } from './flat-tree.js';
import { boxContains, fromWindow, hasBounds, isClipped, isNear } from './geometry.js';
import { slopFromMarkup } from './markup.js';
import { comparePaintOrder } from './paint-order.js';
import { allEntries, entries, isCurrent, isView, outerViewOf, windowAround } from './registry.js';
import { scopesIn } from './shadow-scopes.js';
import { isHidden, isSolid, styleOf } from './style.js';

/**
 * The browser leaves out a rounded box's corners, and only measuring every view finds them. Past
 * this many views that would take longer than the rest of the touch, and the browser's word stands.
 */
const MOST_VIEWS_MEASURED = 300;

/** Whether a view overrides `hitTest` or `pointInside`, and so must be asked wherever it is. */
export type IsCustom = (view: BaseView) => boolean;

export interface Outlier {
  readonly element: Element;
  /** True if the point is in its box or slop. Otherwise only its overrides can tell. */
  readonly isMeasured: boolean;
}

/** The views in `root` that may take `point` though they are not in the browser's `stack`, from back to front. */
export function outliersAt(root: Element, point: Point, stack: readonly Element[], isCustom: IsCustom): Outlier[] {
  const scopes = scopesIn(root);
  const select = (selector: string): NodeListOf<Element>[] => scopes.map((scope) => scope.querySelectorAll(selector));
  const all = allEntries();
  const selector = windowAround(root)?.views;
  const declared = select(selector ? `[data-view],${selector}` : '[data-view]');
  const isFew = declared.reduce((sum, list) => sum + list.length, 0) <= MOST_VIEWS_MEASURED;
  const own = all.length <= MOST_VIEWS_MEASURED;

  const candidates = new Set((isFew ? declared : select('[data-hit-slop]')).flatMap((list) => [...list]));
  for (const { view, hitSlop } of all)
    if (hitSlop || isCustom(view) || own) if (isCurrent(view)) candidates.add(view.element);
  for (const element of select('[data-hit-slop]').flatMap((list) => [...list])) candidates.add(element);
  for (const element of stack) candidates.delete(element);

  const isOverridden = (element: Element): boolean => entries.has(element) && isCustom(entries.get(element)!.view);
  const slopOf = (element: Element): number | Sides => entries.get(element)?.hitSlop ?? slopFromMarkup(element);
  const modal = [...stack, ...root.ownerDocument.getElementsByTagName('dialog')].find(
    (each) => each.localName === 'dialog' && each.matches(':modal'),
  );

  const outliers = [];
  for (const element of candidates) {
    const slop = slopOf(element);
    const isMeasured =
      isNear(element, point, slop) &&
      (!!slop || /[1-9]/.test(styleOf(element).borderRadius)) &&
      isSolid(element) &&
      hasBounds(element) &&
      !isHidden(element) &&
      boxContains(element, fromWindow(element, point), slop);
    const superview = !isMeasured && isOverridden(element) && outerViewOf(element);
    const isAsked =
      superview &&
      (isNear(superview, point, slopOf(superview)) ||
        isOverridden(superview) ||
        stack.some((each) => contains(superview, each)));
    if (
      (isMeasured || isAsked) &&
      isView(element) &&
      contains(root, element) &&
      (!modal || contains(modal, element)) &&
      !isClipped(element, point)
    ) {
      outliers.push({ element, isMeasured });
    }
  }
  return outliers.sort((a, b) => comparePaintOrder(a.element, b.element));
}

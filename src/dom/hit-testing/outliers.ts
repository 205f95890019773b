// The browser's stack of elements names nearly every view that could take a point. This file
// finds the rest: views with slop, with rounded corners, or with an override.

import { rectContains, type Point, type Sides } from '../../core/point.js';
import { inWindow } from '../layout/frame.js';
import { boxContains, fromWindow, hasBounds, isClipped, isNear } from '../layout/geometry.js';
import { comparePaintOrder } from '../layout/paint-order.js';
import { isHidden, isSolid } from '../layout/style.js';
import { contains } from '../tree/flat-tree.js';
import { markupIndexOf, type MarkupIndex } from '../tree/markup-index.js';
import { slopFromMarkup } from '../tree/markup.js';
import {
  allEntries,
  entries,
  irregularEntries,
  isView,
  outerViewOf,
  ViewOrigin,
  windowAround,
  type Entry,
} from '../tree/registry.js';
import { isInCorner, viewsNear } from './corners.js';
import { isSuspended } from './element-stack.js';

/** On a page with up to this many views, all are measured. On a larger one, only those near the point are. */
const FEW_VIEWS = 300;

export interface Outlier {
  readonly element: Element;
  /** True if the point is in its box or slop. Otherwise only its overrides can tell. */
  readonly isMeasured: boolean;
}

const slopOf = (element: Element): number | Sides => entries.get(element)?.view.hitSlop ?? slopFromMarkup(element);

const isOverridden = (element: Element): boolean => entries.get(element)?.view.overridesHitTesting() ?? false;

/** The views in `root` that may take `point` though they are not in the browser's `stack`, from back to front. */
export function outliersAt(root: Element, point: Point, stack: readonly Element[]): Outlier[] {
  const mayPassPointOn = (superview: Element | null): boolean =>
    !!superview &&
    (isOverridden(superview) ||
      isNear(superview, point, slopOf(superview)) ||
      stack.some((each) => contains(superview, each)));

  const outliers: Outlier[] = [];
  for (const element of candidatesIn(root, point, stack)) {
    const isMeasured = reaches(element, point);
    if (isMeasured || (isOverridden(element) && mayPassPointOn(outerViewOf(element)))) {
      outliers.push({ element, isMeasured });
    }
  }
  if (!outliers.length) return outliers;
  const scope = modalOver(root, stack) ?? root;
  return outliers
    .filter(
      ({ element }) =>
        isView(element) &&
        contains(root, element) &&
        contains(scope, element) &&
        !isClipped(element, point) &&
        !isSuspended(element, stack),
    )
    .sort((a, b) => comparePaintOrder(a.element, b.element));
}

function candidatesIn(root: Element, point: Point, stack: readonly Element[]): Set<Element> {
  const index = markupIndexOf(root, stack);
  const candidates = new Set(index.withSlop.list());
  for (const { view } of irregularEntries.list()) {
    if ((view.hitSlop || view.overridesHitTesting()) && view.element.isConnected) candidates.add(view.element);
  }
  for (const element of everyViewIn(root, index) ?? viewsNear(root, point, stack)) {
    // This one look rules out nearly every view.
    const frame = inWindow(element, element.getBoundingClientRect());
    if (rectContains(frame, point) || isOverridden(element)) candidates.add(element);
  }
  for (const element of stack) candidates.delete(element);
  return candidates;
}

/** Returns null if there are more than a few. */
function everyViewIn(root: Element, index: MarkupIndex): Iterable<Element> | null {
  const views = new Set(index.declared.list(FEW_VIEWS + 1));
  if (views.size > FEW_VIEWS) return null;
  // Views that have left the page do not count, so that nothing depends on when they are collected.
  const isInPage = ({ origin, view }: Entry): boolean => origin !== ViewOrigin.Found && view.element.isConnected;
  const scripted = allEntries.list(FEW_VIEWS + 1, isInPage);
  if (scripted.length > FEW_VIEWS) return null;
  for (const { view } of scripted) views.add(view.element);

  const selector = windowAround(root)?.views;
  for (const scope of selector ? [root, ...index.shadowRoots.list()] : []) {
    const matches = scope.querySelectorAll(selector!);
    if (matches.length > FEW_VIEWS) return null;
    for (const element of matches) views.add(element);
  }
  return views.size > FEW_VIEWS ? null : views;
}

/** Whether a point is in a view's slop, or in a corner that its border radius cuts off. */
function reaches(element: Element, point: Point): boolean {
  const slop = slopOf(element);
  if (!isNear(element, point, slop) || !isSolid(element) || !hasBounds(element) || isHidden(element)) return false;
  const local = fromWindow(element, point);
  return (Boolean(slop) || isInCorner(element, local)) && boxContains(element, local, slop);
}

/** The modal dialog, if one is open. All that is outside it is inert. */
const modalOver = (root: Element, stack: readonly Element[]): Element | undefined =>
  [...stack, ...root.ownerDocument.getElementsByTagName('dialog')].find(
    (each) => each.localName === 'dialog' && each.matches(':modal'),
  );

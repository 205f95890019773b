// Tells what a user can see in front of a control from what only takes its touches.

import { rectContains, rectsOverlap, type Point, type Rect } from '../../core/point.js';
import { MINIMUM_ALPHA } from '../../core/thresholds.js';
import { elementsAt } from '../../dom/hit-testing/element-stack.js';
import { frameOf, hasLayout } from '../../dom/layout/frame.js';
import { comparePaintOrder } from '../../dom/layout/paint-order.js';
import { isSet, opacityWithin, styleOf } from '../../dom/layout/style.js';
import { windowOf } from '../../dom/listen.js';
import { contains } from '../../dom/tree/flat-tree.js';

/** These draw something with no help from CSS. */
const SELF_DRAWN = 'img,video,canvas,iframe,embed,object,input,select,textarea,progress,meter,svg *';

const SIDES = ['Top', 'Right', 'Bottom', 'Left'] as const;

/** What lies in front of an element at a point, from front to back. */
export function coversOf(element: Element, point: Point): Element[] {
  // This is the quicker question, and nearly always the end of the matter.
  if (hasLayout(element) && element.ownerDocument.elementFromPoint(point.x, point.y) === element) return [];
  const stack = elementsAt(element.ownerDocument.documentElement, point);
  const own = stack.findIndex((each) => contains(element, each));
  if (own >= 0) return stack.slice(0, own);
  return stack.filter((each) => !contains(each, element) && comparePaintOrder(each, element) > 0);
}

/** Whether a cover shows at a point of the `area` that it lies over. */
export function isDrawn(cover: Element, point: Point, area: Rect): boolean {
  if (opacityWithin(cover, null) <= MINIMUM_ALPHA) return false;
  if (pseudoStylesOf(cover).some(hasFill)) return true;
  // Outside its box, it was found by a pseudo-element that has no fill.
  if (!rectContains(frameOf(cover), point, 1)) return false;
  const style = styleOf(cover);
  return cover.matches(SELF_DRAWN) || hasFill(style) || hasBorder(style) || hasTextIn(cover, area);
}

function pseudoStylesOf(element: Element): CSSStyleDeclaration[] {
  const styles = hasLayout(element)
    ? ['::before', '::after'].map((name) => windowOf(element).getComputedStyle(element, name))
    : [];
  return styles.filter(
    ({ content, display, opacity }) => isSet(content) && display !== 'none' && +opacity > MINIMUM_ALPHA,
  );
}

/** A computed colour with no alpha at all ends in `, 0)` or `/ 0)`. */
const isColour = (colour: string): boolean => isSet(colour) && !/^transparent$|^rgba\(.*, 0\)$|\/ 0\)$/.test(colour);

const hasFill = (style: CSSStyleDeclaration): boolean =>
  isColour(style.backgroundColor) ||
  [style.backgroundImage, style.backdropFilter, style.getPropertyValue('-webkit-backdrop-filter')].some(isSet);

const hasBorder = (style: CSSStyleDeclaration): boolean =>
  SIDES.some(
    (side) =>
      isSet(style[`border${side}Style`]) &&
      parseFloat(style[`border${side}Width`]) > 0 &&
      isColour(style[`border${side}Color`]),
  );

function hasTextIn(element: Element, area: Rect): boolean {
  return Array.from(element.childNodes).some((node) => {
    if (node.nodeType !== node.TEXT_NODE || !node.textContent!.trim()) return false;
    if (!hasLayout(element)) return true;
    const range = element.ownerDocument.createRange();
    range.selectNode(node);
    return Array.from(range.getClientRects()).some((line) => rectsOverlap(line, area));
  });
}

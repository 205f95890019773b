import { remembered } from '../measuring.js';
import { childrenOf, parentOf, pathOf } from '../tree/flat-tree.js';
import { isSet, isTopLayer, opacityOf, styleOf } from './style.js';

/** Content in normal flow is painted above a negative `z-index`, and below all that is positioned. */
const IN_FLOW = -0.5;

const TOP_LAYER = 2 ** 32;

const STACKING_PROPERTIES =
  'transform translate rotate scale perspective filter backdropFilter clipPath maskImage mixBlendMode isolation';

/** Sorts elements from back to front, as CSS paints them. */
export function comparePaintOrder(a: Element, b: Element): number {
  const [left, right] = branchesOf(a, b);
  return levelOf(left) - levelOf(right) || orderOf(left[0]) - orderOf(right[0]) || indexOf(left[0]) - indexOf(right[0]);
}

/** Whether `a` was lifted over `b` on purpose, by `z-index` or the top layer. */
export function isRaisedOver(a: Element, b: Element): boolean {
  const [left, right] = branchesOf(a, b);
  return levelOf(left) > Math.max(0, levelOf(right));
}

/** The ways down to two elements from their nearest common ancestor, which is left out. */
export function branchesOf(a: Element, b: Element): [Element[], Element[]] {
  const [left, right] = [pathOf(a), pathOf(b)];
  while (left.length && left.at(-1) === right.at(-1)) {
    left.pop();
    right.pop();
  }
  return [left.reverse(), right.reverse()];
}

/** The level at which the end of a branch is painted: that of its outermost stacking context. */
function levelOf(branch: Element[]): number {
  if (branch.some(isTopLayer)) return TOP_LAYER;
  const context = branch.find(isStackingContext);
  if (context) return zIndexOf(context) ?? 0;
  return branch.some((element) => isSet(styleOf(element).position)) ? 0 : IN_FLOW;
}

const isStackingContext = remembered((element): boolean => {
  const style = styleOf(element);
  return (
    zIndexOf(element) !== null ||
    opacityOf(element) < 1 ||
    /fixed|sticky/.test(style.position) ||
    /layout|paint|strict|content/.test(style.contain) ||
    /transform|opacity|filter/.test(style.willChange) ||
    STACKING_PROPERTIES.split(' ').some((name) => isSet(style[name as 'transform']))
  );
});

function zIndexOf(element: Element): number | null {
  const { zIndex, position } = styleOf(element);
  return isSet(zIndex) && (isSet(position) || isItem(element)) ? +zIndex : null;
}

/** Whether an element is a flex or grid item, to which `z-index` and `order` apply. */
const isItem = (element: Element): boolean => /flex|grid/.test(styleOf(parentOf(element) ?? element).display);

/** An ancestor, which has no branch of its own, comes before all that is in it. */
function orderOf(element?: Element): number {
  if (!element) return -TOP_LAYER;
  const { position, order } = styleOf(element);
  const isOutOfFlow = position === 'absolute' || position === 'fixed';
  return isItem(element) && !isOutOfFlow ? Number(order) || 0 : 0;
}

const indicesIn = remembered((parent) => new Map(childrenOf(parent).map((child, index) => [child, index])));

const indexOf = (element?: Element): number => (element && indicesIn(parentOf(element) ?? element).get(element)) ?? 0;

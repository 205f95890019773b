// The browser leaves out the corners that a border radius cuts off, so only measuring finds a view by one.

import { centreOf, type Point } from '../../core/point.js';
import { frameOf } from '../layout/frame.js';
import { boundsOf, isNear } from '../layout/geometry.js';
import { pixelsOf, styleOf } from '../layout/style.js';
import { parentOf } from '../tree/flat-tree.js';
import { isView } from '../tree/registry.js';

/** Up to this many children of one element are all measured: if they are in flow, and if they are positioned. */
const MOST_IN_FLOW = 64;
const MOST_POSITIONED = 1000;

/** Of more, this many are measured at each end, and on each side of the point. */
const RUN = 12;

const CORNERS = [
  ['borderTopLeftRadius', 0, 0],
  ['borderTopRightRadius', 1, 0],
  ['borderBottomRightRadius', 1, 1],
  ['borderBottomLeftRadius', 0, 1],
] as const;

/** Whether a point, in an element's own coordinates, is in the rectangle of one of its rounded corners. */
export function isInCorner(element: Element, point: Point): boolean {
  const { width, height } = boundsOf(element);
  return CORNERS.some(([property, right, bottom]) => {
    const radii = styleOf(element)[property];
    // A calc() is not worked out, and counts as large.
    if (radii?.includes('(')) return true;
    const [across, down = across] = radii?.split(' ') ?? [];
    const isNearSide = Math.abs(point.x - right * width) < pixelsOf(across, width);
    return isNearSide && Math.abs(point.y - bottom * height) < pixelsOf(down, height);
  });
}

/** The views whose boxes may hold a point, found by going down from the elements that are under it. */
export function viewsNear(root: Element, point: Point, stack: readonly Element[]): Element[] {
  const holders = new Set([root]);
  /** For an element or a shadow root: a child of it that holds the point. */
  const heldChildren = new Map<Node | null, Element>();
  for (const first of stack) {
    for (let element: Element | null = first; element && !holders.has(element); element = parentOf(element)) {
      holders.add(element);
      heldChildren.set(element.parentNode, element);
    }
  }

  const views: Element[] = [];
  const search = (parent: Element): void => {
    for (const scope of parent.shadowRoot ? [parent, parent.shadowRoot] : [parent]) {
      for (const child of childrenNear(scope, point, heldChildren.get(scope))) {
        if (holders.has(child) || !mayHaveAt(child, point)) continue;
        if (isView(child)) views.push(child);
        search(child);
      }
    }
  };
  for (const holder of holders) search(holder);
  return views;
}

/** A wrapper around positioned content has no area of its own, and says nothing of where that content is. */
function mayHaveAt(element: Element, point: Point): boolean {
  const { width, height } = frameOf(element);
  return width && height ? isNear(element, point) : styleOf(element).display !== 'none';
}

function childrenNear(scope: ParentNode, point: Point, held: Element | undefined): Iterable<Element> {
  const { children, firstElementChild: first, lastElementChild: last } = scope;
  if (!children[MOST_IN_FLOW]) return children;
  const isPositioned = /absolute|fixed/.test(styleOf(held ?? children[MOST_IN_FLOW / 2]!).position);
  if (isPositioned && (!held || !children[MOST_POSITIONED])) return children;

  const nearest = held ?? childInFlowAt(children, point);
  return new Set([first!, nearest, last!].flatMap(runAround));
}

function runAround(middle: Element): Element[] {
  const run = [middle];
  for (const side of ['previousElementSibling', 'nextElementSibling'] as const) {
    for (let count = 0, each = middle[side]; each && count < RUN; count++, each = each[side]) run.push(each);
  }
  return run;
}

/** Children in flow lie in the order of reading, so halving finds the one nearest to a point. */
function childInFlowAt(children: HTMLCollection, point: Point): Element {
  let [low, high] = [0, children.length - 1];
  const [start, end] = [frameOf(children[RUN]!), frameOf(children[high - RUN]!)];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const frame = frameOf(children[middle]!);
    const axis = point.y >= frame.y && point.y < frame.y + frame.height ? 'x' : 'y';
    const isForward = end[axis] >= start[axis];
    if (centreOf(frame)[axis] < point[axis] === isForward) low = middle + 1;
    else high = middle;
  }
  return children[low]!;
}

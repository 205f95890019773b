import {
  add,
  centreOf,
  ORIGIN,
  rectContains,
  sidesOf,
  subtract,
  type Point,
  type Rect,
  type Sides,
} from '../../core/point.js';
import { measuring } from '../measuring.js';
import { closest, isPage, parentOf } from '../tree/flat-tree.js';
import { fragmentsOf, frameOf, hasLayout, isEmpty } from './frame.js';
import { isSet, isTopLayer, overflowOf, styleOf } from './style.js';
import { flatten, placementOf, project } from './transform.js';

export function boundsOf(element: Element): Rect {
  const { width, height } = placementOf(element);
  return { ...ORIGIN, width, height };
}

export function toWindow(element: Element, point: Point): Point {
  const { matrix } = placementOf(element);
  return matrix ? project(matrix, point) : add(point, frameOf(element));
}

export function fromWindow(element: Element, point: Point): Point {
  const { matrix } = placementOf(element);
  return matrix ? project(flatten(matrix).inverse(), point) : subtract(point, frameOf(element));
}

/** A movement across the middle of an element, in its own coordinates. */
export function vectorFromWindow(element: Element, vector: Point): Point {
  return measuring(() => {
    if (!placementOf(element).matrix) return vector;
    const centre = centreOf(frameOf(element));
    return subtract(fromWindow(element, add(centre, vector)), fromWindow(element, centre));
  });
}

/** False for `display: contents`, and in jsdom for an element that was given no frame. */
export const hasBounds = (element: Element): boolean =>
  hasLayout(element) ? styleOf(element).display !== 'contents' : !isEmpty(frameOf(element));

/** Whether an element's border box, grown by `slop`, holds a point given in its own coordinates. */
export function boxContains(element: Element, point: Point, slop: number | Sides = 0): boolean {
  const fragments = styleOf(element).display === 'inline' ? fragmentsOf(element) : [];
  // An inline box that wraps is its fragments, not the rectangle around them.
  if (fragments.length > 1) return fragments.some((fragment) => rectContains(fragment, toWindow(element, point), slop));
  return rectContains(boundsOf(element), point, slop);
}

/** A quick test that is false only if the window point is surely outside the box and its slop. */
export function isNear(element: Element, point: Point, slop: number | Sides = 0): boolean {
  const frame = frameOf(element);
  if (rectContains(frame, point) || isEmpty(frame)) return true;
  const { top = 0, right = 0, bottom = 0, left = 0 } = sidesOf(slop);
  const reach = Math.max(top, right, bottom, left);
  if (!reach) return false;
  // A transform stretches slop by no more than it stretches the box's shorter side. Twice that allows for perspective.
  const isInReach = (side: number): boolean => {
    const [across, down] = [frame.width, frame.height].map((length) => (2 * reach * Math.max(length, 1)) / side);
    return rectContains(frame, point, { left: across, right: across, top: down, bottom: down });
  };
  // Most views are too far away even if that side is half a pixel, which saves asking for it.
  const box = element as Partial<HTMLElement>;
  return isInReach(0.5) && isInReach(Math.min(box.offsetWidth ?? 0, box.offsetHeight ?? 0) || 0.5);
}

/** Whether an ancestor's `overflow` cuts the element off at a window point. */
export const isClipped = (element: Element, point: Point): boolean => clipperOf(element, point) !== null;

/** The nearest ancestor that does so. */
export function clipperOf(element: Element, point: Point): Element | null {
  const container = containerOf(element);
  if (!container || isPage(container)) return null;
  const [across, down] = (['x', 'y'] as const).map((axis) =>
    overflowOf(container, axis) === 'visible' ? Infinity : 0,
  );
  const margin = { left: across, right: across, top: down, bottom: down };
  const isCut =
    !(across && down) && hasBounds(container) && !boxContains(container, fromWindow(container, point), margin);
  return isCut ? container : clipperOf(container, point);
}

/** The nearest ancestor that can clip or scroll an element. A positioned one skips those that do not contain it. */
export function containerOf(element: Element): Element | null {
  const { position } = styleOf(element);
  if (isTopLayer(element)) return null;
  return closest(parentOf(element), (ancestor) => {
    const style = styleOf(ancestor);
    return (
      !/absolute|fixed/.test(position) || isSet(style.transform) || (position === 'absolute' && isSet(style.position))
    );
  });
}

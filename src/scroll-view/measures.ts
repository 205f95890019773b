// What a scroll view reads of its element and its content.

import { add, ORIGIN, subtract, type Point } from '../core/point.js';
import { frameOf, hasLayout } from '../dom/layout/frame.js';
import { containerOf } from '../dom/layout/geometry.js';
import { isTopLayer, overflowOf, styleOf } from '../dom/layout/style.js';
import { flatten, placementOf, project } from '../dom/layout/transform.js';
import {
  isDocumentScroller,
  portLengthOf,
  scrollingElementOf,
  type OffsetAxis,
} from '../dom/scrolling/scroll-range.js';
import { spanInContent, type Span } from '../dom/scrolling/snap-points.js';
import { contains, pathOf } from '../dom/tree/flat-tree.js';
import { EDGES, LENGTHS, mapAxes } from './axes.js';

export const portOf = (scroller: Element): Point => mapAxes((axis) => portLengthOf(scroller, axis));

/** The pixels that a property has come to, or 0 if it is no length. */
export const lengthOf = (element: Element, property: string): number =>
  parseFloat(styleOf(element).getPropertyValue(property)) || 0;

/** An element's margin or padding on the two sides of an axis, the lesser first. */
export const spacingOf = (element: Element, property: 'margin' | 'padding', axis: OffsetAxis): Span => [
  lengthOf(element, `${property}-${EDGES[axis][0]}`),
  lengthOf(element, `${property}-${EDGES[axis][1]}`),
];

/** How far from its start an element's content can show, if that may spill out of it. Otherwise 0. */
export const spillOf = (element: Element, axis: OffsetAxis): number =>
  overflowOf(element, axis) === 'visible' ? contentLengthsOf(element)[axis] : 0;

export function outerSizeOf(element: Element): Point {
  // An SVG element has only the latter.
  const { offsetWidth = element.clientWidth, offsetHeight = element.clientHeight } = element as Partial<HTMLElement>;
  return { x: offsetWidth, y: offsetHeight };
}

/** The port with the fraction of a pixel that `clientWidth` leaves out, since that adds up from page to page. */
export function pageSizeOf(scroller: Element): Point {
  const port = portOf(scroller);
  if (isDocumentScroller(scroller) || !hasLayout(scroller)) return port;
  return mapAxes((axis) => {
    const exact = lengthOf(scroller, LENGTHS[axis]);
    return exact - Math.round(exact - port[axis]);
  });
}

/** The element whose children are a scroller's content. */
export const contentParentOf = (scroller: Element): Element =>
  isDocumentScroller(scroller) ? scroller.ownerDocument.body : scroller;

/** An element and its ancestors, short of the scroller. It is empty for one that is not in the scroller. */
export function pathInside(scroller: Element, element: Element | undefined): Element[] {
  const path = pathOf(element ?? null);
  return path.slice(0, Math.max(0, path.indexOf(scroller)));
}

export function contentLengthsOf(scroller: Element): Point {
  const { scrollWidth, scrollHeight } = scrollingElementOf(scroller);
  return { x: scrollWidth, y: scrollHeight };
}

/** A scroller that is not drawn reads as empty and unscrolled, and gets its place back when it is drawn again. */
export function isUndrawn(scroller: Element): boolean {
  const { clientWidth, clientHeight } = scrollingElementOf(scroller);
  return !clientWidth && !clientHeight && hasLayout(scroller);
}

/** Whether a transform has drawn a scroller too small to measure anything through, as when its dialog opens. */
export const isCollapsed = (scroller: Element): boolean =>
  !isDocumentScroller(scroller) &&
  Math.min(frameOf(scroller).width, frameOf(scroller).height) <
    Math.min(scroller.clientWidth, scroller.clientHeight) / 4;

/** Where an element starts and ends in a scroller's content. In one that is collapsed, its own transform is left out. */
export function spanOf(element: Element, scroller: Element, axis: OffsetAxis): Span {
  if (!isCollapsed(scroller)) return spanInContent(element, scroller, axis);
  const start = subtract(layoutPlaceOf(element), add(layoutPlaceOf(scroller), borderOf(scroller)))[axis];
  return [start, start + outerSizeOf(element)[axis]];
}

/** Returns what takes a point of the window to a scroller's port, for as long as the scroller stays where it is. */
export function measurePort(scroller: Element): (windowPoint: Point) => Point {
  if (isDocumentScroller(scroller)) return (point) => point;
  const { matrix } = placementOf(scroller);
  const [inverse, frame, border] = [matrix && flatten(matrix).inverse(), frameOf(scroller), borderOf(scroller)];
  return (point) => subtract(inverse ? project(inverse, point) : subtract(point, frame), border);
}

const borderOf = ({ clientLeft, clientTop }: Element): Point => ({ x: clientLeft, y: clientTop });

function layoutPlaceOf(element: Element): Point {
  const { offsetLeft = 0, offsetTop = 0, offsetParent } = element as Partial<HTMLElement>;
  const outer = offsetParent ? add(layoutPlaceOf(offsetParent), borderOf(offsetParent)) : ORIGIN;
  return add(outer, { x: offsetLeft, y: offsetTop });
}

/** False for what is fixed, in the top layer, or positioned against something outside the scroller. */
export function scrollsWithContent(element: Element, scroller: Element): boolean {
  const { position } = styleOf(element);
  if (position === 'fixed' || isTopLayer(element)) return false;
  return position !== 'absolute' || isDocumentScroller(scroller) || contains(scroller, containerOf(element));
}

// Finds a place to land on something whose centre is no part of it, such as a ring.

import { add, centreOf, distance, type Point, type Rect } from '../../core/point.js';
import { elementsAt } from '../../dom/hit-testing/element-stack.js';
import { contains, descendantsOf } from '../../dom/tree/flat-tree.js';
import { pointInView } from './any-copy.js';
import { overrides, ownViewOf } from './refusal.js';

/** Rows and columns of a first look at a box, and of a closer one. */
const COARSE = 9;
const FINE = 27;

/** How many points are tried along each of the first few SVG outlines. A grid can miss a thin stroke. */
const OUTLINE_POINTS = 24;
const MOST_OUTLINES = 4;

/** Pixels from the edge of a shape that a finger tries to keep, in turn. */
const CLEARANCES = [1, 2, 4, 8, 16];

export type Shape = (point: Point) => boolean;

/** The middles of the cells of a grid. */
export function gridIn({ x, y, width, height }: Rect, columns: number, rows: number = columns): Point[] {
  return Array.from({ length: columns * rows }, (_, index) => ({
    x: x + (width * ((index % columns) + 0.5)) / columns,
    y: y + (height * (Math.floor(index / columns) + 0.5)) / rows,
  }));
}

export function ringAround(centre: Point, radius: number, count: number): Point[] {
  return Array.from({ length: count }, (_, index) => {
    const angle = (2 * Math.PI * index) / count;
    return add(centre, { x: radius * Math.cos(angle), y: radius * Math.sin(angle) });
  });
}

/** Whether the browser finds an element at a point, in front or not. */
export const isAt = (element: Element, point: Point): boolean =>
  elementsAt(element.ownerDocument.documentElement, point).some((each) => contains(element, each));

/** Where an element is, whether or not something covers it there. */
export function shapeOf(element: Element): Shape {
  const view = ownViewOf(element);
  const isReshaped = view !== undefined && overrides(view, 'pointInside');
  return (point) => (!isReshaped || view.pointInside(pointInView(view, point), null)) && isAt(element, point);
}

/** A point well inside a shape, and near the middle of `area`. One that `isFree` comes before any other. */
export function pointOn(shape: Shape, element: Element, area: Rect, isFree: Shape = () => true): Point | undefined {
  let points = [...gridIn(area, COARSE), ...outlinesOf(element)].filter(shape);
  if (!points.length) points = gridIn(area, FINE).filter(shape);

  const isClearBy = (clearance: number) => (point: Point) => ringAround(point, clearance, 4).every(shape);
  for (const isWanted of [isFree, ...CLEARANCES.map(isClearBy)]) {
    const wanted = points.filter(isWanted);
    if (wanted.length) points = wanted;
  }
  const middle = centreOf(area);
  return points.sort((a, b) => distance(a, middle) - distance(b, middle))[0];
}

function outlinesOf(element: Element): Point[] {
  const outlines = [element, ...descendantsOf(element)].filter((each) => 'getPointAtLength' in each);
  return (outlines.slice(0, MOST_OUTLINES) as SVGGeometryElement[]).flatMap((outline) => {
    const matrix = outline.getScreenCTM();
    const length = matrix && outline.getClientRects().length ? outline.getTotalLength() : 0;
    return Array.from({ length: length && OUTLINE_POINTS }, (_, index) => {
      const { x, y } = outline.getPointAtLength((length * (index + 0.5)) / OUTLINE_POINTS).matrixTransform(matrix!);
      return { x, y };
    });
  });
}

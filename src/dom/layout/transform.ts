// Browsers do not say where a transformed box's corners are. They do give its transform and the
// rectangle around it, so the matrix is built from the first and slid into place by the second.

import { centreOf, cornersOf, rectAround, subtract, type Point, type Rect } from '../../core/point.js';
import { remembered } from '../measuring.js';
import { closest, parentOf } from '../tree/flat-tree.js';
import { frameOf, hasLayout } from './frame.js';
import { isSet, isTopLayer, styleOf } from './style.js';

/** How an element's own coordinates lie in the window. */
export interface Placement {
  readonly width: number;
  readonly height: number;
  /** Null for the usual box, which is only offset. */
  readonly matrix: DOMMatrix | null;
}

export const placementOf: (element: Element) => Placement = remembered((element): Placement => {
  const frame = frameOf(element);
  if (isSvgContent(element)) {
    const { x, y, width, height } = element.getBBox();
    const svg = closest(element, (each) => !isSvgContent(each)) as SVGSVGElement;
    return {
      width,
      height,
      matrix: missingTransformIn(svg).multiply(matrixOf(element.getScreenCTM())).translate(x, y),
    };
  }
  const outer = hasLayout(element) ? outerSpaceOf(element) : null;
  const own = hasLayout(element) && transformOf(element);
  if (!outer && !own) return { width: frame.width, height: frame.height, matrix: null };

  const { offsetWidth: width = element.clientWidth, offsetHeight: height = element.clientHeight } =
    element as Partial<HTMLElement>;
  return {
    width,
    height,
    matrix: slide(outer ?? new DOMMatrix(), new DOMMatrix(own || undefined), width, height, frame),
  };
});

export function project(matrix: DOMMatrix, point: Point): Point {
  const { x, y, w } = matrix.transformPoint(point);
  return { x: x / w, y: y / w };
}

/** Drops depth, as the browser does in painting a box onto its parent's plane. */
export const flatten = (matrix: DOMMatrix): DOMMatrix =>
  Object.assign(DOMMatrix.fromMatrix(matrix), { m13: 0, m23: 0, m31: 0, m32: 0, m33: 1, m34: 0, m43: 0 });

const isSvgContent = (element: Element): element is SVGGraphicsElement =>
  !!(element as SVGElement).ownerSVGElement && 'getBBox' in element;

const matrixOf = (given: DOMMatrix | null): DOMMatrix => DOMMatrix.fromMatrix(given ?? undefined);

/** What WebKit leaves out of `getScreenCTM` inside an `<svg>`: the CSS transforms on it and around it. */
function missingTransformIn(svg: SVGSVGElement): DOMMatrix {
  const { matrix, width } = placementOf(svg);
  const [screen, own] = [matrixOf(svg.getScreenCTM()), matrixOf(svg.getCTM())];
  const isLeftOut = (['a', 'b', 'c', 'd'] as const).every((part) => screen[part] === own[part]);
  // Firefox leaves the `viewBox` out of `getCTM`, so there the two can agree by chance.
  const isChance = own.isIdentity && (svg.viewBox.baseVal?.width || width) !== width;
  return matrix && isLeftOut && !isChance ? matrix.multiply(own).multiply(screen.inverse()) : new DOMMatrix();
}

/** The transform that an element's ancestors put on it, up to an offset. */
const outerSpaceOf: (element: Element) => DOMMatrix | null = remembered((element) => {
  const parent = isTopLayer(element) ? null : parentOf(element);
  if (!parent) return null;
  const style = styleOf(parent);
  const { display, perspective } = style;
  if (display === 'contents') return outerSpaceOf(parent);

  const isPlain = !transformOf(parent) && !isSet(perspective) && !isSvgContent(parent);
  const matrix = isPlain
    ? outerSpaceOf(parent)
    : (placementOf(parent).matrix ?? new DOMMatrix().translate(frameOf(parent).x, frameOf(parent).y));
  const plane = matrix && style.transformStyle !== 'preserve-3d' ? flatten(matrix) : matrix;
  return isSet(perspective)
    ? plane!.multiply(new DOMMatrix(about(style.perspectiveOrigin, `perspective(${perspective})`)))
    : plane;
});

/** An element's own transform as CSS text, or '' if it has none. Sideways translation is left to `slide`. */
const transformOf = remembered((element): string => {
  const style = styleOf(element);
  const { zoom, translate, rotate, scale, transform } = style;
  const depth = translate?.replace(/\(.*?\)/g, '').split(' ')[2];
  const steps = [
    depth && `translateZ(${depth})`,
    isSet(rotate) && rotation(rotate.split(' ')),
    isSet(scale) && `scale${scale.split(' ')[2] ? '3d' : ''}(${scale.replaceAll(' ', ',')})`,
    isSet(transform) && transform,
  ].filter(Boolean);
  // Transforms do not apply to a run of text.
  const applies = steps.length && (style.display !== 'inline' || element.clientWidth);
  return (
    (isSet(zoom) && zoom !== '1' ? `scale(${zoom})` : '') +
    (applies ? about(style.transformOrigin, steps.join(' ')) : '')
  );
});

/** The `rotate` property is an angle, an axis and an angle, or a vector and an angle. */
const rotation = (parts: string[]): string =>
  parts.length === 2 ? `rotate${parts[0]}(${parts[1]})` : `rotate${parts[1] ? '3d' : ''}(${parts.join()})`;

function about(origin: string, transform: string): string {
  const [x = 0, y = 0, z = 0] = origin.split(' ').map(parseFloat);
  return `translate3d(${x}px,${y}px,${z}px) ${transform} translate3d(${-x}px,${-y}px,${-z}px)`;
}

/**
 * Finds the offset between `outer` and `own` that puts a box in its known frame, by Newton's
 * method. One step is exact unless there is perspective.
 */
function slide(outer: DOMMatrix, own: DOMMatrix, width: number, height: number, frame: Rect): DOMMatrix {
  const matrixAt = (x: number, y: number): DOMMatrix => outer.translate(x, y).multiply(own);
  const centreAt = (x: number, y: number): Point => {
    const matrix = matrixAt(x, y);
    return centreOf(rectAround(cornersOf({ x: 0, y: 0, width, height }).map((corner) => project(matrix, corner))));
  };

  let [x, y] = [0, 0];
  for (let step = 0; step < 12; step++) {
    const centre = centreAt(x, y);
    const miss = subtract(centreOf(frame), centre);
    if (!(Math.hypot(miss.x, miss.y) > 1e-3)) break;
    const perX = subtract(centreAt(x + 1, y), centre);
    const perY = subtract(centreAt(x, y + 1), centre);
    const determinant = perX.x * perY.y - perX.y * perY.x;
    x += (miss.x * perY.y - miss.y * perY.x) / determinant;
    y += (miss.y * perX.x - miss.x * perX.y) / determinant;
  }
  return matrixAt(x, y);
}

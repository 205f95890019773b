import { clamp, cornersOf } from '../../core/point.js';
import { frameOf, isEmpty } from '../layout/frame.js';
import { fromWindow } from '../layout/geometry.js';
import { isSet, overflowOf, pixelsOf, styleOf } from '../layout/style.js';
import { childrenAtEnd, isPage, type End } from '../tree/flat-tree.js';
import { flowOf, isDocumentScroller, portLengthOf, rangeOf, scrollOffsetOf, type OffsetAxis } from './scroll-range.js';

/** The least and the greatest of some offsets. */
export type Span = readonly [least: number, most: number];

const SIDES = { x: ['Left', 'Right'], y: ['Top', 'Bottom'] } as const;

/** The share of its length within which `proximity` snaps, as in Chromium. */
const PROXIMITY = 1 / 3;

/** How many children, at each level, are searched for the first or the last element that snaps. */
const SEARCHED = 20;

/** Pixels from a snap area within which a scroller is drawn to it. Along an axis that does not snap, 0. */
export function snapReachOf(
  scroller: Element,
  axis: OffsetAxis,
  type: string = styleOf(scroller).scrollSnapType,
): number {
  const [snapAxis = '', strictness] = (type || 'none').split(' ');
  const logicalAxis = flowOf(scroller, axis).isInline ? 'inline' : 'block';
  if (!['both', axis, logicalAxis].includes(snapAxis)) return 0;
  return strictness === 'mandatory' ? Infinity : PROXIMITY * portLengthOf(scroller, axis);
}

/** What lies in an inner scroller snaps there. */
export const passesSnapsOn = (element: Element): boolean => isPage(element) || overflowOf(element, 'y') === 'visible';

/** The snap area of the first or the last element that has one, if that is near the end. */
export function outerSnapAreaOf(
  scroller: Element,
  axis: OffsetAxis,
  end: End,
  parent: Element = scroller,
): Span | undefined {
  for (const child of childrenAtEnd(parent, end, SEARCHED)) {
    const area =
      snapAreaOf(child, scroller, axis) ?? (passesSnapsOn(child) && outerSnapAreaOf(scroller, axis, end, child));
    if (area) return area;
  }
  return undefined;
}

/** The offsets at which a scroller may rest for an element: one, or a stretch if the element is the larger. */
export function snapAreaOf(element: Element, scroller: Element, axis: OffsetAxis): Span | undefined {
  const style = styleOf(element);
  const { isInline, isBackward } = flowOf(scroller, axis);
  const align = style.scrollSnapAlign?.split(' ').at(isInline ? -1 : 0);
  if (!isSet(align) || isEmpty(frameOf(element))) return undefined;

  const port = portLengthOf(scroller, axis);
  const [before = 0, after = 0] = SIDES[axis].map(
    (side) => pixelsOf(styleOf(scroller)[`scrollPadding${side}`], port) + pixelsOf(style[`scrollMargin${side}`], port),
  );
  const [start, end] = spanInContent(element, scroller, axis);
  const atStart = start - before;
  const atEnd = end + after - port;

  const range = rangeOf(scroller, axis);
  if (atEnd > atStart) return [clamp(atStart, ...range), clamp(atEnd, ...range)];
  let offset = (atStart + atEnd) / 2;
  if (align !== 'center') offset = (align === 'start') === isBackward ? atEnd : atStart;
  return [clamp(offset, ...range), clamp(offset, ...range)];
}

/** Where an element starts and ends, as the offsets that would put each at the top or the left of the scroller's port. */
export function spanInContent(element: Element, scroller: Element, axis: OffsetAxis): Span {
  const border = axis === 'x' ? scroller.clientLeft : scroller.clientTop;
  const offset = scrollOffsetOf(scroller)[axis];
  const ends = cornersOf(frameOf(element)).map(
    (corner) => offset + (isDocumentScroller(scroller) ? corner[axis] : fromWindow(scroller, corner)[axis] - border),
  );
  return [Math.min(...ends), Math.max(...ends)];
}

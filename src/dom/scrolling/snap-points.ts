import { clamp } from '../../core/point.js';
import { frameOf, isEmpty } from '../layout/frame.js';
import { fromWindow } from '../layout/geometry.js';
import { isSet, overflowOf, pixelsOf, styleOf } from '../layout/style.js';
import { childrenOf, isPage } from '../tree/flat-tree.js';
import { flowOf, isDocumentScroller, portLengthOf, rangeOf, scrollOffsetOf, type OffsetAxis } from './scroll-range.js';

/** The offsets at which a scroller may rest for one element: one, or a stretch if it is larger than the scroller. */
export interface SnapArea {
  readonly least: number;
  readonly most: number;
  /** Whether `scroll-snap-stop` forbids flying past it. */
  readonly stopsAlways: boolean;
}

export interface Snapping {
  /** Pixels from an area within which the scroller is drawn to it. */
  readonly reach: number;
  readonly areas: readonly SnapArea[];
}

const SIDES = { x: ['Left', 'Right'], y: ['Top', 'Bottom'] } as const;

/** The share of its length within which `proximity` snaps, as in Chromium. */
const PROXIMITY = 1 / 3;

/** What CSS scroll snapping asks of a scroller along one axis, if anything. */
export function snappingOf(
  scroller: Element,
  axis: OffsetAxis,
  type: string = styleOf(scroller).scrollSnapType,
): Snapping | undefined {
  const [snapAxis, strictness] = (type || 'none').split(' ');
  const logicalAxis = flowOf(scroller, axis).isInline ? 'inline' : 'block';
  if (snapAxis !== 'both' && snapAxis !== axis && snapAxis !== logicalAxis) return undefined;
  const areas = snapElementsIn(scroller).flatMap((element) => areaOf(element, scroller, axis) ?? []);
  const reach = strictness === 'mandatory' ? Infinity : PROXIMITY * portLengthOf(scroller, axis);
  return areas.length ? { reach, areas } : undefined;
}

/** What lies in an inner scroller snaps there. */
function snapElementsIn(parent: Element): Element[] {
  return childrenOf(parent).flatMap((child) => {
    if (isSet(styleOf(child).scrollSnapAlign)) return child;
    return isPage(child) || overflowOf(child, 'y') === 'visible' ? snapElementsIn(child) : [];
  });
}

function areaOf(element: Element, scroller: Element, axis: OffsetAxis): SnapArea | undefined {
  const style = styleOf(element);
  const { isInline, isBackward } = flowOf(scroller, axis);
  const align = style.scrollSnapAlign.split(' ').at(isInline ? -1 : 0);
  if (align === 'none' || isEmpty(frameOf(element))) return undefined;

  const port = portLengthOf(scroller, axis);
  const [paddingBefore = 0, paddingAfter = 0] = SIDES[axis].map((side) =>
    pixelsOf(styleOf(scroller)[`scrollPadding${side}`], port),
  );
  const [marginBefore = 0, marginAfter = 0] = SIDES[axis].map((side) => pixelsOf(style[`scrollMargin${side}`], port));
  const [start, end] = spanInContent(element, scroller, axis);
  const atStart = start - marginBefore - paddingBefore;
  const atEnd = end + marginAfter + paddingAfter - port;

  const range = rangeOf(scroller, axis);
  const stopsAlways = style.scrollSnapStop === 'always';
  if (atEnd > atStart) return { least: clamp(atStart, ...range), most: clamp(atEnd, ...range), stopsAlways };
  let offset = (atStart + atEnd) / 2;
  if (align !== 'center') offset = (align === 'start') === isBackward ? atEnd : atStart;
  return { least: clamp(offset, ...range), most: clamp(offset, ...range), stopsAlways };
}

/** Where an element starts and ends, as the offsets that would put each at the start of the scroller's port. */
function spanInContent(element: Element, scroller: Element, axis: OffsetAxis): [number, number] {
  const { x, y, width, height } = frameOf(element);
  const border = axis === 'x' ? scroller.clientLeft : scroller.clientTop;
  const ends = [
    { x, y },
    { x: x + width, y: y + height },
  ].map((corner) => {
    const inPort = isDocumentScroller(scroller) ? corner[axis] : fromWindow(scroller, corner)[axis] - border;
    return inPort + scrollOffsetOf(scroller)[axis];
  });
  return [Math.min(...ends), Math.max(...ends)];
}

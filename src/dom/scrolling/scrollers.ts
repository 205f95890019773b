// What the browser could scroll with a finger.

import { multiply, type Point } from '../../core/point.js';
import { directionOf, isSideways } from '../../gestures/direction.js';
import { hasLayout } from '../layout/frame.js';
import { containerOf } from '../layout/geometry.js';
import { overflowOf, scrollsOn, styleOf } from '../layout/style.js';
import { windowOf } from '../listen.js';
import { measuring } from '../measuring.js';
import { isPage, pathOf } from '../tree/flat-tree.js';
import { axisIn, portLengthOf, rangeOf, scrollOffsetOf, vectorInScroller, type OffsetAxis } from './scroll-range.js';
import { outerSnapAreaOf, snapReachOf } from './snap-points.js';

const EVERY_WAY: readonly Point[] = [
  { x: 0, y: -1 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 1, y: 0 },
];

/** The picker of a customizable select scrolls, but it is a pseudo-element whose offset script cannot read. */
const hasOpenPicker = (element: Element): boolean =>
  element.localName === 'select' && styleOf(element).appearance === 'base-select' && element.matches(':open');

/** Whether a finger can scroll an element along one of its own axes. The root element stands for the document. */
export function isScroller(element: Element, axis: OffsetAxis): boolean {
  if (hasOpenPicker(element)) return axis === 'y';
  if (!isPage(element)) return scrollsOn(element, axis);
  const { body, documentElement } = element.ownerDocument;
  // The document takes its overflow from the body, unless the root element has one.
  const source = overflowOf(documentElement, axis) === 'visible' ? body : documentElement;
  if (element === body) return source !== body && scrollsOn(body, axis);
  return hasLayout(element) && !['hidden', 'clip'].includes(overflowOf(source, axis));
}

/** Whether a scroller can follow a finger that makes `movement`, and stay there. */
export function hasRoom(scroller: Element, movement: Point): boolean {
  if (hasOpenPicker(scroller)) return true;
  const axis = axisIn(scroller, movement);
  const isForward = vectorInScroller(scroller, movement)[axis] < 0;
  const offset = scrollOffsetOf(scroller)[axis];
  const [least, most] = rangeOf(scroller, axis);
  const room = isForward ? most - offset : offset - least;
  if (room < 1) return false;
  if (room > portLengthOf(scroller, axis)) return true;

  // A padded carousel rests at its last snap point, short of its end, and would only come back to it.
  if (room > snapReachOf(scroller, axis)) return true;
  const areas = [outerSnapAreaOf(scroller, axis, 'first'), outerSnapAreaOf(scroller, axis, 'last')];
  return areas.some((area) => !area || (isForward ? area[1] - offset : offset - area[0]) >= 1);
}

/**
 * How many times wider the layout viewport is than the visual one. That is not `visualViewport.scale`, which rests
 * above 1 under Safari's Page Zoom.
 */
export function pinchZoomOf(element: Element): number {
  const visual = windowOf(element).visualViewport?.width;
  const layout = portLengthOf(element.ownerDocument.documentElement, 'x');
  // The layout viewport is given in whole pixels.
  return visual && layout - visual >= 1 ? layout / visual : 1;
}

/** A page that is zoomed in moves under a finger, whatever its overflow. */
export function hasRoomFromZoom(element: Element, movement: Point): boolean {
  const zoom = pinchZoomOf(element);
  if (zoom === 1) return false;
  const viewport = windowOf(element).visualViewport!;
  const [offset, length, finger] = isSideways(movement)
    ? [viewport.offsetLeft, viewport.width, movement.x]
    : [viewport.offsetTop, viewport.height, movement.y];
  return (finger > 0 ? offset : length * (zoom - 1) - offset) >= 1;
}

/** Whether `overscroll-behavior` keeps a drag that a scroller cannot use from those around it. */
export function containsOverscroll(scroller: Element, movement: Point): boolean {
  const style = styleOf(scroller);
  return ['contain', 'none'].includes(
    axisIn(scroller, movement) === 'x' ? style.overscrollBehaviorX : style.overscrollBehaviorY,
  );
}

/** An element and the ancestors that scroll with it or could scroll it, from the inside out. */
function containersOf(first: Element): Element[] {
  const { documentElement } = first.ownerDocument;
  const containers = [];
  for (let element: Element | null = first; element && element !== documentElement; element = containerOf(element)) {
    containers.push(element);
  }
  return [...containers, documentElement];
}

export const scrollsAlong = (element: Element, movement: Point): boolean =>
  // The first test spares most elements the work of finding their axes.
  (isScroller(element, 'x') || isScroller(element, 'y')) && isScroller(element, axisIn(element, movement));

/** The elements that a finger on `element` could scroll along the axis of `movement`, with room or without. */
export const scrollersAround = (element: Element, movement: Point): Element[] =>
  containersOf(element).filter((container) => scrollsAlong(container, movement));

/** Those of some scrollers that a drag can reach. `overscroll-behavior` may keep it from going further out. */
export function scrollChainOf(scrollers: Element[], movement: Point): Element[] {
  const last = scrollers.findIndex((each) => containsOverscroll(each, movement) && !hasRoom(each, movement));
  return last < 0 ? scrollers : scrollers.slice(0, last + 1);
}

/** jsdom does not compute it. */
export const touchActionOf = (element: Element): string =>
  styleOf(element).touchAction || (element as Partial<HTMLElement>).style?.touchAction || 'auto';

/** Whether `touch-action`, from an element up to its scroller or to just inside `boundary`, lets a finger scroll. */
export function allowsPan(element: Element, movement: Point, boundary?: Element): boolean {
  // `touch-action` names the way of the scroll, which is against the finger's.
  const actions = [
    'auto',
    'manipulation',
    isSideways(movement) ? 'pan-x' : 'pan-y',
    `pan-${directionOf(multiply(movement, -1))}`,
  ];
  // It comes down from parents, however those are positioned.
  for (const each of pathOf(element)) {
    if (each === boundary) break;
    const allowed = touchActionOf(each).split(' ');
    if (!actions.some((action) => allowed.includes(action))) return false;
    if (scrollsAlong(each, movement)) break;
  }
  return true;
}

/** Unlike panning, zooming is not allowed afresh inside a scroller. */
export const allowsZoom = (element: Element): boolean =>
  pathOf(element).every((each) =>
    touchActionOf(each)
      .split(' ')
      .some((action) => ['auto', 'manipulation', 'pinch-zoom'].includes(action)),
  );

/** The element that the browser would scroll if a finger on `element` made `movement`. */
export function scrollerFor(element: Element, movement: Point): Element | null {
  return measuring(() => {
    if (!allowsPan(element, movement)) return null;
    const scroller = scrollChainOf(scrollersAround(element, movement), movement).find((each) =>
      hasRoom(each, movement),
    );
    return scroller ?? (hasRoomFromZoom(element, movement) ? element.ownerDocument.documentElement : null);
  });
}

/** Whether a finger on `element` could scroll anything in any direction, the page around an iframe included. */
export function canScrollFrom(element: Element): boolean {
  const ways = EVERY_WAY.filter((way) => allowsPan(element, way));
  if (ways.some((way) => scrollerFor(element, way))) return true;
  const frame = windowOf(element).frameElement;
  return ways.length > 0 && Boolean(frame) && canScrollFrom(frame!);
}

/** The nearest element around this one that scrolls on either axis, the document aside. */
export const scrollContainerOf = (element: Element): Element | undefined =>
  containersOf(element)
    .slice(0, -1)
    .find((each) => isScroller(each, 'x') || isScroller(each, 'y'));

/** Whether there is no scroll container around an element, and its document cannot scroll either. */
export const isBeyondScrolling = (element: Element): boolean =>
  measuring(() => !scrollContainerOf(element) && !canScrollFrom(element));

import type { Point } from '../../core/point.js';
import { directionOf, isSideways } from '../../gestures/direction.js';
import { hasLayout } from '../layout/frame.js';
import { containerOf, vectorFromWindow } from '../layout/geometry.js';
import { overflowOf, scrollsOn, styleOf } from '../layout/style.js';
import { isPage } from '../tree/flat-tree.js';

/** For each way that a finger goes: the values of `touch-action` that allow it. They name the way of the scroll. */
const PAN_ACTIONS = {
  left: ['pan-x', 'pan-right'],
  right: ['pan-x', 'pan-left'],
  up: ['pan-y', 'pan-down'],
  down: ['pan-y', 'pan-up'],
};

const axisOf = (movement: Point): 'X' | 'Y' => (isSideways(movement) ? 'X' : 'Y');

/** Whether a finger can scroll an element along the axis of `movement`. The root element stands for the document. */
function isScroller(element: Element, movement: Point): boolean {
  const axis = axisOf(movement);
  if (!isPage(element)) return scrollsOn(element, axis);
  const { body, documentElement } = element.ownerDocument;
  // The document takes its overflow from the body, unless the root element has one.
  const source = overflowOf(documentElement, axis) === 'visible' ? body : documentElement;
  if (element === body) return source !== body && scrollsOn(body, axis);
  return hasLayout(element) && !/hidden|clip/.test(overflowOf(source, axis));
}

/** The element whose `scrollTop` moves when a scroller scrolls. */
export function scrollingElementOf(scroller: Element): Element {
  const { documentElement, scrollingElement } = scroller.ownerDocument;
  return scroller === documentElement ? (scrollingElement ?? scroller) : scroller;
}

export function scrollOffsetOf(scroller: Element): Point {
  const { scrollLeft, scrollTop } = scrollingElementOf(scroller);
  return { x: scrollLeft, y: scrollTop };
}

/** The document's scroll events are sent to the document, and not to its root element. */
export const scrollEventSourceOf = (scroller: Element): EventTarget =>
  scroller === scroller.ownerDocument.documentElement ? scroller.ownerDocument : scroller;

/** The least and the greatest offset along an axis. Without layout, content of no known size is endless. */
export function rangeOf(scroller: Element, axis: 'x' | 'y'): [least: number, most: number] {
  const { scrollWidth, scrollHeight, clientWidth, clientHeight } = scrollingElementOf(scroller);
  const { direction, display, flexDirection } = styleOf(scroller);
  const flow = display.includes('flex') ? flexDirection : '';
  const overflow = axis === 'x' ? scrollWidth - clientWidth : scrollHeight - clientHeight;
  const length = overflow || hasLayout(scroller) ? overflow : Infinity;
  // A reversed scroller counts down from 0.
  const isReversed = axis === 'x' ? (direction === 'rtl') !== (flow === 'row-reverse') : flow === 'column-reverse';
  return isReversed ? [-length, 0] : [0, length];
}

function hasRoom(scroller: Element, movement: Point): boolean {
  const axis = isSideways(movement) ? 'x' : 'y';
  const [least, most] = rangeOf(scroller, axis);
  const offset = scrollOffsetOf(scroller)[axis];
  return (movement[axis] > 0 ? offset - least : most - offset) >= 1;
}

/** A movement in the window, as a scroller's own coordinates have it. */
export function vectorInScroller(scroller: Element, vector: Point): Point {
  return scroller === scroller.ownerDocument.documentElement ? vector : vectorFromWindow(scroller, vector);
}

function* containersOf(first: Element): Generator<Element> {
  const { documentElement } = first.ownerDocument;
  for (let element: Element | null = first; element && element !== documentElement; element = containerOf(element)) {
    yield element;
  }
  yield documentElement;
}

/** jsdom does not compute it. */
export const touchActionOf = (element: Element): string =>
  styleOf(element).touchAction || (element as Partial<HTMLElement>).style?.touchAction || 'auto';

/** Whether `touch-action`, from an element up to its scroller, allows any of some actions. */
export function allowsAction(element: Element, actions: readonly string[], movement: Point): boolean {
  for (const container of containersOf(element)) {
    const allowed = touchActionOf(container).split(' ');
    if (!['auto', 'manipulation', ...actions].some((action) => allowed.includes(action))) return false;
    if (isScroller(container, movement)) break;
  }
  return true;
}

/** Whether `touch-action` lets the browser take a finger that makes `movement`. */
export function allowsPan(element: Element, movement: Point): boolean {
  return allowsAction(element, PAN_ACTIONS[directionOf(movement)], movement);
}

/** The element that would scroll if a finger on `element` made `movement`. */
export function scrollerFor(element: Element, movement: Point): Element | null {
  if (!allowsPan(element, movement)) return null;
  for (const container of containersOf(element)) {
    if (!isScroller(container, movement)) continue;
    if (hasRoom(container, movement)) return container;
    if (/contain|none/.test(styleOf(container)[`overscrollBehavior${axisOf(movement)}`])) break;
  }
  return null;
}

/** The elements that a finger on `element` could scroll along the axis of `movement`, with room or without. */
export const scrollersAround = (element: Element, movement: Point): Element[] =>
  [...containersOf(element)].filter((container) => isScroller(container, movement));

/** Whether a finger on `element` could scroll anything, in any direction. */
export const canScrollFrom = (element: Element): boolean =>
  [1, -1].some((sign) => scrollerFor(element, { x: sign, y: 0 }) ?? scrollerFor(element, { x: 0, y: sign }));

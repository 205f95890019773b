import type { Point } from '../../core/point.js';
import { isSideways } from '../../gestures/direction.js';
import { hasLayout } from '../layout/frame.js';
import { containerOf } from '../layout/geometry.js';
import { overflowOf, styleOf } from '../layout/style.js';
import { isPage } from '../tree/flat-tree.js';

const axisOf = (movement: Point): 'X' | 'Y' => (isSideways(movement) ? 'X' : 'Y');

/** Whether a finger can scroll an element along the axis of `movement`. The root element stands for the document. */
function isScroller(element: Element, movement: Point): boolean {
  const axis = axisOf(movement);
  if (!isPage(element)) return /auto|scroll/.test(overflowOf(element, axis));
  const { body, documentElement } = element.ownerDocument;
  // The document takes its overflow from the body, unless the root element has one.
  const source = overflowOf(documentElement, axis) === 'visible' ? body : documentElement;
  if (element === body) return source !== body && /auto|scroll/.test(overflowOf(body, axis));
  return hasLayout(element) && !/hidden|clip/.test(overflowOf(source, axis));
}

/** The element whose `scrollTop` moves when a scroller scrolls. */
export const scrollingElementOf = (scroller: Element): Element =>
  (scroller === scroller.ownerDocument.documentElement && scroller.ownerDocument.scrollingElement) || scroller;

function hasRoom(scroller: Element, movement: Point): boolean {
  const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = scrollingElementOf(scroller);
  const { direction, display, flexDirection } = styleOf(scroller);
  const flow = /flex/.test(display) && flexDirection;
  const [position, range, finger, isReversed] = isSideways(movement)
    ? [scrollLeft, scrollWidth - clientWidth, movement.x, (direction === 'rtl') !== (flow === 'row-reverse')]
    : [scrollTop, scrollHeight - clientHeight, movement.y, flow === 'column-reverse'];
  // A reversed scroller counts down from 0. Without layout, its content is taken to be endless.
  const isTowardStart = finger > 0 !== isReversed;
  const travelled = isReversed ? -position : position;
  return isTowardStart ? travelled >= 1 : travelled <= (range || hasLayout(scroller) ? range : Infinity) - 1;
}

function* containersOf(first: Element): Generator<Element> {
  const { documentElement } = first.ownerDocument;
  for (let element: Element | null = first; element && element !== documentElement; element = containerOf(element)) {
    yield element;
  }
  yield documentElement;
}

/** Whether `touch-action`, from an element up to its scroller, allows any of the actions in a pattern. */
export function allowsAction(element: Element, pattern: string, movement: Point): boolean {
  for (const container of containersOf(element)) {
    const touchAction =
      styleOf(container).touchAction || (container as Partial<HTMLElement>).style?.touchAction || 'auto';
    if (!new RegExp(`auto|manipulation|${pattern}`).test(touchAction)) return false;
    if (isScroller(container, movement)) break;
  }
  return true;
}

/** Whether `touch-action` lets the browser take a finger that makes `movement`. */
export function allowsPan(element: Element, movement: Point): boolean {
  const pattern = isSideways(movement)
    ? `x|${movement.x > 0 ? 'left' : 'right'}`
    : `y|${movement.y > 0 ? 'up' : 'down'}`;
  return allowsAction(element, `pan-(${pattern})`, movement);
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

/** Whether a finger on `element` could scroll anything, in any direction. */
export const canScrollFrom = (element: Element): boolean =>
  [1, -1].some((sign) => scrollerFor(element, { x: sign, y: 0 }) ?? scrollerFor(element, { x: 0, y: sign }));

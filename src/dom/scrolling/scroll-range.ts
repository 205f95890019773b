// How far a scroller can go, in its own coordinates. The root element stands for the document.

import type { Point } from '../../core/point.js';
import { isSideways } from '../../gestures/direction.js';
import { frameOf, hasLayout } from '../layout/frame.js';
import { vectorFromWindow } from '../layout/geometry.js';
import { styleOf } from '../layout/style.js';

export type OffsetAxis = 'x' | 'y';

export const isDocumentScroller = (element: Element): boolean => element === element.ownerDocument.documentElement;

/** The element whose `scrollTop` moves when a scroller scrolls. */
export function scrollingElementOf(scroller: Element): Element {
  return isDocumentScroller(scroller) ? (scroller.ownerDocument.scrollingElement ?? scroller) : scroller;
}

/** The document's scroll events are sent to the document, and not to its root element. */
export const scrollEventSourceOf = (scroller: Element): EventTarget =>
  isDocumentScroller(scroller) ? scroller.ownerDocument : scroller;

export function scrollOffsetOf(scroller: Element): Point {
  const { scrollLeft, scrollTop } = scrollingElementOf(scroller);
  return { x: scrollLeft, y: scrollTop };
}

/** How much of its content a scroller shows at once. */
export function portLengthOf(scroller: Element, axis: OffsetAxis): number {
  const { clientWidth, clientHeight } = scrollingElementOf(scroller);
  return axis === 'x' ? clientWidth || frameOf(scroller).width : clientHeight || frameOf(scroller).height;
}

/** A movement in the window, as a scroller's own coordinates have it. */
export function vectorInScroller(scroller: Element, vector: Point): Point {
  return isDocumentScroller(scroller) ? vector : vectorFromWindow(scroller, vector);
}

/** The axis along which a movement in the window mostly scrolls a scroller. */
export const axisIn = (scroller: Element, movement: Point): OffsetAxis =>
  isSideways(vectorInScroller(scroller, movement)) ? 'x' : 'y';

/** Whether an axis is the one along which text runs, and whether it starts at the right or the bottom. */
export function flowOf(scroller: Element, axis: OffsetAxis): { isInline: boolean; isBackward: boolean } {
  // The document takes its writing mode from the body.
  const source = isDocumentScroller(scroller) ? (scroller.ownerDocument.body ?? scroller) : scroller;
  const { writingMode, direction } = styleOf(source);
  const isVertical = Boolean(writingMode) && writingMode !== 'horizontal-tb';
  const isInline = isVertical === (axis === 'y');
  if (!isInline) return { isInline, isBackward: isVertical && writingMode.endsWith('-rl') };
  return { isInline, isBackward: (direction === 'rtl') !== (writingMode === 'sideways-lr') };
}

/** Whether the offset along an axis counts down from 0. */
export function isReversed(scroller: Element, axis: OffsetAxis): boolean {
  const { isInline, isBackward } = flowOf(scroller, axis);
  const { display, flexDirection, flexWrap } = styleOf(scroller);
  if (!display.includes('flex')) return isBackward;
  const isMainAxis = isInline !== flexDirection.startsWith('column');
  return isBackward !== (isMainAxis ? flexDirection : flexWrap).endsWith('reverse');
}

/** jsdom knows nothing of a scroll view's zoom and inset. These work out the content's length from the one it gives. */
export const unlaidLengths: WeakMap<Element, (axis: OffsetAxis, given: number) => number> = new WeakMap();

/** The least and the greatest offset along an axis. Without layout, content of no known size is endless. */
export function rangeOf(scroller: Element, axis: OffsetAxis): [least: number, most: number] {
  const { scrollWidth, scrollHeight } = scrollingElementOf(scroller);
  const reported = axis === 'x' ? scrollWidth : scrollHeight;
  const content = hasLayout(scroller) ? reported : (unlaidLengths.get(scroller)?.(axis, reported) ?? reported);
  const length = content || hasLayout(scroller) ? Math.max(0, content - portLengthOf(scroller, axis)) : Infinity;
  return isReversed(scroller, axis) ? [-length, 0] : [0, length];
}

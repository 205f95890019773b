// Why a drag has nothing to scroll, going by the page's layout and styles alone.

import type { Point } from '../../core/point.js';
import { measuring } from '../../dom/measuring.js';
import { axisIn, isDocumentScroller, rangeOf } from '../../dom/scrolling/scroll-range.js';
import {
  allowsPan,
  containsOverscroll,
  hasRoom,
  scrollChainOf,
  scrollerFor,
  scrollersAround,
  scrollsAlong,
  touchActionOf,
} from '../../dom/scrolling/scrollers.js';
import { closest, parentOf } from '../../dom/tree/flat-tree.js';
import { isSideways } from '../../gestures/direction.js';
import { nameOfElement } from '../diagnosis/names.js';

const wayOf = (movement: Point): string => (isSideways(movement) ? 'sideways' : 'up or down');

const nameOfScroller = (scroller: Element): string =>
  isDocumentScroller(scroller) ? 'the page' : nameOfElement(scroller);

function hasRange(scroller: Element, movement: Point): boolean {
  const [least, most] = rangeOf(scroller, axisIn(scroller, movement));
  return most > least;
}

/** Why the browser could scroll nothing with a finger on `element` that makes `movement`, if it could not. */
export function whyImmovable(element: Element, movement: Point): string | undefined {
  return measuring(() => {
    if (scrollerFor(element, movement)) return undefined;
    const scrollers = scrollersAround(element, movement).filter((each) => hasRange(each, movement));
    const [nearest] = scrollers;
    if (!nearest) return `nothing around ${nameOfElement(element)} scrolls ${wayOf(movement)}`;
    if (!scrollers.some((each) => hasRoom(each, movement))) return whyStuck(nearest, movement);
    return whyBarred(element, movement) ?? whyContained(element, movement);
  });
}

/** Why one scroller does not follow a finger on `element`, if the layout or the styles are why. */
export function whyUnmoved(scroller: Element, element: Element, movement: Point): string | undefined {
  return measuring(
    () => whyStuck(scroller, movement) ?? whyBarred(element, movement) ?? whyContained(element, movement),
  );
}

function whyStuck(scroller: Element, movement: Point): string | undefined {
  const name = nameOfScroller(scroller);
  if (!scrollsAlong(scroller, movement)) return `the overflow of ${name} does not let it scroll ${wayOf(movement)}`;
  if (!hasRange(scroller, movement)) return `${name} has no more content to scroll ${wayOf(movement)}`;
  return hasRoom(scroller, movement) ? undefined : `${name} is at its end`;
}

function whyBarred(element: Element, movement: Point): string | undefined {
  if (allowsPan(element, movement)) return undefined;
  const bar = closest(element, (each) => !allowsPan(each, movement, parentOf(each) ?? undefined))!;
  return `${nameOfElement(bar)} has touch-action: ${touchActionOf(bar)}`;
}

function whyContained(element: Element, movement: Point): string | undefined {
  const around = scrollersAround(element, movement);
  const chain = scrollChainOf(around, movement);
  const last = chain.at(-1);
  const hasRoomBeyond = around.slice(chain.length).some((each) => hasRoom(each, movement));
  if (!last || !hasRoomBeyond || !containsOverscroll(last, movement)) return undefined;
  return `${nameOfElement(last)} is at its end, and its overscroll-behavior keeps the drag from going further out`;
}

// Runs in the page under test, as part of the agent. Brings a target into sight by scrolling what a finger could.

import { rectContains, type Point } from '../core/point.js';
import { isHidden } from '../dom/layout/style.js';
import { scrollingElementOf } from '../dom/scrolling/scroll-range.js';
import { pathOf } from '../dom/tree/flat-tree.js';
import { aimAt, standInsFor, type Approach } from '../testing/diagnosis/aim.js';
import { reaches } from '../testing/diagnosis/reach.js';
import {
  canFingerScroll,
  clipsAround,
  hides,
  isOffScreen,
  isOutOfSight,
  isSeen,
  placeIn,
  screenOf,
} from '../testing/diagnosis/sight.js';
import { siteOf } from '../testing/diagnosis/site.js';

/**
 * How a target is brought in.
 *
 * - `ifHidden`: each scroller that hides it moves it to its middle.
 * - `toMiddle`: every scroller does, which gets it out from under a bar.
 * - `byForce`: if it is hidden, so does every box around it, whether or not a finger could scroll that.
 */
export type Revealing = 'ifHidden' | 'toMiddle' | 'byForce';

const CENTRED = { block: 'center', inline: 'center', behavior: 'instant' } as const;

/** Where each scroller was before it was moved. */
export type Offsets = Map<Element, Point>;

/** Returns the point that was brought in. A control that is unseen, or cannot be reached, gives way to its labels. */
export function reveal(target: Element, approach: Approach, how: Revealing, before: Offsets): Point {
  const { position, screen } = approach;
  const labels = standInsFor(target, approach);
  const choices = isSeen(target) ? [target, ...labels] : [...labels, target];
  for (const element of choices.filter((each) => !isHidden(each))) {
    const pointNow = (): Point => siteOf(element, position, screen).point;
    if (how === 'byForce') force(element, pointNow);
    else scrollAsFinger(element, pointNow, how === 'toMiddle', before);
    if (labels.length && reaches(target, aimAt(target, approach).site.point)) break;
  }
  return aimAt(target, approach).site.point;
}

function scrollAsFinger(element: Element, pointNow: () => Point, always: boolean, before: Offsets): void {
  for (const clip of clipsAround(element)) {
    const point = pointNow();
    const isNeeded = hides(clip, point);
    if (!canFingerScroll(clip, element)) {
      if (isNeeded) return;
    } else if (isNeeded || always) {
      const scroller = scrollingElementOf(clip.box);
      const { place, length } = placeIn(clip, point);
      if (!before.has(scroller)) before.set(scroller, { x: scroller.scrollLeft, y: scroller.scrollTop });
      scroller.scrollBy({ [clip.axis === 'x' ? 'left' : 'top']: Math.round(place - length / 2), behavior: 'instant' });
    }
  }
}

function force(element: Element, pointNow: () => Point): void {
  if (!isOutOfSight(element, pointNow())) return;
  element.scrollIntoView(CENTRED);
  // A position in an element larger than the screen may still be out of sight.
  const point = pointNow();
  if (!isOffScreen(element, point)) return;
  scrollBy({ left: point.x - innerWidth / 2, top: point.y - innerHeight / 2, behavior: 'instant' });
}

/** Pans a page that is zoomed in to a point of its viewport. Only `scrollIntoView` can, so the rest of its work is undone. */
export function panTo(element: Element, point: Point): void {
  if (isOffScreen(element, point) || rectContains(screenOf(element), point)) return;
  const offsets: Offsets = new Map(pathOf(element).map((each) => [each, { x: each.scrollLeft, y: each.scrollTop }]));
  element.scrollIntoView({ ...CENTRED, block: 'nearest', inline: 'nearest' });
  offsets.delete(scrollingElementOf(element.ownerDocument.documentElement));
  restore(offsets);
}

export function restore(offsets: Offsets): void {
  for (const [scroller, { x, y }] of offsets) {
    const hasMoved = scroller.scrollLeft !== x || scroller.scrollTop !== y;
    if (hasMoved) scroller.scrollTo({ left: x, top: y, behavior: 'instant' });
  }
  offsets.clear();
}

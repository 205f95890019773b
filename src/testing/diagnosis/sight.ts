// How much of an element can be seen, and what hides the rest.

import { rectContains, type Point, type Rect } from '../../core/point.js';
import { frameOf, hasLayout, viewportOf } from '../../dom/layout/frame.js';
import { boundsOf, containerOf, fromWindow, hasBounds } from '../../dom/layout/geometry.js';
import { areBothPlaced } from '../../dom/layout/placed.js';
import { overflowOf, styleOf } from '../../dom/layout/style.js';
import { windowOf } from '../../dom/listen.js';
import { isDocumentScroller, type OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import { isScroller, touchActionOf } from '../../dom/scrolling/scrollers.js';
import { isPage } from '../../dom/tree/flat-tree.js';
import { factsFor } from './any-copy.js';

export const AXES: readonly OffsetAxis[] = ['x', 'y'];

export const LENGTHS = { x: 'width', y: 'height' } as const;

/** Pixels by which scrollbars may make the visual viewport smaller than the window. */
const WIDEST_SCROLLBAR = 24;

/** Pixels of a target that must show for a finger to be aimed at that part. */
const THINNEST_PART = 4;

/** Pixels by which rounding may make a box seem to stick out of another. */
const ROUNDING = 1;

/** A box that cuts its content off along one axis. The root element stands for the viewport. */
export interface Clip {
  readonly box: Element;
  readonly axis: OffsetAxis;
}

/** The part of the viewport that is on the screen. That is all of it, unless the page is zoomed in. */
export function screenOf(element: Element): Rect {
  const viewport = viewportOf(element);
  const visual = windowOf(element).visualViewport;
  if (!visual || viewport.width - visual.width <= WIDEST_SCROLLBAR) return viewport;
  return { x: visual.offsetLeft, y: visual.offsetTop, width: visual.width, height: visual.height };
}

export const isOffScreen = (element: Element, point: Point): boolean =>
  hasLayout(element) && !rectContains(viewportOf(element), point);

/** All that can cut an element off, from the inside out. */
export function clipsAround(element: Element): Clip[] {
  const clips: Clip[] = [];
  for (let box = containerOf(element); box && !isDocumentScroller(box); box = containerOf(box)) {
    for (const axis of AXES) {
      const doesClip = isPage(box) ? isScroller(box, axis) : overflowOf(box, axis) !== 'visible';
      if (doesClip && hasBounds(box) && areBothPlaced(box, element)) clips.push({ box, axis });
    }
  }
  const box = element.ownerDocument.documentElement;
  return hasLayout(element) ? [...clips, ...AXES.map((axis) => ({ box, axis }))] : clips;
}

/** Where a window point lies along a clip's axis, and how long the clip is, both in the box's own pixels. */
export function placeIn({ box, axis }: Clip, point: Point): { place: number; length: number } {
  if (isDocumentScroller(box)) return { place: point[axis], length: viewportOf(box)[LENGTHS[axis]] };
  return { place: fromWindow(box, point)[axis], length: boundsOf(box)[LENGTHS[axis]] };
}

export function hides(clip: Clip, point: Point): boolean {
  const { place, length } = placeIn(clip, point);
  return place < 0 || place >= length;
}

/** Whether a finger could move an element along a clip's axis, by scrolling that box. */
export function canFingerScroll({ box, axis }: Clip, element: Element): boolean {
  const isDocument = isDocumentScroller(box);
  if (!isScroller(box, axis) || (isDocument && (isFixed(element) || isInLockedIframe(box)))) return false;
  const allowed = new RegExp(`auto|manipulation|pan-(${axis === 'x' ? 'x|left|right' : 'y|up|down'})`);
  const holders = isDocument ? [box, box.ownerDocument.body] : [box];
  return holders.every((each) => allowed.test(touchActionOf(each))) && !isScrollViewOff(box);
}

function isFixed(element: Element): boolean {
  const container = containerOf(element);
  return container ? isFixed(container) : styleOf(element).position === 'fixed';
}

const isInLockedIframe = (page: Element): boolean => windowOf(page).frameElement?.getAttribute('scrolling') === 'no';

function isScrollViewOff(box: Element): boolean {
  const facts = factsFor(box);
  const view = isDocumentScroller(box) ? facts?.documentView() : facts?.viewAround(box);
  return view?.element === box && Reflect.get(view, 'isScrollEnabled') === false;
}

/** The rectangle that a clip leaves in sight, as far as its own axis goes. */
const portOf = ({ box }: Clip, screen: Rect): Rect => (isDocumentScroller(box) ? screen : frameOf(box));

/** Cuts a rectangle of an element's down to the part that is in sight, along each axis on which all of it never is. */
export function partToAimAt(element: Element, whole: Rect, screen: Rect): Rect {
  const clips = clipsAround(element);
  const part = { ...whole };
  for (const axis of AXES) {
    const length = LENGTHS[axis];
    const ports = clips.filter((clip) => clip.axis === axis).map((clip) => portOf(clip, screen));
    if (ports.every((port) => whole[length] <= port[length] + ROUNDING)) continue;
    for (const port of ports) {
      const start = Math.max(part[axis], port[axis]);
      const end = Math.min(part[axis] + part[length], port[axis] + port[length]);
      if (end - start < THINNEST_PART) break;
      part[axis] = start;
      part[length] = end - start;
    }
  }
  return part;
}

export function isWhollyInSight(element: Element): boolean {
  const [frame, screen] = [frameOf(element), screenOf(element)];
  return clipsAround(element).every((clip) => {
    const [port, axis, length] = [portOf(clip, screen), clip.axis, LENGTHS[clip.axis]];
    return frame[axis] >= port[axis] - ROUNDING && frame[axis] + frame[length] <= port[axis] + port[length] + ROUNDING;
  });
}

// What the verbs that scroll need to know of a page.

import { add, centreOf, multiply, ORIGIN, subtract, type Point, type Rect } from '../../core/point.js';
import { frameOf, hasLayout, isFrameless, viewportOf } from '../../dom/layout/frame.js';
import { clipperOf } from '../../dom/layout/geometry.js';
import { areBothPlaced } from '../../dom/layout/placed.js';
import { isHidden } from '../../dom/layout/style.js';
import { scrollOffsetOf } from '../../dom/scrolling/scroll-range.js';
import { hasRoom, isScroller, scrollContainerOf, scrollersAround } from '../../dom/scrolling/scrollers.js';
import { isPage, pathOf } from '../../dom/tree/flat-tree.js';
import { DIRECTIONS, isSideways, type Direction } from '../../gestures/direction.js';
import type { Survey } from '../fingers/backend.js';
import { UNIT_VECTORS } from '../fingers/scripts.js';
import { labelsOf } from './aim.js';
import { nameOfElement } from './names.js';
import { browserPick, layoutNoteFor, reaches } from './reach.js';
import { isOffScreen, screenOf } from './sight.js';
import { siteOf } from './site.js';

export interface Findings {
  readonly survey: Survey;
  readonly scroller: Element;
}

interface Obstacle {
  readonly scroller: Element;
  readonly beacon: Point;
}

/** `found` is null if nothing matches the target, which `query` then names. */
export function surveyOf(document: Document, found: Element | null, query: string, within: Element | null): Findings {
  const page = document.documentElement;
  const target = (found && [found, ...labelsOf(found)].find((each) => !isHidden(each))) ?? null;
  const point = target ? siteOf(target).point : undefined;
  const obstacle = target && obstacleOf(target, point!);
  const scroller = within ?? obstacle?.scroller ?? likelyScrollerOf(page, target);
  const area = areaOf(scroller);
  const survey: Survey = {
    sighting: sightingOf(target, point, obstacle),
    targetName: found ? nameOfElement(found) : query,
    point,
    beacon: obstacle?.scroller === scroller ? obstacle.beacon : point,
    scrolled: scrolledAround(target ?? scroller),
    scrollerName: isPage(scroller) ? 'the page' : nameOfElement(scroller),
    area,
    screen: hasLayout(page) ? screenOf(page) : undefined,
    ends: DIRECTIONS.filter((way) => isAtEnd(isPage(scroller) ? page : scroller, way)),
    fingerprint: fingerprintOf(scroller, area),
    note: layoutNoteFor(page),
  };
  return { survey, scroller };
}

function sightingOf(target: Element | null, point: Point | undefined, obstacle: Obstacle | null): Survey['sighting'] {
  if (!target || !point) return 'absent';
  if (obstacle) return 'outOfSight';
  return reaches(target, point) ? 'visible' : 'covered';
}

/** A target that nothing cuts off may be under a header or a footer. One that is absent is sought in mid-screen. */
function likelyScrollerOf(page: Element, target: Element | null): Element {
  if (target) return scrollersAround(target, UNIT_VECTORS.down).find((each) => each !== target) ?? page;
  return scrollContainerOf(browserPick(page, centreOf(viewportOf(page)))) ?? page;
}

/** What has to scroll first for a point of an element to be seen, if anything has. */
function obstacleOf(element: Element, point: Point): Obstacle | null {
  const clipper = clipperOf(element, point);
  if (clipper && areBothPlaced(clipper, element)) {
    return obstacleOf(clipper, centreOf(areaOf(clipper))) ?? { scroller: clipper, beacon: point };
  }
  return isOffScreen(element, point) ? { scroller: element.ownerDocument.documentElement, beacon: point } : null;
}

/** The part of a scroller that is on the screen, or all of it if none is. */
function areaOf(scroller: Element): Rect {
  const screen = screenOf(scroller);
  if (isPage(scroller) || isFrameless(scroller)) return screen;
  const frame = frameOf(scroller);
  const [x, y] = [Math.max(frame.x, screen.x), Math.max(frame.y, screen.y)];
  const width = Math.min(frame.x + frame.width, screen.x + screen.width) - x;
  const height = Math.min(frame.y + frame.height, screen.y + screen.height) - y;
  return hasLayout(scroller) && width > 0 && height > 0 ? { x, y, width, height } : frame;
}

/** The body is left out, since it reports the document's offset once more in quirks mode. */
const scrolledAround = (element: Element): Point =>
  pathOf(element)
    .filter((each) => each !== each.ownerDocument.scrollingElement || each === each.ownerDocument.documentElement)
    .map(scrollOffsetOf)
    .reduce(add, ORIGIN);

/** A page that has no overflow may still move its content by script. */
function isAtEnd(scroller: Element, way: Direction): boolean {
  const unit = UNIT_VECTORS[way];
  const canGoBack = hasRoom(scroller, unit);
  return isScroller(scroller, isSideways(unit) ? 'x' : 'y') && canGoBack && !hasRoom(scroller, multiply(unit, -1));
}

function fingerprintOf(scroller: Element, area: Rect): string {
  const content = browserPick(scroller, centreOf(area));
  const place = subtract(frameOf(content), isPage(scroller) ? ORIGIN : frameOf(scroller));
  const offset = isPage(scroller)
    ? scrolledAround(content)
    : subtract(scrolledAround(content), scrolledAround(scroller));
  const { scrollWidth, scrollHeight } = scroller;
  return JSON.stringify([nameOfElement(content), place, offset, scrollOffsetOf(scroller), scrollWidth, scrollHeight]);
}

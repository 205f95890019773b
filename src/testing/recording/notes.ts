// What a recording notes of the page under a finger, while the page is there to be asked.

import { centreOf, centroid, rectContains, subtract, type Point, type Rect } from '../../core/point.js';
import { elementsAt } from '../../dom/hit-testing/element-stack.js';
import { probeFor } from '../../dom/hit-testing/probe.js';
import { frameOf } from '../../dom/layout/frame.js';
import { fromWindow } from '../../dom/layout/geometry.js';
import { measuring } from '../../dom/measuring.js';
import { closest, contains, isPage, pathOf } from '../../dom/tree/flat-tree.js';
import { controlOf, isDisabled } from '../../dom/tree/native-controls.js';
import { hitAt } from '../diagnosis/reach.js';
import { siteOf } from '../diagnosis/site.js';
import type { Notes, Place } from '../fingers/script.js';
import { isNamed, locatorOf, testIdOf } from './locator.js';
import { textOf } from './queries.js';
import { round } from './tape.js';

/** Pixels across an element from which it is taken for a backdrop, such as the canvas of a chart. */
const BACKDROP = 100;

export interface Landing {
  readonly point: Point;
  /** The element that a test would name. */
  readonly subject: Element;
  readonly frame: Rect;
  readonly notes: Pick<Notes, 'target'>;
}

/** `picked` is the element that the browser has given the touch to. A window's hit test may choose another. */
export function noteLanding(picked: Element, point: Point): Landing {
  const hit = probeFor(picked)?.pick(point, { target: picked, source: 'script' })?.element ?? picked;
  const subject = measuring(() => subjectOf(hit));
  const isUniform = controlOf(hit) ? !slides(controlOf(hit)!) : !isPage(hit) && measuring(() => textOf(hit)) !== '';
  const target = placeOn(subject, point, isUniform);
  return { point, subject, frame: frameOf(subject), notes: target ? { target } : {} };
}

export function noteGroup(landings: readonly Landing[]): Pick<Notes, 'group'> {
  if (landings.length < 2) return {};
  const holder = closest(landings[0]!.subject, (each) => landings.every(({ subject }) => contains(each, subject)));
  const middle = centroid(landings.map(({ point }) => point));
  const group = holder && placeOn(holder, middle, false);
  return group ? { group } : {};
}

/**
 * A lift counts as a drop near the middle of a named element that the finger did not start on, and that is large enough
 * to take what the finger has brought.
 */
export function noteLift({ subject, frame, point: start }: Landing, point: Point): Pick<Notes, 'drop'> {
  if (rectContains(frame, point)) return {};
  return measuring(() => {
    const isApart = (each: Element): boolean => !contains(subject, each) && !contains(each, subject);
    const under = elementsAt(subject.ownerDocument.documentElement, point).find((each) => !contains(subject, each));
    const zone = closest(under, (each) => isApart(each) && isNamed(each));
    if (!zone) return {};
    const room = frameOf(zone);
    const { x, y } = subtract(point, centreOf(room));
    const isNearMiddle = Math.abs(x) <= room.width / 4 && Math.abs(y) <= room.height / 4;
    const isDrop = isNearMiddle && !rectContains(room, start) && areaOf(room) >= areaOf(frame) / 2;
    return isDrop ? { drop: locatorOf(zone) } : {};
  });
}

const areaOf = ({ width, height }: Rect): number => width * height;

/** Whether it matters where on a control a finger lands. */
const slides = (control: Element): boolean =>
  control.matches('[type=range],[role=slider],[role=scrollbar],[contenteditable],audio,video');

/** A control stands for its parts, an element with a test id for what fills it, and a named one for its backdrop. */
function subjectOf(hit: Element): Element {
  // No locator sees into a closed shadow root.
  const sealed = pathOf(hit).findLast((each) => (each.parentNode as Partial<ShadowRoot> | null)?.mode === 'closed');
  const seen = sealed ? (sealed.parentNode as ShadowRoot).host : hit;
  const element = controlOf(seen) ?? seen;
  if (isPage(element)) return element.ownerDocument.documentElement;
  if (controlOf(element)) return element;

  const frame = frameOf(element);
  const tested = closest(element, testIdOf);
  if (tested && textOf(tested) === textOf(element) && areaOf(frameOf(tested)) < 2 * areaOf(frame)) return tested;
  const isBackdrop = !textOf(element) && Math.min(frame.width, frame.height) >= BACKDROP;
  const outermost = closest(element, (each) => isNamed(each) || each.parentElement?.childElementCount !== 1);
  return isBackdrop && outermost && isNamed(outermost) && !isPage(outermost) ? outermost : element;
}

function placeOn(element: Element, point: Point, isUniform: boolean): Place | undefined {
  if (!element.isConnected) return undefined;
  const middle = siteOf(element).point;
  const atMiddle = hitAt(element, middle);
  return measuring(() => ({
    locator: locatorOf(element),
    ...rounded(isPage(element) ? point : fromWindow(element, point)),
    width: element.clientWidth,
    height: element.clientHeight,
    ...(atMiddle && isAsGood(atMiddle, element) && { fromMiddle: rounded(subtract(point, middle)) }),
    ...(isUniform && { isUniform }),
    ...(isDisabled(element) && { isDisabled: true }),
  }));
}

const isAsGood = (hit: Element, element: Element): boolean => hit === element || subjectOf(hit) === element;

const rounded = ({ x, y }: Point): Point => ({ x: round(x), y: round(y) });

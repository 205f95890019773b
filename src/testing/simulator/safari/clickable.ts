// What Safari takes for clickable, and where it finds that near a finger.

import { add, type Point } from '../../../core/point.js';
import { isFrameless } from '../../../dom/layout/frame.js';
import { windowOf } from '../../../dom/listen.js';
import { measuring } from '../../../dom/measuring.js';
import { isElement, isPage, pathOf, scopesOf } from '../../../dom/tree/flat-tree.js';
import { isFocusable } from '../../../dom/tree/native-controls.js';
import { browserPick } from '../../diagnosis/reach.js';
import type { Pointer } from '../pointer.js';
import type { Listeners } from './listeners.js';

export const CLICK_EVENTS: readonly string[] = ['click', 'mousedown', 'mouseup'];
export const MOUSE_EVENTS: readonly string[] = [...CLICK_EVENTS, 'mousemove', 'mouseover', 'mouseout'];

const CONTROL_ROLES = /^(button|checkbox|radio|switch|slider|(text|search|combo|list)box)\b/;

/** Pixels within which Safari moves a tap to something clickable. */
const NUDGE_RADII = [5, 10, 15];

/** Where a tap's mouse events go. */
export interface Spot {
  readonly point: Point;
  readonly element: Element;
  /** The element or ancestor that asks for them. Undefined if only a listener that nobody saw can have. */
  readonly owner: EventTarget | undefined;
}

/** Whatever hears an event on an element, from the inside out. */
export const hearersOf = (element: Element): EventTarget[] => [
  ...pathOf(element),
  ...scopesOf(element),
  windowOf(element),
];

export const isClickableByNature = (element: Element): boolean => isFocusable(element) || element.localName === 'label';

/** Whether something is a form control, or has the ARIA role of one. */
export const isControl = (target: EventTarget | undefined): boolean =>
  isElement(target) &&
  (target.matches('button,input,select,textarea') || CONTROL_ROLES.test(target.getAttribute('role') ?? ''));

/** The search for a clickable node ends at the document, so a listener on the window does not count. */
export function findClickable(finger: Pointer, listeners: Listeners): Spot | undefined {
  const isClickable = (node: Node): boolean =>
    (isElement(node) && isClickableByNature(node)) || listeners.has(node, MOUSE_EVENTS);
  const spot = findNear(finger, (element) => [...pathOf(element), ...scopesOf(element)].find(isClickable));
  if (spot || listeners.isComplete) return spot;
  return { point: finger.start, element: browserPick(finger.aim, finger.start), owner: undefined };
}

/** Here a listener on the window is enough, and nothing need be clickable. */
export const findDoubleClickable = (finger: Pointer, listeners: Listeners): Spot | undefined =>
  findNear(finger, (element) => hearersOf(element).find((each) => listeners.has(each, ['dblclick'])));

function findNear({ aim, start }: Pointer, ownerOf: (element: Element) => EventTarget | undefined): Spot | undefined {
  const points = [start];
  for (const radius of isFrameless(aim) && !isPage(aim) ? [] : NUDGE_RADII) {
    for (let eighth = 0; eighth < 8; eighth++) {
      const angle = (eighth * Math.PI) / 4;
      points.push(add(start, { x: radius * Math.cos(angle), y: radius * Math.sin(angle) }));
    }
  }
  return measuring(() => {
    for (const point of points) {
      const element = browserPick(aim, point);
      const owner = ownerOf(element);
      if (owner) return { point, element, owner };
    }
    return undefined;
  });
}

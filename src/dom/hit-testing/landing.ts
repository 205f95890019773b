import { rectContains, type Point } from '../../core/point.js';
import type { Touch } from '../../core/touch.js';
import { frameOf, hasLayout } from '../layout/frame.js';
import { isSet } from '../layout/style.js';
import { windowOf } from '../listen.js';
import { pathOf } from '../tree/flat-tree.js';
import { controlOf, needsTrustedEvents } from '../tree/native-controls.js';

/** How the page was when a touch landed. It is written once, since the page may change under the finger. */
export interface Landing {
  /** The element that the browser picked. */
  readonly target: Element;
  /** The touched element and its ancestors. */
  readonly path: readonly Element[];
  /** The button, link, field or other native control that the touch is in. */
  readonly control: Element | null;
  /** Whether the real control is a `::scroll-button` or a `::scroll-marker` of `control`. No view is inside one. */
  readonly isOnPseudoControl: boolean;
  /** The coasting scroller that the touch stopped. Such a touch can only drag. */
  readonly stoppedScroller: Element | undefined;
}

const landings = new WeakMap<Touch, Landing>();

/** Missing for a touch that stands for a click, and so landed nowhere. */
export const landingOf = (touch: Touch): Landing | undefined => landings.get(touch);

export function noteLanding(touch: Touch, target: Element, stoppedScroller?: Element): Landing {
  const { element } = touch;
  const isOnPseudoControl = isScrollControlAt(element, touch.start);
  const control = isOnPseudoControl ? element : controlOf(element);
  const landing: Landing = { target, path: pathOf(element), control, isOnPseudoControl, stoppedScroller };
  landings.set(touch, landing);
  return landing;
}

/** Whether no copy of a touch's events could do what the browser's own do. */
export const needsOwnEvents = (touch: Touch): boolean =>
  landingOf(touch)?.isOnPseudoControl || needsTrustedEvents(touch.element);

/**
 * A press names only the element that such a pseudo-element belongs to. A marker lies away from its element, but a
 * button cannot be told from its scroller's bare background.
 */
function isScrollControlAt(element: Element, point: Point): boolean {
  const has = (pseudo: string): boolean => isSet(windowOf(element).getComputedStyle(element, pseudo).content);
  if (!hasLayout(element)) return false;
  return has('::scroll-button(*)') || (has('::scroll-marker') && !rectContains(frameOf(element), point));
}

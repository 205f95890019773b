import type { Touch } from '../../core/touch.js';
import { pathOf } from '../tree/flat-tree.js';
import { controlOf } from '../tree/native-controls.js';

/** How the page was when a touch landed. It is written once, since the page may change under the finger. */
export interface Landing {
  /** The element that the browser picked. */
  readonly target: Element;
  /** The touched element and its ancestors. */
  readonly path: readonly Element[];
  /** The button, link, field or other native control that the touch is in. */
  readonly control: Element | null;
  /** The coasting scroller that the touch stopped. Such a touch can only drag. */
  readonly stoppedScroller: Element | undefined;
}

const landings = new WeakMap<Touch, Landing>();

/** Missing for a touch that stands for a click, and so landed nowhere. */
export const landingOf = (touch: Touch): Landing | undefined => landings.get(touch);

export function noteLanding(touch: Touch, target: Element, stoppedScroller?: Element): Landing {
  const landing = { target, path: pathOf(touch.element), control: controlOf(touch.element), stoppedScroller };
  landings.set(touch, landing);
  return landing;
}

import type { View } from '../../core/host.js';
import type { Touch } from '../../core/touch.js';
import { lineageOf } from '../../core/view.js';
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
  /** The touched views that are that control or lie inside it. */
  readonly viewsInControl: readonly View[];
  /** What lay under the touched element. */
  readonly covered: readonly Element[];
  /** The coasting scroller that the touch stopped. Such a touch can only drag. */
  readonly stoppedScroller: Element | undefined;
}

const landings = new WeakMap<Touch, Landing>();

/** Missing for a touch that stands for a click, and so landed nowhere. */
export const landingOf = (touch: Touch): Landing | undefined => landings.get(touch);

export function noteLanding(
  touch: Touch,
  target: Element,
  stack: readonly Element[],
  stoppedScroller?: Element,
): Landing {
  const path = pathOf(touch.element);
  const ancestors = new Set(path);
  const control = controlOf(touch.element);
  const inControl = new Set(control ? path.slice(0, path.indexOf(control) + 1) : []);
  const landing = {
    target,
    path,
    control,
    viewsInControl: control ? lineageOf(touch.view).filter((view) => inControl.has(view.element)) : [],
    covered: stack.filter((element) => !ancestors.has(element)),
    stoppedScroller,
  };
  landings.set(touch, landing);
  return landing;
}

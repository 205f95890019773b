// What a widget keeps from the recognizers of the views around it.

import type { Attempt } from '../../core/attempt.js';
import { distance } from '../../core/point.js';
import type { Objection } from '../../core/reasons.js';
import { mayReach } from '../../core/responder-chain.js';
import type { Touch } from '../../core/touch.js';
import { isSideways } from '../../gestures/direction.js';
import { isSingleTap, TapGestureRecognizer } from '../../gestures/tap.js';
import { landingOf } from '../hit-testing/landing.js';
import { frameOf } from '../layout/frame.js';
import { vectorFromWindow } from '../layout/geometry.js';
import { isElement } from '../tree/flat-tree.js';
import { keptDragsFromMarkup } from '../tree/markup.js';
import { controlOf, focusedIn, isTextField } from '../tree/native-controls.js';
import { isView } from '../tree/registry.js';

const SLIDER = 'input[type=range]:not(:disabled),:is([role=slider],[role=scrollbar]):not([aria-disabled=true])';

const SWITCH = ':is([role=switch],input[switch]):not(:disabled,[aria-disabled=true])';

/** Pixels across, and levels of elements, within which a slider's track and thumb lie. */
const THICKEST_SLIDER = 64;
const DEEPEST_SLIDER = 3;

/** A native control beats an ancestor's single tap. Some widgets also keep their drags and holds. */
export function objectionOfWidget({ recognizer, touches }: Attempt): Objection | undefined {
  const [touch, other] = touches;
  const { view } = recognizer;
  if (!touch || other || !view || !recognizer.cancelsTouchesInView) return undefined;
  if (recognizer instanceof TapGestureRecognizer) {
    const yields = isSingleTap(recognizer) && recognizer.yieldsToControls && !mayReach(touch, view);
    return yields ? ['control-keeps-tap', landingOf(touch)!.control] : undefined;
  }
  const keeper = keeperIn(view.element, touch);
  return keeper && ['widget-keeps-drag', keeper];
}

/** The widget inside `outer` that keeps a touch's drag, if one does. */
export function keeperIn(outer: Element, touch: Touch): Element | undefined {
  const path = landingOf(touch)?.path ?? [];
  const inside = path.includes(outer) ? path.slice(0, path.indexOf(outer)) : path;
  return inside.find((element) => keepsDrag(element, touch)) ?? sliderOn(inside);
}

function keepsDrag(element: Element, { type, movement, view }: Touch): boolean {
  const selector = view.window?.keepsDrags;
  if (selector && element.matches(selector)) return true;
  const declared = keptDragsFromMarkup(element) ?? (element.matches(SWITCH) ? 'x' : undefined);
  if (declared === 'x' || declared === 'y') {
    const along = vectorFromWindow(element, movement);
    return distance(along) > 0 && isSideways(along) === (declared === 'x');
  }
  if (declared === 'both' || element.matches(SLIDER)) return true;
  return isTextField(element) && (type === 'mouse' || element === focusedIn(element.ownerDocument));
}

/**
 * Slider libraries give the role to the thumb, or to an input hidden in it, and drag from the track too. So
 * a slider is also any thin box of plain content that holds such an element and no words of its own.
 */
function sliderOn(path: readonly Element[]): Element | undefined {
  for (const element of path.slice(0, DEEPEST_SLIDER)) {
    const { width, height } = frameOf(element);
    if (isView(element) || Math.min(width, height) > THICKEST_SLIDER) break;
    if (element.querySelector(SLIDER)) return hasWords(element) ? undefined : element;
    if (controlOf(element) === element) break;
  }
  return undefined;
}

function hasWords(node: Node): boolean {
  if (!isElement(node)) return node.nodeType === node.TEXT_NODE && Boolean(node.textContent?.trim());
  return !node.matches(`${SLIDER},[aria-hidden=true]`) && Array.from(node.childNodes).some(hasWords);
}

import type { TouchWindow } from '../../core/host.js';
import { Responder } from '../../core/responder.js';
import type { Touch } from '../../core/touch.js';
import { landingOf } from '../hit-testing/landing.js';
import { pickThrough } from '../hit-testing/pick.js';
import { isHidden } from '../layout/style.js';
import { contains } from '../tree/flat-tree.js';
import { controlOf } from '../tree/native-controls.js';
import type { Contact } from './contact.js';

const isGone = (element: Element): boolean => !element.isConnected || isHidden(element);

/**
 * Whether the touched view has had its say about the lift, and so may have put anything under the finger.
 * A recognizer that has a say cancels the touch. One that only observes changes nothing.
 */
const isAnswered = ({ view }: Touch): boolean => view.touchesEnded !== Responder.prototype.touchesEnded;

/** Where no view has a part in a touch, its click is the browser's affair. */
const isPlain = (touch: Touch): boolean => touch.view === touch.view.window && !isAnswered(touch);

/** Whether the mouse events that follow a finger's lift could turn out to be ghosts. */
export function mayHaveGhost({ touch }: Contact): boolean {
  if (!touch || isPlain(touch)) return false;
  return isAnswered(touch) || isGone(touch.element) || landingOf(touch)!.covered.length > 0;
}

/**
 * Whether a mouse event is for something that was never touched. The browser looks afresh for the
 * target of a tap's mouse events, after the lift and all that it set off.
 */
export function isGhost({ touch, gate }: Contact, event: MouseEvent, target: Element, window: TouchWindow): boolean {
  if (!touch || gate.state === 'closed' || (gate.isLikeMouse && event.type !== 'click')) return false;
  const { view, element } = touch;
  if (gate.isLikeMouse && gate.isRedirected) {
    const released = pickThrough(window, touch.location(), null)?.element ?? null;
    return !contains(controlOf(element) ?? element, released);
  }
  if (isPlain(touch)) return false;

  const { path, control, covered } = landingOf(touch)!;
  if (isGone(element) && (isGone(view.element) || covered.includes(target))) return true;
  return isAnswered(touch) && !gate.isRedirected && !path.includes(target) && !contains(control ?? element, target);
}

/** The element that a tap's click is for, now that the lift has had its effect. A button may have redrawn its inside. */
export function clickTargetOf(touch: Touch): Element | undefined {
  if (!isGone(touch.element)) return touch.element;
  const { path, control } = landingOf(touch)!;
  return control && !isGone(control) ? path.find((element) => !isGone(element)) : undefined;
}

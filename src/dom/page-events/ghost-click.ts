import type { TouchWindow } from '../../core/host.js';
import { Responder } from '../../core/responder.js';
import { isWon } from '../../gestures/arbiter.js';
import { landingOf } from '../hit-testing/landing.js';
import { pick } from '../hit-testing/pick.js';
import { isHidden } from '../layout/style.js';
import { contains } from '../tree/flat-tree.js';
import { controlOf } from '../tree/native-controls.js';
import type { Contact } from './contact.js';

const isGone = (element: Element): boolean => !element.isConnected || isHidden(element);

/**
 * Whether a mouse event is for something that was never touched. The browser looks afresh for the
 * target of a tap's mouse events, after the lift and all that it set off.
 */
export function isGhost(
  { type, touch, gate }: Contact,
  event: MouseEvent,
  target: Element,
  window: TouchWindow,
): boolean {
  if (!touch || gate.state === 'closed' || (type === 'mouse' && event.type !== 'click')) return false;
  const { view, element } = touch;
  if (type === 'mouse' && gate.isRedirected) {
    const released = pick(window, touch.location(), null)?.element ?? null;
    return !contains(controlOf(element) ?? element, released);
  }
  const isPlainPage = view === window && !window.gestureRecognizers.length && !isWon(touch);
  if (isPlainPage) return false;
  const landing = landingOf(touch)!;
  if (isGone(element) && (isGone(view.element) || landing.covered.includes(target))) return true;

  // The app has already answered the lift, and may have put anything under the finger.
  const isAnswered = isWon(touch) || view.touchesEnded !== Responder.prototype.touchesEnded;
  return (
    isAnswered && !gate.isRedirected && !landing.path.includes(target) && !contains(landing.control ?? element, target)
  );
}

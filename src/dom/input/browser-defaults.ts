// What the browser does with a hold or a mouse drag, and when a gesture keeps it from doing so.

import { attemptsOn, type Attempt } from '../../core/attempt.js';
import { distance } from '../../core/point.js';
import type { Cancellation } from '../../core/reasons.js';
import type { Touch } from '../../core/touch.js';
import { deviceOf } from '../device.js';
import { landingOf } from '../hit-testing/landing.js';
import { overrideStyle } from '../layout/override-style.js';
import { listen, together, windowOf, type CleanUp } from '../listen.js';
import { isHeldByGesture, isWantedByGesture } from '../scrolling/claims.js';
import { courseOf } from '../scrolling/course.js';
import { objectionOfWidget } from '../scrolling/widgets.js';
import { closest } from '../tree/flat-tree.js';
import { controlOf, isField } from '../tree/native-controls.js';
import type { Contact } from './contact.js';
import { followAcrossFrames } from './frame-crossing.js';

/**
 * Whether a gesture has the touch, or is timing it as a long press does. The browser's own hold comes
 * as soon as ours.
 */
const isHeld = (touch: Touch): boolean => isHeldByGesture(touch) || attemptsOn(touch).some(isTimingHold);

const isTimingHold = (attempt: Attempt): boolean => attempt.timers.size > 0 && mayWantDrag(attempt);

const mayWantDrag = (attempt: Attempt): boolean =>
  attempt.recognizer.needsDrags && attempt.isUndecided && !objectionOfWidget(attempt);

function isWanted(touch: Touch): boolean {
  // Firefox starts a drag before it reports the move that did so. The direction is then unknown.
  if (distance(touch.movement) === 0) return attemptsOn(touch).some(mayWantDrag);
  return isWantedByGesture(touch) || courseOf(touch) !== undefined;
}

/**
 * Watches one pointer for the browser's context menu, selection and drag. `lose` cancels the touch.
 * Returns the undo.
 */
export function watchBrowserDefaults(contact: Contact, touch: Touch, lose: (reason: Cancellation) => void): CleanUp {
  const { target } = contact;
  const window = windowOf(target);
  const isMouse = touch.type === 'mouse';
  let stopTimer: CleanUp | undefined;

  const isSuppressed = (event: Event): boolean => {
    if (event.type === 'selectstart') return isMouse ? isHeldByGesture(touch) : isHeld(touch);
    if (!isMouse) return isHeld(touch);
    // A mouse's menu comes from its other button. What the page made draggable on purpose stays so.
    const isDraggable = closest(target, (element) => element.getAttribute('draggable') === 'true');
    return event.type === 'dragstart' && (isHeldByGesture(touch) || (!isDraggable && isWanted(touch)));
  };
  const loseUnlessPrevented = (event: Event): void => {
    // Chromium sends a held finger a `contextmenu` even where no menu opens. If one does, it cancels the finger itself.
    if (event.defaultPrevented || event.type === 'selectstart' || (deviceOf(event) && touch.type === 'touch')) return;
    lose(event.type === 'dragstart' ? 'browser-began-drag' : 'browser-began-menu');
  };

  return together(
    listen(window, 'contextmenu dragstart selectstart', (event) => {
      if (isSuppressed(event)) return event.preventDefault();
      // The page may yet prevent it. The timer is for an event that never bubbles back up.
      stopTimer?.();
      stopTimer = touch.clock(() => loseUnlessPrevented(event), 0);
    }),
    listen(window, 'contextmenu dragstart', loseUnlessPrevented, { capture: false }),
    () => stopTimer?.(),
    touch.type === 'touch' ? undefined : followAcrossFrames(contact, touch),
    !isMouse && isHeld(touch) ? suppressCallout(target) : undefined,
  );
}

/** A mouse starts selecting at the press, before any gesture could know that it wants the drag. */
export function dropSelection(touch: Touch): void {
  const { element } = touch;
  const selection = element.ownerDocument.getSelection();
  const isFromThisPress = selection?.anchorNode && (element.contains(selection.anchorNode) || selection.isCollapsed);
  if (isFromThisPress && !isField(landingOf(touch)?.control)) selection.removeAllRanges();
}

/**
 * iOS Safari has no `contextmenu` event, and heeds only these properties. It reads the callout's from the
 * link around the element that it picked, and the selection's from that element.
 */
function suppressCallout(target: Element): CleanUp | undefined {
  if (!('webkitTouchCallout' in ((target as Partial<HTMLElement>).style ?? {}))) return undefined;
  const link = closest(target, (element) => element.matches(':is(a,area)[href]'));
  const clickables = new Set([target, controlOf(target) ?? target, link ?? target]);
  return together(
    ...Array.from(clickables, (element) => overrideStyle(element, '-webkit-touch-callout', 'none')),
    overrideStyle(target, '-webkit-user-select', 'none'),
  );
}

// Scroll, zoom or gesture. The browser takes part in arbitration like one more recognizer.
//
// Invariant: a `touchmove` is prevented exactly when the page has a use for one of the fingers, and once
// the browser has taken a finger it never gives it back.
//
// The page's uses, in order: a gesture that has begun, one that would accept the movement so far, content
// that a `ScrollView` may not rob, a `ScrollView` that moves its own content or refuses to scroll, and a
// view that follows drags where nothing can scroll.

import { attemptsOn, type Attempt } from '../../core/attempt.js';
import type { View } from '../../core/host.js';
import { distance } from '../../core/point.js';
import { mayReach } from '../../core/responder-chain.js';
import { SCROLL_DISTANCE, TAP_MOVEMENT } from '../../core/thresholds.js';
import type { Touch } from '../../core/touch.js';
import { lineageOf } from '../../core/view.js';
import { winnersOf } from '../../gestures/arbiter.js';
import { needsTrustedEvents } from '../tree/native-controls.js';
import { wantsDrag } from './gestures.js';
import { scrollViews } from './scroll-views.js';
import { isBeyondScrolling } from './scrollers.js';
import { isZooming, travelOf, type ScreenFinger } from './spread.js';
import { isKeptFrom } from './widgets.js';

/** Whether anything in the page could want a new finger. If not, the browser is not kept waiting. */
export const mayBeWanted = (touch: Touch): boolean =>
  isHeldByGesture(touch) ||
  attemptsOn(touch).some(({ recognizer }) => recognizer.needsDrags) ||
  scrollViews.surround?.(touch.element) ||
  isFollowedByView(touch);

/** The decision, at a cancelable `touchmove`. The browser takes all of the fingers or none. */
export function mustNotScroll(fingers: readonly ScreenFinger[]): boolean {
  const touches = fingers.flatMap(({ touch, isContested }) => (isContested && touch?.isDown ? touch : []));
  if (touches.some(isKeptByWinner)) return true;

  const [first, second] = fingers;
  if (first && second) {
    if (isZooming(first, second, shareGesture(first.touch, second.touch))) return touches.some(isWantedWithOthers);
    // One finger's wobble must not cost another its gesture. Chromium can still scroll at a later move.
    const isEarly = fingers.every((finger) => travelOf(finger) <= TAP_MOVEMENT);
    if (isEarly && touches.some(isYetToSpeak)) return true;
  } else if (touches.some(isWobbleOnField)) return false;
  return touches.some(
    (touch) => isWantedByGesture(touch) || scrollViews.keepsFromBrowser?.(touch) || isFollowedByView(touch),
  );
}

/** Whether a recognizer has a touch, or would accept its movement so far. */
export const isWantedByGesture = (touch: Touch): boolean =>
  isKeptByWinner(touch) || attemptsOn(touch).some((attempt) => wantsDrag(attempt, touch));

/** Whether a gesture that involves dragging has won a touch. */
export const isHeldByGesture = (touch: Touch): boolean => winnersOf(touch).some((winner) => winner.needsDrags);

const isKeptByWinner = (touch: Touch): boolean =>
  winnersOf(touch).some((winner) => winner.needsDrags && !scrollViews.runsBeside?.(winner, touch));

/** After a prevented move iOS Safari makes no click, and no copy of one can open a picker or place a caret. */
const isWobbleOnField = ({ movement, element }: Touch): boolean =>
  distance(movement) < SCROLL_DISTANCE && needsTrustedEvents(element);

/** As on iOS, a view that follows drags keeps its finger where there is nothing to scroll. */
function isFollowedByView(touch: Touch): boolean {
  const isFollower = (view: View): boolean =>
    view.followsDrags() && mayReach(touch, view) && !isKeptFrom(view.element, touch);
  return lineageOf(touch.view).some(isFollower) && isBeyondScrolling(touch.element);
}

/** Whether something needs this finger together with another, so that their spreading is no zoom. */
function isWantedWithOthers(touch: Touch): boolean {
  const needsSeveral = (attempt: Attempt): boolean => {
    const { recognizer, touchesDown } = attempt;
    if (touchesDown.length < 2 || recognizer.isContentWithOneFinger?.()) return false;
    return scrollViews.moverOf?.(recognizer, touch) !== undefined || wantsDrag(attempt, touch);
  };
  return attemptsOn(touch).some(needsSeveral) || (touch.view.isMultipleTouchEnabled && isFollowedByView(touch));
}

/** Whether a finger that has not moved yet is on something that may want it when it does. */
function isYetToSpeak(touch: Touch): boolean {
  const mayWant = ({ recognizer, isUndecided }: Attempt): boolean =>
    isUndecided && recognizer.needsDrags && scrollViews.moverOf?.(recognizer, touch) !== 'browser';
  return distance(touch.movement) < 1 && attemptsOn(touch).some(mayWant);
}

function shareGesture(first: Touch | undefined, second: Touch | undefined): boolean {
  if (!first || !second) return false;
  return (
    first.view === second.view ||
    attemptsOn(first).some(
      (attempt) =>
        attempt.touches.includes(second) &&
        attempt.recognizer.needsDrags &&
        !scrollViews.moverOf?.(attempt.recognizer, first),
    )
  );
}

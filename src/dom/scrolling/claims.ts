// What in the page has a use for a finger that the browser might scroll or zoom with.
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
import { needsOwnEvents } from '../hit-testing/landing.js';
import { pathOf } from '../tree/flat-tree.js';
import type { ScrollDecision, Verdict } from './decision.js';
import { runsBesideScroll, wantsDrag } from './gestures.js';
import { participantOf, participants, participantsFor } from './participant.js';
import { isBeyondScrolling } from './scrollers.js';
import { isZooming, travelOf } from './spread.js';
import { keeperIn } from './widgets.js';

/** Whether anything in the page could want a new finger. If not, the browser is not kept waiting. */
export const mayBeWanted = (touch: Touch): boolean =>
  isHeldByGesture(touch) ||
  attemptsOn(touch).some(({ recognizer }) => recognizer.needsDrags) ||
  pathOf(touch.element).some(participantOf) ||
  isFollowedByView(touch);

/** Who gets the fingers that are on the screen, going by their movement so far. */
export function verdictOn(fingers: readonly ScrollDecision[]): Verdict {
  const touches = fingers.flatMap(({ touch, isContested }) => (isContested ? touch! : []));
  if (touches.some(isKeptByWinner)) return ['gesture', 'recognized'];

  const [first, second] = fingers;
  if (first && second) {
    if (isZooming(first, second, shareGesture(first.touch, second.touch))) return verdictOnSpread(touches);
    // One finger's wobble must not cost another its gesture. Chromium can still scroll at a later move.
    const isEarly = fingers.every((finger) => travelOf(finger) <= TAP_MOVEMENT);
    if (isEarly && touches.some(isYetToMove)) return ['gesture', 'yet-to-move'];
  } else if (touches.some(isWobbleOnField)) return ['undecided', 'field'];

  for (const touch of touches) {
    if (isWantedByGesture(touch)) return ['gesture', 'accepted'];
    for (const participant of participantsFor(touch)) {
      const claim = participant.claimOn(touch);
      if (claim) return claim;
    }
    if (isFollowedByView(touch)) return ['view', 'follows-drags'];
  }
  return ['undecided', 'unwanted'];
}

/** Fingers that spread zoom the page, unless something needs them together. */
function verdictOnSpread(touches: readonly Touch[]): Verdict {
  if (touches.some(isWantedWithOthers)) return ['gesture', 'two-fingers'];
  const isFollowed = touches.some((touch) => touch.view.isMultipleTouchEnabled && isFollowedByView(touch));
  return isFollowed ? ['view', 'follows-drags'] : ['undecided', 'zoom'];
}

/** Whether a recognizer has a touch, or would accept its movement so far. */
export const isWantedByGesture = (touch: Touch): boolean =>
  isKeptByWinner(touch) || attemptsOn(touch).some((attempt) => wantsDrag(attempt, touch));

/** Whether a gesture that involves dragging has won a touch. */
export const isHeldByGesture = (touch: Touch): boolean => winnersOf(touch).some((winner) => winner.needsDrags);

const isKeptByWinner = (touch: Touch): boolean =>
  winnersOf(touch).some((winner) => winner.needsDrags && !runsBesideScroll(winner, touch));

/** After a prevented move iOS Safari makes no click, and no copy of one can open a picker or place a caret. */
const isWobbleOnField = (touch: Touch): boolean => distance(touch.movement) < SCROLL_DISTANCE && needsOwnEvents(touch);

/** As on iOS, a view that follows drags keeps its finger where there is nothing to scroll. */
function isFollowedByView(touch: Touch): boolean {
  const isFollower = (view: View): boolean =>
    view.followsDrags() && mayReach(touch, view) && !keeperIn(view.element, touch);
  return lineageOf(touch.view).some(isFollower) && isBeyondScrolling(touch.element);
}

/** Whether a gesture needs this finger together with another. */
function isWantedWithOthers(touch: Touch): boolean {
  const needsSeveral = (attempt: Attempt): boolean => {
    const { recognizer, touchesDown } = attempt;
    if (touchesDown.length < 2 || recognizer.isContentWithOneFinger?.()) return false;
    return participants.has(recognizer) || wantsDrag(attempt, touch);
  };
  return attemptsOn(touch).some(needsSeveral);
}

/** Whether a finger that has not moved yet is on something that may want it when it does. */
function isYetToMove(touch: Touch): boolean {
  const mayWant = ({ recognizer, isUndecided }: Attempt): boolean =>
    isUndecided && recognizer.needsDrags && participants.get(recognizer)?.drives(touch) !== false;
  return distance(touch.movement) < 1 && attemptsOn(touch).some(mayWant);
}

function shareGesture(first: Touch | undefined, second: Touch | undefined): boolean {
  if (!first || !second) return false;
  return (
    first.view === second.view ||
    attemptsOn(first).some(
      (attempt) =>
        attempt.touches.includes(second) && attempt.recognizer.needsDrags && !participants.has(attempt.recognizer),
    )
  );
}

import type { Attempt } from '../core/attempt.js';
import { answerOf } from '../core/delegates.js';
import type { GestureRecognizer } from '../core/gesture-recognizer.js';
import type { Exclusion, Objection } from '../core/reasons.js';
import type { Touch } from '../core/touch.js';
import { mayJoin } from './arbiter.js';

/** Why a recognizer may not be given a new touch, if there is a reason. */
export function exclusionOf(recognizer: GestureRecognizer, touch: Touch): Exclusion | undefined {
  if (!recognizer.allowedTouchTypes.includes(touch.type)) return 'wrong-touch-type';
  const { attempt } = recognizer;
  if (attempt) {
    if (!attempt.isListening) return 'has-finished';
    if (attempt.touches.some((other) => other.type !== touch.type)) return 'mixed-touch-types';
    if (!mayJoin(attempt, touch)) return 'other-gesture-first';
  }
  if (answerOf(recognizer.delegate, 'shouldReceiveTouch', recognizer, touch) === false) return 'delegate-hid-touch';
  // The delegate may have disabled or removed the recognizer, so these are read last.
  if (!recognizer.isEnabled) return 'is-disabled';
  return recognizer.view ? undefined : 'removed-from-view';
}

/** Why a recognizer may not take its touches, in the view of the touched views or its delegate. */
export function objectionTo({ recognizer, touches }: Attempt): Objection | undefined {
  for (const view of new Set(touches.map((touch) => touch.view))) {
    if (answerOf(view, 'gestureRecognizerShouldBegin', recognizer) === false) return ['view-refused', view];
  }
  return answerOf(recognizer.delegate, 'shouldBegin', recognizer) === false ? ['delegate-refused'] : undefined;
}

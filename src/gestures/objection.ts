import type { Attempt } from '../core/attempt.js';
import { answerOf } from '../core/delegates.js';
import type { GestureRecognizer } from '../core/gesture-recognizer.js';
import type { Touch } from '../core/touch.js';
import { mayJoin } from './arbiter.js';

/** Whether a recognizer may be given a new touch. */
export function mayReceive(recognizer: GestureRecognizer, touch: Touch): boolean {
  if (!recognizer.allowedTouchTypes.includes(touch.type)) return false;
  const { attempt } = recognizer;
  if (attempt) {
    const mixesTypes = attempt.touches.some((other) => other.type !== touch.type);
    if (!attempt.isListening || mixesTypes || !mayJoin(attempt, touch)) return false;
  }
  if (answerOf(recognizer.delegate, 'shouldReceiveTouch', recognizer, touch) === false) return false;
  // The delegate may have disabled or removed the recognizer, so these are read last.
  return recognizer.isEnabled && recognizer.view !== null;
}

/** Why a recognizer may not take its touches, in the view of the touched views or its delegate. */
export function objectionTo({ recognizer, touches }: Attempt): string | undefined {
  for (const view of new Set(touches.map((touch) => touch.view))) {
    if (answerOf(view, 'gestureRecognizerShouldBegin', recognizer) === false) return 'the touched view refused';
  }
  return answerOf(recognizer.delegate, 'shouldBegin', recognizer) === false ? 'its delegate refused' : undefined;
}

import type { Attempt } from '../core/attempt.js';
import type { GestureRecognizer } from '../core/gesture-recognizer.js';
import { guard } from '../core/guard.js';
import { TapGestureRecognizer } from './tap.js';

/** Why a recognizer may not take its touches, in the view of a native control, the touched views or its delegate. */
export function objectionTo(attempt: Attempt): string | undefined {
  const { recognizer, touches } = attempt;
  if (yieldsToControl(attempt)) return 'a native control has the touch';
  for (const view of new Set(touches.map((touch) => touch.view))) {
    if (guard(() => view.gestureRecognizerShouldBegin(recognizer)) === false) return 'the touched view refused';
  }
  return guard(() => recognizer.delegate?.shouldBegin?.(recognizer)) === false ? 'its delegate refused' : undefined;
}

/** A native control beats an ancestor's single tap. A field or a slider also keeps its drags and holds. */
export function yieldsToControl({ recognizer, touches }: Attempt): boolean {
  const control = touches.length === 1 && touches[0]!.control;
  if (!control || !recognizer.cancelsTouchesInView || control.views.includes(recognizer.view!)) return false;
  return recognizer instanceof TapGestureRecognizer ? isSingleTap(recognizer) : control.keepsDrags;
}

export const isSingleTap = (recognizer: GestureRecognizer): boolean =>
  recognizer instanceof TapGestureRecognizer &&
  recognizer.numberOfTapsRequired === 1 &&
  recognizer.numberOfTouchesRequired === 1;

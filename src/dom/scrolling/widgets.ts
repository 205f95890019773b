import type { Attempt } from '../../core/attempt.js';
import { isSingleTap, TapGestureRecognizer } from '../../gestures/tap.js';
import { landingOf } from '../hit-testing/landing.js';
import { isField } from '../tree/native-controls.js';

/** A native control beats an ancestor's single tap. A field or a slider also keeps its drags and holds. */
export function yieldsToWidget({ recognizer, touches }: Attempt): boolean {
  const landing = touches.length === 1 ? landingOf(touches[0]!) : undefined;
  if (!landing?.control || !recognizer.cancelsTouchesInView) return false;
  if (landing.viewsInControl.includes(recognizer.view!)) return false;
  return recognizer instanceof TapGestureRecognizer ? isSingleTap(recognizer) : isField(landing.control);
}

import type { TouchWindow, View } from '../../core/host.js';
import { modifierFlagsOf } from '../../core/modifier-flags.js';
import { centreOf } from '../../core/point.js';
import { Touch } from '../../core/touch.js';
import { lineageOf } from '../../core/view.js';
import { isSingleTap } from '../../gestures/tap.js';
import { frameOf } from '../layout/frame.js';
import { contains } from '../tree/flat-tree.js';
import { controlOf } from '../tree/native-controls.js';

/**
 * Does for a click from a keyboard, a screen reader or a script what a tap on its target would do.
 * It goes by the target alone, since such a click has no coordinates worth testing.
 */
export function activate(
  window: TouchWindow,
  target: Element,
  event: MouseEvent,
  isEcho: (view: View) => boolean,
): void {
  const lineage = lineageOf(window.viewAround(target));
  if (!lineage.every((view) => view.isUserInteractionEnabled)) return;

  const nativeControl = controlOf(target);
  const candidates = lineage.filter((view) => !isEcho(view));
  const inReach = candidates.filter((view) => !nativeControl || contains(nativeControl, view.element));
  const control = inReach.find((view) => view.answerClick !== undefined);
  const upToControl = control ? inReach.slice(0, inReach.indexOf(control) + 1) : inReach;
  const taps = candidates
    .flatMap((view) => view.gestureRecognizers.filter(isSingleTap).reverse())
    // A recognizer that is at work is the source of this click, or is about to get a real tap.
    .filter((tap) => !tap.attempt && (upToControl.includes(tap.view!) || !tap.yieldsToControls));
  if (!control && !taps.length) return;

  const sample = { ...centreOf(frameOf(target)), timestamp: event.timeStamp, modifierFlags: modifierFlagsOf(event) };
  const touch = new Touch(lineage[0]!, target as HTMLElement, 'touch', sample, window.clock);
  window.arena.feed(taps, touch, 'began', sample);
  window.arena.feed(taps, touch, 'ended', sample);
  control?.answerClick?.(touch);
}

import type { GestureRecognizer } from '../../core/gesture-recognizer.js';
import type { TouchWindow, View } from '../../core/host.js';
import { centreOf } from '../../core/point.js';
import { Touch } from '../../core/touch.js';
import { lineageOf } from '../../core/view.js';
import { isSingleTap } from '../../gestures/objection.js';
import { frameOf } from '../layout/frame.js';
import { contains } from '../tree/flat-tree.js';
import { controlOf } from '../tree/native-controls.js';

/** A view that a click with no touch behind it can activate, as a `Control` is. */
export interface Activatable extends View {
  /** `touch` stands for the click. It has been claimed, by its turn in the queue, if a recognizer took it. */
  activateFor?(touch: Touch): void;
}

/**
 * Does for a click from a keyboard, a screen reader or a script what a tap on its target would do.
 * It goes by the target alone, since such a click has no coordinates worth testing.
 */
export function activate(window: TouchWindow, target: Element, event: Event, isEcho: (view: View) => boolean): void {
  const lineage: Activatable[] = lineageOf(window.viewAround(target));
  if (!lineage.every((view) => view.isUserInteractionEnabled)) return;

  const nativeControl = controlOf(target);
  const inReach = lineage.filter((view) => (!nativeControl || contains(nativeControl, view.element)) && !isEcho(view));
  const control = inReach.find((view) => 'activateFor' in view);
  const taps = inReach
    .slice(0, control && inReach.indexOf(control) + 1)
    .flatMap((view): GestureRecognizer[] => [...view.gestureRecognizers].reverse())
    // A recognizer that is at work is the source of this click, or is about to get a real tap.
    .filter((recognizer) => isSingleTap(recognizer) && !recognizer.attempt);
  if (!control && !taps.length) return;

  const sample = { ...centreOf(frameOf(target)), timestamp: event.timeStamp };
  const touch = new Touch(lineage[0]!, target as HTMLElement, 'touch', sample, window.clock);
  window.arena.feed(taps, touch, 'began', sample);
  window.arena.feed(taps, touch, 'ended', sample);
  control?.activateFor?.(touch);
}

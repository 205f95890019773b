// How one recognizer stands toward scrolling.

import type { Attempt } from '../../core/attempt.js';
import { guard } from '../../core/guard.js';
import { centroid, distance } from '../../core/point.js';
import type { Touch } from '../../core/touch.js';
import { objectionTo } from '../../gestures/objection.js';
import { measuring } from '../measuring.js';
import { scrollViews } from './scroll-views.js';
import { canScrollFrom } from './scrollers.js';
import { yieldsToWidget } from './widgets.js';

/** The attempts that have kept a move from the browser. It cannot be asked twice, so that stands. */
const keepers = new WeakSet<Attempt>();

/** Why an attempt may not win, if there is a reason. */
export function veto(attempt: Attempt): string | undefined {
  const [touch] = attempt.touches;
  // A scroll view's pan has been asked already, when its course was found.
  if (touch && scrollViews.moverOf?.(attempt.recognizer, touch)) return undefined;
  if (keepers.has(attempt)) return objectionTo(attempt);
  return touch?.phase === 'moved' && losesToScroller(attempt) ? 'a scroller can scroll that way' : refusalOf(attempt);
}

/** Whether an undecided recognizer would accept a touch's movement so far, and so keeps it from scrolling. */
export function wantsDrag(attempt: Attempt, touch: Touch): boolean {
  if (attempt.isUndecided && !keepers.has(attempt) && acceptsMovement(attempt, touch)) keepers.add(attempt);
  return keepers.has(attempt);
}

function acceptsMovement(attempt: Attempt, touch: Touch): boolean {
  const { recognizer, touchesDown } = attempt;
  const movements = touchesDown.map((each) => each.movement);
  const isAtRest = movements.length < 2 && distance(touch.movement) === 0;
  if (isAtRest || losesToScroller(attempt) || scrollViews.runsBeside?.(recognizer, touch)) return false;

  const canScroll =
    scrollViews.wouldScroll(touch) || (touch.type !== 'mouse' && measuring(() => canScrollFrom(touch.element)));
  if (!guard(() => recognizer.shouldKeepDrag(centroid(movements), canScroll))) return false;
  return refusalOf(attempt) === undefined;
}

const losesToScroller = (attempt: Attempt): boolean =>
  attempt.touches.length === 1 && scrollViews.beats(attempt, attempt.touches[0]!);

const refusalOf = (attempt: Attempt): string | undefined =>
  yieldsToWidget(attempt) ? 'a native control has the touch' : objectionTo(attempt);

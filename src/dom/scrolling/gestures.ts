// How one recognizer stands toward scrolling.

import type { Attempt } from '../../core/attempt.js';
import type { GestureRecognizer } from '../../core/gesture-recognizer.js';
import { guard } from '../../core/guard.js';
import { centroid, distance } from '../../core/point.js';
import type { Objection } from '../../core/reasons.js';
import type { Touch } from '../../core/touch.js';
import { tracers } from '../../core/trace.js';
import { objectionTo } from '../../gestures/objection.js';
import { measuring } from '../measuring.js';
import { contains } from '../tree/flat-tree.js';
import { courseOf } from './course.js';
import { participants, participantsFor } from './participant.js';
import { canScrollFrom } from './scrollers.js';
import { objectionOfWidget } from './widgets.js';

/** The attempts that have kept a move from the browser. It cannot be asked twice, so that stands. */
const keepers = new WeakSet<Attempt>();

/** Why an attempt may not win, if there is a reason. */
export function veto(attempt: Attempt): Objection | undefined {
  const [touch] = attempt.touches;
  // A scroll view's pan has been asked already, when its course was found.
  if (touch && participants.has(attempt.recognizer)) return undefined;
  if (keepers.has(attempt)) return objectionTo(attempt);
  if (touch?.phase === 'moved' && losesToScroller(attempt)) return ['scroller-first', courseOf(touch)!.scroller];
  return refusalOf(attempt);
}

/** Whether an undecided recognizer would accept a touch's movement so far, and so keeps it from scrolling. */
export function wantsDrag(attempt: Attempt, touch: Touch): boolean {
  if (attempt.isUndecided && !keepers.has(attempt) && acceptsMovement(attempt, touch)) {
    keepers.add(attempt);
    for (const tracer of tracers) tracer.kept?.(attempt.recognizer);
  }
  return keepers.has(attempt);
}

function acceptsMovement(attempt: Attempt, touch: Touch): boolean {
  const { recognizer, touchesDown } = attempt;
  const movements = touchesDown.map((each) => each.movement);
  const isAtRest = movements.length < 2 && distance(touch.movement) === 0;
  if (isAtRest || losesToScroller(attempt) || runsBesideScroll(recognizer, touch)) return false;

  const canScroll =
    courseOf(touch) !== undefined || (touch.type !== 'mouse' && measuring(() => canScrollFrom(touch.element)));
  if (!guard(() => recognizer.shouldKeepDrag(centroid(movements), canScroll))) return false;
  return refusalOf(attempt) === undefined;
}

/** Whether a gesture leaves a finger to a scroll view, and goes on beside it. */
export const runsBesideScroll = (recognizer: GestureRecognizer, touch: Touch): boolean =>
  participantsFor(touch).some((participant) => participant.runsBeside(recognizer, touch));

/** Whether a scroller lies inside a recognizer's view. It then wins a finger for as long as it can scroll that way. */
export const isDeeperThan = ({ view }: GestureRecognizer, scroller: Element): boolean =>
  view !== null && scroller !== view.element && contains(view.element, scroller);

function losesToScroller(attempt: Attempt): boolean {
  const course = attempt.touches.length === 1 ? courseOf(attempt.touches[0]!) : undefined;
  if (!course || course.mover === 'stretch') return false;
  return course.participant?.beats(attempt) ?? isDeeperThan(attempt.recognizer, course.scroller);
}

const refusalOf = (attempt: Attempt): Objection | undefined => objectionOfWidget(attempt) ?? objectionTo(attempt);

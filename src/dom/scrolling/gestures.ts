// How one recognizer stands toward scrolling.

import type { Attempt } from '../../core/attempt.js';
import type { GestureRecognizer } from '../../core/gesture-recognizer.js';
import { guard } from '../../core/guard.js';
import { centroid, distance } from '../../core/point.js';
import { SCROLL_DISTANCE } from '../../core/thresholds.js';
import type { Touch } from '../../core/touch.js';
import { prevents, requires } from '../../gestures/arbiter.js';
import { objectionTo } from '../../gestures/objection.js';
import { measuring } from '../measuring.js';
import { contains } from '../tree/flat-tree.js';
import { courseOf } from './course.js';
import { panPolicies, policyOf, type ScrollPolicy } from './scroll-policy.js';
import { axisIn, rangeOf } from './scroll-range.js';
import { canScrollFrom, isScroller, scrollContainerOf } from './scrollers.js';
import { yieldsToWidget } from './widgets.js';

/** The attempts that have kept a move from the browser. It cannot be asked twice, so that stands. */
const keepers = new WeakSet<Attempt>();

/** Why an attempt may not win, if there is a reason. */
export function veto(attempt: Attempt): string | undefined {
  const isDrag = attempt.touches[0]?.phase === 'moved' && !keepers.has(attempt);
  const isScrollPan = panPolicies.has(attempt.recognizer);
  if (isDrag && !isScrollPan && losesToScroller(attempt)) return 'a scroller can scroll that way';
  // A scroll view's pan has been asked already, when its course was found.
  if (isScrollPan) return undefined;
  return keepers.has(attempt) ? objectionTo(attempt) : refusalOf(attempt);
}

/** Whether an undecided recognizer would accept a touch's movement so far, and so keeps it from scrolling. */
export function wantsDrag(attempt: Attempt, touch: Touch): boolean {
  if (attempt.isUndecided && !keepers.has(attempt) && acceptsMovement(attempt, touch)) keepers.add(attempt);
  return keepers.has(attempt);
}

/** Whether a one-finger gesture leaves the touch to a `ScrollView`, and goes on beside it. */
export function runsWithScroll(recognizer: GestureRecognizer, touch: Touch): boolean {
  const policy = courseOf(touch)?.policy ?? earlyPolicyOf(touch);
  const fingers = recognizer.attempt?.touches.length ?? 1;
  return policy !== undefined && policy.pan !== recognizer && fingers === 1 && !prevents(recognizer, policy.pan);
}

/** iOS Safari asks at a finger's first wobble, which may well be across a list that it then scrolls. */
export function earlyPolicyOf({ element, movement, type }: Touch): ScrollPolicy | undefined {
  if (type === 'mouse' || distance(movement) >= SCROLL_DISTANCE) return undefined;
  const scroller = scrollContainerOf(element);
  if (!scroller) return undefined;
  const axis = axisIn(scroller, movement);
  const [least, most] = rangeOf(scroller, axis);
  return isScroller(scroller, axis) && most > least ? undefined : policyOf(scroller);
}

function acceptsMovement(attempt: Attempt, touch: Touch): boolean {
  const { recognizer, touchesDown } = attempt;
  const movements = touchesDown.map((each) => each.movement);
  const isAtRest = movements.length < 2 && distance(touch.movement) === 0;
  if (isAtRest || losesToScroller(attempt) || runsWithScroll(recognizer, touch)) return false;

  const canScroll =
    courseOf(touch) !== undefined || (touch.type !== 'mouse' && measuring(() => canScrollFrom(touch.element)));
  if (!guard(() => recognizer.shouldKeepDrag(centroid(movements), canScroll))) return false;
  return refusalOf(attempt) === undefined;
}

/** A scroller deeper than the recognizer's view wins a finger for as long as it can scroll that way. */
function losesToScroller(attempt: Attempt): boolean {
  const { recognizer, touches } = attempt;
  const course = touches.length === 1 ? courseOf(touches[0]!) : undefined;
  const element = recognizer.view?.element;
  if (!course || course.isAtEnd || !element) return false;

  const pan = course.policy?.pan;
  if (pan?.attempt) {
    if (!prevents(pan, recognizer) || requires(pan.attempt, recognizer)) return false;
    if (requires(attempt, pan)) return true;
  }
  const place = pan?.view?.element ?? course.scroller;
  return place !== element && contains(element, place);
}

const refusalOf = (attempt: Attempt): string | undefined =>
  yieldsToWidget(attempt) ? 'a native control has the touch' : objectionTo(attempt);

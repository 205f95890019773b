// Scroll, zoom or gesture. The browser takes part in arbitration like one more recognizer.
//
// Invariant: a finger's `touchmove` is prevented exactly when the page has a use for the finger, and
// once the browser has taken a finger it never gives it back.
//
//     free ──────────────────┐
//     contested ─┬───────────┴─ scrolling
//                └─ kept

import { attemptsOn, type Attempt } from '../../core/attempt.js';
import { guard } from '../../core/guard.js';
import { centroid, distance } from '../../core/point.js';
import type { Change, Sample, Touch } from '../../core/touch.js';
import { winnersOf } from '../../gestures/arbiter.js';
import { objectionTo } from '../../gestures/objection.js';
import { measuring } from '../measuring.js';
import { contains, pathOf } from '../tree/flat-tree.js';
import { policyOf } from './scroll-policy.js';
import { canScrollFrom, scrollerFor } from './scrollers.js';
import { yieldsToWidget } from './widgets.js';

/**
 * - `free`: nothing in the page could want the finger, so the browser is not kept waiting.
 * - `contested`: it is judged at each cancelable `touchmove`.
 * - `kept`: a gesture that involves dragging has won it, for good.
 * - `scrolling`: the browser has it.
 */
export type Standing = 'free' | 'contested' | 'kept' | 'scrolling';

/** Told where a finger goes after the browser has taken it. */
export type Follower = (change: Change, sample: Sample) => void;

const standings = new WeakMap<Touch, Standing>();

const followers = new WeakMap<Touch, readonly Follower[]>();

/** The attempts that have kept a move from the browser. It cannot be asked twice, so that stands. */
const keepers = new WeakSet<Attempt>();

export function standingOf(touch: Touch): Standing {
  const standing = standings.get(touch) ?? 'free';
  if (standing === 'scrolling') return standing;
  return winnersOf(touch).some((winner) => winner.needsDrags) ? 'kept' : standing;
}

export const isContested = (touch: Touch): boolean => standingOf(touch) === 'contested' || standingOf(touch) === 'kept';

/** Enters a new finger in the contest, if anything in the page could want it. */
export function enterContest(touch: Touch): void {
  const hasGesture = attemptsOn(touch).some(({ recognizer }) => recognizer.needsDrags);
  if (hasGesture || pathOf(touch.element).some(policyOf)) standings.set(touch, 'contested');
}

/** The decision for one finger at a cancelable `touchmove`. */
export function mustNotScroll(touch: Touch): boolean {
  if (isWantedByGesture(touch)) return true;
  const policies = pathOf(touch.element).flatMap((element) => policyOf(element) ?? []);
  if (!policies.length) return false;
  const scroller = scrollerFor(touch.element, touch.movement);
  return policies.some((policy) => guard(() => policy.forbidsScroll(touch, scroller)));
}

/** Notes that the browser has taken a finger. */
export function concede(touch: Touch): void {
  standings.set(touch, 'scrolling');
}

export function followScroll(touch: Touch, follower: Follower): void {
  followers.set(touch, [...(followers.get(touch) ?? []), follower]);
}

export function tellFollowers(touch: Touch, change: Change, sample: Sample): void {
  for (const follower of followers.get(touch) ?? []) follower(change, sample);
}

/** Why an attempt may not win, if there is a reason. */
export function veto(attempt: Attempt): string | undefined {
  const isDrag = attempt.touches[0]?.phase === 'moved' && !keepers.has(attempt);
  if (isDrag && losesToScroller(attempt)) return 'a scroller can scroll that way';
  return refusalOf(attempt);
}

/** Whether a recognizer has a touch, or would accept its movement so far. */
export const isWantedByGesture = (touch: Touch): boolean =>
  standingOf(touch) === 'kept' || attemptsOn(touch).some((attempt) => keeps(attempt, touch));

function keeps(attempt: Attempt, touch: Touch): boolean {
  if (attempt.isUndecided && !keepers.has(attempt) && acceptsMovement(attempt, touch)) keepers.add(attempt);
  return keepers.has(attempt);
}

function acceptsMovement(attempt: Attempt, touch: Touch): boolean {
  const movements = attempt.touchesDown.map((each) => each.movement);
  const isAtRest = movements.length < 2 && distance(touch.movement) === 0;
  if (isAtRest || losesToScroller(attempt)) return false;
  const canScroll = touch.type !== 'mouse' && measuring(() => canScrollFrom(touch.element));
  if (!guard(() => attempt.recognizer.shouldKeepDrag(centroid(movements), canScroll))) return false;
  return refusalOf(attempt) === undefined;
}

/** A scroller deeper than the recognizer's view wins a finger for as long as it can scroll that way. */
function losesToScroller(attempt: Attempt): boolean {
  const [touch] = attempt.touches;
  const element = attempt.recognizer.view?.element;
  if (!touch || !element || attempt.touches.length > 1 || touch.type === 'mouse') return false;
  const scroller = measuring(() => scrollerFor(touch.element, touch.movement));
  if (!scroller) return false;
  return policyOf(scroller)?.scrollBeats(attempt) ?? (scroller !== element && contains(element, scroller));
}

const refusalOf = (attempt: Attempt): string | undefined =>
  yieldsToWidget(attempt) ? 'a native control has the touch' : objectionTo(attempt);

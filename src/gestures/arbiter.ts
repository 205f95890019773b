// Invariant: every attempt leaves `possible` exactly once. It wins only when each recognizer that
// it waits for has failed, and in winning it fails every undecided rival that it may prevent. So
// of two exclusive recognizers that share a touch, at most one wins.

import { attemptsOn, type Attempt } from '../core/attempt.js';
import { answerOf } from '../core/delegates.js';
import { claim, stageOf } from '../core/delivery.js';
import { leadsTo, requirementsOf, type GestureRecognizer } from '../core/gesture-recognizer.js';
import { guard } from '../core/guard.js';
import type { Objection } from '../core/reasons.js';
import type { Touch } from '../core/touch.js';
import { tracers } from '../core/trace.js';

/** The page's part in arbitration. */
export interface Referee {
  /** Gives the reason why an attempt may not win, if there is one. */
  veto(attempt: Attempt): Objection | undefined;
  /** Told before a winner's first action. */
  willWin(attempt: Attempt): void;
}

/** What the delegates answered when an attempt asked whether to wait for a recognizer. */
const answers = new WeakMap<Attempt, Map<GestureRecognizer, boolean>>();

/** The recognizers that have recognized with each touch. */
const winners = new WeakMap<Touch, readonly GestureRecognizer[]>();

export const winnersOf = (touch: Touch): readonly GestureRecognizer[] => winners.get(touch) ?? [];

export const isWon = (touch: Touch): boolean => winners.has(touch);

/** Grants the first proposal that need not wait, and runs its action. Returns false if there was none. */
export function arbitrate(attempts: readonly Attempt[], referee: Referee): boolean {
  const attempt = attempts.find((each) => each.proposals.length && !(each.isUndecided && isWaiting(each)));
  if (!attempt) return false;

  const isWinning = attempt.isUndecided;
  const objection = isWinning ? referee.veto(attempt) : undefined;
  if (objection) attempt.cancel(...objection);
  const state = attempt.proposals.shift();
  if (state) {
    attempt.enter(state);
    if (isWinning) {
      referee.willWin(attempt);
      prevail(attempt);
    }
    attempt.recognizer.sendActions();
  }
  return true;
}

/** Fails a winner's rivals and takes its touches from their views. Runs again when it gains a touch. */
export function prevail(winner: Attempt): void {
  const { recognizer } = winner;
  for (const rival of rivalsOf(winner)) {
    if (requires(rival, recognizer)) rival.cancel('needed-failure-of', recognizer);
    else if (prevents(recognizer, rival.recognizer)) rival.cancel('prevented-by', recognizer);
  }
  for (const touch of winner.touches) {
    if (!winnersOf(touch).includes(recognizer)) winners.set(touch, [...winnersOf(touch), recognizer]);
    const dropsHeldTouch = recognizer.delaysTouchesBegan && stageOf(touch) === 'held';
    if (recognizer.cancelsTouchesInView || dropsHeldTouch) claim(touch);
  }
}

/** Two exclusive gestures can be under way with different fingers. A new finger then goes to the first of them only. */
export function mayJoin(attempt: Attempt, touch: Touch): boolean {
  if (!attempt.isActive) return true;
  return !attemptsOn(touch).some((other) => other.isActive && prevents(other.recognizer, attempt.recognizer));
}

/** Whether an attempt needs `other` to fail. The recognizers and their delegates are asked once, and may not close a cycle. */
export function requires(attempt: Attempt, other: GestureRecognizer): boolean {
  const { recognizer } = attempt;
  if (requirementsOf(recognizer).includes(other)) return true;
  const known = answers.get(attempt) ?? new Map<GestureRecognizer, boolean>();
  if (!known.has(other)) {
    const isWanted = guard(
      () =>
        (!isOwnDelegate(recognizer) && recognizer.shouldRequireFailureOf(other)) ||
        (!isOwnDelegate(other) && other.shouldBeRequiredToFailBy(recognizer)) ||
        answerOf(recognizer.delegate, 'shouldRequireFailureOf', recognizer, other) ||
        answerOf(other.delegate, 'shouldBeRequiredToFailBy', other, recognizer),
    );
    known.set(other, Boolean(isWanted));
    answers.set(attempt, known);
  }
  return known.get(other)!;
}

/** The methods of such a one are the delegate's, which take other arguments. */
const isOwnDelegate = (recognizer: GestureRecognizer): boolean => Object.is(recognizer.delegate, recognizer);

/** The undecided attempts that share a touch with this one. */
function rivalsOf(attempt: Attempt): Attempt[] {
  const sharers = new Set(attempt.touches.flatMap(attemptsOn));
  return [...sharers].filter((other) => other !== attempt && other.isUndecided);
}

/** The recognizers that an attempt is held up by, now that it has its gesture. */
function blockersOf(attempt: Attempt | null): GestureRecognizer[] {
  if (!attempt?.proposals.length) return [];
  return rivalsOf(attempt)
    .map((rival) => rival.recognizer)
    .filter((other) => requires(attempt, other));
}

/** Delegates can make attempts wait for each other in a ring. Such a wait would never end, so it does not count. */
function isWaiting(attempt: Attempt): boolean {
  const { recognizer } = attempt;
  const isFixed = (other: GestureRecognizer): boolean => requirementsOf(recognizer).includes(other);
  const blocker = blockersOf(attempt).find(
    (other) => isFixed(other) || !leadsTo(other, recognizer, (each) => blockersOf(each.attempt)),
  );
  if (blocker) for (const tracer of tracers) tracer.waiting?.(recognizer, blocker);
  return !!blocker;
}

/** Whether `winner`, on winning, makes `other` fail. It does if the app's code throws. */
export function prevents(winner: GestureRecognizer, other: GestureRecognizer): boolean {
  const answer = guard(
    () =>
      winner.canPrevent(other) &&
      other.canBePreventedBy(winner) &&
      !answerOf(winner.delegate, 'shouldRecognizeSimultaneously', winner, other) &&
      !answerOf(other.delegate, 'shouldRecognizeSimultaneously', other, winner),
  );
  return answer !== false;
}

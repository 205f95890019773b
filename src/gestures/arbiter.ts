// Invariant: every attempt leaves `possible` exactly once. It wins only when each recognizer that
// it waits for has failed, and in winning it fails every undecided rival that it may prevent. So
// of two exclusive recognizers that share a touch, at most one wins.

import type { Attempt } from '../core/attempt.js';
import { leadsTo, requirementsOf, type GestureRecognizer } from '../core/gesture-recognizer.js';
import { guard } from '../core/guard.js';
import type { Touch } from '../core/touch.js';
import { tracers } from '../core/trace.js';

/** Gives the reason why an attempt may not win, if there is one. */
export type Veto = (attempt: Attempt) => string | undefined;

/** What the delegates answered when an attempt asked whether to wait for a recognizer. */
const answers = new WeakMap<Attempt, Map<GestureRecognizer, boolean>>();

/** Grants the first proposal that need not wait, and runs its action. Returns false if there was none. */
export function arbitrate(attempts: readonly Attempt[], veto: Veto): boolean {
  const attempt = attempts.find((each) => each.proposals.length && !(each.isUndecided && isWaiting(each)));
  if (!attempt) return false;

  const isWinning = attempt.isUndecided;
  const objection = isWinning && veto(attempt);
  if (objection) attempt.cancel(objection);
  const state = attempt.proposals.shift();
  if (state) {
    attempt.enter(state);
    if (isWinning) prevail(attempt);
    attempt.recognizer.sendActions();
  }
  return true;
}

/** Fails a winner's rivals and takes its touches from their views. Runs again when it gains a touch. */
export function prevail(winner: Attempt): void {
  const { recognizer } = winner;
  for (const rival of rivalsOf(winner)) {
    if (requires(rival, recognizer)) rival.cancel('needed the failure of', recognizer);
    else if (guard(() => prevents(recognizer, rival.recognizer)) !== false) rival.cancel('prevented by', recognizer);
  }
  for (const touch of winner.touches) {
    touch.isWon = true;
    touch.isKept ||= recognizer.needsDrags;
    touch.isClaimed ||= recognizer.cancelsTouchesInView || (recognizer.delaysTouchesBegan && touch.stage === 'held');
  }
}

/** Two exclusive gestures can be under way with different fingers. A new finger then goes to the first of them only. */
export const mayJoin = ({ recognizer, isActive }: Attempt, touch: Touch): boolean =>
  !isActive ||
  !touch.recognizers.some((other) => other.attempt?.isActive && guard(() => prevents(other, recognizer)) !== false);

/** Whether an attempt needs `other` to fail. The delegates are asked once, and may not close a cycle. */
export function requires(attempt: Attempt, other: GestureRecognizer): boolean {
  const { recognizer } = attempt;
  if (requirementsOf(recognizer).includes(other)) return true;
  const known = answers.get(attempt) ?? new Map<GestureRecognizer, boolean>();
  if (!known.has(other)) {
    const isWanted = guard(
      () =>
        recognizer.delegate?.shouldRequireFailureOf?.(recognizer, other) ||
        other.delegate?.shouldBeRequiredToFailBy?.(other, recognizer),
    );
    answers.set(attempt, known.set(other, !!isWanted));
  }
  return known.get(other)!;
}

/** The undecided attempts that share a touch with this one. */
function rivalsOf(attempt: Attempt): Attempt[] {
  const recognizers = new Set(attempt.touches.flatMap((touch) => touch.recognizers));
  return [...recognizers].flatMap(({ attempt: rival }) => (rival !== attempt && rival?.isUndecided ? rival : []));
}

/** The recognizers that an attempt is held up by, now that it has its gesture. */
const blockersOf = (attempt: Attempt | null): GestureRecognizer[] =>
  attempt?.proposals.length
    ? rivalsOf(attempt).flatMap(({ recognizer }) => (requires(attempt, recognizer) ? recognizer : []))
    : [];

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

const prevents = (winner: GestureRecognizer, other: GestureRecognizer): boolean =>
  winner.canPrevent(other) &&
  other.canBePreventedBy(winner) &&
  !winner.delegate?.shouldRecognizeSimultaneously?.(winner, other) &&
  !other.delegate?.shouldRecognizeSimultaneously?.(other, winner);

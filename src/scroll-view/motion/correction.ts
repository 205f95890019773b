// A page moves its offset for one of two reasons: to make up for content that has moved, or to go somewhere else. It
// does so by the same means, so only what happened to the content can tell them apart.

import { clamp } from '../../core/point.js';
import type { Span } from '../../dom/scrolling/snap-points.js';
import { isNear, ROUNDING } from '../axes.js';

/** What has happened along one axis since the last step. */
export interface Evidence {
  /** How far the page has moved the offset, and where the element's own now is. */
  readonly movedBy: number;
  readonly offset: number;
  readonly range: Span;
  readonly rangeBefore: Span;
  /** How much longer the content is. */
  readonly growth: number;
  /** How far each end of the landmark has moved in the content. */
  readonly shifts: readonly number[];
  /** How far it had moved before that, with no correction. */
  readonly uncorrected: number;
  readonly isLandmarkGone: boolean;
  /** How far off a correction may be. The page may go by the offset of a step ago, and a stretch may cut it short. */
  readonly leeway: number;
  /** Whether a frame has passed since the offset moved. */
  readonly isLate: boolean;
}

export function isCorrection(evidence: Evidence): boolean {
  const { movedBy, offset, range, rangeBefore, growth, shifts, uncorrected, leeway } = evidence;
  if (Math.abs(movedBy) <= ROUNDING) return true;
  // By now a virtual list has answered a real scroll by moving its rows, but not by changing its length.
  if (evidence.isLate && growth === 0) return false;

  const isAtEnd = range.some((end) => isNear(end, offset));
  const before = clamp(offset - movedBy, ...rangeBefore);
  const pushed = clamp(before, ...range);
  const wasPushedByEnd = isAtEnd && isNear(pushed, offset);
  if (wasPushedByEnd && before !== pushed) return true;

  const slack = leeway + ROUNDING;
  const matches = (shift: number): boolean =>
    Math.abs(shift) >= 1 && Math.abs(shift - movedBy) <= Math.max(slack, Math.abs(movedBy) / 2);
  if (shifts.some((shift) => matches(shift) || matches(shift + uncorrected))) return true;
  // With no landmark to go by, or one that lies around the change, the length has to speak.
  const isByGrowth = growth !== 0 && Math.abs(Math.abs(movedBy) - Math.abs(growth)) <= slack;
  return isByGrowth || (evidence.isLandmarkGone && !isAtEnd);
}

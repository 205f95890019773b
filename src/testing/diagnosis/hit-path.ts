import type { View } from '../../core/host.js';
import { rectContains, type Point } from '../../core/point.js';
import { elementsAt } from '../../dom/hit-testing/element-stack.js';
import { isEmpty } from '../../dom/layout/frame.js';
import { isClipped } from '../../dom/layout/geometry.js';
import { contains } from '../../dom/tree/flat-tree.js';
import { nameOfElement } from './names.js';
import { overrides, whyRefused, whyUntouchable } from './refusal.js';

/** What one view's `hitTest` was asked, and what it said. */
export interface Answer {
  readonly view: View;
  readonly point: Point;
  readonly answer: View | null;
}

/** One line of a hit path. */
export interface HitStep {
  readonly view: View;
  readonly depth: number;
  /** In the view's own coordinates. */
  readonly point: Point;
  /** `elsewhere` is a miss by a view that has nothing under the point. */
  readonly outcome: 'hit' | 'passed on' | 'missed' | 'elsewhere';
  readonly reason: string;
}

/** A superview with more subviews than this lists only those that were asked. */
const MOST_SUBVIEWS_LISTED = 12;

/**
 * Lays out the answers of one hit test, given in the order in which they came, as UIKit would have
 * asked for them: from the window down, and from front to back. The hit test skips subviews that
 * could not answer, and they are put back here. None of the app's code is run.
 */
export function hitPathOf(answers: readonly Answer[]): HitStep[] {
  const last = answers.at(-1);
  if (!last) return [];
  const asked = new Map(answers.map((each) => [each.view, each]));
  const result = last.answer;

  const stepsOf = ({ view, point, answer }: Answer, depth: number): HitStep[] => {
    const inner = answers.filter((each) => each.view.superview === view && asked.get(each.view) === each);
    const taker = inner.find((each) => each.answer);
    const outcome = !answer ? 'missed' : answer === view && answer === result ? 'hit' : 'passed on';
    const own: HitStep = { view, depth, point, outcome, reason: reasonFor({ view, point, answer }, taker) };

    const subviews = answer && !overrides(view, 'hitTest') ? [...view.subviews].reverse() : [];
    const listed =
      subviews.length && subviews.length <= MOST_SUBVIEWS_LISTED ? subviews : inner.map((each) => each.view);
    const inFront = taker
      ? listed.filter((each, index) => index <= listed.indexOf(taker.view) || asked.has(each))
      : listed;
    return [
      own,
      ...inFront.flatMap((each) =>
        asked.has(each) ? stepsOf(asked.get(each)!, depth + 1) : skipped(each, view.toWindow(point), depth + 1),
      ),
    ];
  };
  return stepsOf(last, 0);
}

function reasonFor({ view, point, answer }: Answer, taker?: Answer): string {
  if (!answer) return whyUntouchable(view) ?? whyMissed(view, point);
  if (taker?.answer === answer) return `passes on the answer of ${nameOfElement(taker.view.element)}`;
  if (answer !== view || taker) {
    return `has a hitTest that answers ${answer === view ? 'itself' : nameOfElement(answer.element)}`;
  }
  if (overrides(view, 'hitTest')) return 'has a hitTest that answers itself';
  if (overrides(view, 'pointInside')) return 'has a pointInside that answers true';
  if (view === view.window || rectContains(view.bounds, point)) return 'holds the point, and no subview takes it';
  return rectContains(view.bounds, point, view.hitSlop)
    ? 'has the point in its slop'
    : 'has content that spills over the point';
}

function whyMissed(view: View, point: Point): string {
  if (overrides(view, 'hitTest') && rectContains(view.bounds, point)) return 'has a hitTest that answers null';
  if (overrides(view, 'pointInside')) return 'has a pointInside that answers false';
  return whyRefused(view, point);
}

function skipped(view: View, windowPoint: Point, depth: number): HitStep {
  const point = view.fromWindow(windowPoint);
  if (!isEmpty(view.bounds) && !rectContains(view.bounds, point, view.hitSlop)) {
    return { view, depth, point, outcome: 'elsewhere', reason: 'does not hold the point' };
  }
  return {
    view,
    depth,
    point,
    outcome: 'missed',
    reason: whyUntouchable(view) ?? whySkipped(view, point, windowPoint),
  };
}

function whySkipped(view: View, point: Point, windowPoint: Point): string {
  if (isEmpty(view.bounds)) return 'has no size';
  if (isClipped(view.element, windowPoint)) return 'is clipped there';
  if (!view.isSolidAt(point)) return 'has pointer-events: none';
  const { element } = view;
  const stack = elementsAt(element.ownerDocument.documentElement, windowPoint);
  const isBehind = stack.includes(element) && !contains(element, stack[0]);
  return isBehind ? `is covered by ${nameOfElement(stack[0]!)}` : 'is not drawn there';
}

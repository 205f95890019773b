// The browser's scrolling as one more recognizer: when it beats a gesture, and when a gesture beats it.

import type { Attempt } from '../../core/attempt.js';
import { guard } from '../../core/guard.js';
import type { View } from '../../core/host.js';
import { centroid, distance } from '../../core/point.js';
import type { Touch } from '../../core/touch.js';
import { objectionTo } from '../../gestures/objection.js';
import { measuring } from '../measuring.js';
import { contains, pathOf } from '../tree/flat-tree.js';
import { entries } from '../tree/registry.js';
import { canScrollFrom, scrollerFor } from './scrollers.js';

/** What a `ScrollView` adds to the decision. */
export interface ScrollPolicy {
  /** Whether a touch inside the view must not scroll. `scroller` is the element that would. */
  forbidsScroll(touch: Touch, scroller: Element | null): boolean;
  /** Whether this view's scrolling beats an attempt, or `undefined` to let depth decide. */
  scrollBeats(attempt: Attempt): boolean | undefined;
}

export const policyOf = (element: Element): Partial<ScrollPolicy & View> | undefined => entries.get(element)?.view;

/** A scroller deeper than the recognizer's view wins a finger for as long as it can scroll that way. */
function losesToScroller(attempt: Attempt): boolean {
  const [touch, other] = attempt.touches;
  const scroller =
    touch && !other && touch.type !== 'mouse' && measuring(() => scrollerFor(touch.element, touch.movement));
  const element = attempt.recognizer.view?.element;
  if (!scroller || !element) return false;
  return policyOf(scroller)?.scrollBeats?.(attempt) ?? (scroller !== element && contains(element, scroller));
}

/** Why an attempt may not win, if there is a reason. */
export function veto(attempt: Attempt): string | undefined {
  const isDrag = attempt.touches[0]?.phase === 'moved' && !attempt.keepsDrag;
  return isDrag && losesToScroller(attempt) ? 'a scroller can scroll that way' : objectionTo(attempt);
}

/** Whether a recognizer has a touch, or would accept its movement so far. */
export function isWantedByGesture(touch: Touch): boolean {
  return (
    touch.isKept ||
    touch.recognizers.some(({ attempt }) => {
      if (!attempt?.isUndecided || attempt.keepsDrag) return attempt?.keepsDrag;
      const movements = attempt.touchesDown.map((each) => each.movement);
      if (movements.length < 2 && !distance(touch.movement)) return false;
      const canScroll = touch.type !== 'mouse' && measuring(() => canScrollFrom(touch.element));
      const isWanted =
        !losesToScroller(attempt) && guard(() => attempt.recognizer.shouldKeepDrag(centroid(movements), canScroll));
      return (attempt.keepsDrag = !!isWanted && !objectionTo(attempt));
    })
  );
}

/** The decision for one touch at a cancelable `touchmove`. */
export function mustNotScroll(touch: Touch): boolean {
  const forbids = (element: Element): boolean | undefined =>
    policyOf(element)?.forbidsScroll?.(touch, scrollerFor(touch.element, touch.movement));
  return isWantedByGesture(touch) || pathOf(touch.element).some((element) => guard(() => forbids(element)));
}

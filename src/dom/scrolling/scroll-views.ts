// All that `dom` knows of `ScrollView`. Until an app makes one, only the questions that a plain
// scroller can answer have an answer.

import type { Attempt } from '../../core/attempt.js';
import type { GestureRecognizer } from '../../core/gesture-recognizer.js';
import type { View } from '../../core/host.js';
import type { Touch } from '../../core/touch.js';
import { browserScrollerOf, isDeeperThan } from './browser-scroller.js';

/** The say that scroll views have in the scroll decision. */
export interface ScrollViews {
  /** Whether an element is in a scroll view. */
  surround?(element: Element): boolean;
  /** The scroll view of an element's document. It lies around every window, and its recognizers take part. */
  ofDocument?(element: Element): View | undefined;
  /** Whether a view's `hitTest` may hand a scroll view a touch that the browser gave to something else. */
  mayGetTouchesFrom?(view: View): boolean;
  /** If a recognizer is a scroll view's pan: who would move the content for a touch. */
  moverOf?(recognizer: GestureRecognizer, touch: Touch): 'browser' | 'view' | undefined;
  /** A finger has landed. Stops what scroll views are moving under it, and returns the element around all that moved. */
  catchMotion?(touch: Touch): Element | undefined;
  /** Whether a finger would scroll anything, if no gesture and no content wanted it. */
  wouldScroll(touch: Touch): boolean;
  /** Whether that scrolling comes before an attempt that has only this finger. */
  beats(attempt: Attempt, touch: Touch): boolean;
  /** Whether a gesture leaves a finger to a scroll view, and goes on beside it. */
  runsBeside?(recognizer: GestureRecognizer, touch: Touch): boolean;
  /** Whether a scroll view moves its own content with a finger, refuses to scroll, or leaves the finger to its content. */
  keepsFromBrowser?(touch: Touch): boolean;
  /**
   * The browser has taken a finger, to scroll `scroller` if that is known. If a scroll view's pan goes on following
   * it, this cancels it for all who may not, and returns true.
   */
  followBrowser?(touch: Touch, scroller: Element | undefined, reason: string): boolean;
}

export const scrollViews: ScrollViews = {
  wouldScroll: (touch) => browserScrollerOf(touch) !== null,
  beats: ({ recognizer }, touch) => isDeeperThan(recognizer, browserScrollerOf(touch)),
};

// All that `dom` knows of `ScrollView`. Until an app makes one, the answers are those of a page with plain scrollers only.

import type { Attempt } from '../../core/attempt.js';
import type { GestureRecognizer } from '../../core/gesture-recognizer.js';
import type { Touch } from '../../core/touch.js';
import { browserScrollerOf, isDeeperThan } from './browser-scroller.js';

/** The say that scroll views have in the scroll decision. */
export interface ScrollViews {
  /** Whether an element is a scroll view's. */
  has(element: Element): boolean;
  /** If a recognizer is a scroll view's pan: who would move the content for a touch. */
  moverOf(recognizer: GestureRecognizer, touch: Touch): 'browser' | 'view' | undefined;
  /** A finger has landed. Stops what scroll views are moving under it, and returns the element around all that moved. */
  catchMotion(touch: Touch): Element | undefined;
  /** Whether a finger would scroll anything, if no gesture and no content wanted it. */
  wouldScroll(touch: Touch): boolean;
  /** Whether that scrolling comes before an attempt that has only this finger. */
  beats(attempt: Attempt, touch: Touch): boolean;
  /** Whether a gesture leaves a finger to a scroll view, and goes on beside it. */
  runsBeside(recognizer: GestureRecognizer, touch: Touch): boolean;
  /** Whether a scroll view moves its own content with a finger, refuses to scroll, or leaves the finger to its content. */
  keepsFromBrowser(touch: Touch): boolean;
  /**
   * The browser has taken a finger, to scroll `scroller` if that is known. Returns which attempts go on following
   * it, if any do.
   */
  followBrowser(touch: Touch, scroller: Element | undefined): ((attempt: Attempt) => boolean) | undefined;
}

export const scrollViews: ScrollViews = {
  has: () => false,
  moverOf: () => undefined,
  catchMotion: () => undefined,
  wouldScroll: (touch) => browserScrollerOf(touch) !== null,
  beats: ({ recognizer }, touch) => isDeeperThan(recognizer, browserScrollerOf(touch)),
  runsBeside: () => false,
  keepsFromBrowser: () => false,
  followBrowser: () => undefined,
};

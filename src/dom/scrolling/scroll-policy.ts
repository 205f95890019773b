import type { Attempt } from '../../core/attempt.js';
import type { Touch } from '../../core/touch.js';
import { entries } from '../tree/registry.js';

/** A say in the scroll decision. A `ScrollView` has one. */
export interface ScrollPolicy {
  /** Whether a touch inside the view must not scroll. `scroller` is the element that would. */
  forbidsScroll(touch: Touch, scroller: Element | null): boolean;
  /** Whether this view's scrolling beats an attempt, or `undefined` to let depth decide. */
  scrollBeats(attempt: Attempt): boolean | undefined;
  didStopCoasting(): void;
}

/** The policy of an element's view, if it has one. */
export const policyOf = (element: Element): ScrollPolicy | undefined => entries.get(element)?.view.scrollPolicy();

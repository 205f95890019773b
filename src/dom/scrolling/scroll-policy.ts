import type { GestureRecognizer } from '../../core/gesture-recognizer.js';
import type { Touch } from '../../core/touch.js';
import { entries } from '../tree/registry.js';

/** A `ScrollView`'s say in the scroll decision. */
export interface ScrollPolicy {
  readonly element: Element;
  /** It stands for the scrolling, in arbitration. */
  readonly pan: GestureRecognizer;
  /** Whether the pan follows a touch, and would begin with it. */
  accepts(touch: Touch): boolean;
  /** Whether the view moves its own content for a touch, even where the browser could. */
  drives(touch: Touch): boolean;
  /** Whether a view inside, which has the touch, gets to keep it. */
  leavesToContent(touch: Touch): boolean;
  /** A finger has landed. Returns whether it stopped motion that the view was driving. */
  catchMotion(): boolean;
  /** The browser has taken a finger that the pan goes on following. */
  browserDidTake(): void;
  didStopCoasting(): void;
}

/** The policy of each scroll view's pan, which the app may have moved to another view. */
export const panPolicies: WeakMap<GestureRecognizer, ScrollPolicy> = new WeakMap();

/** The policy of an element's view, if it has one. */
export const policyOf = (element: Element): ScrollPolicy | undefined => entries.get(element)?.view.scrollPolicy;

/** The policies of the pans that are on an element's view. */
export const policiesOn = (element: Element): ScrollPolicy[] =>
  entries.get(element)?.view.gestureRecognizers.flatMap((recognizer) => panPolicies.get(recognizer) ?? []) ?? [];

// All that `dom` knows of `ScrollView`. Each one joins the scroll decision, and answers for itself alone.

import type { Attempt } from '../../core/attempt.js';
import type { GestureRecognizer } from '../../core/gesture-recognizer.js';
import type { View } from '../../core/host.js';
import type { Touch } from '../../core/touch.js';
import { landingOf } from '../hit-testing/landing.js';
import { contains, pathOf } from '../tree/flat-tree.js';
import { entries, irregularEntries } from '../tree/registry.js';
import type { Course } from './course.js';
import type { Verdict } from './decision.js';

export interface Participant {
  readonly view: View;
  readonly element: Element;
  /** It stands for the scrolling, in arbitration. */
  readonly pan: GestureRecognizer;
  /** Whether the view moves its own content for a touch, even where the browser could. */
  drives(touch: Touch): boolean;
  /** A finger has landed. If that stopped motion that the view was driving, returns the element of its pan. */
  catchMotion(touch: Touch): Element | undefined;
  /**
   * How it would take a drag with which the browser would scroll `native`, if at all. It is `blocked` if no scroll
   * view further out may have the drag either.
   */
  offer(touch: Touch, native: Element | null): Course | 'blocked' | undefined;
  /** Whether its scrolling comes before an attempt that wants the same finger. */
  beats(attempt: Attempt): boolean;
  /** Whether a gesture leaves a finger to this view, and goes on beside it. */
  runsBeside(recognizer: GestureRecognizer, touch: Touch): boolean;
  /** Whether a view inside, which has the touch, gets to keep it. */
  leavesToContent(touch: Touch): boolean;
  /** Why it keeps a finger from the browser, if it does. */
  claimOn(touch: Touch): Verdict | undefined;
  /** Whether its pan goes on following a finger that the browser has taken. */
  followsBrowser(touch: Touch): boolean;
  /** It does, as do all of `followers`. Cancels the touch for whatever may not go on beside them. */
  browserDidTake(touch: Touch, followers: readonly Participant[]): void;
}

/** By the scroll view, and by its pan, which the app may have moved to another view. */
export const participants: WeakMap<object, Participant> = new WeakMap();

/** That of an element's view, if it is a scroll view. */
export function participantOf(element: Element): Participant | undefined {
  const view = entries.get(element)?.view;
  return view && participants.get(view);
}

/**
 * Those that are around a touch, or whose pans are, from the inside out. Then come those around the browser's pick,
 * and those that still follow a touch whose element has been removed.
 */
export function participantsFor(touch: Touch): Participant[] {
  const path = [...pathOf(touch.element), ...pathOf(landingOf(touch)?.target ?? null)];
  const views = path.flatMap((element) => entries.get(element)?.view ?? []);
  const members = [...views.flatMap((view) => [view, ...view.gestureRecognizers]), ...touch.gestureRecognizers];
  return [...new Set(members.flatMap((member) => participants.get(member) ?? []))];
}

/** Whether a view's `hitTest` may hand a scroll view a touch that the browser gave to something else. */
export function mayHandTouchesOn(view: View): boolean {
  if (!view.overridesHitTest()) return false;
  const around = (view.superview ?? view).element;
  return irregularEntries.list().some(({ view: { element } }) => participantOf(element) && contains(around, element));
}

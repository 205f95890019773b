import type { GestureRecognizer } from '../../core/gesture-recognizer.js';
import type { View } from '../../core/host.js';
import type { Touch } from '../../core/touch.js';
import type { OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import { entries } from '../../dom/tree/registry.js';

/** One scroll view, as the scroll decision sees it. */
export interface Participant {
  readonly view: View;
  readonly element: Element;
  /** It stands for the scrolling, in arbitration. */
  readonly pan: GestureRecognizer;
  /** Whether the pan follows a touch, and would begin with it. */
  accepts(touch: Touch): boolean;
  /** Whether the view moves its own content for a touch, even where the browser could. */
  drives(touch: Touch): boolean;
  /** Whether its content can be pulled along an axis even if it fits. */
  alwaysBouncesOn(axis: OffsetAxis): boolean;
  /** Whether a view inside, which has the touch, gets to keep it. */
  leavesToContent(touch: Touch): boolean;
  /** A finger has landed. Returns whether it stopped motion that the view was driving. */
  catchMotion(touch: Touch): boolean;
  /** The browser has taken a finger that the pan goes on following. */
  browserDidTake(): void;
}

/** By the scroll view, and by its pan, which the app may have moved to another view. */
export const participants: WeakMap<object, Participant> = new WeakMap();

/** That of an element's view, if it is a scroll view. */
export function participantOf(element: Element): Participant | undefined {
  const view = entries.get(element)?.view;
  return view && participants.get(view);
}

/** Those whose pans are on an element's view. */
export const participantsOn = (element: Element): Participant[] =>
  entries.get(element)?.view.gestureRecognizers.flatMap((recognizer) => participants.get(recognizer) ?? []) ?? [];

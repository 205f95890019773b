import type { GestureRecognizer } from '../../core/gesture-recognizer.js';
import { distance } from '../../core/point.js';
import type { Touch } from '../../core/touch.js';
import { landingOf } from '../hit-testing/landing.js';
import { contains } from '../tree/flat-tree.js';
import { scrollerFor } from './scrollers.js';

/** What the browser would scroll. It goes by its own pick, whatever the hit test chose, and no mouse scrolls by dragging. */
export function browserScrollerOf(touch: Touch): Element | null {
  const target = landingOf(touch)?.target;
  return target && touch.type !== 'mouse' && distance(touch.movement) > 0 ? scrollerFor(target, touch.movement) : null;
}

/** Whether a scroller lies inside a recognizer's view. It then wins a finger for as long as it can scroll that way. */
export const isDeeperThan = ({ view }: GestureRecognizer, scroller: Element | null): boolean =>
  view !== null && scroller !== view.element && contains(view.element, scroller);

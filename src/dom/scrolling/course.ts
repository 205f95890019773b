import { distance } from '../../core/point.js';
import type { Sample, Touch } from '../../core/touch.js';
import { landingOf } from '../hit-testing/landing.js';
import { measuring } from '../measuring.js';
import { pathOf } from '../tree/flat-tree.js';
import { policiesOn, policyOf, type ScrollPolicy } from './scroll-policy.js';
import { axisIn, rangeOf } from './scroll-range.js';
import { allowsPan, containsOverscroll, hasRoom, isScroller, scrollerFor, scrollersAround } from './scrollers.js';
import { isKeptFrom } from './widgets.js';

/** What a finger would scroll if no gesture and no content wanted it. */
export interface Course {
  readonly scroller: Element;
  readonly policy: ScrollPolicy | undefined;
  /** A `ScrollView` moves its own content where the browser cannot, or when asked to. */
  readonly mover: 'browser' | 'view';
  /** True if it has no room that way and would only stretch. Any gesture beats that. */
  readonly isAtEnd: boolean;
}

/** Several recognizers ask after each move, and the app's delegates should hear of it once. */
const known = new WeakMap<Sample, Course | undefined>();

export function courseOf(touch: Touch): Course | undefined {
  if (!known.has(touch.sample)) {
    known.set(
      touch.sample,
      measuring(() => findCourse(touch)),
    );
  }
  return known.get(touch.sample);
}

/** What the browser would scroll. It goes by its own pick, whatever the hit test chose, and no mouse scrolls by dragging. */
export function browserScrollerOf(touch: Touch): Element | null {
  const target = landingOf(touch)?.target;
  return target && touch.type !== 'mouse' ? scrollerFor(target, touch.movement) : null;
}

function findCourse(touch: Touch): Course | undefined {
  const { element, movement } = touch;
  if (distance(movement) === 0) return undefined;
  const native = browserScrollerOf(touch);
  let stretch: Course | undefined;

  for (const scroller of candidatesFor(touch)) {
    const policy = policyOf(scroller);
    if (!policy && scroller === native) return { scroller, policy, mover: 'browser', isAtEnd: false };
    if (policy?.accepts(touch)) {
      const drives = policy.drives(touch);
      // On a view that drives, `touch-action` may well be there only to keep the browser off.
      if (!allowsPan(element, movement, drives ? scroller : undefined)) break;
      const mover = scroller === native && !drives ? 'browser' : 'view';
      if (mover === 'view' && isKeptFrom(scroller, touch)) break;
      if (hasRoom(scroller, movement)) return { scroller, policy, mover, isAtEnd: false };
      const [least, most] = rangeOf(scroller, axisIn(scroller, movement));
      if (drives && most > least) stretch ??= { scroller, policy, mover: 'view', isAtEnd: true };
    }
    if (containsOverscroll(scroller, movement) && !hasRoom(scroller, movement)) break;
  }
  return stretch;
}

/** The scrollers around a touch, and those whose pan has been moved to a view around it, from the inside out. */
function candidatesFor({ element, movement }: Touch): Set<Element> {
  const around = scrollersAround(element, movement);
  const candidates = new Set<Element>();
  for (const each of pathOf(element)) {
    if (around.includes(each)) candidates.add(each);
    for (const { element: scroller } of policiesOn(each)) {
      if (scroller !== each && isScroller(scroller, axisIn(scroller, movement))) candidates.add(scroller);
    }
  }
  return candidates;
}

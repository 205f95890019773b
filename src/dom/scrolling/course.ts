// What a finger would scroll, if no gesture and no content wanted it.

import { distance } from '../../core/point.js';
import type { Sample, Touch } from '../../core/touch.js';
import { landingOf } from '../hit-testing/landing.js';
import { measuring } from '../measuring.js';
import { participantOf, participantsFor, type Participant } from './participant.js';
import { scrollerFor } from './scrollers.js';

/**
 * - `browser`: the browser scrolls.
 * - `view`: a scroll view moves its own content, because the browser cannot or because it was asked to.
 * - `stretch`: as `view`, but there is no room that way. Any scroller with room beats that, and so does any gesture.
 */
type Mover = 'browser' | 'view' | 'stretch';

export interface Course {
  readonly scroller: Element;
  readonly mover: Mover;
  /** Present if the scroller is a scroll view. */
  readonly participant?: Participant;
}

/** Several recognizers ask after each move, and the app's delegates should hear of it once. */
const known = new WeakMap<Sample, Course | undefined>();

export function courseOf(touch: Touch): Course | undefined {
  if (!known.has(touch.sample) && distance(touch.movement) > 0) {
    const course = measuring(() => findCourse(touch));
    known.set(touch.sample, course);
  }
  return known.get(touch.sample);
}

/** What the browser would scroll. It goes by its own pick, whatever the hit test chose, and no mouse scrolls by dragging. */
export function browserScrollerOf(touch: Touch): Element | null {
  const target = landingOf(touch)?.target;
  return target && touch.type !== 'mouse' && distance(touch.movement) > 0 ? scrollerFor(target, touch.movement) : null;
}

/** The browser's choice stands, unless it is a scroll view or a scroll view offers another. */
function findCourse(touch: Touch): Course | undefined {
  const native = browserScrollerOf(touch);
  let stretch: Course | undefined;
  for (const participant of participantsFor(touch)) {
    const course = participant.offer(touch, native);
    if (course === 'blocked') break;
    if (course?.mover === 'stretch') stretch ??= course;
    else if (course) return course;
  }
  return stretch ?? (native && !participantOf(native) ? { scroller: native, mover: 'browser' } : undefined);
}

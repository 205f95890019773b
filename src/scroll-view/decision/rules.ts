// The answers to `dom`'s questions, on a page that has scroll views.

import { attemptsOn } from '../../core/attempt.js';
import { guard } from '../../core/guard.js';
import { distance } from '../../core/point.js';
import { SCROLL_DISTANCE } from '../../core/thresholds.js';
import type { Touch } from '../../core/touch.js';
import { browserScrollerOf, isDeeperThan } from '../../dom/scrolling/browser-scroller.js';
import { axisIn, rangeOf } from '../../dom/scrolling/scroll-range.js';
import type { ScrollViews } from '../../dom/scrolling/scroll-views.js';
import { isScroller, scrollContainerOf } from '../../dom/scrolling/scrollers.js';
import { contains, pathOf } from '../../dom/tree/flat-tree.js';
import { irregularEntries } from '../../dom/tree/registry.js';
import { View } from '../../dom/views/view.js';
import { prevents, requires } from '../../gestures/arbiter.js';
import { courseOf } from './course.js';
import { followBrowser } from './follow-browser.js';
import { participantOf, participants, participantsOn, type Participant } from './participant.js';

export const RULES: Required<ScrollViews> = {
  surround: (element) => pathOf(element).some(participantOf),

  ofDocument: ({ ownerDocument }) => participantOf(ownerDocument.documentElement)?.view,

  mayGetTouchesFrom(view) {
    if (view.hitTest === View.prototype.hitTest) return false;
    const around = (view.superview ?? view).element;
    return irregularEntries.list().some(({ view: { element } }) => participantOf(element) && contains(around, element));
  },

  moverOf(recognizer, touch) {
    const participant = participants.get(recognizer);
    return participant && (participant.drives(touch) ? 'view' : 'browser');
  },

  catchMotion(touch) {
    const catches = (participant: Participant): boolean => participant.catchMotion(touch);
    // Every one of them is stopped, and not only the first.
    return pathOf(touch.element)
      .filter((each) => participantsOn(each).filter(catches).length > 0)
      .at(-1);
  },

  wouldScroll: (touch) => courseOf(touch) !== undefined,

  beats(attempt, touch) {
    const { recognizer } = attempt;
    const course = courseOf(touch);
    if (!course || course.isAtEnd) return false;
    const pan = course.participant?.pan;
    if (pan?.attempt) {
      if (!prevents(pan, recognizer) || requires(pan.attempt, recognizer)) return false;
      if (requires(attempt, pan)) return true;
    }
    return isDeeperThan(recognizer, pan?.view?.element ?? course.scroller);
  },

  runsBeside(recognizer, touch) {
    const fingers = recognizer.attempt?.touches.length ?? 1;
    const isDriving = participants.has(recognizer) && recognizer.attempt?.isActive;
    if (fingers !== 1 || isDriving) return false;
    const pan = (courseOf(touch)?.participant ?? earlyParticipantOf(touch))?.pan;
    return pan !== undefined && pan !== recognizer && !prevents(recognizer, pan);
  },

  keepsFromBrowser: (touch) => isKeptByContent(touch) || isForScrollView(touch),

  followBrowser,
};

export const isKeptByContent = (touch: Touch): boolean =>
  pathOf(touch.element).some((element) => guard(() => participantOf(element)?.leavesToContent(touch)));

/** Whether a `ScrollView` will move its own content, or else refuses what the browser would do to it. */
function isForScrollView(touch: Touch): boolean {
  const course = courseOf(touch);
  if (course) return course.mover === 'view';
  const native = browserScrollerOf(touch);
  if (native) return participantOf(native)?.accepts(touch) === false;
  const early = earlyParticipantOf(touch);
  if (!early) return false;
  return early.drives(touch) || !attemptsOn(touch).some(({ recognizer }) => recognizer === early.pan);
}

/** iOS Safari asks at a finger's first wobble, which may well be across a list that it then scrolls. */
function earlyParticipantOf({ element, movement, type }: Touch): Participant | undefined {
  if (type === 'mouse' || distance(movement) >= SCROLL_DISTANCE) return undefined;
  const scroller = scrollContainerOf(element);
  if (!scroller) return undefined;
  const axis = axisIn(scroller, movement);
  const [least, most] = rangeOf(scroller, axis);
  return isScroller(scroller, axis) && most > least ? undefined : participantOf(scroller);
}

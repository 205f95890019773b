import { distance } from '../../core/point.js';
import type { Sample, Touch } from '../../core/touch.js';
import { landingOf } from '../../dom/hit-testing/landing.js';
import { frameOf } from '../../dom/layout/frame.js';
import { measuring } from '../../dom/measuring.js';
import { browserScrollerOf } from '../../dom/scrolling/browser-scroller.js';
import { axisIn, rangeOf } from '../../dom/scrolling/scroll-range.js';
import {
  allowsPan,
  containsOverscroll,
  hasRoom,
  hasRoomFromZoom,
  isScroller,
  scrollersAround,
} from '../../dom/scrolling/scrollers.js';
import { isKeptFrom } from '../../dom/scrolling/widgets.js';
import { pathOf } from '../../dom/tree/flat-tree.js';
import { isSideways } from '../../gestures/direction.js';
import { participantOf, participantsOn, type Participant } from './participant.js';

/** What a finger would scroll if no gesture and no content wanted it. */
export interface Course {
  readonly scroller: Element;
  readonly participant: Participant | undefined;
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

function findCourse(touch: Touch): Course | undefined {
  const { element, movement } = touch;
  if (distance(movement) === 0) return undefined;
  const native = browserScrollerOf(touch);
  let stretch: Course | undefined;

  for (const scroller of candidatesFor(touch)) {
    const participant = participantOf(scroller);
    if (!participant && scroller === native) return { scroller, participant, mover: 'browser', isAtEnd: false };
    if (participant?.accepts(touch)) {
      const drives = participant.drives(touch);
      // On a view that drives, `touch-action` may well be there only to keep the browser off.
      if (!allowsPan(element, movement, drives ? scroller : undefined)) break;
      const mover = scroller === native && !drives ? 'browser' : 'view';
      if (mover === 'view' && isKeptByWidget(scroller, touch)) break;
      if (hasRoom(scroller, movement)) return { scroller, participant, mover, isAtEnd: false };
      const axis = axisIn(scroller, movement);
      const [least, most] = rangeOf(scroller, axis);
      const canStretch = drives && (most > least || participant.alwaysBouncesOn(axis));
      if (canStretch) stretch ??= { scroller, participant, mover: 'view', isAtEnd: true };
    }
    if (containsOverscroll(scroller, movement) && !hasRoom(scroller, movement)) break;
  }

  // On a page that is zoomed in, the end of the content may still lie off the screen. Only the browser can go there.
  if (stretch && touch.type !== 'mouse' && hasRoomFromZoom(element, movement)) {
    return {
      scroller: element.ownerDocument.documentElement,
      participant: undefined,
      mover: 'browser',
      isAtEnd: false,
    };
  }
  return stretch;
}

/** The scrollers around a touch, and those whose pan has been moved to a view around it, from the inside out. */
function candidatesFor({ element, movement }: Touch): Set<Element> {
  const around = scrollersAround(element, movement);
  const candidates = new Set<Element>();
  for (const each of pathOf(element)) {
    if (around.includes(each)) candidates.add(each);
    for (const { element: scroller } of participantsOn(each)) {
      if (scroller !== each && isScroller(scroller, axisIn(scroller, movement))) candidates.add(scroller);
    }
  }
  return candidates;
}

/** A scroll view scrolls from a widget wherever the browser would, and that leaves only a range its drags along it. */
function isKeptByWidget(scroller: Element, touch: Touch): boolean {
  const target = landingOf(touch)?.target;
  const couldBrowserScroll =
    target && touch.type !== 'mouse' && scrollersAround(target, touch.movement).includes(scroller);
  if (!couldBrowserScroll) return isKeptFrom(scroller, touch);
  const { width, height } = frameOf(target);
  return target.matches('input[type=range]:enabled') && isSideways(touch.movement) === width >= height;
}

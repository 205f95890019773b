// What a finger's touch events show of the browser's scrolling with it. iOS Safari does not always say.

import type { Point } from '../../core/point.js';
import { isInFlight } from '../listen.js';
import type { Contact } from '../page-events/contact.js';
import { browserScrollerOf } from '../scrolling/browser-scroller.js';
import { isHeldByGesture } from '../scrolling/decision.js';
import { allowsPan, scrollerFor, scrollersAround } from '../scrolling/scrollers.js';

/** The element that the browser would scroll with a finger, if the page has left it free to. */
export function expectedScrollerOf(contact: Contact): Element | undefined {
  const movement = freeMovementOf(contact);
  return (movement && scrollerFor(contact.target, movement)) ?? undefined;
}

/** Whether it can be a finger, and not a script, that has scrolled an element. */
export function explainsScroll(contact: Contact, scroller: Element): boolean {
  const movement = freeMovementOf(contact);
  const { target } = contact;
  return movement !== undefined && allowsPan(target, movement) && scrollersAround(target, movement).includes(scroller);
}

/** In iOS Safari, moves that could be prevented cease to be so once a scroll has begun. */
export const hasBegunToScroll = (contact: Contact): boolean =>
  contact.firstTouchMove?.cancelable === true &&
  contact.lastTouchMove?.cancelable === false &&
  expectedScrollerOf(contact) !== undefined;

/**
 * Chromium takes a finger that lands during a fling without asking, even if that fling moves nothing. If the
 * finger moves nothing either, a gesture that has it can go on by its touch events.
 */
export const isTakenInVain = ({ firstTouchMove, touch }: Contact): boolean =>
  firstTouchMove?.cancelable === false && touch !== undefined && isHeldByGesture(touch) && !browserScrollerOf(touch);

function freeMovementOf({ touchStart, lastTouchMove, scrollMovement }: Contact): Point | undefined {
  const isPrevented = touchStart?.defaultPrevented || lastTouchMove?.defaultPrevented;
  const mayYetBe = isInFlight(lastTouchMove) && lastTouchMove?.cancelable;
  return lastTouchMove && !isPrevented && !mayYetBe ? scrollMovement : undefined;
}

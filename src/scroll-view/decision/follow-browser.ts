import { attemptsOn, type Attempt } from '../../core/attempt.js';
import { withdraw } from '../../core/delivery.js';
import type { ResponderEvent } from '../../core/responder-event.js';
import type { Touch } from '../../core/touch.js';
import { browserScrollerOf } from '../../dom/scrolling/browser-scroller.js';
import { prevents } from '../../gestures/arbiter.js';
import { participants, type Participant } from './participant.js';

const taken = new WeakSet<Touch>();

/** Whether the browser is scrolling with a finger. It never gives one back. */
export const isTakenByBrowser = (touch: Touch): boolean => taken.has(touch);

/** Lets the pan of the scroller that the browser moves go on following the finger. Returns false if there is none. */
export function followBrowser(touch: Touch, scroller: Element | undefined, reason: string): boolean {
  taken.add(touch);
  const attempts = attemptsOn(touch);
  const followers = attempts
    .flatMap(({ recognizer }) => participants.get(recognizer) ?? [])
    .filter((each) => (scroller ? each.element === scroller : mayBeScrolled(each, touch)));
  if (!followers.length) return false;

  const losers = attempts.filter((attempt) => !followers.some((follower) => survivesScroll(attempt, follower)));
  attempts[0]!.arena.update((event) => surrender(touch, losers, Object.assign(event, { cancelReason: reason })));
  for (const follower of followers) follower.browserDidTake();
  return true;
}

/** Where the page has prevented the latest move, the browser's scroller has to be guessed. */
function mayBeScrolled(participant: Participant, touch: Touch): boolean {
  const { isUndecided, touches } = participant.pan.attempt!;
  if (!participant.drives(touch)) return isUndecided;
  // Safari heeds only the first move, so it may scroll a view that has begun to drive since.
  return touches.length === 1 && browserScrollerOf(touch) === participant.element;
}

/** Cancels a touch for its view and for some recognizers, while it goes on for the rest. */
function surrender(touch: Touch, losers: readonly Attempt[], event: ResponderEvent): void {
  const { phase } = touch;
  touch.phase = 'cancelled';
  for (const loser of losers) loser.hear('cancelled', [touch], event);
  touch.phase = phase;
  for (const loser of losers) loser.cancel(event.cancelReason);
  withdraw(touch);
}

function survivesScroll({ recognizer, isActive, touches }: Attempt, { pan }: Participant): boolean {
  if (recognizer === pan) return true;
  return touches.length === 1 && !(isActive ? prevents(recognizer, pan) : prevents(pan, recognizer));
}

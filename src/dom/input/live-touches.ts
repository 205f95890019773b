import type { TouchWindow } from '../../core/host.js';
import type { Cancellation } from '../../core/reasons.js';
import type { Sample } from '../../core/touch.js';
import { windowOf, type CleanUp } from '../listen.js';
import { stopCoastsAround } from '../scrolling/coasting.js';
import { participantsFor } from '../scrolling/participant.js';
import { scopesOf } from '../tree/flat-tree.js';
import { beginTouch } from './begin-touch.js';
import { watchBrowserDefaults } from './browser-defaults.js';
import type { Contact } from './contact.js';
import { MoveBatch } from './move-batch.js';

/**
 * Turns contacts into a window's touches, from the hit test to exactly one end. It keeps its records
 * while holding the queue, since the app's callbacks may send events of their own, or detach.
 */
export class LiveTouches {
  declare readonly moves: MoveBatch;
  readonly #window: TouchWindow;
  /** Looks out for touched views being removed, while any touch is down. */
  readonly #observer: MutationObserver;
  /** The contacts whose touch is down, each with the undo of what watches it. */
  readonly #live = new Map<Contact, CleanUp | undefined>();

  constructor(window: TouchWindow) {
    this.#window = window;
    this.moves = new MoveBatch(window);
    this.#observer = new (windowOf(window.element).MutationObserver)(() => {
      for (const { router } of this.#live.keys()) router?.update();
    });
  }

  /** `didBegin` runs once the touch has been offered to its recognizers, unless that was the end of it. */
  begin(contact: Contact, didBegin: () => void): void {
    const { type, device, target } = contact;
    const stoppedScroller = device && type !== 'mouse' ? stopCoastsAround(target) : undefined;
    this.moves.flush();
    this.#live.set(contact, undefined);
    for (const scope of scopesOf(target)) this.#observer.observe(scope, { childList: true, subtree: true });

    this.#window.application.queue.run(() => {
      beginTouch(contact, this.#window, stoppedScroller);
      // A callback may have ended the touch already, by detaching the window.
      if (!this.#live.has(contact)) return;
      const cancel = (reason: Cancellation): void => this.cancel(contact, reason);
      this.#live.set(contact, contact.touch && watchBrowserDefaults(contact, contact.touch, cancel));
      didBegin();
    });
  }

  /** The move is sent once every finger has reported, or when `moves` is flushed. */
  move(contact: Contact, sample: Sample): void {
    if (this.#live.has(contact)) this.moves.add(contact, sample, this.#live.size);
  }

  lift(contact: Contact, sample: Sample): void {
    if (!this.#live.has(contact)) return;
    const { x, y } = sample;
    const last = this.moves.latest(contact);
    // A script may lift with no coordinates at all, and VoiceOver's may be anywhere.
    const isPlaced = (x || y) && !contact.click.isSizeless;
    // A lift away from the last move is a move and then a lift.
    if (last && isPlaced && (last.x !== x || last.y !== y)) this.move(contact, sample);

    const window = contact.touch?.view.window ?? this.#window;
    const { firstResponder, application } = window;
    this.#end(contact, 'ended', { timestamp: sample.timestamp, modifierFlags: sample.modifierFlags });
    application.queue.run(() => {
      contact.gate.keepsFocus = window.firstResponder !== firstResponder;
      contact.click.footprint?.didLift();
    });
  }

  /** The browser has taken the finger. Its event's coordinates are worthless, so the touch stays where it was. */
  concede(contact: Contact, timestamp?: number): void {
    if (!this.#live.has(contact)) return;
    this.moves.flush();
    this.#window.application.queue.run(() => {
      const { touch } = contact;
      // The touch lives on if a scroll view's pan follows the browser's scrolling.
      const followers = touch ? participantsFor(touch).filter((each) => each.followsBrowser(touch)) : [];
      for (const follower of followers) follower.browserDidTake(touch!, followers);
      if (!followers.length) this.cancel(contact, 'browser-took-touch', timestamp);
    });
  }

  cancel(contact: Contact, reason: Cancellation, timestamp?: number): void {
    this.#end(contact, 'cancelled', timestamp === undefined ? {} : { timestamp }, reason);
  }

  cancelAll(reason: Cancellation): void {
    this.#window.application.queue.hold(() => this.#live.forEach((_, contact) => this.cancel(contact, reason)));
  }

  #end(contact: Contact, change: 'ended' | 'cancelled', news: Partial<Sample>, reason?: Cancellation): void {
    this.moves.flush();
    this.#live.get(contact)?.();
    if (!this.#live.delete(contact)) return;
    if (!this.#live.size) this.#observer.disconnect();
    this.#window.application.queue.run(() => {
      const { touch } = contact;
      if (!touch) return;
      const sample = { ...touch.sample, ...news, readings: undefined };
      contact.router!.end(touch, change, sample, reason);
    });
  }
}

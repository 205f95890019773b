import { probeFor } from '../../../dom/hit-testing/probe.js';
import { hearersOf } from './clickable.js';
import type { Listeners } from './listeners.js';

/** A touch event waits for script if a listener for one of its types, and not a passive one, was there before the finger. */
const BLOCKING_TYPES: Readonly<Record<string, readonly string[]>> = {
  touchstart: ['touchstart', 'pointerdown', 'pointerover', 'pointerenter', 'gesturestart'],
  touchmove: ['touchmove', 'pointermove', 'gesturechange'],
  touchend: ['touchend', 'pointerup', 'pointerout', 'pointerleave', 'gestureend'],
};

/** Which events of one sequence of touches wait for script, and so can be prevented. Safari tracks each kind apart. */
export class ScriptWaits {
  readonly #listeners: Listeners;
  /** The types of touch event that are known to wait. */
  readonly #waiting = new Set<string>();
  /** Whatever hears the fingers' events, each with the time of the last landing at which it was looked at. */
  readonly #hearers = new Map<EventTarget, number>();

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
  }

  /** Call it before the page hears of the finger. */
  noteLanding(target: Element, time: number): void {
    // A listener that one finger has added is too late for another that lands with it.
    const hearers = hearersOf(target).filter((each) => this.#hearers.get(each) !== time);
    for (const hearer of hearers) this.#hearers.set(hearer, time);
    for (const [type, blocking] of Object.entries(BLOCKING_TYPES)) {
      if (hearers.some((each) => this.#listeners.has(each, blocking, true))) this.#waiting.add(type);
    }
    // A touchchain window has such a listener, even if nobody saw it being added.
    if (probeFor(target)) this.#waiting.add('touchend');
  }

  /** Whether a type of event is known to wait, or might for the sake of a listener that nobody saw. */
  mayWait(type: string): boolean {
    return this.#waiting.has(type) || (type in BLOCKING_TYPES && !this.#listeners.isComplete);
  }

  /**
   * Leaves an event that only might wait cancelable for the listeners that nobody saw, and for no others. Those were
   * there before the finger, so one that prevents the event proves that it waits.
   */
  restrict(event: Event): void {
    if (!event.cancelable || this.#waiting.has(event.type)) return;
    const preventDefault = event.preventDefault.bind(event);
    Object.defineProperties(event, {
      cancelable: { enumerable: true, get: () => this.#isCancelableNow(event) },
      preventDefault: {
        writable: true,
        configurable: true,
        value: () => {
          if (this.#isCancelableNow(event)) preventDefault();
          if (event.defaultPrevented) this.#waiting.add(event.type);
        },
      },
    });
  }

  #isCancelableNow(event: Event): boolean {
    if (this.#waiting.has(event.type)) return true;
    const caller = this.#listeners.callerOf(event);
    // It came after the finger, and Safari would heed it only beside an earlier one, which may or may not be there.
    if (caller === 'blocking') this.#listeners.warnOfGuess(event.type);
    return caller === 'unseen';
  }
}

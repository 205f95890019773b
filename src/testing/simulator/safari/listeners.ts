// Safari's conduct depends on which listeners a page has, and the DOM offers no way to ask. jsdom's own
// records can be read. Elsewhere `addEventListener` is watched, so earlier listeners stay unknown.

import { probeOn } from '../../../dom/hit-testing/probe.js';
import { isInFlight } from '../../../dom/listen.js';
import { forgetsDefaults, isJsdom, recordedPassiveness } from './jsdom-listeners.js';
import { ListenerWatch } from './listener-watch.js';
import { isPassiveByDefault } from './passive-default.js';

/** The events whose listeners must be told apart, where some of those are unknown. */
const TOUCH_EVENTS = ['touchstart', 'touchmove', 'touchend'];

const censuses = new WeakMap<Document, Listeners>();

export class Listeners {
  /** Whether every listener of the page is known. */
  readonly isComplete: boolean;
  readonly #document: Document;
  readonly #isJsdom: boolean;
  /** Absent where jsdom's records say all. */
  readonly #watch: ListenerWatch | undefined;
  #users = 0;
  #hasWarned = false;

  /** Starts to watch a document, or joins those who do. Call `release` once for each call of this. */
  static watch(document: Document): Listeners {
    const listeners = censuses.get(document) ?? new Listeners(document);
    censuses.set(document, listeners);
    listeners.#users++;
    return listeners;
  }

  private constructor(document: Document) {
    this.#document = document;
    this.#isJsdom = isJsdom(document);
    this.isComplete = this.#isJsdom || !document.documentElement;
    if (!this.#isJsdom || forgetsDefaults(document)) {
      this.#watch = new ListenerWatch(document.defaultView!, this.isComplete ? [] : TOUCH_EVENTS);
    }
    if (this.#isJsdom) return;
    for (const element of document.querySelectorAll('*')) probeOn(element)?.syncListeners();
  }

  release(): void {
    this.#users--;
    if (this.#users > 0) return;
    this.#watch?.stop();
    censuses.delete(this.#document);
  }

  /** Whether a target listens for any of some types. `isBlocking` leaves passive listeners out. */
  has(target: EventTarget, types: readonly string[], isBlocking = false): boolean {
    return types.some((type) => {
      const counts = (passive = isPassiveByDefault(this.#document, target, type)): boolean => !(isBlocking && passive);
      const handler: unknown = Reflect.get(target, `on${type}`);
      if (handler && counts()) return true;
      return this.#passivenessOf(target, type).some((passive) => counts(passive));
    });
  }

  /** What kind of listener is handling a touch event at this moment, on a page whose listeners are not all known. */
  callerOf(event: Event): 'unseen' | 'passive' | 'blocking' | undefined {
    const { currentTarget, type } = event;
    if (!currentTarget || !isInFlight(event)) return undefined;
    const seen = this.#watch?.listenerHandling(event);
    // Nothing shows when a handler such as `ontouchmove` runs, so it may be the caller.
    if (!seen && !Reflect.get(currentTarget, `on${type}`)) return 'unseen';
    return (seen?.passive ?? isPassiveByDefault(this.#document, currentTarget, type)) ? 'passive' : 'blocking';
  }

  /** Says, once for a page, that a listener was denied an event which an unknown one might have let it prevent. */
  warnOfGuess(type: string): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    console.warn(
      `touchchain: the ios-safari device did not let a ${type} listener prevent its event, because that listener was added after the finger landed. ` +
        'Safari would let it if a non-passive listener had been there before, but the device was created after the page had loaded, and cannot see earlier listeners. ' +
        'Create the device before the page loads: call createTouch before page.goto, or createSynthesizer before the page adds its listeners.',
    );
  }

  /** For each listener of a type: whether it is passive, or undefined if that was left to the default. */
  #passivenessOf(target: EventTarget, type: string): (boolean | undefined)[] {
    if (this.#isJsdom) return recordedPassiveness(this.#document, target, type);
    return this.#watch?.listenersOf(target, type).map(({ passive }) => passive) ?? [];
  }
}

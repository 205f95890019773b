import { distance, type Point } from '../../core/point.js';
import type { Change } from '../../core/touch.js';
import { listen, together, windowOf, type CleanUp } from '../listen.js';
import { sampleOf, type Contact } from '../page-events/contact.js';
import { isReplay, type DomTouch } from '../page-events/replay.js';
import { Coasting } from '../scrolling/coasting.js';
import { enterContest, mustNotScroll, standingOf, tellFollowers } from '../scrolling/decision.js';
import type { MoveBatch } from './move-batch.js';

const CHANGES: Record<string, Change> = { touchmove: 'moved', touchend: 'ended', touchcancel: 'cancelled' };

const pointOf = (finger: DomTouch): Point => ({ x: finger.clientX, y: finger.clientY });

const mayPrevent = ({ touch, gate }: Contact): boolean =>
  gate.isRedirected || (touch !== undefined && ['contested', 'kept'].includes(standingOf(touch)));

/**
 * Input comes from pointer events. Touch events repeat it, and matter for three things: they must
 * obey the gates too, they can stop a scroll, and they go on after the browser has taken a finger.
 */
export class TouchEvents {
  /** The contacts that touch events have named, by `Touch.identifier`. */
  readonly fingers: Map<number, Contact> = new Map();
  readonly coasting: Coasting = new Coasting();

  readonly #contacts = new Set<Contact>();
  readonly #handled = new WeakSet<Event>();
  readonly #moves: MoveBatch;
  readonly #stopListening: CleanUp;

  constructor(scope: EventTarget, moves: MoveBatch) {
    this.#moves = moves;
    this.#stopListening = together(
      listen(scope, 'touchstart', this.#handle, { passive: true }),
      listen(scope, 'touchend touchcancel', this.#handle),
    );
  }

  /** Follows a finger or a pen until its last touch event. */
  add(contact: Contact): void {
    const { touch, target, gate } = contact;
    if (touch) enterContest(touch);
    const options = { passive: !mayPrevent(contact) };
    const onMove = (event: TouchEvent): void => {
      // A passive listener leaves the event to one that can prevent it.
      if (!options.passive || ![...this.#contacts].some(mayPrevent)) this.#handle(event);
    };
    contact.stopListening = together(
      listen(windowOf(target), 'touchmove', onMove, options),
      // If the target is removed, its touch events go on there and no longer reach the window.
      listen(target, 'touchmove', onMove, options),
      listen(target, 'touchend touchcancel', (event: TouchEvent) => this.#handle(event)),
      // iOS Safari makes a click, which can then be redirected, only for an element that listens for one.
      gate.isRedirected ? listen(target, 'click', () => {}) : undefined,
    );
    this.#contacts.add(contact);
  }

  remove(contact: Contact): void {
    contact.stopListening?.();
    this.#contacts.delete(contact);
    if (this.fingers.get(contact.gate.identifier!) === contact) this.fingers.delete(contact.gate.identifier!);
  }

  stop(): void {
    for (const contact of this.#contacts) this.remove(contact);
    this.#stopListening();
    this.coasting.stop();
  }

  readonly #handle = (event: TouchEvent): void => {
    if (isReplay(event) || this.#handled.has(event)) return;
    this.#handled.add(event);
    // An event lists every finger that changed, including those on other elements.
    const changed = Array.from(event.changedTouches ?? []).filter(
      ({ target }) => !target || target === event.target || event.composedPath()[0] === target,
    );
    if (event.type === 'touchstart') changed.forEach((finger) => this.#name(finger));
    const contacts = changed.flatMap((finger) => this.#track(finger, event) ?? []);

    if (event.type === 'touchmove') this.#decide(event);
    // A finger that is not ours, or not held up, must reach the page even if it shares its event.
    const passing = contacts.filter(({ gate }) => gate.state === 'open' && !gate.isRedirected);
    if (contacts.length === changed.length) {
      for (const { gate } of passing.length ? passing : contacts) gate.filter(event);
    }
    if (event.type === 'touchend' || event.type === 'touchcancel') for (const contact of contacts) this.remove(contact);
  };

  /** Touch events and pointer events number fingers differently, so they are matched by position. */
  #name(finger: DomTouch): void {
    const stale = this.fingers.get(finger.identifier);
    if (stale) this.remove(stale);
    const gap = (contact: Contact): number => distance(sampleOf(contact.down), pointOf(finger));
    const [contact] = [...this.#contacts]
      .filter((each) => each.gate.identifier === undefined && !(gap(each) > 2))
      .sort((a, b) => gap(a) - gap(b));
    if (!contact) return;
    contact.gate.identifier = finger.identifier;
    this.fingers.set(finger.identifier, contact);
  }

  #track(finger: DomTouch, event: TouchEvent): Contact | undefined {
    const contact = this.fingers.get(finger.identifier);
    const change = CHANGES[event.type];
    if (!contact?.touch || !change) return contact;
    const sample = { ...contact.touch.sample, ...pointOf(finger), timestamp: event.timeStamp };
    if (standingOf(contact.touch) === 'scrolling') {
      tellFollowers(contact.touch, change, sample);
      if (change !== 'moved') this.coasting.lift();
    } else if (
      change === 'moved' &&
      this.#moves.latest(contact) === contact.touch.start &&
      distance(sample, contact.touch.start) >= 1
    ) {
      // The first `touchmove` decides about scrolling, and cannot wait for its `pointermove`.
      this.#moves.add(contact, sample);
    }
    return contact;
  }

  #decide(event: TouchEvent): void {
    this.#moves.flush();
    const isKept = ({ touch }: Contact): boolean =>
      !!touch?.isDown && standingOf(touch) !== 'free' && mustNotScroll(touch);
    if (event.cancelable && [...this.#contacts].some(isKept)) event.preventDefault();
  }
}

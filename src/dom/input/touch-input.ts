import type { TouchWindow } from '../../core/host.js';
import { modifierFlagsOf } from '../../core/modifier-flags.js';
import { distance, type Point } from '../../core/point.js';
import type { Change } from '../../core/touch.js';
import { deviceOf } from '../device.js';
import { listen, together, windowOf, type CleanUp } from '../listen.js';
import type { Contact } from '../page-events/contact.js';
import { isReplay, type DomTouch } from '../page-events/replay.js';
import { enterContest, mustNotScroll, standingOf } from '../scrolling/decision.js';
import { isElement, scopesOf, targetOf } from '../tree/flat-tree.js';
import { isForWindow } from './begin-touch.js';
import type { Contacts } from './contacts.js';
import { tellFollowers } from './scroll-followers.js';
import type { Stroke } from './stroke.js';

const pointOf = (finger: DomTouch): Point => ({ x: finger.clientX, y: finger.clientY });

/**
 * Reads touch events. They mostly repeat pointer events, and matter for four things: they must obey the
 * gates too, they can stop a scroll, they go on after the browser has taken a finger, and nothing says
 * that iOS Safari sends them second.
 */
export class TouchInput {
  readonly #window: TouchWindow;
  readonly #contacts: Contacts;
  readonly #handled = new WeakSet<Event>();
  readonly #stopListening: CleanUp;

  constructor(window: TouchWindow, contacts: Contacts, scope: EventTarget) {
    this.#window = window;
    this.#contacts = contacts;
    contacts.watchFinger = (contact) => this.#watch(contact);
    this.#stopListening = listen(scope, 'touchstart touchend touchcancel', this.#handle);
  }

  stop(): void {
    this.#stopListening();
  }

  /** Follows a finger or a pen until its last touch event. */
  #watch(contact: Contact): CleanUp {
    const { touch, target } = contact;
    const stroke = this.#contacts.strokeOf(contact)!;
    if (touch) enterContest(touch);
    const passive = !mayPrevent(contact);
    const onMove = (event: TouchEvent): void => {
      // A passive listener leaves the event to one that can prevent it.
      if (!passive || !this.#contacts.all.some(mayPrevent)) this.#handle(event);
    };
    const page = windowOf(target);
    return together(
      listen(page, 'touchmove', onMove, { passive }),
      // If the target is removed, its touch events go on there and no longer reach the window.
      listen(target, 'touchmove', onMove, { passive }),
      listen<TouchEvent>(target, 'touchend touchcancel', (event) => this.#handle(event)),
      listen(page, 'contextmenu', () => (stroke.mayBeTap = false)),
      ...Array.from(scopesOf(target), (scope) =>
        listen(scope, 'scroll', (event) => this.#didScroll(contact, stroke, event)),
      ),
    );
  }

  readonly #handle = (event: TouchEvent): void => {
    if (isReplay(event) || this.#handled.has(event)) return;
    this.#handled.add(event);
    // An event lists every finger that changed, including those on other elements.
    const changed = Array.from(event.changedTouches ?? []).filter(
      ({ target }) => !target || target === event.target || target === targetOf(event),
    );
    const contacts: Contact[] = [];
    this.#window.application.queue.hold(() => {
      for (const finger of changed) {
        const contact = event.type === 'touchstart' ? this.#start(finger, event) : this.#follow(finger, event);
        if (contact) contacts.push(contact);
      }
      if (event.type === 'touchmove') this.#contacts.touches.flush();
    });
    if (event.type === 'touchmove') this.#decide(event);

    // A finger that is not ours, or not held up, must reach the page even if it shares its event.
    const passing = contacts.filter(({ gate }) => gate.state === 'open' && !gate.isRedirected);
    if (contacts.length === changed.length) {
      for (const { gate } of passing.length ? passing : contacts) gate.filter(event);
    }
    if (event.type === 'touchend' || event.type === 'touchcancel') {
      for (const contact of contacts) this.#finish(contact, event);
    }
  };

  #start(finger: DomTouch, event: TouchEvent): Contact | undefined {
    const contacts = this.#contacts;
    // Firefox sends the whole event once for each of the fingers that land together.
    const same = contacts.withIdentifier(finger.identifier);
    if (same && deviceOf(event) && same.start.timestamp === event.timeStamp) return same;

    const stillDown = Array.from(event.touches ?? [], ({ identifier }) => identifier);
    for (const old of contacts.all) {
      const { identifier } = old.gate;
      const isMissing = !contacts.isIn(old, 'pointer') && !stillDown.includes(identifier!);
      const isOver = identifier === finger.identifier || isMissing;
      if (contacts.isIn(old, 'touch') && old.device === deviceOf(event) && isOver) contacts.forget(old);
    }

    const known = contacts.unnamedAt(pointOf(finger), 'touch');
    const contact = known ?? this.#lead(finger, event);
    if (!contact) return undefined;
    contact.gate.identifier = finger.identifier;
    contacts.open(contact, 'touch');
    contacts.strokeOf(contact)?.noteStart(event);
    const fingers = contacts.all.filter((each) => contacts.isIn(each, 'touch'));
    if (fingers.length > 1) for (const each of fingers) contacts.strokeOf(each)!.mayBeTap = false;
    if (!known && isForWindow(contact, this.#window)) contacts.begin(contact);
    return contact;
  }

  /** Makes a contact of a `touchstart` that has come before its `pointerdown`. */
  #lead(finger: DomTouch, event: TouchEvent): Contact | undefined {
    const target = targetOf(event);
    // Chromium sends no pointer events at all for a finger that joins a scroll.
    const joinsScroll = this.#contacts.all.some((other) => this.#contacts.strokeOf(other)?.isTaken);
    if (!target || !deviceOf(event) || joinsScroll) return undefined;
    const type = (finger as { touchType?: string }).touchType === 'stylus' ? 'pen' : 'touch';
    const majorRadius = Math.max(finger.radiusX, finger.radiusY) || 0;
    return this.#contacts.add(
      event,
      type,
      { ...pointOf(finger), timestamp: event.timeStamp, force: finger.force, majorRadius },
      target,
    );
  }

  #follow(finger: DomTouch, event: TouchEvent): Contact | undefined {
    const contacts = this.#contacts;
    const contact = contacts.withIdentifier(finger.identifier);
    if (!contact) return undefined;
    const stroke = contacts.strokeOf(contact)!;
    const last = contacts.touches.latest(contact) ?? contact.start;
    // The two streams round differently, so less than a pixel is no news.
    const isNews = distance(pointOf(finger), last) >= 1;
    const sample = {
      ...last,
      ...(isNews ? pointOf(finger) : {}),
      timestamp: event.timeStamp,
      modifierFlags: modifierFlagsOf(event),
      readings: undefined,
    };
    stroke.notePlace(sample);
    if (contact.touch && stroke.isTaken && !contacts.touches.has(contact)) {
      tellFollowers(contact.touch, CHANGES[event.type]!, sample);
    }

    if (event.type === 'touchmove') {
      stroke.noteMove(event);
      if (!stroke.isTaken && stroke.hasLostItsSay()) contacts.concede(contact, event.timeStamp);
      else if (isNews) contacts.touches.move(contact, sample);
    } else if (event.type === 'touchend') contacts.lift(contact, sample);
    else contacts.touches.cancel(contact, 'the browser cancelled the touch');
    return contact;
  }

  #decide(event: TouchEvent): void {
    if (!event.cancelable) return;
    const fingers = this.#contacts.all
      .filter((contact) => this.#contacts.isIn(contact, 'touch'))
      .map((contact) => ({ ...contact, touch: contact.touch, point: this.#contacts.strokeOf(contact)!.point }));
    if (!mustNotScroll(fingers)) return;
    event.preventDefault();
    for (const contact of this.#contacts.all) this.#contacts.strokeOf(contact)!.wasKept = true;
  }

  /** Under `touch-action: manipulation`, iOS Safari scrolls an element without sending `pointercancel`. */
  #didScroll(contact: Contact, stroke: Stroke, { target }: Event): void {
    const scroller = isElement(target) ? target : contact.target.ownerDocument.documentElement;
    if (!stroke.explainsScroll(scroller)) return;
    if (stroke.isTaken) stroke.scroller = scroller;
    else this.#window.application.queue.hold(() => this.#contacts.concede(contact, undefined, scroller));
  }

  #finish(contact: Contact, event: TouchEvent): void {
    const contacts = this.#contacts;
    const stroke = contacts.strokeOf(contact);
    if (!stroke) return;
    if (event.type === 'touchend' && (contact.touch || contact.gate.isRedirected) && !stroke.isTaken) {
      contacts.taps.afterTouchEnd(contact, stroke, event, contacts.isIn(contact, 'pointer'));
    }
    contacts.close(contact, 'touch');
  }
}

const CHANGES: Record<string, Change> = { touchmove: 'moved', touchend: 'ended', touchcancel: 'cancelled' };

const mayPrevent = ({ touch, gate }: Contact): boolean =>
  gate.isRedirected || (touch?.isDown === true && standingOf(touch) === 'contested');

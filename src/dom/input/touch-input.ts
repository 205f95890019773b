import { modifierFlagsOf } from '../../core/modifier-flags.js';
import { distance, type Point } from '../../core/point.js';
import { deviceOf } from '../device.js';
import { afterListeners, listen, together, windowOf, type CleanUp } from '../listen.js';
import { GateState } from '../page-events/gate.js';
import { isReplay, type DomTouch } from '../page-events/replay.js';
import { decide } from '../scrolling/decision.js';
import { isElement, scopesOf, targetOf } from '../tree/flat-tree.js';
import { isForWindow } from './begin-touch.js';
import { notePlace, type Contact } from './contact.js';
import type { Contacts } from './contacts.js';

const pointOf = (finger: DomTouch): Point => ({ x: finger.clientX, y: finger.clientY });

/**
 * Reads touch events. They mostly repeat pointer events, and matter for four things: they must obey the
 * gates too, they can stop a scroll, they go on after the browser has taken a finger, and nothing says
 * that iOS Safari sends them second. Returns the undo.
 */
export function listenForTouches(contacts: Contacts, scope: EventTarget): CleanUp {
  const handled = new WeakSet<Event>();
  const handleOnce = (event: TouchEvent): void => {
    if (isReplay(event) || handled.has(event)) return;
    handled.add(event);
    handle(contacts, event);
  };
  contacts.watchFinger = (contact) => watch(contacts, contact, handleOnce);
  return together(
    listen(scope, 'touchstart touchcancel', handleOnce),
    // Preventing it stops a click. No scroll waits for that, and iOS Safari would not heed a listener added later.
    listen(scope, 'touchend', handleOnce, { passive: false }),
  );
}

/** Follows a finger or a pen until its last touch event. */
function watch(contacts: Contacts, contact: Contact, handleOnce: (event: TouchEvent) => void): CleanUp {
  const { target } = contact;
  const passive = !mayPrevent(contact);
  const onMove = (event: TouchEvent): void => {
    // A passive listener leaves the event to one that can prevent it.
    if (!passive || !contacts.all.some(mayPrevent)) handleOnce(event);
  };
  const page = windowOf(target);
  return together(
    listen(page, 'touchmove', onMove, { passive }),
    // If the target is removed, its touch events go on there and no longer reach the window.
    listen(target, 'touchmove', onMove, { passive }),
    listen<TouchEvent>(target, 'touchend touchcancel', (event) => handleOnce(event), { passive: false }),
    listen(page, 'contextmenu', () => contact.click.hinder('menu')),
    ...Array.from(scopesOf(target), (scope) => listen(scope, 'scroll', (event) => didScroll(contacts, contact, event))),
  );
}

function handle(contacts: Contacts, event: TouchEvent): void {
  // An event lists every finger that changed, including those on other elements.
  const changed = Array.from(event.changedTouches ?? []).filter(
    ({ target }) => !target || target === event.target || target === targetOf(event),
  );
  const known: Contact[] = [];
  contacts.hold(() => {
    for (const finger of changed) {
      const contact = event.type === 'touchstart' ? start(contacts, finger, event) : follow(contacts, finger, event);
      if (contact) known.push(contact);
    }
    if (event.type === 'touchmove') contacts.touches.moves.flush();
  });
  if (event.type === 'touchmove') {
    decide(
      contacts.in('touch').map(({ scroll }) => scroll),
      event,
    );
  }

  // A finger that is not ours, or not held up, must reach the page even if it shares its event.
  const passing = known.filter(({ gate }) => gate.state === GateState.Open && !gate.isRedirected);
  if (known.length === changed.length) {
    for (const { gate } of passing.length ? passing : known) gate.filter(event);
  }
  if (event.type === 'touchend' || event.type === 'touchcancel') {
    for (const contact of known) finish(contacts, contact, event);
  }
}

function start(contacts: Contacts, finger: DomTouch, event: TouchEvent): Contact | undefined {
  // Firefox sends the whole event once for each of the fingers that land together.
  const same = contacts.withIdentifier(finger.identifier);
  if (same && deviceOf(event) && same.start.timestamp === event.timeStamp) return same;

  const known = contacts.unnamedAt(pointOf(finger), 'touch');
  const stillDown = Array.from(event.touches ?? [], ({ identifier }) => identifier);
  for (const old of contacts.in('touch')) {
    const { identifier } = old.gate;
    // A device's first event of a finger tells whether an older pointer is lost, and that may have been `pointerdown`.
    const listDecides = (old.device !== undefined && !known) || !old.streams.has('pointer');
    const isMissing = listDecides && !stillDown.includes(identifier!);
    const isOver = identifier === finger.identifier || isMissing;
    if (old.device === deviceOf(event) && isOver) contacts.forget(old);
  }

  const contact = known ?? lead(contacts, finger, event);
  if (!contact) return undefined;
  contact.gate.identifier = finger.identifier;
  contact.streams.add('touch');
  contact.scroll.touchStart = event;
  const fingers = contacts.in('touch');
  if (fingers.length > 1) for (const each of fingers) each.click.hinder('second-finger');
  if (!known && isForWindow(contact, contacts.window)) contacts.begin(contact);
  return contact;
}

/** Makes a contact of a `touchstart` that has come before its `pointerdown`. */
function lead(contacts: Contacts, finger: DomTouch, event: TouchEvent): Contact | undefined {
  const target = targetOf(event);
  // Chromium sends no pointer events at all for a finger that joins a scroll.
  const joinsScroll = contacts.all.some(({ scroll }) => scroll.isTaken);
  if (!target || !deviceOf(event) || joinsScroll) return undefined;
  const type = (finger as { touchType?: string }).touchType === 'stylus' ? 'pen' : 'touch';
  const majorRadius = Math.max(finger.radiusX, finger.radiusY) || 0;
  return contacts.add(
    event,
    type,
    { ...pointOf(finger), timestamp: event.timeStamp, force: finger.force, majorRadius },
    target,
  );
}

function follow(contacts: Contacts, finger: DomTouch, event: TouchEvent): Contact | undefined {
  const contact = contacts.withIdentifier(finger.identifier);
  if (!contact) return undefined;
  const last = contacts.touches.moves.latest(contact) ?? contact.start;
  // The two streams round differently, so less than a pixel is no news.
  const isNews = distance(pointOf(finger), last) >= 1;
  const sample = {
    ...last,
    ...(isNews ? pointOf(finger) : {}),
    timestamp: event.timeStamp,
    modifierFlags: modifierFlagsOf(event),
    readings: undefined,
  };
  notePlace(contact, sample);

  if (event.type === 'touchmove') {
    contact.scroll.noteTouchMove(event);
    if (contact.scroll.hasBegunToScroll) contacts.concede(contact, event.timeStamp);
    else if (isNews) contacts.touches.move(contact, sample);
  } else if (event.type === 'touchend') contacts.lift(contact, sample);
  else {
    contact.click.hinder(deviceOf(event) ? 'interrupted' : 'script');
    contacts.touches.cancel(contact, 'touch-cancelled');
  }
  return contact;
}

/** Under `touch-action: manipulation`, iOS Safari scrolls an element without sending `pointercancel`. */
function didScroll(contacts: Contacts, contact: Contact, { target }: Event): void {
  const scroller = isElement(target) ? target : contact.target.ownerDocument.documentElement;
  if (contact.scroll.explainsScroll(scroller)) contacts.hold(() => contacts.concede(contact, undefined, scroller));
}

function finish(contacts: Contacts, contact: Contact, event: TouchEvent): void {
  const { click, streams } = contact;
  const isOurs = streams.has('touch') && (contact.touch || contact.gate.isRedirected);
  // A click comes after `pointerup`, if that is still to come.
  const isLastEvent = !streams.has('pointer');
  if (event.type === 'touchend' && isOurs && !contact.scroll.isTaken) {
    afterListeners(event, contact.clock, contacts.waits, () => {
      click.didEndTouch(contact, event);
      if (isLastEvent) click.supply(contact, event);
    });
  }
  contacts.close(contact, 'touch');
}

const mayPrevent = ({ gate, scroll }: Contact): boolean => gate.isRedirected || scroll.isContested;

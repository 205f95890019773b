// Sees that a finger's tap has exactly one click. If the layer is the reason why the browser might make
// none, it prevents `touchend`, so that no browser makes one, and supplies the click itself. That happens
// inside the trusted lift, and so with user activation.

import { landingOf } from '../hit-testing/landing.js';
import { afterListeners, isInFlight } from '../listen.js';
import type { Clicks } from '../page-events/clicks.js';
import type { Contact } from '../page-events/contact.js';
import { clickTargetOf } from '../page-events/ghost-click.js';
import { tapEventsOf } from '../page-events/supplied-click.js';

export function afterTouchEnd(clicks: Clicks, contact: Contact, event: Event): void {
  const isPointerDown = contact.streams.has('pointer');
  const finish = (): void => {
    const { gate, touch } = contact;
    const isRefused = event.defaultPrevented || contact.touchStart?.defaultPrevented;
    // iOS Safari makes no click after a prevented move, nor where it picked something that is not clickable.
    const isInDoubt = contact.wasKept || gate.isRedirected;
    const isTap = contact.mayBeTap && (!touch || (touch.phase === 'ended' && !landingOf(touch)?.stoppedScroller));
    const supplies = isTap && isInDoubt && !isRefused && event.cancelable && isInFlight(event);

    contact.footprint?.excusePage();
    if (supplies || isRefused) clicks.expectNothing(contact);
    if (!supplies) return;
    event.preventDefault();
    if (isPointerDown) contact.isOwedClick = true;
    else supplyClick(contact, event);
  };
  afterListeners(event, contact.clock, clicks.waits, finish);
}

export function afterPointerUp(clicks: Clicks, contact: Contact, event: Event): void {
  if (contact.isOwedClick) afterListeners(event, contact.clock, clicks.waits, () => supplyClick(contact, event));
}

function supplyClick(contact: Contact, lift: Event): void {
  const target = contact.touch ? clickTargetOf(contact.touch) : contact.gate.element;
  if (target) contact.gate.supply(tapEventsOf(contact, lift), target);
}

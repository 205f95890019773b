import { landingOf } from '../hit-testing/landing.js';
import { afterListeners, isInFlight, type CleanUp } from '../listen.js';
import type { Clicks } from '../page-events/clicks.js';
import type { Contact } from '../page-events/contact.js';
import { clickTargetOf } from '../page-events/ghost-click.js';
import { tapEventsOf } from '../page-events/supplied-click.js';
import type { Stroke } from './stroke.js';

/**
 * Sees that a finger's tap has exactly one click. If the layer is the reason why the browser might make
 * none, it prevents `touchend`, so that no browser makes one, and supplies the click itself. That happens
 * inside the trusted lift, and so with user activation.
 */
export class TapEndings {
  readonly #clicks: Clicks;
  /** The contacts whose `touchend` came first. Their click is due after the `pointerup`. */
  readonly #owed = new WeakSet<Contact>();
  readonly #waits = new Set<CleanUp>();

  constructor(clicks: Clicks) {
    this.#clicks = clicks;
  }

  stop(): void {
    for (const stop of this.#waits) stop();
  }

  afterTouchEnd(contact: Contact, stroke: Stroke, event: Event, isPointerDown: boolean): void {
    const finish = (): void => {
      const { gate, touch } = contact;
      const isRefused = event.defaultPrevented || stroke.wasRefused;
      // iOS Safari makes no click after a prevented move, nor where it picked something that is not clickable.
      const isInDoubt = stroke.wasKept || gate.isRedirected;
      const isTap = stroke.mayBeTap && (!touch || (touch.phase === 'ended' && !landingOf(touch)?.stoppedScroller));
      const supplies = isTap && isInDoubt && !isRefused && event.cancelable && isInFlight(event);

      if (supplies || isRefused) this.#clicks.expectNothing(contact);
      else this.#clicks.guardFocus(contact);
      if (!supplies) return;
      event.preventDefault();
      if (isPointerDown) this.#owed.add(contact);
      else supplyClick(contact, event);
    };
    this.#afterListeners(contact, event, finish);
  }

  afterPointerUp(contact: Contact, event: Event): void {
    if (this.#owed.delete(contact)) this.#afterListeners(contact, event, () => supplyClick(contact, event));
    // With no touch events, this is the last that is heard before the mouse events.
    else if (contact.type !== 'mouse' && contact.gate.identifier === undefined) this.#clicks.guardFocus(contact);
  }

  #afterListeners({ clock }: Contact, event: Event, callback: () => void): void {
    let stop: CleanUp | undefined = undefined;
    stop = afterListeners(event, clock, () => {
      if (stop) this.#waits.delete(stop);
      callback();
    });
    if (stop) this.#waits.add(stop);
  }
}

function supplyClick(contact: Contact, lift: Event): void {
  const target = contact.touch ? clickTargetOf(contact.touch) : contact.gate.element;
  if (target) contact.gate.supply(tapEventsOf(contact, lift), target);
}

// Which click belongs to which touch.
//
// Invariant: a press has one click at most. Mouse events that belong to a press go through its gate.
// Any other click is a key's, a screen reader's or a script's: it is never filtered, and activates once.

import type { TouchWindow } from '../../core/host.js';
import { CLICK_DEADLINE } from '../../core/thresholds.js';
import { isInFlight } from '../listen.js';
import { closest, contains, targetOf } from '../tree/flat-tree.js';
import { windowAround } from '../tree/registry.js';
import { activate } from './activation.js';
import { isSizeless, type Contact } from './contact.js';
import { isGhost } from './ghost-click.js';
import { isReplay } from './replay.js';

interface Press {
  readonly time: number;
  readonly isTrusted: boolean;
  /** Missing if the pointer was not ours. Weak, so that the last element tapped can be collected. */
  readonly contact?: WeakRef<Contact>;
  state: 'awaitingClick' | 'clicked';
}

/** Keeps a contact alive for as long as its element is. */
const anchors = new WeakMap<Element, Contact>();

/** Sorts mouse events and clicks into those that a pointer caused, which go through its gate, and the rest. */
export class Clicks {
  readonly #window: TouchWindow;
  #press?: Press;
  /** After a pointer's click on a label: the label's control, which is about to get an echo of it. */
  #echoTarget?: WeakRef<Element>;

  constructor(window: TouchWindow) {
    this.#window = window;
  }

  /** Notes that the mouse events to come belong to this pointer event. */
  expect(event: PointerEvent, contact?: Contact): void {
    if (contact) anchors.set(contact.target, contact);
    this.#press = {
      time: event.timeStamp,
      isTrusted: event.isTrusted,
      contact: contact && new WeakRef(contact),
      state: 'awaitingClick',
    };
  }

  handle(event: MouseEvent): void {
    const target = targetOf(event);
    if (!target || event.button) return;
    const contact = this.#press?.contact?.deref();
    const isOfPointer = isReplay(event) || this.#belongsToPress(event, target);
    if (isOfPointer && contact && !isReplay(event)) {
      if (isGhost(contact, event, target, this.#window)) contact.gate.close();
      contact.gate.filter(event);
    }
    if (event.type !== 'click') return;

    const isLabelEcho = this.#echoTarget?.deref() === target;
    const labelled = (closest(target, (element) => element.localName === 'label') as HTMLLabelElement | null)?.control;
    this.#echoTarget =
      isOfPointer && labelled && labelled !== target && !event.defaultPrevented ? new WeakRef(labelled) : undefined;
    if (isOfPointer || isLabelEcho || windowAround(target) !== this.#window) return;
    // A page may answer a pointer's event by calling `click()` on what was touched.
    activate(
      this.#window,
      target,
      event,
      (view) =>
        contact !== undefined && isInFlight(contact.gate.lastEvent) && contains(view.element, contact.gate.element),
    );
  }

  #belongsToPress(event: MouseEvent, target: Element): boolean {
    const press = this.#press;
    if (!press || event.isTrusted !== press.isTrusted || Math.abs(event.timeStamp - press.time) > CLICK_DEADLINE) {
      return false;
    }
    // Keys and `click()` give a detail of 0, but so may whoever imitates a pointer.
    const contact = press.contact?.deref();
    if (!event.detail && !(contact && isImitation(event, contact) && contains(contact.target, target))) return false;
    if (event.type !== 'click') return true;
    const isFirst = press.state === 'awaitingClick';
    press.state = 'clicked';
    return isFirst;
  }
}

/**
 * Whether a mouse event finishes what a screen reader began, or a script that sends no touch events
 * and so no click of its own.
 */
function isImitation(event: MouseEvent, { down, gate }: Contact): boolean {
  const isScripted =
    !event.isTrusted &&
    (event.clientX > 0 || (gate.identifier === undefined && (event as PointerEvent).pointerId !== -1));
  return isSizeless(down) || isScripted;
}

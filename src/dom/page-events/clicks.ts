// Which click belongs to which touch.
//
// Invariant: a press has one click at most, and only the order and the place of events say which. No
// clock does, since iOS Safari makes a click any time after the lift and may stamp it by another clock.
// Mouse events that belong to a press go through its gate. Any other click is a key's, a screen
// reader's or a script's: it is never filtered, and it activates once.

import type { TouchWindow, View } from '../../core/host.js';
import { distance, type Point } from '../../core/point.js';
import { FOCUS_GUARD_DURATION, TAP_SEPARATION } from '../../core/thresholds.js';
import { deviceOf, type DeviceId } from '../device.js';
import { isInFlight, listen, together, type CleanUp } from '../listen.js';
import { closest, contains, targetOf } from '../tree/flat-tree.js';
import { controlOf } from '../tree/native-controls.js';
import { windowAround } from '../tree/registry.js';
import { activate } from './activation.js';
import { isSizeless, type Contact } from './contact.js';
import { isGhost, mayHaveGhost } from './ghost-click.js';
import { isReplay } from './replay.js';

/**
 * - `awaited`: the browser may yet send its mouse events and its click. iOS Safari may never do so.
 * - `clicked`: only a `dblclick` can follow.
 * - `silent`: nothing will follow.
 */
type PressState = 'awaited' | 'clicked' | 'silent';

interface Press {
  state: PressState;
  readonly device: DeviceId;
  /** Where it landed, and where it lifted. */
  readonly points: readonly Point[];
  /** Weak, so that the last element tapped can be collected. */
  readonly contact: WeakRef<Contact>;
}

/** More taps than anyone makes while one click is on its way. */
const MOST_PRESSES = 8;

/** Keeps the latest contacts on an element alive for as long as it is. */
const anchors = new WeakMap<Element, readonly Contact[]>();

export class Clicks {
  readonly #window: TouchWindow;
  readonly #scope: EventTarget;
  readonly #stopListening: CleanUp;
  /** Oldest first. */
  #presses: Press[] = [];
  /** After a pointer's click on a label: the label's control, which is about to get an echo of it. */
  #echoTarget?: WeakRef<Element>;
  #stopGuardingFocus?: CleanUp;
  #stopWatchingDoubleClick?: CleanUp;

  constructor(window: TouchWindow, scope: EventTarget) {
    this.#window = window;
    this.#scope = scope;
    this.#stopListening = together(
      listen<MouseEvent>(scope, 'mousedown', (event) => {
        if (!this.#stopGuardingFocus) this.#handle(event);
      }),
      listen(scope, 'mouseup click', this.#handle),
    );
  }

  stop(): void {
    this.#stopListening();
    this.forgetAll();
  }

  /** Notes that mouse events may now come of a contact, which is at `point`. */
  expect(contact: Contact, point: Point): void {
    const others = (anchors.get(contact.target) ?? []).filter((other) => other !== contact);
    anchors.set(contact.target, [...others, contact].slice(-MOST_PRESSES));

    // A mouse's events are never late, so its new press is the end of its old one.
    const isStillAwaited = ({ state, contact: reference }: Press): boolean => {
      const other = reference.deref();
      return state === 'awaited' && other !== contact && other?.type !== 'mouse';
    };
    const press: Press = {
      state: 'awaited',
      device: contact.device,
      points: [contact.start, point],
      contact: new WeakRef(contact),
    };
    this.#presses = [...this.#presses.filter(isStillAwaited), press].slice(-MOST_PRESSES);
    this.#unwatchDoubleClick();
  }

  /** Notes that the browser will send nothing more for a contact. */
  expectNothing(contact: Contact): void {
    for (const press of this.#presses) if (press.contact.deref() === contact) press.state = 'silent';
  }

  forgetAll(): void {
    this.#presses = [];
    this.#unguardFocus();
    this.#unwatchDoubleClick();
  }

  /**
   * Gets ready to prevent a contact's `mousedown`, if there may be cause. A listener that can do so makes
   * iOS Safari's scrolling wait, and is therefore there only until the click.
   */
  guardFocus(contact: Contact): void {
    const { gate, clock, device } = contact;
    const mayHaveCause = !gate.isTransparent || gate.keepsFocus || (!gate.isLikeMouse && mayHaveGhost(contact));
    if (!mayHaveCause) return;
    this.#unguardFocus();
    this.#stopGuardingFocus = together(
      listen<MouseEvent>(this.#scope, 'mousedown', (event) => this.#handle(event), { passive: false }),
      device ? clock(() => this.#unguardFocus(), FOCUS_GUARD_DURATION) : undefined,
    );
  }

  readonly #handle = (event: MouseEvent): void => {
    const target = targetOf(event);
    if (!target || event.button) return;
    const isClick = event.type === 'click';
    if (isClick && this.#echoTarget?.deref() === target) {
      this.#echoTarget = undefined;
      return;
    }

    const press = isReplay(event) ? undefined : this.#pressOf(event, target);
    if (press) this.#pass(press, event, target);
    if (!isClick) return;

    const isOfPointer = press !== undefined || isReplay(event);
    this.#expectEcho(isOfPointer && !event.defaultPrevented ? target : null);
    if (!isOfPointer && windowAround(target) === this.#window) {
      activate(this.#window, target, event, (view) => this.#isAnsweringPress(view));
    }
  };

  /** The latest awaited press on the event's target, or else near it. The browser may nudge a click to a neighbour. */
  #pressOf(event: MouseEvent, target: Element): Press | undefined {
    const point = { x: event.clientX, y: event.clientY };
    const candidates = this.#presses.filter((press) => press.state === 'awaited' && mayCause(press, event, target));
    const isNear = (press: Press): boolean => press.points.some((each) => distance(each, point) <= TAP_SEPARATION);
    // A script's events often have no coordinates.
    return (
      candidates.findLast((press) => isOn(press, target)) ??
      candidates.findLast((press) => isNear(press) || (!press.device && isAround(press, target)))
    );
  }

  #pass(press: Press, event: MouseEvent, target: Element): void {
    const contact = press.contact.deref();
    if (event.type === 'click') this.#settle(press, target);
    if (!contact) return;
    if (isGhost(contact, event, target, this.#window)) contact.gate.close();
    contact.gate.filter(event);
    if (event.type === 'click' && !contact.gate.isTransparent) this.#watchDoubleClick(press);
  }

  /**
   * Clicks come in the order of their presses, so this one settles the first press that fits it, and any before
   * that were passed over. Only the gate is the latest one's, since the first may be a tap that never had a click.
   */
  #settle(press: Press, target: Element): void {
    const first = this.#presses.findIndex(
      (other) => other === press || (other.state === 'awaited' && isOn(other, target)),
    );
    this.#presses = this.#presses.slice(first);
    this.#presses[0]!.state = 'clicked';
    if (!this.#presses.some(({ state }) => state === 'awaited')) this.#unguardFocus();
  }

  /** A `dblclick` listener changes what a double tap does in iOS Safari, so there is one only when it has work. */
  #watchDoubleClick({ contact }: Press): void {
    this.#unwatchDoubleClick();
    this.#stopWatchingDoubleClick = listen(this.#scope, 'dblclick', (event) => {
      if (!isReplay(event)) contact.deref()?.gate.filter(event);
    });
  }

  #expectEcho(clicked: Element | null): void {
    const label = closest(clicked, (element) => element.localName === 'label') as HTMLLabelElement | null;
    const control = label?.control;
    this.#echoTarget = control && control !== clicked ? new WeakRef(control) : undefined;
  }

  /** A page may answer a pointer's event by calling `click()` on what was touched. */
  #isAnsweringPress(view: View): boolean {
    return this.#presses.some((press) => {
      const gate = press.contact.deref()?.gate;
      return gate !== undefined && isInFlight(gate.lastEvent) && contains(view.element, gate.element);
    });
  }

  #unguardFocus(): void {
    this.#stopGuardingFocus?.();
    this.#stopGuardingFocus = undefined;
  }

  #unwatchDoubleClick(): void {
    this.#stopWatchingDoubleClick?.();
    this.#stopWatchingDoubleClick = undefined;
  }
}

function isOn(press: Press, target: Element): boolean {
  const pressed = press.contact.deref()?.target;
  return pressed !== undefined && (controlOf(pressed) ?? pressed) === (controlOf(target) ?? target);
}

function isAround(press: Press, target: Element): boolean {
  const pressed = press.contact.deref()?.target;
  return pressed !== undefined && (contains(pressed, target) || contains(target, pressed));
}

/** Keys and `click()` give a detail of 0, but so may whoever imitates a pointer. */
function mayCause(press: Press, event: MouseEvent, target: Element): boolean {
  if (press.device !== deviceOf(event)) return false;
  if (event.type !== 'click' || event.detail > 0) return true;
  const contact = press.contact.deref();
  return contact !== undefined && contains(contact.target, target) && isImitation(event, contact);
}

/** Whether a click finishes what VoiceOver began, or a script that sends no touch events and so no click of its own. */
function isImitation(click: MouseEvent, { device, down, gate }: Contact): boolean {
  if (isSizeless(down)) return true;
  if (device) return false;
  const isFromClickMethod = (click as PointerEvent).pointerId === -1;
  return click.clientX > 0 || (gate.identifier === undefined && !isFromClickMethod);
}

// Which click belongs to which touch.
//
// Invariant: a press has one click at most, and only the order and the place of events say which. No
// clock does, since iOS Safari makes a click any time after the lift and may stamp it by another clock.
// Mouse events that belong to a press go through its gate. Any other click is a key's, a screen
// reader's or a script's: it is never filtered, and it activates once.

import type { TouchWindow, View } from '../../core/host.js';
import { distance } from '../../core/point.js';
import { TAP_SEPARATION } from '../../core/thresholds.js';
import { deviceOf } from '../device.js';
import { pickThrough } from '../hit-testing/pick.js';
import { isInFlight, listen, together, type CleanUp } from '../listen.js';
import { BOUNDARY_EVENTS } from '../page-events/event-kinds.js';
import { GateState, type Gate } from '../page-events/gate.js';
import { isReplay } from '../page-events/replay.js';
import { contains, targetOf } from '../tree/flat-tree.js';
import { controlOf, labelledBy } from '../tree/native-controls.js';
import { windowAround } from '../tree/registry.js';
import { activate } from './activation.js';
import type { Click } from './click.js';

/** More taps than anyone makes while one click is on its way. */
const MOST_EXPECTED = 8;

export class Clicks {
  readonly #window: TouchWindow;
  readonly #scope: EventTarget;
  readonly #stopListening: CleanUp;
  /** Oldest first. */
  #expected: Click[] = [];
  /** For a control that is about to get an echo of it: a pointer's click on its label. */
  #labelClicks = new WeakMap<Element, Event>();
  #stopHearingMouseDown?: CleanUp;
  #stopWatchingDoubleClick?: CleanUp;

  constructor(window: TouchWindow, scope: EventTarget) {
    this.#window = window;
    this.#scope = scope;
    this.#stopListening = together(
      listen(scope, 'mouseup click', this.#handle),
      () => this.#stopHearingMouseDown?.(),
      // A label passes nothing on if its text has just been selected, or its control is disabled.
      listen(scope, 'keydown', () => (this.#labelClicks = new WeakMap())),
      listen<PointerEvent>(scope, BOUNDARY_EVENTS, (event) => {
        if (!isReplay(event)) for (const { gate } of this.#expected) gate.filterBoundary(event);
      }),
    );
  }

  stop(): void {
    this.#stopListening();
    this.forgetAll();
  }

  /** Notes that mouse events may now come of a press. */
  expect(click: Click): void {
    // A mouse's events are never late, so its new press is the end of its old one.
    const others = this.#expected.filter((other) => other.isPending && other !== click && other.type !== 'mouse');
    this.#expected = [...others, click].slice(-MOST_EXPECTED);
    // Playwright checks a click's aim at the first event that it hears, so its listener has to come before this one.
    this.#stopHearingMouseDown?.();
    this.#stopHearingMouseDown = listen(this.#scope, 'mousedown', this.#handle);
    this.#stopWatchingDoubleClick?.();
  }

  forgetAll(): void {
    this.#expected = [];
    this.#stopWatchingDoubleClick?.();
  }

  readonly #handle = (event: MouseEvent): void => {
    const target = targetOf(event);
    if (!target || event.button) return;
    const isClick = event.type === 'click';
    if (isClick && this.#isEcho(target)) return;

    const expected = isReplay(event) ? undefined : this.#causeOf(event, target);
    if (expected) this.#pass(expected, event, target);
    if (!isClick) return;

    const isOfPointer = expected !== undefined || isReplay(event);
    const labelled = isOfPointer && labelledBy(target);
    if (labelled) this.#labelClicks.set(labelled, event);
    if (!isOfPointer && windowAround(target) === this.#window) {
      activate(this.#window, target, event, (view) => this.#isAnsweringPress(view));
    }
  };

  /** Whether a click is the one that a label passes on. Any click is the end of waiting for that. */
  #isEcho(target: Element): boolean {
    const labelClick = this.#labelClicks.get(target);
    this.#labelClicks = new WeakMap();
    return labelClick?.defaultPrevented === false;
  }

  /** The latest awaited press on the event's target, or else near it. The browser may nudge a click to a neighbour. */
  #causeOf(event: MouseEvent, target: Element): Click | undefined {
    const point = { x: event.clientX, y: event.clientY };
    const candidates = this.#expected.filter((each) => each.isPending && mayCause(each, event, target));
    const isNear = ({ start, end }: Click): boolean =>
      [start, end].some((each) => distance(each, point) <= TAP_SEPARATION);
    // A script's events often have no coordinates.
    return (
      candidates.findLast((each) => isOn(each, target)) ??
      candidates.findLast((each) => isNear(each) || (!each.device && isAround(each, target)))
    );
  }

  #pass(expected: Click, event: MouseEvent, target: Element): void {
    const { gate } = expected;
    const isClick = event.type === 'click';
    if (isClick) this.#settle(expected, target);
    if (gate.state !== GateState.Closed && (isClick || !gate.isLikeMouse) && this.#isStray(expected, event, target)) {
      expected.hinder('stray', target);
      gate.close();
    }
    gate.filter(event);
    if (isClick && !gate.isTransparent) this.#watchDoubleClick(gate);
  }

  /** Whether a mouse event is for something that was never touched, or that a mouse has left. */
  #isStray({ gate, footprint, end }: Click, event: MouseEvent, target: Element): boolean {
    if (!footprint) return false;
    if (!gate.isLikeMouse || !gate.isRedirected) return footprint.isGhost(event, target, gate.isRedirected);
    return !contains(controlOf(gate.element) ?? gate.element, pickThrough(this.#window, end, null)?.element);
  }

  /**
   * Clicks come in the order of their presses, so this one settles the first press that fits it, and any before
   * that were passed over. Only the gate is the latest one's, since the first may be a tap that never had a click.
   */
  #settle(latest: Click, target: Element): void {
    const first = this.#expected.findIndex((each) => each === latest || (each.isPending && isOn(each, target)));
    this.#expected = this.#expected.slice(first);
    this.#expected[0]!.didArrive();
  }

  /** A `dblclick` listener changes what a double tap does in iOS Safari, so there is one only when it has work. */
  #watchDoubleClick(gate: Gate): void {
    this.#stopWatchingDoubleClick?.();
    this.#stopWatchingDoubleClick = listen(this.#scope, 'dblclick', (event) => {
      if (!isReplay(event)) gate.filter(event);
    });
  }

  /** A page may answer a pointer's event by calling `click()` on what was touched. */
  #isAnsweringPress(view: View): boolean {
    return this.#expected.some(
      ({ gate }) => isInFlight(gate.lastEvent?.deref()) && contains(view.element, gate.element),
    );
  }
}

function isOn(expected: Click, target: Element): boolean {
  const pressed = expected.target.deref();
  return (controlOf(pressed) ?? pressed) === (controlOf(target) ?? target);
}

function isAround(expected: Click, target: Element): boolean {
  const pressed = expected.target.deref();
  return contains(pressed, target) || contains(target, pressed);
}

/** Keys and `click()` give a detail of 0, but so may whoever imitates a pointer. */
function mayCause(expected: Click, event: MouseEvent, target: Element): boolean {
  if (expected.device !== deviceOf(event)) return false;
  if (event.type !== 'click' || event.detail > 0) return true;
  return contains(expected.target.deref(), target) && isImitation(event, expected);
}

/** Whether a click finishes what VoiceOver began, or a script that sends no touch events and so no click of its own. */
function isImitation(click: MouseEvent, expected: Click): boolean {
  if (expected.isSizeless) return true;
  if (expected.device) return false;
  const isFromClickMethod = (click as PointerEvent).pointerId === -1;
  return click.clientX > 0 || (expected.gate.identifier === undefined && !isFromClickMethod);
}

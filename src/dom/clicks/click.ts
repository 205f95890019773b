import type { Point } from '../../core/point.js';
import type { Touch, TouchType } from '../../core/touch.js';
import { tracers } from '../../core/trace.js';
import type { DeviceId } from '../device.js';
import { isInFlight } from '../listen.js';
import { GateState, type Gate } from '../page-events/gate.js';
import type { ScrollDecision } from '../scrolling/decision.js';
import { clickTargetOf, type Footprint } from './ghost-click.js';
import { tapEventsOf } from './supplied-click.js';

/**
 * What keeps a press from being a tap with a click. Tracers hear these, so none may be renamed.
 *
 * - `travelled`, `second-finger`, `menu`: it went too far, had company or brought up the context menu.
 * - `stopped-scroll`: it only stopped a scroller that was moving.
 * - `taken`: the browser took it, as it does to scroll.
 * - `interrupted`, `script`: the system cancelled the finger, or a script sent a `pointercancel` of its own.
 * - `refused`: the window's hit test found nothing.
 * - `cancelled`: its touch was cancelled, as by a gesture.
 * - `prevented`: the page prevented its `touchstart` or its `touchend`.
 * - `reader`: it is a screen reader's, whose click speaks for itself.
 * - `stray`: the browser's click was for something that was never touched, or that a mouse had left.
 */
export type Obstacle =
  | 'travelled'
  | 'second-finger'
  | 'menu'
  | 'stopped-scroll'
  | 'taken'
  | 'interrupted'
  | 'script'
  | 'refused'
  | 'cancelled'
  | 'prevented'
  | 'reader'
  | 'stray';

/** What a click is told of its contact, for the length of one call. */
export interface ClickSource {
  readonly target: Element;
  readonly scroll: ScrollDecision;
  readonly down?: PointerEvent;
  readonly touch?: Touch;
}

/**
 *     Pressed ─ Awaited ─┬─ Clicked             and from the first two: None
 *                        └─ Owed ─ Supplied
 */
export const enum ClickState {
  Pressed,
  /** The browser may yet send the mouse events and the click. iOS Safari may never do so. */
  Awaited,
  /** It has sent them. The gate says whether they reach the page. */
  Clicked,
  /** The library is the reason why the browser might make none, and will make it in the browser's place. */
  Owed,
  Supplied,
  /** Nothing will follow. */
  None,
}

/** The click of one press. It outlives the press, since it may come late or never, and so holds the page weakly. */
export class Click {
  state: ClickState = ClickState.Pressed;
  /** The first that there was. The library then supplies no click, though the browser may have other ideas. */
  declare obstacle?: Obstacle;
  declare readonly type: TouchType;
  declare readonly device: DeviceId;
  declare readonly gate: Gate;
  /** The element that the browser picked. */
  declare readonly target: WeakRef<Element>;
  declare readonly start: Point;
  /** Where the press ended, or until then where it started. */
  declare end: Point;
  /** VoiceOver's pointers have no size. Nor have some real fingers on Android. */
  declare isSizeless?: boolean;
  /** Present if the press has a touch. */
  declare footprint?: Footprint;

  constructor(type: TouchType, device: DeviceId, gate: Gate, target: Element, start: Point) {
    this.type = type;
    this.device = device;
    this.gate = gate;
    this.target = new WeakRef(target);
    this.start = this.end = start;
  }

  /** Whether the browser may yet send mouse events for it. */
  get isPending(): boolean {
    return this.state === ClickState.Pressed || this.state === ClickState.Awaited;
  }

  hinder(obstacle: Obstacle, culprit?: Element): void {
    this.obstacle ??= obstacle;
    for (const tracer of tracers) tracer.hindered?.(this.target.deref(), obstacle, culprit);
  }

  /** The browser will send nothing more for it. */
  callOff(obstacle: Obstacle): void {
    this.hinder(obstacle);
    if (this.isPending) this.state = ClickState.None;
  }

  /** Returns whether this is the first news of the lift, and a click may come of it. */
  didLift(point: Point): boolean {
    if (this.state !== ClickState.Pressed) return false;
    this.state = ClickState.Awaited;
    this.end = point;
    return true;
  }

  /** A script may click in the middle of a press, which leaves the press its own click. */
  didArrive(): void {
    if (this.state === ClickState.Awaited) this.state = ClickState.Clicked;
  }

  /** Call it once the page has had `touchend`. If the click is then owed, no browser will make one. */
  didEndTouch({ touch, scroll }: ClickSource, event: Event): void {
    const { gate } = this;
    this.footprint?.excusePage();
    if (gate.state === GateState.Closed || (touch && touch.phase !== 'ended')) this.hinder('cancelled');
    if (event.defaultPrevented || scroll.touchStart?.defaultPrevented) return this.callOff('prevented');
    // iOS Safari makes no click after a prevented move, nor where it picked something that is not clickable.
    const isInDoubt = scroll.wasKept || gate.isRedirected;
    if (this.obstacle || !isInDoubt || !event.cancelable || !isInFlight(event)) return;
    event.preventDefault();
    this.state = ClickState.Owed;
  }

  /** Makes a click that is owed. Inside the trusted event of the lift, it has user activation. */
  supply(source: ClickSource, lift: Event): void {
    if (this.state !== ClickState.Owed) return;
    this.state = ClickState.Supplied;
    const target = source.touch ? clickTargetOf(source.touch) : this.gate.element;
    if (target) this.gate.supply(tapEventsOf(this, source, lift), target);
  }
}

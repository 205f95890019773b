import { isClaimed, observeStages } from '../../core/delivery.js';
import type { Touch, TouchType } from '../../core/touch.js';
import { needsOwnEvents } from '../hit-testing/landing.js';
import { isInFlight } from '../listen.js';
import { contains, targetOf } from '../tree/flat-tree.js';
import { focusFor, isDisabled } from '../tree/native-controls.js';
import { CALLED_OFF_BY, familyOf, isBoundary, isClick, isMove, isPress, type Family } from './event-kinds.js';
import { replay, withTarget, type DomTouch, type TouchListName } from './replay.js';

/** An event, with the element that it is for. The event itself forgets that once it has been dispatched. */
type TargetedEvent = readonly [Event, Element | undefined];

/** Finds the gate of a finger, by its `Touch.identifier`. */
export type GateFinder = (identifier: number) => Gate | undefined;

export const enum GateState {
  /** Events pass, trusted and untouched, unless the hit test chose another element. */
  Open,
  /** Events wait, and are replayed in order if the gate opens again. */
  Holding,
  /** The page has been told of the cancellation, and hears no more. */
  Closed,
}

/**
 * Stands between one pointer's DOM events and the page's listeners. It outlives its contact, to wait for the click, and
 * so holds the page weakly.
 */
export class Gate {
  state: GateState = GateState.Open;
  /** Whether the page's events belong to another element than the browser picked. */
  isRedirected = false;
  /** The finger's `Touch.identifier`, once a touch event has named it. */
  declare identifier?: number;
  declare lastEvent?: WeakRef<Event>;
  /**
   * Set when the app moved the focus in answer to the lift. The tap's `mousedown`, still to come, must
   * not move it back.
   */
  keepsFocus = false;

  readonly #type: TouchType;
  readonly #gateOf: GateFinder;
  #element: WeakRef<Element>;
  #held: TargetedEvent[] = [];
  /** The element that captured the pointer, if it would not hear of events at the touched one. */
  #captor?: WeakRef<Element>;
  /** Whether the page has seen a `mousedown`, and not yet its `mouseup`. */
  #isButtonDown = false;
  /** For pointer and touch events: the latest event that the page saw, from the press until the release. */
  readonly #unfinished = new Map<Family, TargetedEvent>();
  /** The event types that the page called off, by preventing the default of an earlier copy. */
  readonly #calledOff = new Set<string>();

  constructor(target: Element, type: TouchType, gateOf: GateFinder) {
    this.#element = new WeakRef(target);
    this.#type = type;
    this.#gateOf = gateOf;
  }

  /** The element that the page's events belong to. */
  get element(): Element | undefined {
    return this.#element.deref();
  }

  /** Whether the mouse events come with the press and the release, and not after a tap. A pen may go either way. */
  get isLikeMouse(): boolean {
    return this.#type === 'mouse' || (this.#type === 'pen' && this.identifier === undefined);
  }

  /** Whether the page gets the browser's own events, as it would without the library. */
  get isTransparent(): boolean {
    return this.state === GateState.Open && !this.isRedirected && this.#calledOff.size === 0;
  }

  redirect(element: Element): void {
    this.isRedirected = element !== this.element;
    this.#element = new WeakRef(element);
  }

  /** Makes the page's events go where a touch goes, and wait or stop when it does. */
  follow(touch: Touch): void {
    const mayWait = !needsOwnEvents(touch);
    this.redirect(touch.element);
    observeStages(touch, (stage) => {
      if (this.state === GateState.Closed) return;
      if (stage === 'delivered' || stage === 'ended') this.#open();
      else if (stage !== 'cancelled') this.state = mayWait ? GateState.Holding : GateState.Open;
      // When the browser cancels a touch that the page knows of, it tells the page itself.
      else if (isClaimed(touch) || this.state === GateState.Holding) this.close();
    });
  }

  /** Lets a DOM event pass, or stops it to hold, drop or redirect it. */
  filter(event: Event): void {
    const { type } = event;
    // The hot path: every move of a pan.
    if (this.state === GateState.Closed && type === 'pointermove') return event.stopImmediatePropagation();
    const target = targetOf(event) ?? this.element;
    const isMisplaced = this.isRedirected && target !== this.element;
    const state = this.#stateFor(event);
    this.lastEvent = new WeakRef(event);
    if (type === 'mousedown' && this.keepsFocus) event.preventDefault();
    if (state === GateState.Open && !isMisplaced) return this.#note(event, target);

    event.stopImmediatePropagation();
    if (this.#losesDefault(event, state, isMisplaced)) event.preventDefault();
    const targeted = [event, isMisplaced ? this.element : target] as const;
    if (state === GateState.Open) this.#send(targeted);
    if (state === GateState.Holding) this.#hold(targeted);
  }

  /** Makes an event that marks the pointer's coming or going wait behind a lift that is being held. */
  filterBoundary(event: PointerEvent): void {
    const isItsLift = ([held]: TargetedEvent): boolean =>
      held.type === 'pointerup' && (held as PointerEvent).pointerId === event.pointerId;
    if (!this.#held.some(isItsLift)) return;
    event.stopImmediatePropagation();
    this.#hold([event, targetOf(event)]);
  }

  /** Gives the page events that the browser never sent, as far as the gate's state allows. */
  supply(events: readonly Event[], target: Element): void {
    for (const event of events) {
      const state = this.#stateFor(event);
      if (state === GateState.Open) this.#send([event, target]);
      if (state === GateState.Holding) this.#hold([event, target]);
    }
  }

  noteCapture(event: Event): void {
    const captor = targetOf(event);
    this.#captor = captor && !this.isRedirected && !contains(captor, this.element) ? new WeakRef(captor) : undefined;
  }

  /** Drops what is held, and cancels whatever the page has seen begin. */
  close(): void {
    const owed = this.#held.filter(([event]) => this.#isOwed(event) || isBoundary(event.type));
    this.state = GateState.Closed;
    this.#held = [];
    for (const family of ['pointer', 'touch'] as const) {
      const unfinished = this.#unfinished.get(family);
      if (!unfinished) continue;
      const [event, target] = unfinished;
      const recipient = family === 'pointer' ? (this.#captor?.deref() ?? this.element) : this.element;
      this.#send([event, recipient?.isConnected ? recipient : target], `${family}cancel`);
    }
    for (const targeted of owed) this.#send(targeted);
  }

  /** Forgets a press whose release the page will never see. What is held is still owed its end. */
  letGo(): void {
    if (this.state !== GateState.Holding) this.#unfinished.clear();
  }

  /** Whether the browser must not act on an event that has been stopped. */
  #losesDefault({ type, cancelable }: Event, state: GateState, isMisplaced: boolean): boolean {
    if (isClick(type)) return true;
    // A held mouse press keeps its default, since no copy could start a text selection.
    if (type === 'mousedown') return isMisplaced || !this.isLikeMouse || state === GateState.Closed;
    return type === 'touchend' && state === GateState.Closed && cancelable;
  }

  /** Only the last move of each family is worth catching up on. */
  #hold(targeted: TargetedEvent): void {
    const { type } = targeted[0];
    if (isMove(type)) this.#held = this.#held.filter(([held]) => held.type !== type);
    this.#held.push(targeted);
  }

  #open(): void {
    this.state = GateState.Open;
    // A listener may close the gate, which empties the list.
    while (this.#held.length) {
      const targeted = this.#held.shift()!;
      if (!this.#calledOff.has(targeted[0].type)) this.#send(targeted);
    }
  }

  #stateFor(event: Event): GateState {
    if (this.#calledOff.has(event.type)) return GateState.Closed;
    return this.state === GateState.Closed && this.#isOwed(event) ? GateState.Open : this.state;
  }

  /** The mouse has no cancel event, so a page that saw the button go down must see it come up. */
  #isOwed(event: Event): boolean {
    return event.type === 'mouseup' && this.#isButtonDown;
  }

  #note(event: Event, target: Element | undefined, type = event.type): void {
    if (isBoundary(type)) return;
    const family = familyOf(type);
    const isOngoing = isPress(type) || (isMove(type) && this.#unfinished.has(family));
    if (family === 'mouse') this.#isButtonDown = isOngoing;
    else if (isOngoing) this.#unfinished.set(family, [event, target]);
    else this.#unfinished.delete(family);
  }

  /** The fingers that a copy lists: only this one has changed, and cancelled ones are gone. */
  #shownOf(touches: DomTouch[], list: TouchListName): DomTouch[] {
    const isOwn = ({ identifier }: DomTouch): boolean => identifier === this.identifier;
    const isLive = ({ identifier }: DomTouch): boolean => this.#gateOf(identifier)?.state !== GateState.Closed;
    const shown = touches.filter(list === 'changedTouches' ? isOwn : isLive);
    return shown.map((touch) => (this.isRedirected && isOwn(touch) ? withTarget(touch, this.element!) : touch));
  }

  /** Gives the page a copy, and does for it what the browser does only for a trusted event. */
  #send([event, target]: TargetedEvent, type = event.type): void {
    if (!target || (isClick(type) && !target.isConnected)) return;
    if (familyOf(type) === 'mouse' && isDisabled(target)) return;
    this.#note(event, target, type);
    const isAllowed = replay(event, target, type, (touches, list) => this.#shownOf(touches, list));
    if (isAllowed && type === 'mousedown' && !this.keepsFocus) focusFor(target);
    if (isAllowed) return;
    if (type === 'touchmove' && isInFlight(event) && this.isRedirected) event.preventDefault();
    for (const later of CALLED_OFF_BY[type] ?? []) this.#calledOff.add(later);
  }
}

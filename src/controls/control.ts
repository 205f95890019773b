import { checkAction, perform, type Application, type SendActionOptions } from '../core/application.js';
import { check, checkAmount, checkNames } from '../core/checks.js';
import { isClaimed } from '../core/delivery.js';
import { guard } from '../core/guard.js';
import { applyOptions, checkOptionNames, inOrder } from '../core/options.js';
import { rectContains } from '../core/point.js';
import type { ResponderEvent } from '../core/responder-event.js';
import { CONTROL_TRACKING_MARGIN } from '../core/thresholds.js';
import type { Touch } from '../core/touch.js';
import { answerOlderCopies } from '../dom/hit-testing/probe.js';
import type { CleanUp } from '../dom/listen.js';
import { isField } from '../dom/tree/native-controls.js';
import { noteEarlierView } from '../dom/views/earlier-view.js';
import { View, type ViewOptions } from '../dom/views/view.js';
import { clickOnKeys } from './click-on-keys.js';

const CONTROL_EVENTS = [
  'touchDown',
  'touchDownRepeat',
  'touchDragInside',
  'touchDragOutside',
  'touchDragEnter',
  'touchDragExit',
  'touchUpInside',
  'touchUpOutside',
  'touchCancel',
  'valueChanged',
  'primaryActionTriggered',
] as const;

export type ControlEvent = (typeof CONTROL_EVENTS)[number];

export type ControlEvents = ControlEvent | readonly ControlEvent[];

/** `event` is null when a key, a script or `sendActions` is the cause. */
export type ControlAction<Sender = Control> = (control: Sender, event: ResponderEvent | null) => void;

export interface ControlOptions extends ViewOptions {
  /**
   * Kept in the element's `disabled` attribute, or in `aria-disabled` if it has none.
   * @default true
   */
  isEnabled?: boolean | undefined;
  /** @default false */
  isSelected?: boolean | undefined;
  /**
   * Pixels past its edges in which a tracked touch still counts as inside.
   * @default 70
   */
  trackingMargin?: number | undefined;
}

interface Binding {
  readonly on: ControlEvent;
  /** A function, or the name of a method of `target`. */
  readonly action: ControlAction<never> | string;
  readonly target: object | null;
}

/** A view that tracks one touch and turns it into actions, as a `UIControl` does. It forwards no touches. */
export class Control extends View {
  #bindings: readonly Binding[] = [];
  #trackingMargin = CONTROL_TRACKING_MARGIN;
  #touch: Touch | null = null;
  #isTouchInside = false;
  #isSending = false;
  #isConnected = false;
  #application: Application | undefined;

  constructor(element: Element, options?: ControlOptions) {
    const restoreEarlierView = noteEarlierView(element);
    super(element);
    try {
      // These change the element, so they wait until the others have been checked.
      applyOptions(this, inOrder(options, ['isEnabled', 'isSelected']), Control);
    } catch (error) {
      super.dispose();
      restoreEarlierView();
      throw error;
    }
    this.ownInput = { connectInput: () => this.#connect() };
    this.syncListeners();
  }

  get isEnabled(): boolean {
    return !this.element.matches(':disabled,[aria-disabled=true]');
  }

  set isEnabled(isEnabled: boolean) {
    if ('disabled' in this.element) this.element.toggleAttribute('disabled', !isEnabled);
    else if (!isEnabled) this.element.setAttribute('aria-disabled', 'true');
    if (isEnabled) this.element.removeAttribute('aria-disabled');
    else this.#cancel(null);
  }

  /** Shown on the element as `data-highlighted`. */
  get isHighlighted(): boolean {
    return this.element.hasAttribute('data-highlighted');
  }

  set isHighlighted(isHighlighted: boolean) {
    this.element.toggleAttribute('data-highlighted', isHighlighted);
  }

  /** Shown on the element as `data-selected`. The control never changes it. */
  get isSelected(): boolean {
    return this.element.hasAttribute('data-selected');
  }

  set isSelected(isSelected: boolean) {
    this.element.toggleAttribute('data-selected', Boolean(isSelected));
  }

  get trackingMargin(): number {
    return this.#trackingMargin;
  }

  set trackingMargin(value: number) {
    this.#trackingMargin = checkAmount('trackingMargin', value);
  }

  get isTracking(): boolean {
    return !!this.#touch;
  }

  get isTouchInside(): boolean {
    return this.#isTouchInside;
  }

  addAction(action: ControlAction<this>, events: ControlEvents): void {
    check(typeof action === 'function', "a control's action", 'a function', action);
    this.#bind(null, action, events);
  }

  /** Removes an action from some events, or from all. */
  removeAction(action: ControlAction<this>, events: ControlEvents = CONTROL_EVENTS): void {
    this.#unbind(events, (binding) => binding.action === action);
  }

  /** Calls `target[action](control, event)` for the events. With a null target, the responder chain finds one. */
  addTarget(target: object | null, action: string, events: ControlEvents): void {
    check(typeof action === 'string', 'the action', 'the name of a method', action);
    if (target) checkAction(target, action);
    this.#bind(target ?? null, action, events);
  }

  /** As in UIKit, a null target stands for every target, and a null action for every action. */
  removeTarget(target: object | null, action: string | null = null, events: ControlEvents = CONTROL_EVENTS): void {
    this.#unbind(
      events,
      (each) =>
        typeof each.action === 'string' && (!target || each.target === target) && (!action || each.action === action),
    );
  }

  /** Runs what is bound to the events. A subclass sends `'valueChanged'` with it. */
  sendActions(events: ControlEvents, event: ResponderEvent | null = null): void {
    const names = checkEvents(events);
    const wasSending = this.#isSending;
    // An action may remove the control, and the next one still starts from its window.
    this.#application = this.window?.application ?? (wasSending ? this.#application : undefined);
    this.#isSending = true;
    for (const { action, target } of names.flatMap((name) => this.#bindings.filter(({ on }) => on === name))) {
      guard(() =>
        typeof action === 'string' ? this.sendAction(action, { to: target, event }) : action(this as never, event),
      );
    }
    this.#isSending = wasSending;
  }

  /** Sends one target's action. Override it to watch or redirect them all. With no `to`, the responder chain finds one. */
  sendAction(action: string, options: Omit<SendActionOptions, 'from'> = {}): void {
    checkOptionNames('sendAction', options, ['to', 'event']);
    const { to, event = null } = options;
    const application = this.window?.application ?? (this.#isSending ? this.#application : undefined);
    if (application) {
      application.sendAction(action, { to, from: this, event });
      return;
    }
    const target = to ?? this.targetForAction(action, this);
    if (target) perform(target, action, this, event);
  }

  /** A touch has landed. Return false to leave it untracked. */
  beginTracking(_touch: Touch, _event: ResponderEvent): boolean {
    return true;
  }

  /** The tracked touch has moved. Return false to stop tracking it. */
  continueTracking(_touch: Touch, _event: ResponderEvent): boolean {
    return true;
  }

  endTracking(_touch: Touch, _event: ResponderEvent): void {}

  cancelTracking(_event: ResponderEvent | null): void {}

  override touchesBegan([touch]: readonly Touch[], event: ResponderEvent): void {
    if (!touch || this.#touch || !this.isEnabled || this.beginTracking(touch, event) === false) return;
    this.#track(touch, true);
    this.sendActions(touch.tapCount > 1 ? ['touchDown', 'touchDownRepeat'] : 'touchDown', event);
  }

  override touchesMoved(touches: readonly Touch[], event: ResponderEvent): void {
    const touch = this.#trackedIn(touches, event);
    if (!touch) return;
    const wasInside = this.#isTouchInside;
    const isInside = this.#reaches(touch);
    this.#track(touch, isInside);
    if (this.continueTracking(touch, event) === false) this.#track(null, false);
    else if (isInside === wasInside) this.sendActions(isInside ? 'touchDragInside' : 'touchDragOutside', event);
    else this.sendActions(isInside ? 'touchDragEnter' : 'touchDragExit', event);
  }

  override touchesEnded(touches: readonly Touch[], event: ResponderEvent): void {
    const touch = this.#trackedIn(touches, event);
    if (!touch) return;
    const isInside = this.#isTouchInside;
    guard(() => this.endTracking(touch, event));
    this.#track(null, false);
    this.sendActions(isInside ? ['touchUpInside', 'primaryActionTriggered'] : 'touchUpOutside', event);
  }

  override touchesCancelled(touches: readonly Touch[], event: ResponderEvent): void {
    if (this.#trackedIn(touches, event)) this.#cancel(event);
  }

  /** @internal */
  protected override noticeFields(): void {
    super.noticeFields(Control.prototype);
  }

  /** @internal */
  override isDisabledControl(): boolean {
    return !this.isEnabled;
  }

  /** @internal */
  override answerClick(touch: Touch): void {
    // An action that calls `click()` on its own control does not run again.
    if (this.#isSending) return;
    this.window?.application.queue.run(() => {
      if (this.isEnabled && !isClaimed(touch)) this.sendActions(['touchUpInside', 'primaryActionTriggered']);
    });
  }

  #connect(): CleanUp {
    const stopKeys = clickOnKeys(this.element);
    this.#isConnected = true;
    this.#syncFocusListener();
    return () => {
      stopKeys();
      this.#isConnected = false;
      this.#syncFocusListener();
    };
  }

  /**
   * An action with no target is for the first responder, so pressing the control must not take its focus.
   * Any other control leaves focus to the browser.
   */
  #syncFocusListener(): void {
    const hasClimbingAction = this.#bindings.some(({ action, target }) => typeof action === 'string' && !target);
    if (this.#isConnected && hasClimbingAction) this.element.addEventListener('mousedown', leaveFocus, true);
    else this.element.removeEventListener('mousedown', leaveFocus, true);
  }

  #trackedIn(touches: readonly Touch[], event: ResponderEvent): Touch | undefined {
    if (!this.isEnabled) this.#cancel(event);
    return touches.find((touch) => touch === this.#touch);
  }

  #reaches(touch: Touch): boolean {
    const point = touch.location(this);
    return (
      rectContains(this.bounds, point, this.trackingMargin) ||
      (!!this.hitSlop && rectContains(this.bounds, point, this.hitSlop))
    );
  }

  #track(touch: Touch | null, isInside: boolean): void {
    this.#touch = touch;
    if (isInside === this.#isTouchInside) return;
    this.#isTouchInside = isInside;
    this.isHighlighted = isInside;
  }

  #cancel(event: ResponderEvent | null): void {
    if (!this.#touch) return;
    this.#track(null, false);
    guard(() => this.cancelTracking(event));
    this.sendActions('touchCancel', event);
  }

  #bind(target: object | null, action: Binding['action'], events: ControlEvents): void {
    this.#unbind(events, (binding) => binding.target === target && binding.action === action);
    this.#bindings = [...this.#bindings, ...checkEvents(events).map((on) => ({ on, action, target }))];
    this.#syncFocusListener();
  }

  #unbind(events: ControlEvents, matches: (binding: Binding) => boolean): void {
    const names = checkEvents(events);
    this.#bindings = this.#bindings.filter((binding) => !(names.includes(binding.on) && matches(binding)));
    this.#syncFocusListener();
  }
}

answerOlderCopies(Control.prototype);

const checkEvents = (events: ControlEvents): ControlEvent[] => checkNames('a control event', events, CONTROL_EVENTS);

function leaveFocus(press: Event): void {
  if (!isField(press.target as Element)) press.preventDefault();
}

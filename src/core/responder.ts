import type { TouchWindow, View } from './host.js';
import { chainFrom, forward, forwardTouches } from './responder-chain.js';
import type { Press, ResponderEvent } from './responder-event.js';
import { shadow } from './shadow.js';
import type { Touch } from './touch.js';

/**
 * Anything that can handle an event. Each event method forwards to `nextResponder`: an override
 * passes the event on by calling `super`, and stops it by not doing so.
 */
export class Responder {
  #next?: Responder | null;

  /** Who gets the events that this responder forwards. Override the getter, or assign to it. */
  get nextResponder(): Responder | null {
    return this.#next === undefined ? this.defaultNextResponder() : this.#next;
  }

  set nextResponder(next: Responder | null | undefined) {
    this.#next = next;
  }

  /** @internal */
  defaultNextResponder(): Responder | null {
    return null;
  }

  /** @internal The view that this responder is, or controls. */
  representedView?(): View | undefined;

  touchesBegan(touches: readonly Touch[], event: ResponderEvent): void {
    forwardTouches(this, 'touchesBegan', touches, event);
  }

  touchesMoved(touches: readonly Touch[], event: ResponderEvent): void {
    forwardTouches(this, 'touchesMoved', touches, event);
  }

  touchesEnded(touches: readonly Touch[], event: ResponderEvent): void {
    forwardTouches(this, 'touchesEnded', touches, event);
  }

  touchesCancelled(touches: readonly Touch[], event: ResponderEvent): void {
    forwardTouches(this, 'touchesCancelled', touches, event);
  }

  pressesBegan(presses: readonly Press[], event: ResponderEvent): void {
    forward(this, (next) => next.pressesBegan?.(presses, event));
  }

  /** A held key repeats. */
  pressesChanged(presses: readonly Press[], event: ResponderEvent): void {
    forward(this, (next) => next.pressesChanged?.(presses, event));
  }

  pressesEnded(presses: readonly Press[], event: ResponderEvent): void {
    forward(this, (next) => next.pressesEnded?.(presses, event));
  }

  pressesCancelled(presses: readonly Press[], event: ResponderEvent): void {
    forward(this, (next) => next.pressesCancelled?.(presses, event));
  }

  /** The `motion…` methods run only after `enableShake`. */
  motionBegan(motion: 'shake', event: ResponderEvent): void {
    forward(this, (next) => next.motionBegan?.(motion, event));
  }

  motionEnded(motion: 'shake', event: ResponderEvent): void {
    forward(this, (next) => next.motionEnded?.(motion, event));
  }

  motionCancelled(motion: 'shake', event: ResponderEvent): void {
    forward(this, (next) => next.motionCancelled?.(motion, event));
  }

  /** Runs only after `enableRemoteControl`. The command is `event.subtype`. */
  remoteControlReceived(event: ResponderEvent): void {
    forward(this, (next) => next.remoteControlReceived?.(event));
  }

  /** False, except for a view whose element takes focus. Override the getter, or assign to it. */
  get canBecomeFirstResponder(): boolean {
    return this.isFocusable();
  }

  set canBecomeFirstResponder(value: boolean) {
    shadow(this, 'canBecomeFirstResponder', value);
  }

  /** True. Override the getter, or assign to it. */
  get canResignFirstResponder(): boolean {
    return true;
  }

  set canResignFirstResponder(value: boolean) {
    shadow(this, 'canResignFirstResponder', value);
  }

  /** @internal */
  isFocusable(): boolean {
    return false;
  }

  get isFirstResponder(): boolean {
    return windowFor(this)?.firstResponder === this;
  }

  /** Takes over from the first responder, if that agrees, and moves DOM focus. Returns whether it did. */
  becomeFirstResponder(): boolean {
    const window = windowFor(this);
    const holder = window?.firstResponder;
    if (holder === this) return true;
    if (!window || !this.canBecomeFirstResponder) return false;
    if (holder && !(holder.canResignFirstResponder && holder.resignFirstResponder())) return false;
    window.setFirstResponder(this);
    return true;
  }

  /** Stops being the first responder, and gives up DOM focus. Returns false if it refuses. */
  resignFirstResponder(): boolean {
    if (!this.isFirstResponder) return true;
    if (!this.canResignFirstResponder) return false;
    windowFor(this)?.setFirstResponder(null);
    return true;
  }

  /** Whether this responder handles an action. By default it does if it has a method of that name. */
  canPerformAction(action: string, _sender?: unknown): boolean {
    return hasMethod(this, action);
  }

  /** The first responder, from this one up the chain, that can perform an action. */
  targetForAction(action: string, sender?: unknown): object | null {
    if (this.canPerformAction(action, sender)) return this;
    let target: object | null = null;
    forward(this, (next) => {
      if (next.targetForAction) target = next.targetForAction(action, sender);
      else if (hasMethod(next, action)) target = next;
    });
    return target;
  }
}

export const hasMethod = (target: object, name: string): boolean =>
  typeof (target as Record<string, unknown>)[name] === 'function';

/** The view that a responder is, or controls. */
export const viewFor = (responder: Responder): View | undefined =>
  // An app's own responder may stand for a view as a controller does.
  responder.representedView?.() ?? (responder as { view?: View }).view;

/** The window of the first view, or controller's view, in a responder's chain. */
export function windowFor(first: Responder): TouchWindow | null {
  for (const responder of chainFrom(first)) {
    const window = viewFor(responder)?.window;
    if (window) return window;
  }
  return null;
}

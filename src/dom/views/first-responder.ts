import { guard } from '../../core/guard.js';
import type { TouchWindow } from '../../core/host.js';
import { viewFor, windowFor, type Responder } from '../../core/responder.js';
import { focusedIn, isFocusable } from '../tree/native-controls.js';
import { windowAround } from '../tree/registry.js';
import { viewOf } from './view.js';

/**
 * Keeps a window's first responder and DOM focus in step. Focus has the last word: a responder
 * that became first stays so only until focus moves, so no refusal can trap a keyboard.
 */
export class FirstResponder {
  readonly #window: TouchWindow;
  /** Who became first responder last, and what had focus then. Weak, since either may be removed unannounced. */
  #holder?: WeakRef<Responder> | null;
  #focus?: WeakRef<Element> | null;
  /** Keeps the holder alive for as long as its view is. */
  readonly #anchors = new WeakMap<object, Responder>();
  #isMovingFocus = false;

  constructor(window: TouchWindow) {
    this.#window = window;
  }

  get current(): Responder | null {
    const focus = this.#focused;
    const holder = this.#holder?.deref();
    const isStillHeld = holder && focus === (this.#focus?.deref() ?? null) && windowFor(holder) === this.#window;
    return isStillHeld ? holder : focus && viewOf(focus);
  }

  set(responder: Responder | null): void {
    const element = responder && viewFor(responder)?.element;
    this.#isMovingFocus = true;
    if (element && isFocusable(element)) element.focus();
    else this.#focused?.blur();
    this.#isMovingFocus = false;
    this.#hold(responder);
  }

  /** Tells the old and the new first responder that focus has moved, through the methods that UIKit code overrides. */
  followFocus(): void {
    const [old, current] = [this.#holder?.deref() ?? null, this.current];
    if (this.#isMovingFocus || old === current) return;
    this.#hold(current);
    guard(() => old?.resignFirstResponder());
    guard(() => current?.becomeFirstResponder());
  }

  #hold(responder: Responder | null): void {
    const focus = this.#focused;
    if (responder) this.#anchors.set(viewFor(responder) ?? this, responder);
    this.#holder = responder && new WeakRef(responder);
    this.#focus = focus && new WeakRef(focus);
  }

  get #focused(): HTMLElement | null {
    const root = this.#window.element;
    const element = focusedIn(root.getRootNode() as Partial<DocumentOrShadowRoot>);
    return element && element !== root.ownerDocument.body && windowAround(element) === this.#window ? element : null;
  }
}

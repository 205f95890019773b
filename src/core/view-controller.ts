import { check } from './checks.js';
import type { View } from './host.js';
import { Responder } from './responder.js';

/** A responder that stands in the chain between a view and its superview. */
export class ViewController extends Responder {
  readonly view: View;
  /** The controller that presented this one, and gets its events in place of the superview. */
  presentingViewController: ViewController | null = null;

  constructor(view: View) {
    super();
    check(isView(view), "a ViewController's view", 'a View, such as View.for(element)', view);
    // It may be one that a later view has taken over.
    this.view = view.representedView();
    view.owningController = this;
  }

  /** @internal */
  override defaultNextResponder(): Responder | null {
    return this.presentingViewController ?? this.view.superview ?? this.view.window?.application ?? null;
  }
}

const isView = (value: unknown): boolean => value instanceof Responder && 'hitTest' in value;

import { check } from './checks.js';
import { Responder } from './responder.js';
import { BaseView } from './view.js';

/** A responder that stands in the chain between a view and its superview. */
export class ViewController extends Responder {
  readonly view: BaseView;
  /** The controller that presented this one, and gets its events in place of the superview. */
  presentingViewController: ViewController | null = null;

  constructor(view: BaseView) {
    super();
    check(view instanceof BaseView, "a ViewController's view", 'a View, such as View.for(element)', view);
    this.view = view;
    view.owningController = this;
  }

  /** @internal */
  override defaultNextResponder(): Responder | null {
    return this.presentingViewController ?? this.view.superview ?? this.view.window?.application ?? null;
  }
}

import type { Application } from './application.js';
import type { Arena } from './attempt.js';
import { check } from './checks.js';
import type { Clock } from './clock.js';
import { GestureRecognizer } from './gesture-recognizer.js';
import type { HostElement } from './host.js';
import type { Point, Rect, Sides } from './point.js';
import type { ResponderEvent } from './responder-event.js';
import { Responder } from './responder.js';
import { MINIMUM_ALPHA } from './thresholds.js';
import { pointIn, type TouchType } from './touch.js';
import { tracers } from './trace.js';
import type { ViewController } from './view-controller.js';

/** What a view is without the DOM. `View` supplies the tree and the geometry from a real element. */
export abstract class BaseView extends Responder {
  abstract readonly element: HostElement;
  /** The attached window that this view is in. */
  abstract readonly window: BaseWindow | null;
  /** The nearest view around this one. */
  abstract readonly superview: BaseView | null;
  /** The nearest views inside this one, from back to front. */
  abstract readonly subviews: readonly BaseView[];
  /** The untransformed border box, in the view's own coordinates. */
  abstract readonly bounds: Rect;
  /** Whether `display: none`, `visibility: hidden` or `inert` applies to the element. */
  abstract readonly isHidden: boolean;
  /** The element's opacity, times that of the plain wrappers between it and its superview. */
  abstract readonly alpha: number;
  /** The element's CSS `direction`. */
  abstract readonly layoutDirection: 'ltr' | 'rtl';
  /** False lets touches pass through the view and everything in it. */
  abstract isUserInteractionEnabled: boolean;
  /** How far past its edges the view takes touches: one length, or one for each side. */
  abstract hitSlop: number | Sides;
  /** Whether the view gets every finger, or only its first. Recognizers get them all either way. */
  isMultipleTouchEnabled = false;
  /** Whether this view and other views are kept from having touches at the same time. */
  isExclusiveTouch = false;

  /** @internal */ owningController: ViewController | null = null;
  #recognizers: readonly GestureRecognizer[] = [];

  /** Returns the view that gets a touch at `point`, which is in this view's coordinates. */
  hitTest(point: Point, event: ResponderEvent | null = null): BaseView | null {
    if (!this.isUserInteractionEnabled) return null;
    if (this.isHidden || this.alpha <= MINIMUM_ALPHA || !this.pointInside(point, event)) {
      // Null, unless a dialog or the like has escaped from this view to the point.
      return this.hitTestOverlays(point, event);
    }

    for (const subview of this.subviewsAt(point)) {
      const hit = ask(subview, this.convertPoint(point, subview), event);
      if (hit) return hit;
    }
    return this.isSolidAt(point) ? this : null;
  }

  /** Whether `point`, in this view's coordinates, is in the area that takes touches. */
  abstract pointInside(point: Point, event?: ResponderEvent | null): boolean;

  /** @internal The subviews that could answer for `point`, from front to back. */
  abstract subviewsAt(point: Point): readonly BaseView[];
  /** @internal Hit-tests the dialogs, popovers and fixed content inside this view, which escape its bounds. */
  abstract hitTestOverlays(point: Point, event: ResponderEvent | null): BaseView | null;
  /** @internal False where the view only carries subviews, as with `pointer-events: none`. */
  abstract isSolidAt(point: Point): boolean;
  /** @internal */
  abstract toWindow(point: Point): Point;
  /** @internal */
  abstract fromWindow(point: Point): Point;
  /** @internal Brings the element's own listeners in line with the recognizers. */
  abstract syncListeners(): void;

  /** Stops the element being this view: cancels its touches and removes its recognizers. */
  abstract dispose(): void;

  /** Converts a point from this view's coordinates to those of `toView`, or else of the window. */
  convertPoint(point: Point, toView?: BaseView | null): Point {
    return pointIn(toView, this.toWindow(point));
  }

  /** The view's recognizers, in the order in which they were added. */
  get gestureRecognizers(): readonly GestureRecognizer[] {
    return this.#recognizers;
  }

  /** Adds a recognizer, taking it from any view that has it. */
  addGestureRecognizer(recognizer: GestureRecognizer): void {
    check(
      recognizer instanceof GestureRecognizer,
      'the argument of addGestureRecognizer',
      'a GestureRecognizer',
      recognizer,
    );
    if (recognizer.view === this) return;
    recognizer.view?.removeGestureRecognizer(recognizer);
    recognizer.attachedView = this;
    this.#recognizers = this.#recognizers.concat(recognizer);
    if (recognizer.needsDrags || recognizer.connectInput) this.syncListeners();
  }

  /** Removes a recognizer, and cancels it if it is in the middle of a gesture. */
  removeGestureRecognizer(recognizer: GestureRecognizer): void {
    if (!this.#recognizers.includes(recognizer)) return;
    this.#recognizers = this.#recognizers.filter((other) => other !== recognizer);
    recognizer.attempt?.cancel('removed from its view');
    if (recognizer.attachedView === this) recognizer.attachedView = null;
    this.syncListeners();
  }

  /** Asked of the touched view before any recognizer takes its touch. False fails the recognizer. */
  gestureRecognizerShouldBegin(_recognizer: GestureRecognizer): boolean {
    return true;
  }

  /** @internal A disabled control is not hit. */
  isDisabledControl(): boolean {
    return false;
  }

  /** @internal */
  override defaultNextResponder(): Responder | null {
    return this.owningController ?? this.superview ?? this.window?.application ?? null;
  }
}

/** What the core knows of a `TouchWindow`. */
export interface BaseWindow extends BaseView {
  readonly application: Application;
  readonly firstResponder: Responder | null;
  views: string;
  pointerTypes: readonly TouchType[];
  sendEvent(event: ResponderEvent): void;
  detach(): void;
  /** @internal */ readonly arena: Arena;
  /** @internal The clock for the touches that begin now. */
  clock: Clock;
  /**
   * @internal The view of the document's own scroller, if there is one. It lies around the window, and
   * its recognizers take part.
   */
  readonly documentView: BaseView | undefined;
  /** @internal The view that an element is, or is content of. */
  viewAround(element: HostElement): BaseView;
  /** @internal */ setFirstResponder(responder: Responder | null): void;
  /** @internal Runs `cleanUp` when the window is detached. */
  onDetach(cleanUp: () => void): void;
}

/** Calls a view's `hitTest`, in sight of the tracers. */
export function ask(view: BaseView, point: Point, event: ResponderEvent | null): BaseView | null {
  const answer = view.hitTest(point, event) ?? null;
  for (const tracer of tracers) tracer.answered?.(view, point, answer);
  return answer;
}

/** Whether a view is hidden or transparent. */
export const isInvisible = (view: BaseView): boolean => view.isHidden || view.alpha <= MINIMUM_ALPHA;

/** A view and its superviews, from the inside out. */
export function lineageOf(first: BaseView | null): BaseView[] {
  const views = [];
  for (let view = first; view; view = view.superview) views.push(view);
  return views;
}

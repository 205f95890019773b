import { check, checkSides } from '../../core/checks.js';
import { checkRecognizer, type GestureRecognizer } from '../../core/gesture-recognizer.js';
import { guard } from '../../core/guard.js';
import { hitTest } from '../../core/hit-test.js';
import type { TouchWindow } from '../../core/host.js';
import { adoptFields, applyOptions, checkOptionNames } from '../../core/options.js';
import { centreOf, cornersOf, rectAround, type Point, type Rect, type Sides } from '../../core/point.js';
import type { ResponderEvent } from '../../core/responder-event.js';
import { Responder, viewFor } from '../../core/responder.js';
import { shadow } from '../../core/shadow.js';
import { pointIn, type Touch } from '../../core/touch.js';
import type { ViewController } from '../../core/view-controller.js';
import { lineageOf } from '../../core/view.js';
import { hitTestOverlays } from '../hit-testing/overlays.js';
import { answerOlderCopies } from '../hit-testing/probe.js';
import { hasSpill, sceneOf } from '../hit-testing/scene.js';
import { boundsOf, boxContains, fromWindow, hasBounds, toWindow, vectorFromWindow } from '../layout/geometry.js';
import { comparePaintOrder } from '../layout/paint-order.js';
import { isHidden, isSolid, opacityWithin, styleOf } from '../layout/style.js';
import { measuring } from '../measuring.js';
import { childrenOf, contains, describe, isElement, parentOf } from '../tree/flat-tree.js';
import { interactionFromMarkup, slopFromMarkup } from '../tree/markup.js';
import { controlOf, isFocusable } from '../tree/native-controls.js';
import {
  entries,
  irregularEntries,
  isCurrent,
  isView,
  outerViewOf,
  register,
  ViewOrigin,
  windowAround,
  type Entry,
} from '../tree/registry.js';
import { syncListeners, type InputSource } from './connections.js';
import { forwardView } from './forwarding.js';
import { observeAssignment } from './observe-assignment.js';

export interface ViewOptions {
  /**
   * False lets touches pass through the view and everything in it. In markup: `data-user-interaction="false"`.
   * @default true
   */
  isUserInteractionEnabled?: boolean | undefined;
  /**
   * Whether the view gets every finger, or only its first.
   * @default false
   */
  isMultipleTouchEnabled?: boolean | undefined;
  /**
   * Whether this view and other views are kept from having touches at the same time.
   * @default false
   */
  isExclusiveTouch?: boolean | undefined;
  /**
   * Pixels past its edges in which the view takes touches. In markup: `data-hit-slop="12"`.
   * @default 0
   */
  hitSlop?: number | Sides | undefined;
}

/** An element that takes touches as a `UIView` does. */
export class View extends Responder {
  declare readonly element: HTMLElement | SVGElement;
  /** Whether the view gets every finger, or only its first. Recognizers get them all either way. */
  isMultipleTouchEnabled = false;
  /** Whether this view and other views are kept from having touches at the same time. */
  isExclusiveTouch = false;

  /** @internal */ owningController: ViewController | null = null;
  /** @internal What the view needs of its element, apart from what its recognizers do. */
  declare ownInput?: InputSource;
  /** It outlives its place in the registry. */
  readonly #entry: Entry;
  #recognizers: readonly GestureRecognizer[] = [];

  /** @internal Called once, below. Safari reads a static block only from 16.4. */
  static observeOverrides(): void {
    for (const method of ['touchesMoved', 'hitTest', 'pointInside']) {
      observeAssignment(this.prototype, method, (target) => {
        if (!(#entry in target)) return;
        if (method !== 'touchesMoved') irregularEntries.add(target.#entry);
        // An override may change which listeners a view needs, and a listener must be there before the finger.
        target.syncListeners();
      });
    }
  }

  /** The element's view, made if need be. Called on a subclass, it gives a view of that class. */
  static for<Subclass extends View>(this: new (element: Element) => Subclass, element: Element): Subclass;
  static for(element: Element): View;
  static for(this: unknown, element: Element): View {
    const view = viewOf(element);
    // It may be called on nothing, as by `elements.map(View.for)`.
    const ViewClass = View.isPrototypeOf(this as object) ? (this as typeof View) : View;
    if (!(view instanceof ViewClass)) return new ViewClass(element);
    if (view.#entry.origin === ViewOrigin.Found) view.#entry.origin = ViewOrigin.Asked;
    return view;
  }

  /** Makes `element` a view. One that the library made for it is replaced, and its recognizers and settings kept. */
  constructor(element: Element, options?: ViewOptions) {
    super();
    const old = entryToReplace(element);
    this.element = element as HTMLElement;
    this.#entry = { ...old, view: this, origin: ViewOrigin.Made, isSubclass: new.target !== View };
    if (old) {
      this.isMultipleTouchEnabled = old.view.isMultipleTouchEnabled;
      this.isExclusiveTouch = old.view.isExclusiveTouch;
    }
    applyOptions(this, options, View);
    register(this.#entry);
    if (old) this.#takeOver(old.view);
    // An option or an override may be a field of the subclass, which is not there yet.
    if (new.target !== View) queueMicrotask(() => this.noticeFields());
  }

  /** The attached window that this view is in. */
  get window(): TouchWindow | null {
    return isCurrent(this) ? windowAround(this.element) : null;
  }

  /** The nearest view around this one. */
  get superview(): View | null {
    const element = isCurrent(this) ? outerViewOf(this.element) : null;
    return element && viewOf(element);
  }

  /** The nearest views inside this one, from back to front. */
  get subviews(): readonly View[] {
    const viewsIn = (parent: Element): Element[] =>
      childrenOf(parent).flatMap((child) => (isView(child) ? child : viewsIn(child)));
    return measuring(() => viewsIn(this.element).sort(comparePaintOrder).map(viewOf));
  }

  /** The untransformed border box, in the view's own coordinates. */
  get bounds(): Rect {
    return measuring(() => boundsOf(this.element));
  }

  /** The rectangle around the view as it is drawn, in the coordinates of its superview. */
  get frame(): Rect {
    return this.convertRect(this.bounds, this.superview);
  }

  /** @internal CSS places the view. This only lets a subclass keep a property of its own by this name. */
  set frame(value: Rect) {
    shadow(this, 'frame', value);
  }

  /** The middle of the view, in the coordinates of its superview. */
  get center(): Point {
    return this.convertPoint(centreOf(this.bounds), this.superview);
  }

  /** @internal As for `frame`. */
  set center(value: Point) {
    shadow(this, 'center', value);
  }

  /** Whether `display: none`, `visibility: hidden` or `inert` applies to the element. */
  get isHidden(): boolean {
    return isHidden(this.element);
  }

  /** The element's opacity, times that of the plain wrappers between it and its superview. */
  get alpha(): number {
    return opacityWithin(this.element, outerViewOf(this.element));
  }

  /** The element's CSS `direction`. */
  get layoutDirection(): 'ltr' | 'rtl' {
    return styleOf(this.element).direction === 'rtl' ? 'rtl' : 'ltr';
  }

  /** False lets touches pass through the view and everything in it. */
  get isUserInteractionEnabled(): boolean {
    return this.#entry.isUserInteractionEnabled ?? interactionFromMarkup(this.element);
  }

  set isUserInteractionEnabled(isEnabled: boolean) {
    this.#entry.isUserInteractionEnabled = isEnabled;
  }

  /** How far past its edges the view takes touches: one length, or one for each side. */
  get hitSlop(): number | Sides {
    return this.#entry.hitSlop ?? slopFromMarkup(this.element);
  }

  set hitSlop(slop: number | Sides) {
    this.#entry.hitSlop = checkSides('hitSlop', slop);
    if (typeof slop === 'object') checkOptionNames('hitSlop', slop, ['top', 'right', 'bottom', 'left']);
    irregularEntries.add(this.#entry);
    this.syncListeners();
  }

  /** Returns the view that gets a touch at `point`, which is in this view's coordinates. */
  hitTest(point: Point, event?: ResponderEvent | null): View | null {
    if (this.isDisabledControl?.()) return null;
    return measuring(() => hitTest(this, point, event ?? null));
  }

  /** True in the border box, in the slop unless a native control is there, and on plain content that spills out. */
  pointInside(point: Point, _event?: ResponderEvent | null): boolean {
    const { element } = this;
    return measuring(() => {
      if (!hasBounds(element) || boxContains(element, point)) return true;
      const scene = sceneOf(this, point);
      if (hasSpill(scene, element)) return true;
      const control = controlOf(scene.stack[0] ?? null);
      const isOnOtherControl = control !== null && !contains(control, element);
      return !isOnOtherControl && boxContains(element, point, this.hitSlop);
    });
  }

  /** Converts a point from this view's coordinates to those of `toView`, or else of the window. */
  convertPoint(point: Point, toView?: View | null): Point {
    return pointIn(toView, this.toWindow(point));
  }

  /** Converts a rectangle as `convertPoint` does a point. If it is turned, the result is the rectangle around it. */
  convertRect(rect: Rect, toView?: View | null): Rect {
    return measuring(() => rectAround(cornersOf(rect).map((corner) => this.convertPoint(corner, toView))));
  }

  /** Whether this view is `view`, or lies anywhere inside it. */
  isDescendantOf(view: View): boolean {
    return lineageOf(this).includes(view?.representedView?.());
  }

  /**
   * Makes the first responder resign, if it is in this view. `force` does so even if it refuses. Returns
   * whether the view is now without one.
   */
  endEditing(force = false): boolean {
    const { window } = this;
    const responder = window?.firstResponder;
    const element = responder && viewFor(responder)?.element;
    if (!element || !contains(this.element, element) || responder.resignFirstResponder()) return true;
    if (force) window.setFirstResponder(null);
    return force;
  }

  /** The view's recognizers, in the order in which they were added. */
  get gestureRecognizers(): readonly GestureRecognizer[] {
    return this.#recognizers;
  }

  /** Adds a recognizer, taking it from any view that has it. */
  addGestureRecognizer(recognizer: GestureRecognizer): void {
    checkRecognizer('the argument of addGestureRecognizer', recognizer);
    if (recognizer.view === this) return;
    adoptFields(recognizer, Object.getPrototypeOf(recognizer) as object);
    recognizer.view?.removeGestureRecognizer(recognizer);
    recognizer.attachedView = this;
    this.#recognizers = this.#recognizers.concat(recognizer);
    if (recognizer.needsDrags || recognizer.connectInput) this.syncListeners();
  }

  /** Removes a recognizer, and cancels it if it is in the middle of a gesture. */
  removeGestureRecognizer(recognizer: GestureRecognizer): void {
    if (!this.#recognizers.includes(recognizer)) return;
    this.#recognizers = this.#recognizers.filter((other) => other !== recognizer);
    recognizer.attempt?.cancel('removed-from-view');
    if (recognizer.attachedView === this) recognizer.attachedView = null;
    this.syncListeners();
  }

  /** Asked of the touched view before any recognizer takes its touch. False fails the recognizer. */
  gestureRecognizerShouldBegin(_recognizer: GestureRecognizer): boolean {
    return true;
  }

  /** Stops the element being this view: cancels its touches and removes its recognizers. */
  dispose(): void {
    const { window } = this;
    for (const recognizer of this.gestureRecognizers) this.removeGestureRecognizer(recognizer);
    if (isCurrent(this)) entries.delete(this.element);
    this.syncListeners();
    window?.arena.update();
  }

  /** @internal The subviews that could answer for `point`, from front to back. */
  subviewsAt(point: Point): readonly View[] {
    const elements = sceneOf(this, point).subviews.get(this.element) ?? [];
    return Array.from(elements, viewOf);
  }

  /** @internal */
  hitTestOverlays(point: Point, event: ResponderEvent | null): View | null {
    return hitTestOverlays(this, point, event);
  }

  /** @internal False where the view only carries subviews, as with `pointer-events: none`. */
  isSolidAt(point: Point): boolean {
    return sceneOf(this, point).content.has(this.element) || (isSolid(this.element) && hasBounds(this.element));
  }

  /** @internal Whether the view must be asked wherever it is, since its box says nothing of its answer. */
  overridesHitTesting(): boolean {
    return this.overridesHitTest() || this.pointInside !== View.prototype.pointInside;
  }

  /** @internal */
  overridesHitTest(): boolean {
    return this.hitTest !== View.prototype.hitTest;
  }

  /** @internal A disabled control is not hit. */
  isDisabledControl?(): boolean;

  /** @internal Whether the view has a use for a finger that moves. */
  followsDrags(): boolean {
    return this.touchesMoved !== Responder.prototype.touchesMoved;
  }

  /** @internal A movement in the window, in the coordinates of what is around the view. */
  vectorInSurroundings(vector: Point): Point {
    const parent = parentOf(this.element);
    return parent ? vectorFromWindow(parent, vector) : vector;
  }

  /**
   * @internal What a click with no touch behind it does to a control. `touch` stands for the click. It has been
   * claimed, by its turn in the queue, if a recognizer took it.
   */
  answerClick?(touch: Touch): void;

  /** @internal */
  toWindow(point: Point): Point {
    return measuring(() => toWindow(this.element, point));
  }

  /** @internal */
  fromWindow(point: Point): Point {
    return measuring(() => fromWindow(this.element, point));
  }

  /** @internal Brings the element's own listeners in line with the recognizers. */
  syncListeners(): void {
    syncListeners(this);
  }

  /** @internal */
  override isFocusable(): boolean {
    return isFocusable(this.element);
  }

  /** @internal */
  override representedView(): View {
    return this;
  }

  /** @internal */
  override defaultNextResponder(): Responder | null {
    return this.owningController ?? this.superview ?? this.window?.application ?? null;
  }

  /** @internal Makes the view that of another element, whose own view it takes over from. */
  protected moveToElement(element: Element): void {
    const old = entries.get(element);
    syncListeners(this, false);
    entries.delete(this.element);
    Object.assign(this, { element });
    register(this.#entry);
    if (old) this.#takeOver(old.view);
    this.syncListeners();
  }

  /** @internal Takes a subclass's fields as the options and the overrides of `prototype`. */
  protected noticeFields(prototype: View = View.prototype): void {
    guard(() => adoptFields(this, prototype));
    this.syncListeners();
  }

  #takeOver(old: View): void {
    const { element } = old;
    for (const recognizer of old.gestureRecognizers) this.addGestureRecognizer(recognizer);
    this.owningController ??= old.owningController;
    if (this.owningController) Object.assign(this.owningController, { view: this });
    forwardView(old, () => viewOf(element));
    this.window?.arena.update();
  }
}

View.observeOverrides();
answerOlderCopies(View.prototype);

/** The view object for an element. Having one does not declare the element a view. */
export function viewOf(element: Element): View {
  const known = entries.get(element);
  if (known) return known.view;
  const view = new View(element);
  entries.get(element)!.origin = ViewOrigin.Found;
  return view;
}

/** The entry of the view that the library made for an element, if any. Throws if the app has made one. */
function entryToReplace(element: Element): Entry | undefined {
  check(isElement(element), "a view's element", 'an Element', element);
  const entry = entries.get(element);
  if (entry?.origin === ViewOrigin.Made || entry?.origin === ViewOrigin.Window) {
    throw new Error(
      `touchchain: ${describe(element)} already has a view. Use View.for(element), or dispose() that view first.`,
    );
  }
  return entry;
}

import { applyOptions, check, checkAmount } from '../../core/checks.js';
import type { Point, Rect, Sides } from '../../core/point.js';
import type { ResponderEvent } from '../../core/responder-event.js';
import { ask, BaseView, isInvisible, type BaseWindow } from '../../core/view.js';
import { hasSpill, sceneAt, type Scene, type Hint } from '../hit-testing/scene.js';
import { boundsOf, boxContains, fromWindow, hasBounds, toWindow } from '../layout/geometry.js';
import { comparePaintOrder } from '../layout/paint-order.js';
import { isHidden, isSolid, isTopLayer, opacityOf, overlayOf, styleOf } from '../layout/style.js';
import { measuring } from '../measuring.js';
import { childrenOf, closest, contains, describe, isElement, parentOf } from '../tree/flat-tree.js';
import { interactionFromMarkup, slopFromMarkup } from '../tree/markup.js';
import { controlOf, isFocusable } from '../tree/native-controls.js';
import {
  entries,
  isCurrent,
  isView,
  outerViewOf,
  register,
  unregister,
  windowAround,
  type Entry,
} from '../tree/registry.js';
import { syncListeners } from './connections.js';

export interface ViewOptions {
  /**
   * False lets touches pass through the view and everything in it. In markup: `data-user-interaction="false"`.
   * @default true
   */
  isUserInteractionEnabled?: boolean;
  /**
   * Whether the view gets every finger, or only its first.
   * @default false
   */
  isMultipleTouchEnabled?: boolean;
  /**
   * Whether this view and other views are kept from having touches at the same time.
   * @default false
   */
  isExclusiveTouch?: boolean;
  /**
   * Pixels past its edges in which the view takes touches. In markup: `data-hit-slop="12"`.
   * @default 0
   */
  hitSlop?: number | Sides;
}

/** Each view's entry, which outlives its place in the registry. `View` adds no field, so any `BaseView` is one. */
const entryOf = new WeakMap<BaseView, Entry>();

/** An element that takes touches as a `UIView` does. The algorithm is in `BaseView`; this ties it to the DOM. */
export class View extends BaseView {
  readonly element: HTMLElement | SVGElement;

  /** The element's view, made if need be. */
  static for(element: Element): View {
    const view = viewOf(element);
    const entry = entryOf.get(view)!;
    if (entry.origin === 'found') entry.origin = 'asked';
    return view;
  }

  /** Makes `element` a view. One that the library made for it is replaced, and its recognizers and settings kept. */
  constructor(element: Element, options?: ViewOptions) {
    super();
    check(isElement(element), "a view's element", 'an Element', element);
    const old = entries.get(element);
    if (old && old.origin !== 'found' && old.origin !== 'asked') {
      throw new Error(
        `touchchain: ${describe(element)} already has a view. Use View.for(element), or dispose() that view first.`,
      );
    }
    const { hitSlop, isUserInteractionEnabled } = old ?? {};
    const entry: Entry = {
      view: this,
      origin: 'made',
      isSubclass: new.target !== View,
      hitSlop,
      isUserInteractionEnabled,
    };
    this.element = element as HTMLElement;
    entryOf.set(this, entry);
    if (old) {
      applyOptions(this, {
        isMultipleTouchEnabled: old.view.isMultipleTouchEnabled,
        isExclusiveTouch: old.view.isExclusiveTouch,
      });
    }
    applyOptions(this, options);
    register(entry);
    if (!old) return;
    for (const recognizer of old.view.gestureRecognizers) this.addGestureRecognizer(recognizer);
    this.owningController = old.view.owningController && Object.assign(old.view.owningController, { view: this });
    this.window?.arena.update();
  }

  get window(): BaseWindow | null {
    return isCurrent(this) ? windowAround(this.element) : null;
  }

  get superview(): BaseView | null {
    const element = isCurrent(this) && outerViewOf(this.element);
    return element ? viewOf(element) : null;
  }

  get subviews(): readonly BaseView[] {
    const viewsIn = (parent: Element): Element[] =>
      childrenOf(parent).flatMap((child) => (isView(child) ? child : viewsIn(child)));
    return measuring(() => viewsIn(this.element).sort(comparePaintOrder).map(viewOf));
  }

  get bounds(): Rect {
    return measuring(() => boundsOf(this.element));
  }

  get isHidden(): boolean {
    return isHidden(this.element);
  }

  get alpha(): number {
    const superview = outerViewOf(this.element);
    let alpha = 1;
    for (
      let each: Element | null = this.element;
      each && each !== superview;
      each = isTopLayer(each) ? null : parentOf(each)
    ) {
      alpha *= opacityOf(each);
    }
    return alpha;
  }

  get layoutDirection(): 'ltr' | 'rtl' {
    return styleOf(this.element).direction === 'rtl' ? 'rtl' : 'ltr';
  }

  get isUserInteractionEnabled(): boolean {
    return entryOf.get(this)!.isUserInteractionEnabled ?? interactionFromMarkup(this.element);
  }

  set isUserInteractionEnabled(isEnabled: boolean) {
    entryOf.get(this)!.isUserInteractionEnabled = isEnabled;
  }

  get hitSlop(): number | Sides {
    return entryOf.get(this)!.hitSlop ?? slopFromMarkup(this.element);
  }

  set hitSlop(slop: number | Sides) {
    for (const length of slop && typeof slop === 'object' ? Object.values(slop) : [slop]) {
      checkAmount('hitSlop', length as number);
    }
    entryOf.get(this)!.hitSlop = slop;
    this.syncListeners();
  }

  override hitTest(point: Point, event?: ResponderEvent | null): BaseView | null {
    return this.isDisabledControl() ? null : measuring(() => super.hitTest(point, event));
  }

  /** True in the border box, in the slop unless a native control is there, and on plain content that spills out. */
  pointInside(point: Point, _event?: ResponderEvent | null): boolean {
    const { element } = this;
    return measuring(() => {
      if (!hasBounds(element) || boxContains(element, point)) return true;
      const scene = sceneOf(this, point);
      const control = controlOf(scene.stack[0] ?? null);
      return (
        hasSpill(scene, element) ||
        (boxContains(element, point, this.hitSlop) && (!control || contains(control, element)))
      );
    });
  }

  dispose(): void {
    const { window } = this;
    for (const recognizer of this.gestureRecognizers) this.removeGestureRecognizer(recognizer);
    if (isCurrent(this)) unregister(this.element);
    this.syncListeners();
    window?.arena.update();
  }

  /** @internal */
  subviewsAt(point: Point): readonly BaseView[] {
    return [...(sceneOf(this, point).subviews.get(this.element) ?? [])].map(viewOf);
  }

  /** @internal */
  hitTestOverlays(point: Point, event: ResponderEvent | null): BaseView | null {
    const { element } = this;
    const { layers, content } = sceneOf(this, point);
    // Fixed content escapes only the bounds. The top layer also escapes opacity and inertness.
    const escapeOf = isInvisible(this) ? (each: Element) => closest(each, isTopLayer) : overlayOf;
    const escapees = layers.filter((layer) => escapeOf(layer) !== escapeOf(element) && contains(element, layer));
    for (const subview of this.subviewsAt(point)) {
      const hit =
        escapees.some((layer) => contains(subview.element, layer)) &&
        ask(subview, this.convertPoint(point, subview), event);
      if (hit) return hit;
    }
    return escapees.includes(content.get(element)!) ? this : null;
  }

  /** @internal */
  isSolidAt(point: Point): boolean {
    return sceneOf(this, point).content.has(this.element) || (isSolid(this.element) && hasBounds(this.element));
  }

  /** @internal */
  toWindow(point: Point): Point {
    return measuring(() => toWindow(this.element, point));
  }

  /** @internal */
  fromWindow(point: Point): Point {
    return measuring(() => fromWindow(this.element, point));
  }

  /** @internal */
  syncListeners(): void {
    syncListeners(this);
  }

  /** @internal */
  override isFocusable(): boolean {
    return isFocusable(this.element);
  }
}

/** The view object for an element. Having one does not declare the element a view. */
export function viewOf(element: Element): View {
  const known = entries.get(element);
  if (known) return known.view;
  const view = new View(element);
  entryOf.get(view)!.origin = 'found';
  return view;
}

const isCustom = (view: BaseView): boolean =>
  view.hitTest !== View.prototype.hitTest || view.pointInside !== View.prototype.pointInside;

/** The scene at a point given in a view's coordinates. */
export const sceneOf = (view: BaseView, point: Point, hint?: Hint): Scene =>
  sceneAt(view.element, view.toWindow(point), isCustom, hint);

import { check, checkNames, checkPoint } from '../core/checks.js';
import { checkDelegate } from '../core/delegates.js';
import { checkDecelerationRate } from '../core/flick.js';
import { applyOptions, checkOnSet, checkOptionNames, inOrder } from '../core/options.js';
import type { Point, Rect, Sides } from '../core/point.js';
import type { ResponderEvent } from '../core/responder-event.js';
import { shadow } from '../core/shadow.js';
import { DECELERATION_RATE } from '../core/thresholds.js';
import type { Touch } from '../core/touch.js';
import { irregularEntries } from '../dom/tree/registry.js';
import { noteEarlierView } from '../dom/views/earlier-view.js';
import { View, type ViewOptions } from '../dom/views/view.js';
import type { PanGestureRecognizer } from '../gestures/pan.js';
import type { PinchGestureRecognizer } from '../gestures/pinch.js';
import { Coordinator } from './coordinator.js';
import { ContentDelayGestureRecognizer } from './decision/content-delay.js';
import { DELEGATE_METHODS, type ScrollViewDelegate } from './delegate.js';
import { PROPERTIES } from './properties.js';
import { checkRect, checkScale, type Insets, type ScrollViewSettings } from './settings.js';

/** Who moves a scroll view's content under a finger. */
export type Scrolling = 'native' | 'driven';

type OptionalSettings = { [Name in keyof ScrollViewSettings]?: ScrollViewSettings[Name] | undefined };

export interface AnimationOptions {
  /**
   * Nothing is animated under `prefers-reduced-motion`.
   * @default false
   */
  animated?: boolean | undefined;
}

export interface ScrollViewOptions extends ViewOptions, OptionalSettings {
  /**
   * `'native'` leaves a finger to the browser wherever it can scroll. `'driven'` has the view move its own content.
   * @default 'native'
   */
  scrolling?: Scrolling | undefined;
  /** @default null */
  delegate?: ScrollViewDelegate | null | undefined;
  /** Where the content is scrolled to. */
  contentOffset?: Point | undefined;
  /**
   * Room around the content, on any of its four sides.
   * @default {}
   */
  contentInset?: Sides | undefined;
  /** @default 1 */
  zoomScale?: number | undefined;
  /**
   * The same as the pan's `isEnabled`. Wheels, keys and scrollbars still scroll.
   * @default true
   */
  isScrollEnabled?: boolean | undefined;
  /**
   * Whether driven content stretches and bounces at its ends. It never does under `prefers-reduced-motion`.
   * @default true
   */
  bounces?: boolean | undefined;
  /**
   * The share of its speed that driven content keeps each millisecond after a flick.
   * @default 0.998
   */
  decelerationRate?: number | undefined;
  /**
   * Whether a touch waits 150 ms before it reaches the content, in case it turns out to be a scroll.
   * @default true
   */
  delaysContentTouches?: boolean | undefined;
  /**
   * Whether scrolling may take a touch that has reached the content.
   * @default true
   */
  canCancelContentTouches?: boolean | undefined;
}

// Declared apart from the class, where accessors would keep a subclass from having fields of these names.
// oxlint-disable-next-line typescript/no-unsafe-declaration-merging -- `defineAccessors` defines them.
export interface ScrollView extends ScrollViewSettings {
  /** Room around the content. The offset's range then starts at minus the inset. */
  get contentInset(): Insets;
  set contentInset(sides: Sides);
  /** Setting it keeps the middle of the view in place, within the limits. */
  zoomScale: number;
  /** The size of the content, zoomed and without the inset. */
  readonly contentSize: { readonly width: number; readonly height: number };
  /** Whether a finger is on the view, even if it has not begun to drag. */
  readonly isTracking: boolean;
  /** Null unless the view zooms. */
  readonly pinchGestureRecognizer: PinchGestureRecognizer | null;
  /** Whether a pinch is zooming the content. */
  readonly isZooming: boolean;
  /** Whether the scale is on its way back from past a limit. */
  readonly isZoomBouncing: boolean;
}

/** An element that scrolls, as a `UIScrollView` is to the code around it. */
// oxlint-disable-next-line typescript/no-unsafe-declaration-merging -- As above.
export class ScrollView extends View {
  declare delegate: ScrollViewDelegate | null;
  bounces = true;
  delaysContentTouches = true;
  canCancelContentTouches = true;
  /** It decides whether a finger scrolls the view, and reports the drag. */
  readonly panGestureRecognizer: PanGestureRecognizer;

  readonly #coordinator: Coordinator;
  #scrolling: Scrolling = 'native';
  #decelerationRate = DECELERATION_RATE;

  /** @internal Called once, below. Safari reads a static block only from 16.4. */
  static defineAccessors(): void {
    for (const [name, { get, set }] of Object.entries(PROPERTIES)) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: ScrollView): unknown {
          return get(this.#coordinator);
        },
        set(this: ScrollView, value: unknown): void {
          // A subclass may have used the name for something of its own.
          const isSubclass = this.constructor !== ScrollView;
          if (set) set(this.#coordinator, value as never, isSubclass);
          else if (isSubclass) shadow(this, name, value);
          else throw new TypeError(`touchchain: ${name} can only be read. Change the content, and it follows.`);
        },
      });
    }
  }

  /** For the document's own scrolling, pass `document.documentElement`. */
  constructor(element: Element, options?: ScrollViewOptions) {
    const restoreEarlierView = noteEarlierView(element);
    super(element);
    this.#coordinator = new Coordinator(this);
    this.panGestureRecognizer = this.#coordinator.pan;
    this.ownInput = this.#coordinator;
    try {
      // These depend on the others.
      applyOptions(this, inOrder(options, ['contentInset', 'zoomScale', 'contentOffset']), ScrollView);
    } catch (error) {
      this.#coordinator.dispose();
      super.dispose();
      restoreEarlierView();
      throw error;
    }
    this.addGestureRecognizer(new ContentDelayGestureRecognizer(this));
    this.addGestureRecognizer(this.panGestureRecognizer);
    for (const { view } of irregularEntries.list()) if (view.overridesHitTesting()) view.syncListeners();
  }

  get scrolling(): Scrolling {
    return this.#scrolling;
  }

  set scrolling(scrolling: Scrolling) {
    checkNames('scrolling', [scrolling], ['native', 'driven']);
    this.#scrolling = scrolling;
  }

  get decelerationRate(): number {
    return this.#decelerationRate;
  }

  set decelerationRate(rate: number) {
    this.#decelerationRate = checkDecelerationRate(rate);
  }

  get isScrollEnabled(): boolean {
    return this.panGestureRecognizer.isEnabled;
  }

  set isScrollEnabled(isEnabled: boolean) {
    this.panGestureRecognizer.isEnabled = isEnabled;
  }

  /** As `scrollLeft` and `scrollTop`, and past their range while driven content is stretched. Setting it scrolls at once. */
  get contentOffset(): Point {
    return this.#coordinator.offset;
  }

  set contentOffset(offset: Point) {
    this.#coordinator.offset = checkPoint('contentOffset', offset);
  }

  /** Whether a finger is scrolling the view. */
  get isDragging(): boolean {
    return this.panGestureRecognizer.attempt?.isActive ?? false;
  }

  /** Whether the view is still moving after the finger has lifted. */
  get isDecelerating(): boolean {
    return this.#coordinator.isDecelerating;
  }

  /** Stops any motion and scrolls to an offset. An animation takes 300 ms, and gives way to a finger. */
  setContentOffset(offset: Point, options?: AnimationOptions): void {
    this.#coordinator.scrollTo(checkPoint('the offset', offset), isAnimated(options));
  }

  /** Scrolls as little as it can to show a rectangle, which is given in the coordinates of the content. */
  scrollRectToVisible(rect: Rect, options?: AnimationOptions): void {
    this.#coordinator.reveal(checkRect('the rectangle', rect), isAnimated(options));
  }

  /** Zooms about the middle of the view, within the limits. */
  setZoomScale(scale: number, options?: AnimationOptions): void {
    this.#coordinator.zoom.zoomTo(checkScale('the scale', scale), isAnimated(options));
  }

  /** Shows a rectangle of the zoomed view, in its own coordinates, as large as it can and as near the middle. */
  zoomToRect(rect: Rect, options?: AnimationOptions): void {
    this.#coordinator.zoom.zoomTo(checkRect('the rectangle', rect), isAnimated(options));
  }

  /** Asked when the delay is over. Return false to keep the touches from `view`. */
  touchesShouldBegin(_touches: readonly Touch[], _event: ResponderEvent, _view: View): boolean {
    return true;
  }

  /** Whether scrolling may take a touch that `view` already has. False for a `Control`. */
  touchesShouldCancel(view: View): boolean {
    // Only a control has one. Asking for its class would put that in every bundle with a scroll view.
    return view.answerClick === undefined;
  }

  override dispose(): void {
    this.panGestureRecognizer.view?.removeGestureRecognizer(this.panGestureRecognizer);
    super.dispose();
    this.#coordinator.dispose();
  }
}

ScrollView.defineAccessors();
checkOnSet(ScrollView.prototype, 'delegate', (delegate) =>
  checkDelegate(delegate, "a scroll view's delegate", DELEGATE_METHODS),
);

function isAnimated(options: AnimationOptions = {}): boolean {
  check(typeof options === 'object' && options, 'the options', 'an object such as { animated: true }', options);
  checkOptionNames("a scroll view's move", options, ['animated']);
  return Boolean(options.animated);
}

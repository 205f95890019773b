import { check, checkPoint } from '../core/checks.js';
import { applyOptions, checkOptionNames, inOrder } from '../core/options.js';
import type { Point, Rect, Sides } from '../core/point.js';
import type { ResponderEvent } from '../core/responder-event.js';
import type { Touch } from '../core/touch.js';
import { irregularEntries } from '../dom/tree/registry.js';
import { noteEarlierView } from '../dom/views/earlier-view.js';
import { View, type ViewOptions } from '../dom/views/view.js';
import type { PanGestureRecognizer } from '../gestures/pan.js';
import type { PinchGestureRecognizer } from '../gestures/pinch.js';
import { Coordinator } from './coordinator.js';
import { ContentDelayGestureRecognizer } from './decision/content-delay.js';
import type { ScrollViewDelegate } from './delegate.js';
import { adoptProperties, defineProperties } from './properties.js';
import { checkRect, checkScale, type Insets, type Scrolling, type ScrollViewSettings } from './settings.js';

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
   * Whether driven content stretches and bounces at its ends. Under `prefers-reduced-motion` it returns at once.
   * @default true
   */
  bounces?: boolean | undefined;
  /**
   * The share of its speed that driven content keeps each millisecond after a flick. Until it is set, content with snap
   * points keeps 0.99.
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

// The properties are declared apart from the class, so that a subclass may have a field or an accessor of any such name.
// oxlint-disable-next-line typescript/no-unsafe-declaration-merging -- `properties.ts` defines them.
export interface ScrollView extends ScrollViewSettings {
  scrolling: Scrolling;
  delegate: ScrollViewDelegate | null;
  bounces: boolean;
  decelerationRate: number;
  delaysContentTouches: boolean;
  canCancelContentTouches: boolean;
  isScrollEnabled: boolean;
  /** As `scrollLeft` and `scrollTop`, and past their range while driven content is stretched. Setting it scrolls at once. */
  contentOffset: Point;
  /** Room around the content. The offset's range then starts at minus the inset. */
  get contentInset(): Insets;
  set contentInset(sides: Sides);
  /** Setting it keeps the middle of the view in place, within the limits. */
  zoomScale: number;
  /** The size of the content, zoomed and without the inset. */
  readonly contentSize: { readonly width: number; readonly height: number };
  /** Whether a finger is on the view, even if it has not begun to drag. */
  readonly isTracking: boolean;
  /** Whether a finger is scrolling the view. */
  readonly isDragging: boolean;
  /** Whether the view is still moving after the finger has lifted. */
  readonly isDecelerating: boolean;
  /** It decides whether a finger scrolls the view, and reports the drag. */
  readonly panGestureRecognizer: PanGestureRecognizer;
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
  readonly #coordinator: Coordinator;
  /** Whether a subclass may have fields that have yet to be taken as options. */
  #mayHaveFields = true;

  /** @internal Called once, below. Safari reads a static block only from 16.4. */
  static defineAccessors(): void {
    defineProperties(this.prototype, (view) => view.#ready());
  }

  /** For the document's own scrolling, pass `document.documentElement`. */
  constructor(element: Element, options?: ScrollViewOptions) {
    const restoreEarlierView = noteEarlierView(element);
    super(element);
    const coordinator = new Coordinator(this);
    this.#coordinator = coordinator;
    this.ownInput = coordinator;
    try {
      // These depend on the others.
      applyOptions(this, inOrder(options, ['contentInset', 'zoomScale', 'contentOffset']), ScrollView);
    } catch (error) {
      coordinator.dispose(() => super.dispose());
      restoreEarlierView();
      throw error;
    }
    this.addGestureRecognizer(new ContentDelayGestureRecognizer(this));
    this.addGestureRecognizer(coordinator.pan);
    for (const { view } of irregularEntries.list()) if (view.overridesHitTesting()) view.syncListeners();
  }

  /** Stops any motion and scrolls to an offset. An animation takes 300 ms, and gives way to a finger. */
  setContentOffset(offset: Point, options?: AnimationOptions): void {
    this.#ready().scrollTo(checkPoint('the offset', offset), isAnimated(options));
  }

  /** Scrolls as little as it can to show a rectangle, which is given in the coordinates of the content. */
  scrollRectToVisible(rect: Rect, options?: AnimationOptions): void {
    this.#ready().reveal(checkRect('the rectangle', rect), isAnimated(options));
  }

  /** Zooms about the middle of the view, within the limits. */
  setZoomScale(scale: number, options?: AnimationOptions): void {
    this.#ready().zoom.zoomTo(checkScale('the scale', scale), isAnimated(options));
  }

  /** Shows a rectangle of the zoomed view, in its own coordinates, as large as it can and as near the middle. */
  zoomToRect(rect: Rect, options?: AnimationOptions): void {
    this.#ready().zoom.zoomTo(checkRect('the rectangle', rect), isAnimated(options));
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
    const { pan } = this.#coordinator;
    this.#coordinator.dispose(() => {
      pan.view?.removeGestureRecognizer(pan);
      super.dispose();
    });
  }

  /** @internal */
  protected override noticeFields(): void {
    this.#ready();
    this.#mayHaveFields = false;
    super.noticeFields();
  }

  /** The coordinator, with a subclass's fields in force. They come after this constructor, and may be used at once. */
  #ready(): Coordinator {
    if (this.#mayHaveFields) adoptProperties(this.#coordinator);
    return this.#coordinator;
  }
}

ScrollView.defineAccessors();

function isAnimated(options: AnimationOptions = {}): boolean {
  check(typeof options === 'object' && options, 'the options', 'an object such as { animated: true }', options);
  checkOptionNames("a scroll view's move", options, ['animated']);
  return Boolean(options.animated);
}

import { applyOptions, checkNames, checkPoint } from '../core/checks.js';
import { checkDecelerationRate } from '../core/flick.js';
import type { Point } from '../core/point.js';
import type { ResponderEvent } from '../core/responder-event.js';
import { DECELERATION_RATE } from '../core/thresholds.js';
import type { Touch } from '../core/touch.js';
import { scrollViews } from '../dom/scrolling/scroll-views.js';
import { irregularEntries } from '../dom/tree/registry.js';
import { View, type ViewOptions } from '../dom/views/view.js';
import type { PanGestureRecognizer } from '../gestures/pan.js';
import { Coordinator } from './coordinator.js';
import { ContentDelayGestureRecognizer } from './decision/content-delay.js';
import { RULES } from './decision/rules.js';

/** Who moves a scroll view's content under a finger. */
export type Scrolling = 'native' | 'driven';

export interface ScrollViewDelegate {
  scrollViewWillBeginDragging?(view: ScrollView): void;
  /** Runs once for each change of `contentOffset`. While the view drives, it runs before the frame is painted. */
  scrollViewDidScroll?(view: ScrollView): void;
  /** Only while the view drives. `velocity` is the offset's, in pixels per second. Return a point to end up there instead. */
  scrollViewWillEndDragging?(view: ScrollView, velocity: Point, target: Point): Point | null | void;
  scrollViewDidEndDragging?(view: ScrollView, willDecelerate: boolean): void;
  scrollViewDidEndDecelerating?(view: ScrollView): void;
}

export interface ScrollViewOptions extends ViewOptions {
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

/** An element that scrolls, as a `UIScrollView` is to the code around it. */
export class ScrollView extends View {
  delegate: ScrollViewDelegate | null = null;
  bounces = true;
  delaysContentTouches = true;
  canCancelContentTouches = true;
  /** It decides whether a finger scrolls the view, and reports the drag. */
  readonly panGestureRecognizer: PanGestureRecognizer;

  readonly #coordinator: Coordinator;
  #scrolling: Scrolling = 'native';
  #decelerationRate = DECELERATION_RATE;

  /** For the document's own scrolling, pass `document.documentElement`. */
  constructor(element: Element, options?: ScrollViewOptions) {
    super(element);
    this.#coordinator = new Coordinator(this);
    this.panGestureRecognizer = this.#coordinator.pan;
    try {
      applyOptions(this, options);
    } catch (error) {
      super.dispose();
      throw error;
    }
    // Only an app that makes a scroll view needs their rules, or has them in its bundle.
    Object.assign(scrollViews, RULES);
    this.ownInput = this.#coordinator;
    this.addGestureRecognizer(new ContentDelayGestureRecognizer(this));
    this.addGestureRecognizer(this.panGestureRecognizer);
    for (const { view } of irregularEntries.list()) if (view.overridesHitTest()) view.syncListeners();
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

  /** Asked when the delay is over. Return false to keep the touches from `view`. */
  touchesShouldBegin(_touches: readonly Touch[], _event: ResponderEvent, _view: View): boolean {
    return true;
  }

  /** Whether scrolling may take a touch that `view` already has. False for a `Control`. */
  touchesShouldCancel(view: View): boolean {
    // Only a control has one. Asking for its class would put that in every bundle with a scroll view.
    return !view.activation();
  }

  override dispose(): void {
    this.panGestureRecognizer.view?.removeGestureRecognizer(this.panGestureRecognizer);
    super.dispose();
  }
}

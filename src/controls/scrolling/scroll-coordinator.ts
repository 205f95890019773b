import { stageOf } from '../../core/delivery.js';
import { ORIGIN, subtract, type Point } from '../../core/point.js';
import type { Touch } from '../../core/touch.js';
import { landingOf } from '../../dom/hit-testing/landing.js';
import { listen, together, type CleanUp } from '../../dom/listen.js';
import { coastOf } from '../../dom/scrolling/coasting.js';
import { panPolicies, type ScrollPolicy } from '../../dom/scrolling/scroll-policy.js';
import { scrollEventSourceOf, vectorInScroller } from '../../dom/scrolling/scroll-range.js';
import type { InputSource } from '../../dom/views/connections.js';
import type { ScrollView } from '../scroll-view.js';
import { DrivenScroll } from './driven-scroll.js';
import { ScrollPanGestureRecognizer } from './scroll-pan.js';
import { ScrollReporter } from './scroll-reporter.js';

/**
 * Joins a scroll view's pan to whoever moves the content, and both to the delegate. It keeps its own state,
 * so a subclass of `ScrollView` is free to have members of any name.
 */
export class ScrollCoordinator implements ScrollPolicy, InputSource {
  /** A disabled pan must still be able to stop the browser. */
  readonly needsDrags = true;
  readonly element: Element;
  readonly pan: ScrollPanGestureRecognizer;

  readonly #view: ScrollView;
  readonly #reporter: ScrollReporter;
  readonly #driven: DrivenScroll;

  constructor(view: ScrollView) {
    this.element = view.element;
    this.#view = view;
    this.#reporter = new ScrollReporter(view);
    this.#driven = new DrivenScroll(view, this.#reporter);
    this.pan = new ScrollPanGestureRecognizer({ view, didReset: (clock) => this.#driven.letGo(clock) });
    this.pan.addTarget(() => this.#followPan());
    panPolicies.set(this.pan, this);
  }

  get offset(): Point {
    return this.#driven.offset;
  }

  set offset(offset: Point) {
    this.#reporter.willScroll();
    this.#driven.jump(offset);
    coastOf(this.element)?.stop();
    this.#reporter.didScroll();
  }

  get isDecelerating(): boolean {
    return this.#driven.isGliding || (coastOf(this.element)?.isMoving ?? false);
  }

  connectInput(): CleanUp {
    const onScroll = (): void => this.#reporter.didScroll();
    return together(listen(scrollEventSourceOf(this.element), 'scroll', onScroll, { capture: false }), () =>
      this.#driven.stop(),
    );
  }

  accepts(touch: Touch): boolean {
    return this.pan.accepts(touch);
  }

  drives({ type }: Touch): boolean {
    // No browser scrolls with a mouse, and two fingers would also zoom.
    return this.#view.scrolling === 'driven' || type === 'mouse' || this.pan.minimumNumberOfTouches > 1;
  }

  leavesToContent(touch: Touch): boolean {
    const view = this.#view;
    const isOnContent = touch.view !== view && touch.view !== touch.view.window;
    if (!isOnContent || stageOf(touch) !== 'delivered' || landingOf(touch)?.stoppedScroller) return false;
    return !view.canCancelContentTouches || !view.touchesShouldCancel(touch.view);
  }

  catchMotion(): boolean {
    return this.#driven.catchGlide();
  }

  browserDidTake(): void {
    this.#driven.stop();
    this.pan.attempt?.afterEvent(() => this.pan.decide());
  }

  didStopCoasting(): void {
    this.#reporter.didEndDecelerating();
  }

  #followPan(): void {
    const { state, mover } = this.pan;
    if (state === 'began') this.#reporter.willBeginDragging();
    if (mover === 'view') return this.#drive();
    this.#reporter.didScroll();
    if (state === 'ended' || state === 'cancelled') this.#reporter.didEndDragging(this.isDecelerating);
  }

  #drive(): void {
    const { pan, element } = this;
    if (pan.state === 'began') this.#driven.beginDrag();
    if (pan.state === 'began' || pan.state === 'changed') {
      return this.#driven.drag(vectorInScroller(element, pan.takeMovement()));
    }
    const velocity = pan.state === 'ended' ? vectorInScroller(element, subtract(ORIGIN, pan.velocity())) : ORIGIN;
    this.#driven.endDrag(velocity, pan.touchClock);
  }
}

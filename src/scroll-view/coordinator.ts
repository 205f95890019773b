import { stageOf } from '../core/delivery.js';
import { ORIGIN, subtract, type Point } from '../core/point.js';
import type { Touch } from '../core/touch.js';
import { landingOf } from '../dom/hit-testing/landing.js';
import { listen, together, windowOf, type CleanUp } from '../dom/listen.js';
import { isDocumentScroller, scrollEventSourceOf, vectorInScroller } from '../dom/scrolling/scroll-range.js';
import type { InputSource } from '../dom/views/connections.js';
import { participants, type Participant } from './decision/participant.js';
import { ScrollPanGestureRecognizer } from './decision/scroll-pan.js';
import { BrowserScroll } from './motion/browser-scroll.js';
import { DrivenScroll } from './motion/driven-scroll.js';
import { Reporter } from './reporter.js';
import type { ScrollView } from './scroll-view.js';

/**
 * Joins a scroll view's pan to whoever moves the content, and both to the delegate. It keeps its own state,
 * so a subclass of `ScrollView` is free to have members of any name.
 */
export class Coordinator implements Participant, InputSource {
  /** A disabled pan must still be able to stop the browser. */
  readonly needsDrags = true;
  readonly element: Element;
  readonly pan: ScrollPanGestureRecognizer;

  readonly #view: ScrollView;
  readonly #reporter: Reporter;
  readonly #driven: DrivenScroll;
  readonly #browser: BrowserScroll;

  constructor(view: ScrollView) {
    this.element = view.element;
    this.#view = view;
    this.#reporter = new Reporter(view);
    this.#driven = new DrivenScroll(view, this.#reporter);
    this.#browser = new BrowserScroll(view.element, () => this.#reporter.didEndDecelerating());
    this.pan = new ScrollPanGestureRecognizer({ view, didReset: (clock) => this.#driven.letGo(clock) });
    this.pan.addTarget(() => this.#followPan());
    participants.set(view, this).set(this.pan, this);
  }

  get offset(): Point {
    return this.#driven.offset;
  }

  set offset(offset: Point) {
    this.#reporter.willScroll();
    this.#driven.jump(offset);
    this.#browser.stop();
    this.#reporter.didScroll();
  }

  get isDecelerating(): boolean {
    return this.#driven.isGliding || this.#browser.isMoving;
  }

  connectInput(): CleanUp {
    const onScroll = (): void => {
      if (!this.#driven.isGliding) this.#driven.catchUp();
      this.#browser.didScroll();
      this.#reporter.didScroll();
    };
    return together(
      listen(scrollEventSourceOf(this.element), 'scroll', onScroll, { capture: false }),
      () => this.#driven.disconnect(),
      () => this.#browser.stop(),
    );
  }

  accepts(touch: Touch): boolean {
    return this.pan.accepts(touch);
  }

  drives({ type }: Touch): boolean {
    // No browser scrolls with a mouse, and two fingers would also zoom.
    if (type === 'mouse' || this.pan.minimumNumberOfTouches > 1) return true;
    // Script cannot move a page that is zoomed in all the way to its edges.
    const isZoomedPage = isDocumentScroller(this.element) && (windowOf(this.element).visualViewport?.scale ?? 1) > 1;
    return this.#view.scrolling === 'driven' && !isZoomedPage;
  }

  leavesToContent(touch: Touch): boolean {
    const view = this.#view;
    const isOnContent = touch.view !== view && touch.view !== touch.view.window;
    if (!isOnContent || stageOf(touch) !== 'delivered' || landingOf(touch)?.stoppedScroller) return false;
    return !view.canCancelContentTouches || !view.touchesShouldCancel(touch.view);
  }

  catchMotion(touch: Touch): boolean {
    const { pan } = this;
    if (!pan.allowedTouchTypes.includes(touch.type)) return false;
    this.#browser.stop();
    if (!this.#driven.isGliding) return false;
    // Only a pan that gets the touch will hear of its end. That is known once the recognizers have been offered it.
    touch.view.window?.application.queue.run(() => pan.attempt ?? this.#driven.letGo(touch.clock));
    return this.#driven.hold();
  }

  browserDidTake(): void {
    const { pan } = this;
    // Safari may scroll with a finger whose first wobble it was allowed, though the view has begun to drive since.
    pan.mover = 'browser';
    this.#driven.stop();
    pan.attempt?.afterEvent(() => pan.decide());
  }

  #followPan(): void {
    const { state, mover, touchClock, touched } = this.pan;
    if (state === 'began') this.#reporter.willBeginDragging();
    if (mover === 'view') return this.#drive();
    this.#reporter.didScroll();
    if (state !== 'ended' && state !== 'cancelled') return;
    this.#browser.didLift(touchClock, touched);
    this.#reporter.didEndDragging(this.isDecelerating);
  }

  #drive(): void {
    const { pan, element } = this;
    if (pan.state === 'began') this.#driven.beginDrag(pan.touched);
    if (pan.state === 'began' || pan.state === 'changed') {
      return this.#driven.drag(vectorInScroller(element, pan.takeMovement()));
    }
    const velocity = pan.state === 'ended' ? vectorInScroller(element, subtract(ORIGIN, pan.velocity())) : ORIGIN;
    this.#driven.endDrag(velocity, pan.hasPaused, pan.touchClock);
  }
}

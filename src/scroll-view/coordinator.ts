import { add, clamp, subtract, type Point, type Rect } from '../core/point.js';
import type { Touch } from '../core/touch.js';
import { listen, together, type CleanUp } from '../dom/listen.js';
import { participants } from '../dom/scrolling/participant.js';
import {
  isDocumentScroller,
  scrollEventSourceOf,
  scrollOffsetOf,
  unlaidLengths,
  type OffsetAxis,
} from '../dom/scrolling/scroll-range.js';
import { pinchZoomOf } from '../dom/scrolling/scrollers.js';
import type { InputSource } from '../dom/views/connections.js';
import { EDGES, isSamePoint, mapAxes } from './axes.js';
import { ScrollParticipant } from './decision/participant.js';
import { ScrollPanGestureRecognizer } from './decision/scroll-pan.js';
import { Inset } from './inset/inset.js';
import { BrowserScroll } from './motion/browser-scroll.js';
import { DrivenScroll, type DrivenHost } from './motion/driven-scroll.js';
import { offsetAfterResize } from './motion/paging.js';
import { Reporter } from './reporter.js';
import { outlookOf, Resizes, type Outlook } from './resizes.js';
import type { ScrollView } from './scroll-view.js';
import { contentLengthsOf, isUndrawn, portOf } from './scroller.js';
import { DEFAULT_SETTINGS, NO_INSETS, type Insets, type ScrollViewSettings } from './settings.js';
import { ZoomPinchGestureRecognizer } from './zoom/zoom-pinch.js';
import { Zoom, type ZoomHost } from './zoom/zoom.js';

/**
 * Joins a scroll view's recognizers to whoever moves the content, and both to the delegate. It keeps its own state,
 * so a subclass of `ScrollView` is free to have members of any name.
 */
export class Coordinator implements InputSource, DrivenHost, ZoomHost {
  /** A disabled pan must still be able to stop the browser. */
  readonly needsDrags = true;
  readonly view: ScrollView;
  readonly element: Element;
  readonly settings: ScrollViewSettings = { ...DEFAULT_SETTINGS };
  readonly pan: ScrollPanGestureRecognizer;
  readonly pinch: ZoomPinchGestureRecognizer;
  readonly reporter: Reporter;
  readonly inset: Inset;
  readonly driven: DrivenScroll;
  readonly zoom: Zoom;

  readonly #browser: BrowserScroll;
  /** Present while a window is attached. */
  #resizes: Resizes | undefined;

  constructor(view: ScrollView) {
    const { element } = view;
    this.view = view;
    this.element = element;
    this.reporter = new Reporter(view);
    this.inset = new Inset(element, () => {
      this.driven.catchUp(true);
      this.setInset(this.inset.sides);
    });
    this.driven = new DrivenScroll(this);
    this.zoom = new Zoom(this);
    this.#browser = new BrowserScroll(element, () => {
      this.#settleOnPage();
      if (!this.isDecelerating) this.reporter.didEndDecelerating();
    });
    this.pan = new ScrollPanGestureRecognizer({
      view,
      canZoom: () => this.zoom.content !== undefined,
      didReset: (clock) => this.driven.letGo(clock),
    });
    this.pan.addTarget(() => this.#followPan());
    this.pinch = new ZoomPinchGestureRecognizer(this.pan, this.zoom);
    this.pinch.addTarget(() => this.#followPinch());
    const participant = new ScrollParticipant(this);
    participants.set(view, participant).set(this.pan, participant);
    unlaidLengths.set(element, (axis, given) => {
      const own = this.zoom.content ? this.contentSize[axis] : given;
      return own && own + this.inset.total[axis];
    });
  }

  get offset(): Point {
    return subtract(this.driven.offset, this.inset.origin);
  }

  set offset(offset: Point) {
    this.#resizes?.catchUp();
    this.reporter.willScroll();
    this.driven.jump(add(offset, this.inset.origin));
    this.#browser.stop();
    this.didMove();
    this.reporter.didScroll();
  }

  get contentSize(): Point {
    const { content, scale } = this.zoom;
    return content ? mapAxes((axis) => scale * content.size[axis]) : this.inset.without(contentLengthsOf(this.element));
  }

  get isDecelerating(): boolean {
    return this.driven.activity === 'gliding' || this.#browser.isMoving;
  }

  /** Stops any motion, and goes to an offset. */
  scrollTo(offset: Point, isAnimated: boolean): void {
    this.#resizes?.catchUp();
    this.zoom.stopAnimation();
    this.#browser.halt();
    this.reporter.willScroll();
    // A finger that is dragging has the last word.
    const isHeld = this.view.isDragging && this.pan.numberOfTouches > 0;
    if (isAnimated && !isHeld && this.driven.animateTo(add(offset, this.inset.origin))) return;
    this.driven.stopMotion();
    this.offset = offset;
    if (isAnimated) this.reporter.tell('scrollViewDidEndScrollingAnimation');
  }

  /** Moves as little as it can to show a rectangle of the content, clear of the insets. */
  reveal({ x, y, width, height }: Rect, isAnimated: boolean): void {
    this.#resizes?.catchUp();
    const [start, end] = [
      { x, y },
      { x: x + width, y: y + height },
    ];
    const [now, port] = [this.offset, portOf(this.element)];
    const offset = mapAxes((axis) => {
      const [before = 0, after = 0] = EDGES[axis].map((side) => this.inset.sides[side]);
      const bounds = [start[axis] - before, end[axis] + after - port[axis]];
      return clamp(now[axis], Math.min(...bounds), Math.max(...bounds));
    });
    if (!isSamePoint(offset, now)) this.scrollTo(offset, isAnimated);
  }

  /** The content stays where it is, unless it rests at its start. Then it stays at its start. */
  setInset(sides: Insets): void {
    const { offset, driven, inset, zoom } = this;
    const own = scrollOffsetOf(this.element);
    const isAtStart = (axis: OffsetAxis): boolean => driven.activity === 'idle' && Math.abs(own[axis]) < 1;
    this.reporter.willScroll();
    driven.relayOut(() => {
      // The room is measured around the content as the page has it.
      const zoomed = isUndrawn(this.element) ? undefined : zoom.content;
      zoomed?.undraw();
      inset.set(sides);
      zoomed?.draw(zoom.scale);
      return mapAxes((axis) => (isAtStart(axis) ? 0 : offset[axis] + inset.origin[axis]));
    });
    if (zoom.content) zoom.refit();
    this.reporter.didScroll();
  }

  didChangeSetting(): void {
    const { view, pinch, zoom } = this;
    // Its listener for the wheel makes scrolling wait, so only a view that may zoom has it.
    if (zoom.hasRange) view.addGestureRecognizer(pinch);
    else view.removeGestureRecognizer(pinch);
    zoom.obeyLimits();
    this.didChangeContent();
  }

  didChangeContent(): void {
    const { settings, zoom, element } = this;
    const watched = zoom.content ? [element, zoom.content.element] : [element];
    this.#resizes?.watch(settings.isPagingEnabled || zoom.hasRange ? watched : []);
  }

  didMove(): void {
    this.#resizes?.remember();
  }

  connectInput(): CleanUp {
    const onScroll = (): void => {
      if (this.driven.activity === 'holding' || this.driven.activity === 'dragging') this.driven.catchUp();
      this.#browser.didScroll();
      this.#resizes?.didScroll();
      this.reporter.didScroll();
    };
    this.#resizes = new Resizes(this.element, (before) => this.#didResize(before));
    this.didChangeContent();
    this.didMove();
    return together(listen(scrollEventSourceOf(this.element), 'scroll', onScroll, { capture: false }), () => {
      this.#resizes?.watch([]);
      this.#resizes = undefined;
      this.zoom.stop();
      this.driven.disconnect();
      this.#browser.release();
    });
  }

  /** Takes back all that the view has done to the page. */
  dispose(): void {
    const { offset } = this;
    unlaidLengths.delete(this.element);
    if (!this.zoom.content && this.inset.sides === NO_INSETS) return;
    this.settings.maximumZoomScale = this.settings.minimumZoomScale;
    this.zoom.findContent();
    this.driven.relayOut(() => {
      this.inset.set(NO_INSETS);
      return offset;
    });
  }

  /** Whether the view moves its own content for a touch, even where the browser could. */
  drives({ type }: Touch): boolean {
    // No browser scrolls with a mouse, and two fingers would also zoom.
    if (type === 'mouse' || this.pan.minimumNumberOfTouches > 1) return true;
    // Script cannot move a page that is zoomed in all the way to its edges.
    const isZoomedPage = isDocumentScroller(this.element) && pinchZoomOf(this.element) > 1;
    // A finger that the browser is scrolling with could not become part of a pinch.
    const mustDrive = this.settings.isPagingEnabled || this.zoom.content !== undefined;
    return (this.view.scrolling === 'driven' || mustDrive) && !isZoomedPage;
  }

  alwaysBouncesOn(axis: OffsetAxis): boolean {
    return axis === 'x' ? this.settings.alwaysBounceHorizontal : this.settings.alwaysBounceVertical;
  }

  /** A finger has landed. Returns whether it stopped motion that the view was driving. */
  catchMotion(touch: Touch): boolean {
    const { pan, driven } = this;
    if (!pan.allowedTouchTypes.includes(touch.type)) return false;
    // A finger that cannot scroll has nothing to take over from the app.
    if (!pan.isEnabled && driven.activity === 'animating') return false;
    this.#browser.release();
    // Only a pan that gets the touch will hear of its end. That is known once the recognizers have been offered it.
    touch.view.window?.application.queue.run(() => pan.attempt ?? driven.letGo(touch.clock));
    return driven.hold();
  }

  /** The browser has taken a finger that the pan goes on following. */
  leaveToBrowser(): void {
    const { pan } = this;
    // Safari may scroll with a finger whose first wobble it was allowed, though the view has begun to drive since.
    pan.mover = 'browser';
    this.driven.stop();
    pan.decideAfterEvent();
  }

  #followPan(): void {
    const { pan, driven, reporter } = this;
    const { state, mover, touchClock, touched } = pan;
    if (state === 'began') this.#beginDrag();
    if (state === 'began' || state === 'changed') {
      const movement = pan.takeMovement();
      // During a pinch, the point between the fingers says where the content goes.
      if (mover === 'view' && this.zoom.state.name !== 'pinching') driven.drag(movement);
      else reporter.didScroll();
      return;
    }
    if (mover === 'view') driven.endDrag(pan.offsetVelocity, pan.hasPaused, touchClock);
    else {
      reporter.didScroll();
      this.#browser.didLift(touchClock, touched);
      if (!this.#browser.isMoving) this.#settleOnPage();
    }
    reporter.didEndDragging(() => this.isDecelerating);
  }

  /** iOS Safari scrolls even a pager itself, if the finger's first wobble was on a field. */
  #settleOnPage(): void {
    if (this.settings.isPagingEnabled) this.driven.settle(this.pan.touchClock);
  }

  #beginDrag(): void {
    const { pan, settings, zoom } = this;
    zoom.stopAnimation();
    if (settings.keyboardDismissMode === 'onDrag') pan.attempt?.touches[0]?.view.window?.endEditing();
    if (settings.isDirectionalLockEnabled && zoom.state.name !== 'pinching') pan.lockDirection();
    this.reporter.willScroll();
    this.reporter.tell('scrollViewWillBeginDragging');
    if (pan.mover === 'view') this.driven.beginDrag(pan.touched);
  }

  #followPinch(): void {
    if (this.pinch.state === 'began') this.pan.joinPinch();
    this.zoom.follow(this.pinch);
  }

  #didResize(before: Outlook): void {
    const { driven, inset, zoom } = this;
    zoom.didResize(before.offset);
    if (!this.settings.isPagingEnabled || zoom.scale !== 1) return;
    if (driven.activity !== 'idle') return driven.catchUp();
    const now = outlookOf(this.element);
    const offset = offsetAfterResize(before, now, inset.origin);
    if (!isSamePoint(offset, now.offset)) this.offset = subtract(offset, inset.origin);
  }
}

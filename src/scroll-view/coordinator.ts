import { checkPoint } from '../core/checks.js';
import { guard } from '../core/guard.js';
import { add, clamp, multiply, subtract, type Point, type Rect } from '../core/point.js';
import type { Touch } from '../core/touch.js';
import { hasLayout } from '../dom/layout/frame.js';
import { listen, together, type CleanUp } from '../dom/listen.js';
import { participants } from '../dom/scrolling/participant.js';
import { scrollEventSourceOf, unlaidLengths, type OffsetAxis } from '../dom/scrolling/scroll-range.js';
import type { InputSource } from '../dom/views/connections.js';
import { EDGES, isSamePoint, LENGTHS, mapAxes } from './axes.js';
import { ScrollParticipant } from './decision/participant.js';
import { ScrollPanGestureRecognizer } from './decision/scroll-pan.js';
import { Layout } from './layout/layout.js';
import { contentLengthsOf, portOf } from './measures.js';
import { BrowserScroll } from './motion/browser-scroll.js';
import { Activity, DrivenScroll, type Goal } from './motion/driven-scroll.js';
import { PageSettling } from './motion/page-settling.js';
import { Reporter } from './reporter.js';
import type { ScrollView } from './scroll-view.js';
import { DEFAULT_SETTINGS, hasInsets, totalOf, type Insets, type Settings } from './settings.js';
import { ZoomPinchGestureRecognizer } from './zoom/zoom-pinch.js';
import { Zoom, ZoomPhase } from './zoom/zoom.js';
import { ZoomedContent } from './zoom/zoomed-content.js';

/**
 * Joins a scroll view's recognizers and members to whoever moves the content. It keeps the state, so a subclass of
 * `ScrollView` is free to have members of any name. Whatever changes that state does so inside `reporter.change`.
 */
export class Coordinator implements InputSource {
  /** A disabled pan must still be able to stop the browser. */
  readonly needsDrags = true;
  declare readonly view: ScrollView;
  declare readonly element: Element;
  readonly settings: Settings = { ...DEFAULT_SETTINGS };
  declare readonly pan: ScrollPanGestureRecognizer;
  declare readonly pinch: ZoomPinchGestureRecognizer;
  declare readonly reporter: Reporter;
  declare readonly layout: Layout;
  declare readonly driven: DrivenScroll;
  declare readonly zoom: Zoom;
  isInDrag = false;
  /** Whether its window has let go of it. */
  isDetached = false;
  isDisposed = false;

  readonly #browser: BrowserScroll;
  readonly #settling = new PageSettling(this);

  constructor(view: ScrollView) {
    const { element } = view;
    this.view = view;
    this.element = element;
    this.reporter = new Reporter(this);
    this.layout = new Layout(this);
    this.driven = new DrivenScroll(this);
    this.zoom = new Zoom(this);
    this.#browser = new BrowserScroll(this);
    this.pan = new ScrollPanGestureRecognizer(this);
    this.pan.addTarget(() => this.#followPan());
    this.pinch = new ZoomPinchGestureRecognizer(this.pan, this.zoom);
    this.pinch.addTarget(() => this.#followPinch());
    const participant = new ScrollParticipant(this);
    participants.set(view, participant).set(this.pan, participant);
    unlaidLengths.set(element, (axis, given) => {
      const own = this.zoom.content ? this.contentLengths[axis] : given;
      return own && own + totalOf(this.layout.insets)[axis];
    });
  }

  get offset(): Point {
    return subtract(this.driven.offset, this.layout.origin);
  }

  /** The element's own offset, as the last change left it. */
  get lastOffset(): Point {
    return add(this.reporter.offset, this.layout.origin);
  }

  get contentLengths(): Point {
    const { element, zoom, layout } = this;
    // A view that has not been used has yet to measure what it zooms.
    const unmeasured = zoom.content ? undefined : zoom.findElement();
    const content = unmeasured ? new ZoomedContent(element, unmeasured, layout.insets) : zoom.content;
    if (content) return multiply(content.size, zoom.scale);
    // The lengths that a test gives in jsdom never have the inset in them.
    if (!hasLayout(element)) return contentLengthsOf(element);
    if (!this.driven.isStretched) layout.fitRange();
    return subtract(contentLengthsOf(element), totalOf(layout.insets));
  }

  get isSlowing(): boolean {
    return this.driven.activity === Activity.Gliding || this.#browser.isCoasting;
  }

  setOffset(offset: Point): void {
    this.reporter.change(() => {
      this.layout.refresh();
      if (isSamePoint(offset, this.offset)) return;
      this.driven.jump(add(offset, this.layout.origin));
      this.#browser.stop();
      // A pager that loops under a wheel has still to settle.
      if (!this.reporter.isReportingScroll) this.#settling.cancel();
    });
  }

  /** Stops any motion, and goes to an offset. */
  scrollTo(offset: Point, isAnimated: boolean): void {
    const { reporter, layout, driven, pan } = this;
    reporter.change(() => {
      layout.refresh();
      this.zoom.stopAnimation();
      this.#settling.cancel();
      // A finger that is dragging has the last word.
      const isHeld = this.isInDrag && pan.numberOfTouches > 0;
      if (!isHeld) this.#browser.halt();
      if (isAnimated && !isHeld && driven.animateTo(add(offset, layout.origin))) return;
      driven.stopMotion();
      this.setOffset(offset);
      if (isAnimated) reporter.didArrive();
    });
  }

  /** Moves as little as it can to show a rectangle of the content, clear of the insets. */
  reveal(rect: Rect, isAnimated: boolean): void {
    this.layout.refresh();
    const [now, port] = [this.offset, portOf(this.element)];
    const offset = mapAxes((axis) => {
      const [before = 0, after = 0] = EDGES[axis].map((side) => this.layout.insets[side]);
      const bounds = [rect[axis] - before, rect[axis] + rect[LENGTHS[axis]] + after - port[axis]];
      return clamp(now[axis], Math.min(...bounds), Math.max(...bounds));
    });
    if (!isSamePoint(offset, now)) this.scrollTo(offset, isAnimated);
  }

  /** Setting the same inset again has the page measured afresh, unless that could disturb its motion. */
  setInsets(insets: Insets): void {
    const isSame = JSON.stringify(insets) === JSON.stringify(this.layout.insets);
    if (!isSame) this.layout.relayOut(insets);
    else if (hasInsets(insets) && !this.isInDrag && !this.isSlowing) this.layout.relayOut();
  }

  /** A setting has changed that says whether the view pages or zooms. One that has not been used is not measured. */
  didChangeRole(): void {
    const { view, pinch, zoom, layout } = this;
    // Its listener for the wheel makes scrolling wait, so only a view that may zoom has it.
    if (zoom.hasRange && !this.isDisposed) view.addGestureRecognizer(pinch);
    else view.removeGestureRecognizer(pinch);
    zoom.obeyLimits();
    layout.didChangeRole();
  }

  connectInput(): CleanUp {
    const { element, layout } = this;
    this.isDetached = false;
    layout.watch();
    // A pager must know its page before a resize or the focus takes it off that.
    if (this.settings.isPagingEnabled) layout.refresh();
    return together(
      listen(scrollEventSourceOf(element), 'scroll', () => this.#didScroll(), { capture: false }),
      this.#settling.connect(),
      () => {
        this.isDetached = true;
        layout.watch();
        this.#stop();
      },
    );
  }

  /** Takes back all that the view has done to the page, and has `leave` take it out of the tree. */
  dispose(leave: () => void): void {
    const { layout, reporter } = this;
    this.isDisposed = true;
    reporter.change(() => {
      leave();
      this.isInDrag = false;
      this.#stop();
      unlaidLengths.delete(this.element);
      if (this.zoom.content || hasInsets(layout.insets)) layout.relayOut();
      layout.watch();
    });
  }

  alwaysBouncesOn(axis: OffsetAxis): boolean {
    return axis === 'x' ? this.settings.alwaysBounceHorizontal : this.settings.alwaysBounceVertical;
  }

  /** A finger has landed. Returns whether it stopped motion that the view was driving. */
  catchMotion(touch: Touch): boolean {
    const { pan, driven } = this;
    this.zoom.refit();
    if (!pan.allowedTouchTypes.includes(touch.type)) return false;
    // A finger that cannot scroll has nothing to take over from the app.
    if (!pan.isEnabled && driven.activity === Activity.Animating) return false;
    // Only a pan that gets the touch will hear of its end. That is known once the recognizers have been offered it.
    touch.view.window?.application.queue.run(() => pan.attempt ?? driven.letGo(touch.clock));
    if (driven.activity === Activity.Idle && !this.#browser.isActive) return false;
    return this.reporter.change(() => {
      this.#browser.release();
      return driven.hold();
    });
  }

  /** iOS Safari scrolls even a pager itself, if the finger's first wobble was on a field. */
  settleOnPage(): void {
    if (this.settings.isPagingEnabled) this.driven.settle(this.pan.touchClock);
  }

  #didScroll(): void {
    const { driven, reporter, layout } = this;
    // A pinch says where the content is in each frame.
    if (this.zoom.state.name === ZoomPhase.Pinching && driven.activity !== Activity.Idle) return;
    if (driven.activity === Activity.Holding || driven.activity === Activity.Dragging) driven.followPage();
    if (driven.activity === Activity.Idle) {
      // It may come of a resize that is yet to be reported.
      layout.refresh();
      if (!reporter.knows(this.offset)) this.#browser.didScroll();
    }
    this.#settling.didScroll();
    reporter.report();
  }

  #followPan(): void {
    const { pan, driven, reporter } = this;
    const { state, mover } = pan;
    if (this.isDisposed) return;
    if (state === 'began') this.#beginDrag();
    if (state !== 'began' && state !== 'changed') return this.#endDrag();
    // During a pinch, the point between the fingers says where the content goes.
    if (this.zoom.state.name === ZoomPhase.Pinching) return pan.dropMovement();
    const movement = pan.takeMovement();
    reporter.change(() => mover === 'view' && driven.drag(movement));
  }

  #beginDrag(): void {
    const { pan, settings, zoom, driven, reporter } = this;
    this.#settling.cancel();
    if (settings.keyboardDismissMode === 'onDrag') pan.attempt?.touches[0]?.view.window?.endEditing();
    if (settings.isDirectionalLockEnabled && zoom.state.name !== ZoomPhase.Pinching) pan.lockDirection();
    reporter.change(() => {
      zoom.stopAnimation();
      if (pan.mover === 'view') driven.hold();
    });
    reporter.change(() => (this.isInDrag = !this.isDisposed));
    if (this.isInDrag && pan.mover === 'view') reporter.change(() => driven.beginDrag(pan.touched));
  }

  #endDrag(): void {
    const { pan, driven, reporter, layout } = this;
    const { mover, touchClock, touched, hasPaused } = pan;
    const glide = mover === 'view' && reporter.change(() => driven.planGlide(pan.offsetVelocity, hasPaused));
    const target = glide && this.#askForTarget(glide.launch, subtract(glide.target, layout.origin));
    reporter.change(() => {
      this.isInDrag = false;
      if (glide && target) driven.endDrag(glide, target, touchClock);
      if (mover === 'view' || this.isDisposed) return;
      this.#browser.didLift(touchClock, touched);
      if (!this.#browser.isCoasting) this.settleOnPage();
    });
  }

  /** The element's own offset along each axis on which the delegate wants another than `proposed`. */
  #askForTarget(velocity: Point, proposed: Point): Goal {
    const { view, layout } = this;
    const target = guard(() => {
      const answer = view.delegate?.scrollViewWillEndDragging?.(view, velocity, { ...proposed });
      return checkPoint('the target that scrollViewWillEndDragging returns', answer ?? proposed);
    });
    return mapAxes((axis) =>
      target && target[axis] !== proposed[axis] ? target[axis] + layout.origin[axis] : undefined,
    );
  }

  #followPinch(): void {
    if (this.pinch.state === 'began') this.pan.joinPinch();
    this.zoom.follow(this.pinch);
  }

  #stop(): void {
    const { zoom, driven } = this;
    const stop = (): void => {
      if (zoom.state.name !== ZoomPhase.Idle) zoom.stop();
      this.#browser.release();
      driven.disconnect();
    };
    // A view at rest has nothing to report, and is not measured.
    if (zoom.state.name === ZoomPhase.Idle && driven.activity === Activity.Idle && !this.isSlowing) stop();
    else this.reporter.change(stop);
  }
}

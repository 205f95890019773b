import { check } from '../../core/checks.js';
import { guard } from '../../core/guard.js';
import { add, centreOf, clamp, ORIGIN, subtract, type Point, type Rect } from '../../core/point.js';
import { ZOOM_RESISTANCE } from '../../core/thresholds.js';
import { fromWindow } from '../../dom/layout/geometry.js';
import type { CleanUp } from '../../dom/listen.js';
import { isDocumentScroller } from '../../dom/scrolling/scroll-range.js';
import { contains, isElement } from '../../dom/tree/flat-tree.js';
import { viewOf } from '../../dom/views/view.js';
import type { PinchGestureRecognizer } from '../../gestures/pinch.js';
import { mapAxes } from '../axes.js';
import type { DrivenScroll } from '../motion/driven-scroll.js';
import { runAnimation } from '../motion/frames.js';
import type { Reporter } from '../reporter.js';
import type { ScrollView } from '../scroll-view.js';
import { isUndrawn, prefersCalm } from '../scroller.js';
import type { ScrollViewSettings } from '../settings.js';
import { holdScrollbars, ZoomedContent } from './zoomed-content.js';

/** What a zoom needs of its scroll view. */
export interface ZoomHost {
  readonly view: ScrollView;
  readonly settings: ScrollViewSettings;
  readonly driven: DrivenScroll;
  readonly reporter: Reporter;
  /** Another element is being zoomed, or none. */
  didChangeContent(): void;
  /** The offset has been set for a new scale. */
  didMove(): void;
}

/**
 * - `pinching`: `asked` is the scale that the fingers ask for, and `place` is between them.
 * - `animating`: the app has asked for a scale.
 * - `bouncing`: the scale is on its way back to a limit.
 */
type ZoomState =
  | { readonly name: 'idle' }
  | { readonly name: 'pinching'; asked: number; place: Point }
  | { readonly name: 'animating' | 'bouncing'; readonly stop: CleanUp };

/** A scroll view's scale, and all that changes it. A place is a point in the scroller's port. */
export class Zoom {
  scale = 1;
  /** One that was set while there was nothing to zoom. */
  unusedScale: number | undefined;
  state: ZoomState = { name: 'idle' };
  content: ZoomedContent | undefined;

  readonly #host: ZoomHost;
  /** The pinch's own scale at its last action. */
  #pinched = 1;
  /** The point of the content that lay between the fingers as they landed. */
  #held = ORIGIN;
  /** A rectangle that was asked for while the view was not drawn, and so had no size to fit it to. */
  #awaited: Rect | undefined;

  constructor(host: ZoomHost) {
    this.#host = host;
  }

  get hasRange(): boolean {
    return this.#host.settings.maximumZoomScale > this.#host.settings.minimumZoomScale;
  }

  /** Asks the delegate what to zoom. */
  findContent(): ZoomedContent | undefined {
    const element = this.#askDelegate();
    if (element !== this.content?.element) this.#fit(element, this.#host.driven.offset);
    return this.content;
  }

  /** The same, and measures it afresh, since the page may have resized or moved it. `offset` is from before that. */
  refit(offset: Point = this.#host.driven.offset): ZoomedContent | undefined {
    const element = this.#askDelegate();
    if (element ?? this.content) this.#fit(element, offset);
    return this.content;
  }

  /** The view or its content has a new size, or is drawn again. `offset` is from before that. */
  didResize(offset: Point): void {
    this.refit(offset);
    if (this.#awaited) this.zoomTo(this.#awaited, false);
  }

  /** Two fingers have landed around a point of the window. */
  grip(windowPoint: Point): void {
    this.#held = this.refit()?.pointAt(add(this.#host.driven.pulledOffset, this.#placeOf(windowPoint))) ?? ORIGIN;
  }

  /** Goes to a scale, or to the one at which a rectangle of the content fills the view. */
  zoomTo(goal: number | Rect, isAnimated: boolean): void {
    const { view, driven } = this.#host;
    const content = this.refit();
    if (!content) return;
    const isScale = typeof goal === 'number';
    this.#awaited = !isScale && isUndrawn(view.element) ? goal : undefined;
    if (this.#awaited) return;
    const [from, to] = [this.scale, this.#limited(isScale ? goal : content.scaleToShow(goal))];
    const point = isScale ? content.pointInMiddle(driven.offset) : centreOf(goal);
    const firstPlace = subtract(content.offsetOf(point), driven.offset);
    const show = (share: number): void => {
      // It may have been resized on the way.
      const now = this.content;
      if (!now) return;
      const pointNow = now.pointLike(point, content);
      const lastPlace = subtract(now.offsetOf(pointNow, to), now.offsetToCentre(pointNow, to));
      const place = mapAxes((axis) => between(firstPlace[axis], lastPlace[axis], share));
      this.#show(between(from, to, share), pointNow, place);
    };

    this.#finish();
    driven.stopMotion();
    if (!isAnimated) return show(1);
    this.#host.reporter.tell('scrollViewWillBeginZooming', viewOf(content.element));
    this.#animate('animating', show, prefersCalm(view.element));
  }

  /** Brings the scale within limits that have changed. */
  obeyLimits(): void {
    if (!this.content || !this.findContent() || this.state.name !== 'idle') return;
    if (this.scale !== this.#limited(this.scale)) this.zoomTo(this.scale, false);
  }

  /** The pinch's action. */
  follow(pinch: PinchGestureRecognizer): void {
    const { state, numberOfTouches, scale } = pinch;
    const factor = state === 'began' ? scale : scale / this.#pinched;
    this.#pinched = scale;
    // A trackpad has no touches at all.
    const isPinching = (state === 'began' || state === 'changed') && numberOfTouches !== 1;
    if (!isPinching) return this.#endPinch();

    if (state === 'began' && numberOfTouches === 0) this.grip(pinch.location());
    const place = this.#placeOf(pinch.location());
    if (this.state.name !== 'pinching') this.#beginPinch(place);
    const pinching = this.state;
    if (pinching.name !== 'pinching') return;
    const asked = pinching.asked * factor;
    const limit = this.#limited(asked);
    const resists = this.#host.settings.bouncesZoom && !prefersCalm(this.#host.view.element);
    pinching.asked = resists ? asked : limit;
    pinching.place = place;
    this.#show(limit * (pinching.asked / limit) ** ZOOM_RESISTANCE, this.#held, place, 'resist');
  }

  /** A finger has begun to drag, or the app has set the offset. */
  stopAnimation(): void {
    if (this.state.name === 'animating') this.#finish();
  }

  /** Ends what is under way, within the limits. */
  stop(): void {
    if (this.state.name !== 'idle') this.zoomTo(this.scale, false);
  }

  #askDelegate(): Element | undefined {
    const { view } = this.#host;
    return guard(() => {
      const answer = this.hasRange && view.delegate?.viewForZooming?.(view);
      if (!answer) return undefined;
      const element = isElement(answer) ? answer : answer.element;
      const isInside = isElement(element) && element !== view.element && contains(view.element, element);
      check(isInside, 'what viewForZooming returns', 'a view or an element inside the scroll view', answer);
      return element;
    });
  }

  /** The same share of the content stays in the middle. Another element than before takes over the scale. */
  #fit(element: Element | undefined, offset: Point): void {
    const { view, driven } = this.#host;
    const old = this.content;
    if (element !== old?.element) this.#finish();
    else if (isUndrawn(view.element)) return;
    const [now, point] = [driven.offset, old?.pointInMiddle(offset)];
    driven.relayOut(() => {
      const freeScrollbars = holdScrollbars(view.element);
      old?.undraw();
      const content = element && new ZoomedContent(view.element, element);
      freeScrollbars();
      this.content = content;
      if (element !== old?.element) this.scale = content && old ? this.#limited(this.scale) : 1;
      content?.draw(this.scale);
      if (!content || !old || !point || this.scale === 1 || content.looksLike(old)) return now;
      this.#held = content.pointLike(this.#held, old);
      return content.offsetToCentre(content.pointLike(point, old), this.scale);
    });
    if (element) this.unusedScale = undefined;
    this.#host.didChangeContent();
  }

  #beginPinch(place: Point): void {
    const { driven, reporter } = this.#host;
    const { content } = this;
    if (!content) return;
    // A pinch that catches a bounce goes on with the same zoom.
    const isNew = this.state.name !== 'bouncing';
    if (this.state.name === 'bouncing') this.state.stop();
    else this.#finish();
    driven.stopMotion();
    const limit = this.#limited(this.scale);
    const asked = limit * (this.scale / limit) ** (1 / ZOOM_RESISTANCE);
    this.state = { name: 'pinching', asked, place };
    if (isNew) reporter.tell('scrollViewWillBeginZooming', viewOf(content.element));
  }

  #endPinch(): void {
    const { state, scale: from } = this;
    if (state.name !== 'pinching') return;
    const { driven } = this.#host;
    const to = this.#limited(from);
    if (to === from) return this.#finish();
    // The point is found afresh each time, since a finger or a glide may be moving the content meanwhile.
    const show = (share: number): void =>
      this.#show(between(from, to, share), this.content!.pointAt(add(driven.offset, state.place)), state.place, 'keep');
    this.#animate('bouncing', show, false);
  }

  #animate(name: 'animating' | 'bouncing', show: (share: number) => void, isAtOnce: boolean): void {
    const step = (share: number): void => {
      show(share);
      if (share === 1 && this.state === state) this.#finish();
    };
    const state = { name, stop: isAtOnce ? () => {} : runAnimation(this.#host.view.element, step) };
    this.state = state;
    if (isAtOnce) step(1);
  }

  #finish(): void {
    const { state, content } = this;
    if (state.name === 'idle') return;
    if (state.name !== 'pinching') state.stop();
    this.state = { name: 'idle' };
    this.#host.reporter.tell('scrollViewDidEndZooming', viewOf(content!.element), this.scale);
  }

  /** Draws the content at a scale, with one of its points at a place. `stretch` says what happens past an end. */
  #show(scale: number, point: Point, place: Point, stretch?: 'resist' | 'keep'): void {
    const { content } = this;
    const { driven, reporter } = this.#host;
    if (!content) return;
    const hasChanged = scale !== this.scale;
    const kept = stretch === 'keep' ? subtract(driven.offset, content.bounded(driven.offset, this.scale)) : ORIGIN;
    const offset = subtract(content.offsetOf(point, scale), place);
    this.scale = scale;
    reporter.willScroll();
    driven.relayOut(() => {
      content.draw(scale);
      return stretch === 'resist' ? offset : add(content.bounded(subtract(offset, kept), scale), kept);
    }, stretch === 'resist');
    this.#host.didMove();
    if (hasChanged) reporter.tell('scrollViewDidZoom');
    reporter.didScroll();
  }

  #limited(scale: number): number {
    return clamp(scale, this.#host.settings.minimumZoomScale, this.#host.settings.maximumZoomScale);
  }

  #placeOf(windowPoint: Point): Point {
    const { element } = this.#host.view;
    if (isDocumentScroller(element)) return windowPoint;
    return subtract(fromWindow(element, windowPoint), { x: element.clientLeft, y: element.clientTop });
  }
}

const between = (from: number, to: number, share: number): number => (share === 1 ? to : from + (to - from) * share);

import { check } from '../../core/checks.js';
import { guard } from '../../core/guard.js';
import { add, centreOf, clamp, distance, ORIGIN, subtract, type Point, type Rect } from '../../core/point.js';
import { ZOOM_RESISTANCE } from '../../core/thresholds.js';
import type { CleanUp } from '../../dom/listen.js';
import { contains, isElement } from '../../dom/tree/flat-tree.js';
import { viewOf, type View } from '../../dom/views/view.js';
import type { PinchGestureRecognizer } from '../../gestures/pinch.js';
import { mapAxes, ROUNDING } from '../axes.js';
import type { Coordinator } from '../coordinator.js';
import { isUndrawn, measurePort } from '../measures.js';
import { prefersReducedMotion, runAnimation } from '../motion/ticker.js';
import type { ZoomedContent } from './zoomed-content.js';

type Host = Pick<Coordinator, 'view' | 'element' | 'settings' | 'driven' | 'layout' | 'reporter' | 'isDisposed'>;

/** One zoom as the delegate hears of it: a pinch with its bounce, or an animation. */
export interface ZoomRun {
  readonly zoomedView: View;
}

export const enum ZoomPhase {
  Idle,
  Pinching,
  /** The app has asked for a scale. */
  Animating,
  /** The scale is on its way back to a limit. */
  Bouncing,
}

/** What a frame of a zoom does with an offset past an end. */
const enum Overshoot {
  Cut,
  Resist,
  /** It keeps the stretch that there is. */
  Keep,
}

/** `asked` is the scale that the fingers ask for, and `place` is between them. `stop` ends an animation. */
type ZoomState = { readonly stop?: CleanUp } & (
  | { readonly name: ZoomPhase.Idle; readonly run?: undefined }
  | { readonly name: ZoomPhase.Pinching; readonly run: ZoomRun; readonly resists: boolean; asked: number; place: Point }
  | { readonly name: ZoomPhase.Animating | ZoomPhase.Bouncing; readonly run: ZoomRun }
);

/** What was measured as two fingers landed. */
interface Grip {
  readonly content: ZoomedContent;
  /** The point of the content that lay between them. */
  readonly point: Point;
  readonly placeOf: (windowPoint: Point) => Point;
}

/** A scroll view's scale, and all that changes it. A place is a point in the scroller's port. */
export class Zoom {
  scale = 1;
  /** One that was set while there was nothing to zoom. */
  declare unusedScale: number | undefined;
  state: ZoomState = { name: ZoomPhase.Idle };

  readonly #host: Host;
  /** The pinch's own scale at its last action. */
  #pinched = 1;
  #grip: Grip | undefined;
  /** A rectangle that was asked for while the view was not drawn, and so had no size to fit it to. */
  #awaited: Rect | undefined;
  #isAsking = false;
  /** The delegate's last answer, if that was a bad one. It is reported once. */
  #refused: unknown;

  constructor(host: Host) {
    this.#host = host;
  }

  get content(): ZoomedContent | undefined {
    return this.#host.layout.zoomLayer.content;
  }

  get hasRange(): boolean {
    return this.#host.settings.maximumZoomScale > this.#host.settings.minimumZoomScale;
  }

  /** Asks the delegate what to zoom, and changes nothing. A scale outlasts limits that have become equal. */
  findElement(): Element | undefined {
    const { view } = this.#host;
    if (this.#host.isDisposed || (!this.hasRange && this.scale === 1)) return undefined;
    if (this.#isAsking) return this.content?.element;
    this.#isAsking = true;
    const found = guard(() => {
      const answer = view.delegate?.viewForZooming?.(view);
      if (!answer) return undefined;
      const element = isElement(answer) ? answer : answer.element;
      const isInside = isElement(element) && element !== view.element && contains(view.element, element);
      const wasRefused = answer === this.#refused;
      this.#refused = isInside ? undefined : answer;
      check(
        isInside || wasRefused,
        'what viewForZooming returns',
        'a view or an element inside the scroll view',
        answer,
      );
      return isInside ? element : undefined;
    });
    this.#isAsking = false;
    return this.#host.isDisposed ? undefined : found;
  }

  /** The layout is about to be made for an element. Another one than before takes over the scale. */
  takeUp(element: Element | undefined): void {
    const old = this.content?.element;
    if (element === old) return;
    this.#enter({ name: ZoomPhase.Idle });
    this.scale = element && old ? this.#limited(this.scale) : 1;
    this.unusedScale = undefined;
  }

  didRelayOut(): void {
    const awaited = this.#awaited;
    if (!awaited || isUndrawn(this.#host.element)) return;
    this.#awaited = undefined;
    this.zoomTo(awaited, false);
  }

  /** Measures the content afresh, since the page may have replaced, resized or turned it. */
  refit(): ZoomedContent | undefined {
    if (this.hasRange || this.content) this.#host.layout.relayOut();
    return this.content;
  }

  /** Two fingers have landed around a point of the window. */
  grip(windowPoint: Point): void {
    const { content } = this;
    const placeOf = measurePort(this.#host.element);
    const offset = add(this.#host.driven.pulledOffset, placeOf(windowPoint));
    this.#grip = content && { content, point: content.pointAt(offset), placeOf };
  }

  /** Goes to a scale, or to the one at which a rectangle of the content fills the view. */
  zoomTo(goal: number | Rect, isAnimated: boolean): void {
    this.#awaited = undefined;
    // An animation that has yet to move may be sent back to where it is.
    const isThere = goal === this.scale && !(isAnimated && this.state.name === ZoomPhase.Animating);
    // Fingers that are pinching have the last word.
    if (!isThere && !(isAnimated && this.state.name === ZoomPhase.Pinching)) this.#goTo(goal, isAnimated);
  }

  /** Brings the scale within limits that have changed. A zoom that is under way ends within them anyway. */
  obeyLimits(): void {
    if (this.state.name === ZoomPhase.Idle && this.scale !== this.#limited(this.scale)) this.#goTo(this.scale, false);
  }

  /** The pinch's action. */
  follow(pinch: PinchGestureRecognizer): void {
    const { reporter } = this.#host;
    const { state, numberOfTouches, scale } = pinch;
    const factor = state === 'began' ? scale : scale / this.#pinched;
    this.#pinched = scale;
    // A trackpad has no touches at all.
    const isPinching = (state === 'began' || state === 'changed') && numberOfTouches !== 1;
    if (!isPinching) return reporter.change(() => this.#endPinch());

    if (state === 'began' && numberOfTouches === 0 && this.refit()) this.grip(pinch.location());
    const grip = this.#grip;
    if (!grip) return;
    const place = grip.placeOf(pinch.location());
    if (this.state.name !== ZoomPhase.Pinching) reporter.change(() => this.#beginPinch(place));
    reporter.change(() => this.#pinch(grip, factor, place));
  }

  /** A finger has begun to drag, or the app has set the offset. */
  stopAnimation(): void {
    if (this.state.name === ZoomPhase.Animating) this.stop();
  }

  /** Ends what is under way, within the limits. */
  stop(): void {
    this.#enter({ name: ZoomPhase.Idle });
    this.obeyLimits();
  }

  #goTo(goal: number | Rect, isAnimated: boolean): void {
    const { element, driven, layout, reporter } = this.#host;
    const content = this.refit();
    if (!content) return;
    const isScale = typeof goal === 'number';
    if (!isScale && isUndrawn(element)) {
      this.#awaited = goal;
      return;
    }
    const [from, to] = [this.scale, this.#limited(isScale ? goal : content.scaleToShow(goal))];
    const point = isScale ? content.pointInMiddle(driven.offset) : centreOf(goal);
    const isInPlace = isScale || distance(content.offsetToCentre(point, to), driven.offset) < ROUNDING;
    if (to === from && isInPlace && this.state.name === ZoomPhase.Idle) return;

    const firstPlace = subtract(content.offsetOf(point), driven.offset);
    const show = (share: number): void => {
      // It may have been resized on the way, and the limits may have changed.
      const [now, last] = [this.content!, this.#limited(to)];
      const pointNow = now.pointLike(point, content);
      const lastPlace = subtract(now.offsetOf(pointNow, last), now.offsetToCentre(pointNow, last));
      const place = mapAxes((axis) => between(firstPlace[axis], lastPlace[axis], share));
      this.#show(between(from, last, share), pointNow, place);
    };
    reporter.change(() => {
      const { state } = this;
      driven.stopMotion();
      if (isAnimated) return this.#animate(ZoomPhase.Animating, { zoomedView: viewOf(content.element) }, show);
      // A pinch goes on from the new scale.
      if (state.name === ZoomPhase.Pinching) state.asked = to;
      else this.#enter({ name: ZoomPhase.Idle });
      show(1);
      // Scrollbars that this has brought on may have taken room from the content.
      layout.refresh();
      if (this.content && this.content !== content) show(1);
    });
    // The delegate has heard of the beginning by now, and may have ended it.
    if (isAnimated && prefersReducedMotion(element) && this.state.name === ZoomPhase.Animating) this.#goTo(goal, false);
  }

  #beginPinch(place: Point): void {
    const { element, driven, settings } = this.#host;
    const { content, state, scale } = this;
    if (!content) return;
    driven.stopMotion();
    // A pinch that catches a bounce goes on with the same zoom.
    const run = state.name === ZoomPhase.Bouncing ? state.run : { zoomedView: viewOf(content.element) };
    const limit = this.#limited(scale);
    const asked = limit * (scale / limit) ** (1 / ZOOM_RESISTANCE);
    this.#enter({
      name: ZoomPhase.Pinching,
      run,
      asked,
      place,
      resists: settings.bouncesZoom && !prefersReducedMotion(element),
    });
  }

  #pinch(grip: Grip, factor: number, place: Point): void {
    const { state } = this;
    if (state.name !== ZoomPhase.Pinching) return;
    const asked = state.asked * factor;
    const limit = this.#limited(asked);
    state.asked = state.resists ? asked : limit;
    state.place = place;
    const held = this.content!.pointLike(grip.point, grip.content);
    this.#show(limit * (state.asked / limit) ** ZOOM_RESISTANCE, held, place, Overshoot.Resist);
  }

  #endPinch(): void {
    const { state, scale: from } = this;
    if (state.name !== ZoomPhase.Pinching) return;
    if (from === this.#limited(from)) return this.#enter({ name: ZoomPhase.Idle });
    this.#animate(ZoomPhase.Bouncing, state.run, (share) => {
      // The point is found afresh each time, since a finger or a glide may be moving the content meanwhile.
      const point = this.content!.pointAt(add(this.#host.driven.offset, state.place));
      this.#show(between(from, this.#limited(from), share), point, state.place, Overshoot.Keep);
    });
  }

  #animate(name: ZoomPhase.Animating | ZoomPhase.Bouncing, run: ZoomRun, show: (share: number) => void): void {
    const { element, reporter } = this.#host;
    const step = (share: number): void => {
      show(share);
      if (share === 1) this.#enter({ name: ZoomPhase.Idle });
    };
    this.#enter({ name, run, stop: runAnimation(element, (share) => reporter.change(() => step(share))) });
  }

  #enter(state: ZoomState): void {
    this.state.stop?.();
    this.state = state;
  }

  /** Draws the content at a scale, with one of its points at a place. */
  #show(scale: number, point: Point, place: Point, overshoot = Overshoot.Cut): void {
    const { driven, layout } = this.#host;
    const content = this.content!;
    const kept =
      overshoot === Overshoot.Keep ? subtract(driven.offset, content.bounded(driven.offset, this.scale)) : ORIGIN;
    const offset = subtract(content.offsetOf(point, scale), place);
    this.scale = scale;
    const draw = (): Point => {
      layout.zoomLayer.draw(scale);
      return overshoot === Overshoot.Resist ? offset : add(content.bounded(subtract(offset, kept), scale), kept);
    };
    driven.rescale(content.rangesAt(scale), draw, overshoot === Overshoot.Resist);
  }

  #limited(scale: number): number {
    return clamp(scale, this.#host.settings.minimumZoomScale, this.#host.settings.maximumZoomScale);
  }
}

const between = (from: number, to: number, share: number): number => (share === 1 ? to : from + (to - from) * share);

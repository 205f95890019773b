import type { Attempt } from '../core/attempt.js';
import { applyOptions } from '../core/checks.js';
import { stageOf } from '../core/delivery.js';
import { requirementsOf } from '../core/gesture-recognizer.js';
import type { ResponderEvent } from '../core/responder-event.js';
import type { Touch } from '../core/touch.js';
import { landingOf } from '../dom/hit-testing/landing.js';
import { coastOf } from '../dom/scrolling/coasting.js';
import type { ScrollPolicy } from '../dom/scrolling/scroll-policy.js';
import { View, type ViewOptions } from '../dom/views/view.js';
import { requires } from '../gestures/arbiter.js';
import type { PanGestureRecognizer } from '../gestures/pan.js';
import { ContentDelayGestureRecognizer } from './content-delay.js';
import { Control } from './control.js';
import { ScrollPanGestureRecognizer } from './scroll-pan.js';

export interface ScrollViewOptions extends ViewOptions {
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

/**
 * A natively scrolling element with `UIScrollView`'s say over the touches of its content. The browser
 * still scrolls it.
 */
export class ScrollView extends View {
  delaysContentTouches = true;
  canCancelContentTouches = true;
  /** Stands for the browser's scrolling. Add a target to follow a drag, or use it with `requireToFail`. */
  readonly panGestureRecognizer: PanGestureRecognizer = new ScrollPanGestureRecognizer();

  /** For the document's own scrolling, pass `document.documentElement`. */
  constructor(element: Element, { delaysContentTouches, canCancelContentTouches, ...options }: ScrollViewOptions = {}) {
    super(element, options);
    applyOptions(this, { delaysContentTouches, canCancelContentTouches });
    this.addGestureRecognizer(new ContentDelayGestureRecognizer(this));
    this.addGestureRecognizer(this.panGestureRecognizer);
    this.syncListeners();
  }

  /** Whether a finger is scrolling the view. */
  get isDragging(): boolean {
    return this.panGestureRecognizer.attempt?.isActive ?? false;
  }

  /** Whether the view is coasting after the finger has lifted. */
  get isDecelerating(): boolean {
    return coastOf(this.element)?.isMoving ?? false;
  }

  /** Asked when the delay is over. Return false to keep the touches from `view`. */
  touchesShouldBegin(_touches: readonly Touch[], _event: ResponderEvent, _view: View): boolean {
    return true;
  }

  /** Whether scrolling may take a touch that `view` already has. False for a `Control`. */
  touchesShouldCancel(view: View): boolean {
    return !(view instanceof Control);
  }

  /** @internal */
  get needsDrags(): boolean {
    return true;
  }

  /** @internal */
  didStopCoasting(): void {}

  /** @internal */
  override scrollPolicy(): ScrollPolicy {
    return this;
  }

  /** @internal */
  forbidsScroll(touch: Touch, scroller: Element | null): boolean {
    const pan = this.panGestureRecognizer;
    if (scroller === this.element && (!pan.isEnabled || pan.delegate?.shouldBegin?.(pan) === false)) return true;
    const isWithContent =
      stageOf(touch) === 'delivered' &&
      !landingOf(touch)?.stoppedScroller &&
      touch.view !== this &&
      touch.view !== touch.view.window;
    return isWithContent && !(this.canCancelContentTouches && this.touchesShouldCancel(touch.view));
  }

  /** @internal */
  scrollBeats(attempt: Attempt): boolean | undefined {
    const pan = this.panGestureRecognizer;
    const waitsForIt = pan.attempt
      ? requires(pan.attempt, attempt.recognizer)
      : requirementsOf(pan).includes(attempt.recognizer);
    if (waitsForIt || !pan.isEnabled) return false;
    return requires(attempt, pan) ? true : undefined;
  }
}

import { distance, type Point } from '../core/point.js';
import type { ResponderEvent } from '../core/responder-event.js';
import { Touch, type Change, type Sample } from '../core/touch.js';
import { followScroll } from '../dom/scrolling/decision.js';
import { scrollerFor } from '../dom/scrolling/scrollers.js';
import { PanGestureRecognizer } from '../gestures/pan.js';

/**
 * Stands for the browser's scrolling of one element. With a live touch it only stays undecided, or
 * fails if the finger goes a way that does not scroll, so that others can wait for it. Once the
 * browser has taken the finger, it is fed a stand-in for the touch and reports it as any pan does.
 */
export class ScrollPanGestureRecognizer extends PanGestureRecognizer {
  readonly #standIns = new WeakSet<Touch>();
  /** The live touches whose movement so far would scroll this view. */
  readonly #scrolling = new WeakSet<Touch>();

  constructor() {
    super(null, { name: 'scroll', delaysTouchesEnded: false, allowedTouchTypes: ['touch', 'pen'] });
  }

  override touchesBegan(touches: readonly Touch[], event: ResponderEvent): void {
    super.touchesBegan(touches, event);
    for (const touch of touches) if (!this.#standIns.has(touch)) followScroll(touch, this.#followerOf(touch));
  }

  override touchesMoved(touches: readonly Touch[], event: ResponderEvent): void {
    const [touch] = touches as [Touch];
    if (this.#standIns.has(touch)) return super.touchesMoved(touches, event);
    this.#scrolling.delete(touch);
    if (scrollerFor(touch.element, touch.movement) === this.view?.element) this.#scrolling.add(touch);
    else if (distance(touch.movement) >= this.minimumDistance) this.fail('the view cannot scroll that way');
  }

  override get needsDrags(): boolean {
    return false;
  }

  override shouldKeepDrag(_movement: Point, _canScroll: boolean): boolean {
    return false;
  }

  #followerOf(touch: Touch): (change: Change, sample: Sample) => void {
    const { window } = touch.view;
    const standIn = new Touch(touch.view, touch.element, touch.type, touch.start, touch.clock);
    return (change, sample) => {
      const arena = this.#scrolling.has(touch) ? window?.arena : undefined;
      if (!this.#standIns.has(standIn)) {
        this.#standIns.add(standIn);
        arena?.feed([this], standIn, 'began', touch.start);
      }
      arena?.feed([this], standIn, change, sample);
    };
  }
}

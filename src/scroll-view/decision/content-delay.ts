import { answerOf } from '../../core/delegates.js';
import { GestureRecognizer } from '../../core/gesture-recognizer.js';
import type { ResponderEvent } from '../../core/responder-event.js';
import { CONTENT_TOUCH_DELAY } from '../../core/thresholds.js';
import type { Touch, TouchType } from '../../core/touch.js';

/** What the delay asks of its scroll view. */
interface DelayPolicy {
  readonly delaysContentTouches: boolean;
  readonly panGestureRecognizer: GestureRecognizer;
  touchesShouldBegin(touches: readonly Touch[], event: ResponderEvent, view: Touch['view']): boolean;
}

/**
 * Holds touches back from a scroll view's content by staying undecided, as UIKit's own private
 * recognizer does. It fails to let them through, and recognizes to drop them.
 */
export class ContentDelayGestureRecognizer extends GestureRecognizer {
  readonly #policy: DelayPolicy;

  constructor(policy: DelayPolicy) {
    super(null, { name: 'content delay', delaysTouchesBegan: true });
    this.#policy = policy;
  }

  /** It holds back whatever the pan could scroll with. */
  override get allowedTouchTypes(): readonly TouchType[] {
    return this.#policy.panGestureRecognizer.allowedTouchTypes;
  }

  override set allowedTouchTypes(_types: readonly TouchType[]) {}

  override touchesBegan(touches: readonly Touch[], event: ResponderEvent): void {
    if (this.#policy.delaysContentTouches) {
      this.setTimer(() => this.#decide(this.activeTouches, event), CONTENT_TOUCH_DELAY);
    } else this.#decide(touches, event);
  }

  override touchesEnded(touches: readonly Touch[], event: ResponderEvent): void {
    this.#decide(touches, event);
  }

  override get needsDrags(): boolean {
    return false;
  }

  override shouldKeepDrag(): boolean {
    return false;
  }

  override canPrevent(): boolean {
    return false;
  }

  #decide(touches: readonly Touch[], event: ResponderEvent): void {
    if (touches[0] && answerOf(this.#policy, 'touchesShouldBegin', touches, event, touches[0].view) === false) {
      this.state = 'ended';
    }
    if (this.state === 'possible') this.fail('left-to-content');
  }
}

import type { Attempt } from '../core/attempt.js';
import { GestureRecognizer } from '../core/gesture-recognizer.js';
import { subtract, type Point } from '../core/point.js';
import type { ResponderEvent } from '../core/responder-event.js';
import type { Touch } from '../core/touch.js';
import { prevail, prevents, winnersOf } from './arbiter.js';
import { VelocityTracker } from './velocity-tracker.js';

/**
 * What pinch and rotation share: they watch the line between two fingers. It is compared only with
 * itself one event earlier, so nothing jumps when a finger is replaced. They end when both have lifted.
 * A further finger is left to its view until one of the two lifts, and then takes its place.
 */
export abstract class TwoFingerGestureRecognizer extends GestureRecognizer {
  #tracker = new VelocityTracker();
  /** In the order in which they landed. */
  #spares: Touch[] = [];

  /** @internal Takes in one change of the line between the fingers. Returns whether that makes it the gesture. */
  protected abstract lineChanged(before: Point, after: Point): boolean;

  /** @internal The gesture's value so far, whatever the app has written over it. */
  protected abstract get total(): number;

  /** @internal How fast `total` is changing, per second. */
  protected get rate(): number {
    return this.#tracker.velocity.x;
  }

  override touchesBegan(_touches: readonly Touch[], event: ResponderEvent): void {
    for (const spare of this.activeTouches.slice(2)) {
      this.#spares.push(spare);
      this.ignore(spare);
    }
    this.track(event.timestamp);
  }

  override touchesMoved(_touches: readonly Touch[], event: ResponderEvent): void {
    const [first, second] = this.activeTouches;
    let isGesture = false;
    if (first && second) {
      const before = subtract(second.previousLocation(), first.previousLocation());
      isGesture = this.lineChanged(before, subtract(second.location(), first.location()));
    }
    this.track(event.timestamp);
    if (isGesture || this.state !== 'possible') this.state = 'changed';
  }

  override touchesEnded(_touches: readonly Touch[], event: ResponderEvent): void {
    this.#tracker.pause(event.timestamp);
    if (!this.numberOfTouches) this.#tracker.stop();
    const { attempt } = this;
    // The action hears of the lift first, as it does when a finger is replaced.
    if (this.numberOfTouches) attempt?.arena.update((later) => this.#takeUpSpare(attempt, later));
    else if (this.state === 'possible') this.fail('moved-too-little');
    else this.state = 'ended';
  }

  override reset(): void {
    this.#tracker.stop();
    this.#tracker = new VelocityTracker();
    this.#spares = [];
  }

  override shouldKeepDrag(_movement: Point, canScroll: boolean): boolean {
    // A lone finger is kept where it could scroll nothing, since its partner may be late.
    return this.numberOfTouches > 1 || !canScroll;
  }

  /** @internal */
  protected track(timestamp: number): void {
    this.#tracker.add({ x: this.total, y: 0 }, timestamp, this.attempt?.clock);
  }

  #takeUpSpare(attempt: Attempt, event: ResponderEvent): void {
    if (!attempt.isListening || attempt.touchesDown.length !== 1) return;
    const isFree = (touch: Touch): boolean =>
      touch.isDown && !winnersOf(touch).some((winner) => prevents(winner, this));
    const [spare, ...others] = this.#spares.filter(isFree);
    this.#spares = others;
    if (!spare) return;
    attempt.follow(spare, attempt.depth);
    attempt.hear('began', [spare], event);
    if (attempt.isActive) prevail(attempt);
  }
}

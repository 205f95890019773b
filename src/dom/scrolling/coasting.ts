// Whether a scroller is still moving from a flick. Browsers do not say, so it is read from scroll events.
// Only a run of them that a moving finger set off counts: scrolling by script never costs anyone a tap.

import type { Clock } from '../../core/clock.js';
import { distance, type Point } from '../../core/point.js';
import { COASTING_GAP, LONGEST_COAST } from '../../core/thresholds.js';
import { deviceOf, type DeviceId } from '../device.js';
import { afterCatchingUp } from '../frames.js';
import { listen, together, windowOf, type CleanUp } from '../listen.js';
import { pathOf } from '../tree/flat-tree.js';
import { scrollEventSourceOf, scrollOffsetOf } from './scroll-range.js';

/** Pixels in one scroll event below which a scroller is as good as at rest. */
const RESTING_STEP = 1.5;

const coasts = new WeakMap<Element, Coast>();

export class Coast {
  /** `hasStalled` if the scroll events ceased at speed, with nothing to say why. */
  declare didStop?: (hasStalled: boolean) => void;

  readonly #scroller: Element;
  readonly #clock: Clock;
  readonly #stopWatching: CleanUp;
  #position: Point;
  /** Pixels that the latest scroll event moved, or before the first of them, the finger's last move. */
  #step: number;
  /** `quiet` once the scroll events have paused. They may yet come back. */
  #state: 'moving' | 'quiet' = 'moving';
  #stopGapTimer?: CleanUp;

  constructor(scroller: Element, clock: Clock, device: DeviceId, lastMove: number) {
    coasts.get(scroller)?.stop();
    coasts.set(scroller, this);
    this.#scroller = scroller;
    this.#clock = clock;
    this.#step = lastMove;
    this.#position = scrollOffsetOf(scroller);
    const hear = (event: Event): void => {
      if (event.type === 'scroll') this.#didScroll();
      else if (deviceOf(event) === device) this.stop();
    };
    this.#stopWatching = together(
      listen(scrollEventSourceOf(scroller), 'scroll scrollend', hear, { capture: false }),
      clock(() => this.stop(), LONGEST_COAST),
      () => this.#stopGapTimer?.(),
    );
    this.#afterGap(2 * COASTING_GAP, () => this.stop());
  }

  get isCurrent(): boolean {
    return coasts.get(this.#scroller) === this;
  }

  /** Whether a finger that lands now does nothing but stop it. */
  absorbsTouch(): boolean {
    return this.#state === 'moving' && this.#step >= RESTING_STEP;
  }

  stop(hasStalled = false): void {
    if (!this.isCurrent) return;
    coasts.delete(this.#scroller);
    this.#stopWatching();
    this.didStop?.(hasStalled);
  }

  #didScroll(): void {
    const position = scrollOffsetOf(this.#scroller);
    const step = distance(position, this.#position);
    if (step === 0) return;
    this.#position = position;
    this.#step = step;
    this.#state = 'moving';
    this.#afterGap(COASTING_GAP, () => {
      this.#state = 'quiet';
      this.#afterGap(COASTING_GAP, () => this.stop(step >= RESTING_STEP));
    });
  }

  #afterGap(delay: number, callback: () => void): void {
    this.#stopGapTimer?.();
    this.#stopGapTimer = afterCatchingUp(this.#clock, windowOf(this.#scroller), delay, callback);
  }
}

export const coastOf = (scroller: Element): Coast | undefined => coasts.get(scroller);

/** Ends the coasts around an element on which a finger has landed. Returns the scroller that the finger only stops. */
export function stopCoastsAround(element: Element): Element | undefined {
  const path = pathOf(element);
  const stopped = path.findLast((each) => coasts.get(each)?.absorbsTouch());
  for (const each of path) coasts.get(each)?.stop();
  return stopped;
}

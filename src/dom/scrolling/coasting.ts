// Whether a scroller is still moving from a flick. Browsers do not say, so it is read from scroll events.
// Only a run of them that a moving finger set off counts: scrolling by script never costs anyone a tap.

import type { Clock } from '../../core/clock.js';
import { distance, type Point } from '../../core/point.js';
import { COASTING_GAP, LONGEST_COAST } from '../../core/thresholds.js';
import { deviceOf, type DeviceId } from '../device.js';
import { afterCatchingUp } from '../frames.js';
import { listen, windowOf, type CleanUp } from '../listen.js';
import { pathOf } from '../tree/flat-tree.js';
import { policyOf } from './scroll-policy.js';
import { scrollEventSourceOf, scrollOffsetOf } from './scroll-range.js';

/**
 * - `flung`: the finger has lifted at speed, and no scroll event has come since.
 * - `coasting`: they are coming.
 * - `quiet`: they have paused.
 * - `caught`: they stopped at speed with no touch reported. iOS Safari hides a finger that stops a scroller.
 * - `flungAgain`: they have come back, so that hidden finger has flicked.
 */
type CoastState = 'flung' | 'coasting' | 'quiet' | 'caught' | 'flungAgain';

/** Pixels in one scroll event below which a scroller is as good as at rest. */
const CREEP = 1.5;

/** Scroll events in a row that tell a flick from a jump by script. */
const SHORTEST_RUN = 3;

const coasts = new WeakMap<Element, Coast>();

export class Coast {
  readonly #scroller: Element;
  readonly #clock: Clock;
  readonly #stopListening: CleanUp;
  #state: CoastState = 'flung';
  #position: Point;
  /** Pixels that the latest scroll event moved, or before the first of them, the finger's last move. */
  #step: number;
  #run = 0;
  #stopGapTimer?: CleanUp;
  #stopDeadline?: CleanUp;

  constructor(scroller: Element, clock: Clock, device: DeviceId, lastMove: number) {
    coasts.get(scroller)?.stop();
    coasts.set(scroller, this);
    this.#scroller = scroller;
    this.#clock = clock;
    this.#step = lastMove;
    this.#position = scrollOffsetOf(scroller);
    this.#stopListening = listen(
      scrollEventSourceOf(scroller),
      'scroll scrollend',
      (event) => {
        if (event.type === 'scroll') this.#didScroll();
        else if (deviceOf(event) === device) this.stop();
      },
      { capture: false },
    );
    this.#afterGap(2 * COASTING_GAP, () => this.stop());
    this.#renewDeadline();
  }

  get isCurrent(): boolean {
    return coasts.get(this.#scroller) === this;
  }

  get isMoving(): boolean {
    return this.#state !== 'caught';
  }

  /** Whether a finger that lands now does nothing but stop it. */
  get absorbsTouch(): boolean {
    return (this.#state === 'flung' || this.#state === 'coasting') && this.#step >= CREEP;
  }

  stop(): void {
    if (!this.isCurrent) return;
    coasts.delete(this.#scroller);
    this.#stopListening();
    this.#stopGapTimer?.();
    this.#stopDeadline?.();
    if (this.isMoving) policyOf(this.#scroller)?.didStopCoasting();
  }

  #didScroll(): void {
    const position = scrollOffsetOf(this.#scroller);
    const step = distance(position, this.#position);
    if (step === 0) return;
    // A coast only ever slows down, so this is a new flick.
    if (step > 2 * this.#step + CREEP) this.#renewDeadline();
    this.#position = position;
    this.#step = step;
    this.#run++;

    if (this.#state === 'caught' && this.#run < SHORTEST_RUN) {
      this.#afterGap(COASTING_GAP, () => this.stop());
    } else if (this.#state === 'caught' || this.#state === 'flungAgain') {
      this.#state = 'flungAgain';
      this.#afterGap(2 * COASTING_GAP, () => this.#didStall());
    } else {
      this.#state = 'coasting';
      this.#afterGap(COASTING_GAP, () => this.#didPause());
    }
  }

  #didPause(): void {
    this.#state = 'quiet';
    this.#afterGap(COASTING_GAP, () => this.#didStall());
  }

  #didStall(): void {
    if (this.#step < CREEP) return this.stop();
    this.#state = 'caught';
    this.#run = 0;
    this.#renewDeadline();
    policyOf(this.#scroller)?.didStopCoasting();
  }

  #afterGap(delay: number, callback: () => void): void {
    this.#stopGapTimer?.();
    this.#stopGapTimer = afterCatchingUp(this.#clock, windowOf(this.#scroller), delay, callback);
  }

  #renewDeadline(): void {
    this.#stopDeadline?.();
    this.#stopDeadline = this.#clock(() => this.stop(), LONGEST_COAST);
  }
}

export const coastOf = (scroller: Element): Coast | undefined => coasts.get(scroller);

/** Ends the coasts around an element on which a finger has landed. Returns the scroller that the finger only stops. */
export function stopCoastsAround(element: Element): Element | undefined {
  const path = pathOf(element);
  const stopped = path.findLast((each) => coasts.get(each)?.absorbsTouch);
  for (const each of path) coasts.get(each)?.stop();
  return stopped;
}

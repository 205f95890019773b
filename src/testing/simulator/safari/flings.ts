import type { Clock } from '../../../core/clock.js';
import { add, distance, multiply, type Point } from '../../../core/point.js';
import { DECELERATION_RATE, SLOWEST_COAST } from '../../../core/thresholds.js';
import type { CleanUp } from '../../../dom/listen.js';
import { contains } from '../../../dom/tree/flat-tree.js';
import { FRAME } from '../../fingers/scripts.js';
import { keepAxes, type NativeScroll } from '../native-scroll.js';

/** Lets scrollers coast from a lift, with nothing but scroll events to show for it. */
export class Flings {
  readonly #schedule: Clock;
  /** For each scroll that is coasting: what stops it. */
  readonly #coasting = new Map<NativeScroll, CleanUp>();

  constructor(schedule: Clock) {
    this.#schedule = schedule;
  }

  /** `velocity` is in pixels per second of the offset. */
  coast(scroll: NativeScroll, velocity: Point): void {
    if (distance(velocity) < SLOWEST_COAST) return;
    const step = (): void => {
      this.#coasting.delete(scroll);
      const next = multiply(velocity, DECELERATION_RATE ** FRAME);
      const axesWithRoom = scroll.scrollBy(multiply(add(velocity, next), FRAME / 1000 / 2));
      this.coast(scroll, keepAxes(next, axesWithRoom));
    };
    this.#coasting.set(scroll, this.#schedule(step, FRAME));
  }

  /** Stops whatever coasts under a finger on `element`. Returns false if nothing did. */
  catchAt(element: Element): boolean {
    const caught = [...this.#coasting.keys()].filter(({ scroller }) => scroller && contains(scroller, element));
    for (const scroll of caught) this.#stop(scroll);
    return caught.length > 0;
  }

  stopAll(): void {
    for (const scroll of this.#coasting.keys()) this.#stop(scroll);
  }

  #stop(scroll: NativeScroll): void {
    this.#coasting.get(scroll)?.();
    this.#coasting.delete(scroll);
  }
}

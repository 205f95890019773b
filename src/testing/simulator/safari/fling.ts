import type { Clock } from '../../../core/clock.js';
import { DECELERATION_RATE, SLOWEST_COAST } from '../../../core/thresholds.js';
import type { CleanUp } from '../../../dom/listen.js';
import { contains } from '../../../dom/tree/flat-tree.js';
import { FRAME } from '../../fingers/scripts.js';
import type { NativeScroll } from '../native-scroll.js';

/** Lets a scroller coast from a lift, with nothing but scroll events to show for it. */
export class Fling {
  readonly #scroll: NativeScroll;
  readonly #schedule: Clock;
  #stopTimer: CleanUp | undefined;

  constructor(scroll: NativeScroll, velocity: number, schedule: Clock) {
    this.#scroll = scroll;
    this.#schedule = schedule;
    this.#coast(velocity);
  }

  /** Whether a finger on `element` would stop it. */
  isUnder(element: Element): boolean {
    const { scroller } = this.#scroll;
    return this.#stopTimer !== undefined && scroller !== null && contains(scroller, element);
  }

  stop(): void {
    this.#stopTimer?.();
    this.#stopTimer = undefined;
  }

  #coast(velocity: number): void {
    if (Math.abs(velocity) < SLOWEST_COAST) return;
    this.#stopTimer = this.#schedule(() => {
      this.#stopTimer = undefined;
      const next = velocity * DECELERATION_RATE ** FRAME;
      const hasRoom = this.#scroll.scrollBy(((velocity + next) / 2) * (FRAME / 1000));
      if (hasRoom) this.#coast(next);
    }, FRAME);
  }
}

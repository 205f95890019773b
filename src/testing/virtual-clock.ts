import { realClock, type Clock } from '../core/clock.js';

interface Timer {
  readonly due: number;
  readonly callback: () => void;
  /** Set once the timer has been handed to the real clock. */
  stop?: () => void;
}

/** Some pages take a timestamp of 0 for a missing one. */
const START = 1000;

/** Time that passes only when it is told to. It uses no real timer, so fake ones do not disturb it. */
export class VirtualClock {
  now: number = START;
  readonly #timers = new Set<Timer>();
  #isReleased = false;

  readonly schedule: Clock = (callback, delay) => {
    if (this.#isReleased) return realClock(callback, delay);
    const timer: Timer = { due: this.now + delay, callback };
    this.#timers.add(timer);
    return () => {
      this.#timers.delete(timer);
      timer.stop?.();
    };
  };

  /** Runs the timers that fall due, in order. `elapse` is told of each stretch of time before it passes. */
  async advance(duration: number, elapse?: (duration: number) => unknown): Promise<void> {
    const end = this.now + duration;
    for (;;) {
      const [next] = [...this.#timers].filter(({ due }) => due <= end).sort((a, b) => a.due - b.due);
      const time = Math.max(this.now, next?.due ?? end);
      // The wait also lets promises and mutation observers run, as they would between two tasks.
      await (time > this.now ? elapse?.(time - this.now) : undefined);
      this.now = Math.max(this.now, time);
      if (!next) return;
      if (this.#timers.delete(next)) next.callback();
    }
  }

  /** Hands the pending timers, and any to come, to the real clock. */
  release(): void {
    this.#isReleased = true;
    for (const timer of this.#timers) timer.stop = realClock(timer.callback, timer.due - this.now);
    this.#timers.clear();
  }
}

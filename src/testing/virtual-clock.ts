import { realClock, type Clock } from '../core/clock.js';

interface Timer {
  readonly due: number;
  readonly callback: () => void;
  /** Set once the timer has been handed to the real clock. */
  stop?: () => void;
}

/** Some pages take a timestamp of 0 for a missing one. */
const START = 1000;

/** How long a chain of promises may be, and still run to its end before time passes. */
const LONGEST_CHAIN = 16;

/** Lets promises and mutation observers run, as they would between two tasks. A real task would need a timer. */
async function runMicrotasks(): Promise<void> {
  for (let link = 0; link < LONGEST_CHAIN; link++) await Promise.resolve();
}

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
      await runMicrotasks();
      const [next] = [...this.#timers].filter(({ due }) => due <= end).sort((a, b) => a.due - b.due);
      const time = Math.max(this.now, next?.due ?? end);
      if (elapse && time > this.now) await elapse(time - this.now);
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

import type { Clock } from '../core/clock.js';
import { multiply, ORIGIN, subtract, type Point } from '../core/point.js';
import { REST_DURATION, VELOCITY_WINDOW } from '../core/thresholds.js';

/** Estimates how fast a value is changing, from its last few frames. */
export class VelocityTracker {
  #readings: { value: Point; time: number }[] = [];
  /** Whether the clock says that the last reading is old. A later event knows better, since timers can overtake events. */
  #isStale = false;
  /** The time of the last movement, while a timer is running that will take it into account. */
  #movedAt: number | undefined;
  #stopTimer?: () => void;

  /** With a `clock`, the velocity falls to zero after a rest even if no event tells of that. Call `stop` at the end. */
  add(value: Point, timestamp: number, clock?: Clock): void {
    // Time never runs backward here, whatever the timestamps do.
    const time = Math.max(timestamp, this.#readings.at(-1)?.time ?? timestamp);
    const readings = this.#readings;
    if (readings.at(-1)?.time === time) readings.pop();
    readings.push({ value, time });
    // Old readings go, but one from before now stays, so that slow events still give a speed.
    while (time - readings[0]!.time > VELOCITY_WINDOW && readings[1]!.time < time) readings.shift();
    this.#isStale = false;
    if (!clock) return;
    if (this.#movedAt === undefined) this.#watchForRest(clock, time);
    this.#movedAt = time;
  }

  /** Notes a moment without movement, such as the lift. After a rest, the velocity is zero. */
  pause(timestamp: number): void {
    const last = this.#readings.at(-1);
    if (last && timestamp - last.time > REST_DURATION) this.#readings = [{ value: last.value, time: timestamp }];
    this.#isStale = false;
  }

  /** Keeps the velocity as it is, however much time passes. */
  stop(): void {
    this.#movedAt = undefined;
    this.#stopTimer?.();
  }

  /** Units per second. */
  get velocity(): Point {
    const first = this.#readings[0];
    const last = this.#readings.at(-1);
    return first && last && last.time > first.time && !this.#isStale
      ? multiply(subtract(last.value, first.value), 1000 / (last.time - first.time))
      : ORIGIN;
  }

  /** A new timer for each move would be much of its cost. This one is extended once, to count from the last move. */
  #watchForRest(clock: Clock, start: number): void {
    const extend = (): void => {
      const timeLeft = Math.min(this.#movedAt! - start, REST_DURATION);
      this.#movedAt = undefined;
      this.#stopTimer = clock(() => (this.#isStale = true), timeLeft);
    };
    this.stop();
    this.#stopTimer = clock(extend, REST_DURATION);
  }
}

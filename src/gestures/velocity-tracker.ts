import { multiply, ORIGIN, subtract, type Point } from '../core/point.js';
import { REST_DURATION, VELOCITY_WINDOW } from '../core/thresholds.js';

/** Estimates how fast a value is changing, from its last few frames. */
export class VelocityTracker {
  #readings: { value: Point; time: number }[] = [];

  add(value: Point, timestamp: number): void {
    // Time never runs backward here, whatever the timestamps do.
    const time = Math.max(timestamp, this.#readings.at(-1)?.time ?? timestamp);
    const readings = this.#readings;
    if (readings.at(-1)?.time === time) readings.pop();
    readings.push({ value, time });
    // Old readings go, but one from before now stays, so that slow events still give a speed.
    while (time - readings[0]!.time > VELOCITY_WINDOW && readings[1]!.time < time) readings.shift();
  }

  /** Notes a moment without movement, such as the lift. After a rest, the velocity is zero. */
  pause(timestamp: number): void {
    const last = this.#readings.at(-1);
    if (last && timestamp - last.time > REST_DURATION) this.#readings = [{ value: last.value, time: timestamp }];
  }

  /** Units per second. */
  get velocity(): Point {
    const first = this.#readings[0];
    const last = this.#readings.at(-1);
    return first && last && last.time > first.time
      ? multiply(subtract(last.value, first.value), 1000 / (last.time - first.time))
      : ORIGIN;
  }
}

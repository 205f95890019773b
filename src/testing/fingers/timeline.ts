import { realClock } from '../../core/clock.js';

/** Milliseconds from which a wait is a hold that the page's timers measure, and not a gap between frames or taps. */
export const HOLD = 120;

/** Milliseconds of lateness from which moves are left out. */
const TOLERANCE = 40;

export const sleep = (duration: number): Promise<void> => new Promise((resolve) => realClock(resolve, duration));

/**
 * Scripted time, kept in step with real time as far as the machine allows. While a finger is down
 * the timestamps are the script's, however late the events are, so a flick keeps its velocity.
 */
export class Timeline {
  readonly #realTime: () => number;
  #time = 0;
  /** How late the script already was when the present movement began. That much is never made up for. */
  #forgiven = 0;
  #tolerance = TOLERANCE;

  /** `realTime` reads the clock that the events' timestamps are to be on, in milliseconds. */
  constructor(realTime: () => number) {
    this.#realTime = realTime;
  }

  get now(): number {
    return this.#time;
  }

  /** Whether the present movement is taking longer than its script says. One that has done so once gets no leeway. */
  isBehind(): boolean {
    const isBehind = this.#realTime() - this.#time - this.#forgiven > this.#tolerance;
    if (isBehind) this.#tolerance = 0;
    return isBehind;
  }

  beginMovement(): void {
    this.#forgiven = this.#realTime() - this.#time;
    this.#tolerance = TOLERANCE;
  }

  /** Lets real time count again. Call it when no finger is on the move. */
  catchUp(): void {
    this.#time = Math.max(this.#time, this.#realTime());
  }

  async wait(duration: number): Promise<void> {
    this.#time += duration;
    // Frames and taps may be sent back to back to make up for lateness. A hold is never cut short.
    const delay = duration >= HOLD ? duration : Math.min(duration, this.#time - this.#realTime());
    if (delay > 0) await sleep(delay);
    if (duration >= HOLD) this.beginMovement();
  }
}

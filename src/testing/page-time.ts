import { advanceWithin, runnerFor, type EventWrapper } from './event-wrapper.js';
import { sleep, Timeline } from './fingers/timeline.js';
import { REAL_TIME, type Timekeeper } from './simulator/pointer.js';
import { VirtualClock } from './virtual-clock.js';

/** Vitest, Jest and Sinon all leave one of these on a fake `setTimeout`. */
const areTimersFake = (): boolean => 'clock' in setTimeout || '_isMockFunction' in setTimeout;

/** The time of a synthesizer in a page, virtual or real. Each of its timers runs inside the event wrapper. */
export class PageTime implements Timekeeper {
  readonly schedule: Timekeeper['schedule'];
  readonly #clock: VirtualClock | null;
  /** In real time, the script's. A busy page makes its steps late, and must not make them slow. */
  readonly #timeline = new Timeline(() => REAL_TIME.now);
  readonly #advanceTimers: ((duration: number) => Promise<void>) | undefined;

  constructor(kind: 'virtual' | 'real', wrapper: EventWrapper, advanceTimers?: (duration: number) => unknown) {
    const run = runnerFor(wrapper);
    this.#clock = kind === 'virtual' ? new VirtualClock() : null;
    this.#advanceTimers = advanceTimers && ((duration) => advanceWithin(wrapper, () => advanceTimers(duration)));
    this.schedule = (callback, delay) => (this.#clock ?? REAL_TIME).schedule(() => run(callback), delay);
  }

  get now(): number {
    return (this.#clock ?? REAL_TIME).now;
  }

  /** The time that a finger's event carries. */
  get timestamp(): number {
    return (this.#clock ?? this.#timeline).now;
  }

  /** Lets the real time that has passed outside a script count. */
  catchUp(): void {
    this.#timeline.catchUp();
  }

  /** Runs the virtual timers that are already due. */
  async flush(): Promise<void> {
    await this.#clock?.advance(0);
  }

  wait(duration: number): Promise<void> {
    return this.#clock?.advance(duration, this.#advanceTimers) ?? this.#timeline.wait(duration);
  }

  /** Waits on the page's real timers too, if it has those. */
  async idle(duration: number): Promise<void> {
    if (!this.#clock || !areTimersFake()) await sleep(duration);
    await this.#clock?.advance(duration, this.#advanceTimers);
    this.catchUp();
  }

  /** Hands the pending timers to the real clock. */
  release(): void {
    this.#clock?.release();
  }
}

import type { Point } from '../../core/point.js';
import type { Action, FingerState, Script } from './script.js';

/** Where a touch on a target lands, and how much room there is around that point. */
export interface Site {
  readonly point: Point;
  readonly width: number;
  readonly height: number;
}

export interface Aim {
  readonly position?: Point;
  readonly force?: boolean;
}

/** One way of making touches: events in the page, or trusted input through a browser's protocol. */
export interface Backend<Target> {
  /** Finds a target, and rejects unless touches at the points that `spread` gives would reach it. */
  aim(target: Target, aim: Aim, spread: (site: Site) => readonly Point[]): Promise<Site>;
  /** The centre of a target that a finger is to move to. */
  centreOf(target: Target): Promise<Point>;
  send(action: Action, fingers: readonly FingerState[]): Promise<void>;
  wait(duration: number): Promise<void>;
  /** Wraps a whole verb, for a report. */
  perform<Result>(verb: string, target: Target | undefined, run: () => Promise<Result>): Promise<Result>;
}

/** Plays scripts on a back end, and knows which fingers are down. */
export class Hand<Target> {
  readonly #backend: Backend<Target>;
  readonly #down = new Map<number, FingerState>();
  #nextId = 0;

  constructor(backend: Backend<Target>) {
    this.#backend = backend;
  }

  get isEmpty(): boolean {
    return !this.#down.size;
  }

  /** Where a finger is, if it is down. */
  find(id: number): FingerState | undefined {
    return this.#down.get(id);
  }

  /**
   * `ids` maps the script's fingers to the hand's. It is filled in as they land, so that a later
   * script can carry on.
   */
  async play(script: Script, ids: Map<number, number> = new Map()): Promise<void> {
    let now = 0;
    for (const { time, action, fingers } of script) {
      if (time > now) await this.#backend.wait(time - now);
      now = time;
      if (action === 'down') for (const { id } of fingers) ids.set(id, this.#nextId++);
      const own = fingers.map((finger) => ({ ...finger, id: ids.get(finger.id)! }));
      await this.#send(action, action === 'down' ? own : own.filter(({ id }) => this.#down.has(id)));
    }
  }

  cancelAll(): Promise<void> {
    return this.#send('cancel', [...this.#down.values()]);
  }

  async #send(action: Action, fingers: readonly FingerState[]): Promise<void> {
    const states = fingers.map((finger) => ({
      ...finger,
      type: this.#down.get(finger.id)?.type ?? finger.type ?? 'touch',
    }));
    for (const state of states) {
      if (action === 'down' || action === 'move') this.#down.set(state.id, state);
      else this.#down.delete(state.id);
    }
    if (states.length) await this.#backend.send(action, states);
  }
}

import { add, distance, multiply, subtract, type Point } from '../../core/point.js';
import type { Backend } from './backend.js';
import type { Action, FingerState, Script } from './script.js';

/** Moves that are always sent at each end of a run. Pages and browsers take a direction and a velocity from them. */
const MOVES_AT_ENDS = 2;

/** Pixels by which leaving out a move may bend a finger's path. */
const STRAY = 0.5;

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
  play(script: Script, ids: Map<number, number> = new Map()): Promise<void> {
    return this.#play(script, ids, (index) => this.#backend.isBehind() && this.#isSpare(script, index, ids));
  }

  /** Sends every step, however late. */
  playWhole(script: Script): Promise<void> {
    return this.#play(script, new Map(), () => false);
  }

  cancelAll(): Promise<void> {
    return this.#send('cancel', [...this.#down.values()]);
  }

  async #play(script: Script, ids: Map<number, number>, isLeftOut: (index: number) => boolean): Promise<void> {
    let now = 0;
    for (const [index, { time, action, fingers }] of script.entries()) {
      if (time > now) await this.#backend.wait(time - now);
      now = time;
      if (isLeftOut(index)) continue;
      if (action === 'down') for (const { id } of fingers) ids.set(id, this.#nextId++);
      const own = fingers.map(({ id, x, y, type, force }) => ({ id: ids.get(id)!, x, y, type, force }));
      await this.#send(action, action === 'down' ? own : own.filter(({ id }) => this.#down.has(id)));
    }
  }

  /** Whether a step is a move in the middle of a run, on the straight way from where its fingers are to the next. */
  #isSpare(script: Script, index: number, ids: Map<number, number>): boolean {
    const run = index < MOVES_AT_ENDS ? [] : script.slice(index - MOVES_AT_ENDS, index + MOVES_AT_ENDS + 1);
    if (run.filter(({ action }) => action === 'move').length <= 2 * MOVES_AT_ENDS) return false;
    return script[index]!.fingers.every((finger, at) => {
      const from = this.#down.get(ids.get(finger.id)!);
      return from && distanceFromWay(finger, from, script[index + 1]!.fingers[at]!) < STRAY;
    });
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

function distanceFromWay(point: Point, from: Point, to: Point): number {
  const share = Math.min(1, distance(point, from) / distance(to, from) || 0);
  return distance(point, add(from, multiply(subtract(to, from), share)));
}

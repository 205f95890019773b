import { RECORDING_FORMAT, RECORDING_VERSION, type Recording } from '../fingers/recording.js';
import type { Action, FingerState } from '../fingers/script.js';

/** Something that one finger has done. */
export interface Reading {
  readonly action: Action;
  /** Milliseconds, on any one clock. */
  readonly timestamp: number;
  readonly finger: FingerState;
}

export const round = (value: number, digits = 2): number => Number(value.toFixed(digits)) + 0;

/** Gathers readings into a recording. */
export class Tape {
  readonly #page: Pick<Recording, 'viewport' | 'url'>;
  readonly #steps: { time: number; action: Action; fingers: FingerState[] }[] = [];
  readonly #down = new Map<number, FingerState>();
  #time = 0;
  #lastTimestamp: number | undefined;

  constructor(size: Recording['viewport'], url: string) {
    const viewport = size && { width: size.width, height: size.height };
    // No test could come back to any other kind of address.
    this.#page = { viewport, ...(/^(https?|file):/.test(url) && { url }) };
  }

  add({ action, timestamp, finger: reported }: Reading): void {
    this.#time += Math.max(0, timestamp - (this.#lastTimestamp ?? timestamp));
    this.#lastTimestamp = timestamp;
    const { id, x, y, force, ...rest } = reported;
    const state = { id, x: round(x), y: round(y), ...(force ? { force: round(Math.min(1, force)) } : {}) };
    if (action === 'down' || action === 'move') this.#down.set(id, state);
    else this.#down.delete(id);

    const time = round(this.#time);
    const finger = { ...state, ...rest };
    const last = this.#steps.at(-1);
    // A browser reports the fingers of one frame one by one.
    const isSameFrame = action === 'move' && last?.action === 'move' && last.time === time;
    if (isSameFrame && !last.fingers.some((each) => each.id === id)) last.fingers.push(finger);
    else this.#steps.push({ time, action, fingers: [finger] });
  }

  /** A finger that is still down is cancelled at the end. */
  toRecording(): Recording {
    const fingers = [...this.#down.values()];
    const ending = fingers.length ? [{ time: round(this.#time), action: 'cancel' as const, fingers }] : [];
    return { format: RECORDING_FORMAT, version: RECORDING_VERSION, ...this.#page, steps: [...this.#steps, ...ending] };
  }
}

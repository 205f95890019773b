import type { Frame, Page } from '@playwright/test';
import { AGENT } from './remote.js';

/** For each page: the check whose finger has yet to land. */
const pending = new WeakMap<Page, LandingCheck>();

/** Waits for the verdict of a frame's `LandingWatch` alongside a gesture, so as not to slow that down. */
export class LandingCheck {
  readonly #frame: Frame;
  readonly #verdict: Promise<void>;
  #state: 'waiting' | 'reached' | 'missed' | 'unknowable' = 'waiting';
  #miss = '';

  constructor(frame: Frame) {
    this.#frame = frame;
    const page = frame.page();
    const other = pending.get(page);
    pending.set(page, this);
    // Nothing tells the fingers of two verbs that run at once apart.
    if (other && other.#state === 'waiting') this.#state = other.#state = 'unknowable';
    this.#verdict = frame.evaluate<string | undefined>(`${AGENT}?.landingMiss()`).then(
      (miss) => this.#settle(miss),
      // The page has gone.
      () => this.#settle(undefined),
    );
  }

  /** Throws if the finger is known by now to have missed. */
  throwIfMissed(): void {
    if (this.#state === 'missed') throw new Error(this.#miss);
  }

  /** Ends the watch. A finger that the frame never heard of, such as one that stopped a fling, has not missed. */
  async finish(): Promise<void> {
    const isDecided = this.#state === 'reached' || this.#state === 'missed';
    if (isDecided) return;
    // A frame that is leaving its page may never answer this, but it does give up on the verdict.
    this.#frame.evaluate(`${AGENT}?.stopLandingWatch()`).catch(() => {});
    await this.#verdict;
  }

  #settle(miss: string | undefined): void {
    if (this.#state !== 'waiting') return;
    this.#state = miss ? 'missed' : 'reached';
    this.#miss = miss ?? '';
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { Frame } from '@playwright/test';
import type { Point } from '../core/point.js';
import type { GestureAccount } from '../testing/account/account.js';
import { noGestureError, PATIENCE, STEP, unheardAccount } from '../testing/account/settle.js';
import { spaceOf, type Conversion } from './frame-space.js';
import type { Standing } from './page-journal.js';
import { awaitParting, type Parting } from './parting.js';
import { AGENT, callAgent } from './remote.js';

/** Keeps track of the journal that has a touch's last gesture: that of the frame in which it landed. */
export class LastGesture {
  readonly #partings = new Map<Frame, Parting>();
  #last: { frame: Frame; parting: Parting } | undefined;
  /** The frames whose journals listen for the present verb. */
  readonly #listening = new Set<Frame>();
  /** Those whose journals ever have. */
  readonly #used = new Set<Frame>();
  #hasBegunGesture = false;

  get exists(): boolean {
    return this.#last !== undefined;
  }

  /** Resolves once its moves so far show in the page's zoom. A frame that has gone is not waited for. */
  async awaitZoom(): Promise<void> {
    if (this.#last) await callAgent(this.#last.frame, 'awaitZoom').catch(() => {});
  }

  /** Call it if aiming has already had a frame's journal listen. */
  noteListening(frame: Frame): void {
    this.#listening.add(frame);
    this.#used.add(frame);
  }

  /** Call it before a verb's first finger lands in a frame. Given its point on the page, it follows that into iframes. */
  async begin(space: Conversion, isFirstFinger: boolean, point: Point | undefined): Promise<void> {
    const isReady = this.#listening.has(space.frame) && !space.frame.childFrames().length;
    const frame = isReady ? space.frame : await this.#beginIn(space, point);
    const known = this.#partings.get(frame);
    const parting = known?.isAwaited ? known : awaitParting(frame);
    this.#partings.set(frame, parting);
    this.#last = { frame, parting };
    this.#hasBegunGesture = isFirstFinger;
  }

  /** No verb waits for this. The frame gets it before anything that the test does next. */
  endVerb(hadFingers: boolean): void {
    if (hadFingers && this.#last) this.#listening.add(this.#last.frame);
    for (const frame of this.#listening) tell(frame, `endVerb(${this.#hasBegunGesture})`);
    this.#listening.clear();
    this.#hasBegunGesture = false;
  }

  /** Waits for as long as the gesture is waiting for one of `parties`. */
  async account(parties: readonly Standing['awaits'][] = ['library', 'browser']): Promise<GestureAccount> {
    if (!this.#last) throw noGestureError();
    const { frame, parting } = this.#last;
    const deadline = Date.now() + PATIENCE;
    for (;;) {
      const standing = await frame.evaluate<Standing | undefined>(`${AGENT}?.standing()`).catch(() => undefined);
      if (!standing || !parties.includes(standing.awaits) || Date.now() >= deadline) {
        return standing?.account ?? parting.account ?? unheardAccount();
      }
      await sleep(STEP);
    }
  }

  /** Takes the journals' listeners out of the page. */
  close(): void {
    for (const frame of this.#used) tell(frame, 'closeJournal()');
    this.#used.clear();
    this.#partings.clear();
  }

  /** Resolves with the frame that will get the finger. A page that is being left cannot answer. */
  async #beginIn(space: Conversion, point: Point | undefined): Promise<Frame> {
    const { frame } = space;
    this.noteListening(frame);
    const local = point && frame.childFrames().length ? space.toFrame(point) : undefined;
    try {
      if (!(await callAgent(frame, 'beginGesture', local))) return frame;
      const handle = await frame.evaluateHandle<Element>(`${AGENT}.iframeAt(${JSON.stringify(local)})`);
      const inner = await handle.asElement()?.contentFrame();
      await handle.dispose();
      // A lazy one with no address yet would never answer.
      return inner?.url() ? await this.#beginIn(await spaceOf(inner), point) : frame;
    } catch {
      return frame;
    }
  }
}

/** Calls a frame's agent, if it has one, and does not wait: a frame that is leaving may never answer. */
const tell = (frame: Frame, call: string): void => void frame.evaluate(`${AGENT}?.${call}`).catch(() => {});

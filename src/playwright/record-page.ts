// Records the fingers in all of a page's frames, across navigations.

import { randomUUID } from 'node:crypto';
import type { Frame, Page } from '@playwright/test';
import type { Recording } from '../testing/fingers/recording.js';
import type { FingerState, Place, Query } from '../testing/fingers/script.js';
import { Tape } from '../testing/recording/tape.js';
import { runInEachFrame, runInEveryDocument } from './every-document.js';
import { spaceOf, unconverted, withIframe, type Conversion } from './frame-space.js';
import type { Dispatch, RecordAgent } from './record-agent.js';
import source from './record-agent.ts?expression';
import { callAgent } from './remote.js';
import { quietly } from './report.js';

export interface PageRecorder {
  /** Ends the recording and returns it, even if the page has closed. A finger that is still down is recorded as cancelled. */
  stop(): Promise<Recording>;
}

const KEY = 'touchchain.recordAgent';

const RECORD_AGENT = `globalThis[Symbol.for("${KEY}")]`;

/** A page's binding, which cannot be taken back, and the recordings that it serves at present. */
interface Line {
  readonly bindingName: string;
  readonly recordings: Map<string, PageTape>;
}

const lines = new WeakMap<Page, Promise<Line>>();

async function openLine(page: Page): Promise<Line> {
  const line: Line = { bindingName: `touchchain_${randomUUID().slice(0, 8)}`, recordings: new Map() };
  await page.exposeBinding(line.bindingName, ({ frame }, dispatch: Dispatch) => {
    line.recordings.get(dispatch.recordingId)?.add(frame, dispatch);
    return line.recordings.has(dispatch.recordingId);
  });
  return line;
}

export async function recordPage(page: Page): Promise<PageRecorder> {
  if (!lines.has(page)) lines.set(page, openLine(page));
  const { bindingName, recordings } = await lines.get(page)!;
  const id = randomUUID();
  const tape = new PageTape(page);
  recordings.set(id, tape);
  const initScript = await runInEveryDocument(page, `(${RECORD_AGENT} ??= ${source}).start("${id}", "${bindingName}")`);

  async function finish(): Promise<Recording> {
    await initScript?.dispose().catch(() => {});
    // What a frame has sent arrives before its answer to this.
    await runInEachFrame(page, `${RECORD_AGENT}?.stop("${id}")`);
    recordings.delete(id);
    return tape.toRecording();
  }
  let finished: Promise<Recording> | undefined;
  return { stop: () => (finished ??= quietly(page, finish)) };
}

/** Where a frame is on the page, and the locator that leads into it. */
interface Setting {
  readonly space: Conversion;
  readonly way: readonly Query[];
}

interface Finger {
  readonly id: number;
  readonly setting: Setting;
  last: Dispatch;
}

/** Puts what the frames send on one tape, in the page's coordinates. */
class PageTape {
  readonly #page: Page;
  readonly #down = new Map<string, Finger>();
  readonly #settings = new WeakMap<Frame, Setting>();
  #tape: Promise<Tape> | undefined;
  /** Asking for a frame's setting takes time, and no reading may overtake another. */
  #queue = Promise.resolve();
  #nextId = 0;

  constructor(page: Page) {
    this.#page = page;
  }

  add(frame: Frame, dispatch: Dispatch): void {
    const tape = this.#start();
    const setting = dispatch.action === 'down' ? quietly(this.#page, () => this.#settingOf(frame)) : undefined;
    this.#queue = this.#queue.then(async () => this.#write(await tape, dispatch, await setting));
  }

  async toRecording(): Promise<Recording> {
    await this.#queue;
    return (await this.#start()).toRecording();
  }

  /** The page is the one that the first finger lands on, which need not have loaded when the recording began. */
  #start(): Promise<Tape> {
    const page = this.#page;
    const url = page.url();
    return (this.#tape ??= quietly(page, () => callAgent(page.mainFrame(), 'viewport'))
      .catch(() => page.viewportSize() ?? undefined)
      .then((viewport) => new Tape(viewport, url)));
  }

  /** An iframe that has gone by now is taken to have been where it last was. */
  async #settingOf(frame: Frame): Promise<Setting | undefined> {
    const setting = await settingOf(frame).catch(() => this.#settings.get(frame));
    if (setting) this.#settings.set(frame, setting);
    return setting;
  }

  #write(tape: Tape, dispatch: Dispatch, setting: Setting | undefined): void {
    const key = `${dispatch.documentId} ${dispatch.finger.id}`;
    if (setting) {
      this.#cancelStranded(tape, setting.space.frame, dispatch.documentId);
      this.#down.set(key, { id: this.#nextId++, setting, last: dispatch });
    }
    const finger = this.#down.get(key);
    if (!finger) return;
    finger.last = dispatch;
    if (dispatch.action === 'up' || dispatch.action === 'cancel') this.#down.delete(key);
    tape.add({ ...dispatch, finger: inPage(dispatch.finger, finger) });
  }

  /** A document that has gone cannot tell of its fingers' lifts. */
  #cancelStranded(tape: Tape, frame: Frame, documentId: number): void {
    for (const { setting, last } of this.#down.values()) {
      const own = setting.space.frame;
      if (own === frame ? last.documentId === documentId : !own.isDetached()) continue;
      const { id, x, y } = last.finger;
      this.#write(tape, { ...last, action: 'cancel', finger: { id, x, y } }, undefined);
    }
  }
}

async function settingOf(frame: Frame): Promise<Setting> {
  if (!frame.parentFrame()) return { space: unconverted(frame), way: [] };
  const [space, way] = await Promise.all([spaceOf(frame), wayInto(frame)]);
  return { space, way };
}

async function wayInto(frame: Frame): Promise<Query[]> {
  const parent = frame.parentFrame();
  if (!parent) return [];
  const locator = await withIframe(frame, (iframe) =>
    iframe.evaluate(
      (element, key) => (Reflect.get(globalThis, Symbol.for(key)) as RecordAgent).locatorOf(element as Element),
      KEY,
    ),
  );
  return [...(await wayInto(parent)), ...locator.slice(0, -1), { ...locator.at(-1)!, isFrame: true }];
}

function inPage(state: FingerState, { id, setting: { space, way } }: Finger): FingerState {
  const { target, group, drop } = state;
  const reach = (place: Place): Place => ({ ...place, locator: [...way, ...place.locator] });
  const { x, y } = space.toPage(state);
  return {
    ...state,
    id,
    x,
    y,
    ...(target && { target: reach(target) }),
    ...(group && { group: reach(group) }),
    ...(drop && { drop: [...way, ...drop] }),
  };
}

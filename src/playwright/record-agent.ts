// Runs in each document of a page that is being recorded. The build bundles it into a string.

import { FingerWatch } from '../testing/recording/finger-watch.js';
import { locatorOf } from '../testing/recording/locator.js';
import type { Reading } from '../testing/recording/tape.js';

/** What a document sends out for each thing that a finger does. Its timestamp is in milliseconds since 1970. */
export interface Dispatch extends Reading {
  readonly recordingId: string;
  /** Tells a frame's documents apart. Each counts its fingers from 0. */
  readonly documentId: number;
}

/** Resolves with whether the recording goes on. */
type Binding = (dispatch: Dispatch) => Promise<boolean>;

const stops = new Map<string, () => void>();

const recordAgent = {
  start(recordingId: string, bindingName: string): void {
    if (stops.has(recordingId)) return;
    let watch: FingerWatch | undefined;
    let root: Element | null = null;
    const follow = (): void => {
      if (root === document.documentElement) return;
      root = document.documentElement as Element | null;
      const documentId = Math.random();
      watch?.stop();
      watch = root ? new FingerWatch(root, (reading) => void send({ ...reading, recordingId, documentId })) : undefined;
    };
    const send = async (dispatch: Dispatch): Promise<void> => {
      const binding = Reflect.get(globalThis, bindingName) as Binding;
      const timestamp = performance.timeOrigin + dispatch.timestamp;
      if (!(await binding({ ...dispatch, timestamp }).catch(() => false))) recordAgent.stop(recordingId);
    };
    // An init script runs before there is a root element, and `setContent` replaces that and drops every listener.
    const observer = new MutationObserver(follow);
    observer.observe(document, { childList: true });
    follow();
    stops.set(recordingId, () => {
      observer.disconnect();
      watch?.stop();
    });
  },

  stop(recordingId: string): void {
    stops.get(recordingId)?.();
    stops.delete(recordingId);
  },

  locatorOf,
};

export type RecordAgent = typeof recordAgent;

export default recordAgent;

// The results are kept for as long as the tab is. A phone may reload a page at any time that it is out of sight.

import type { RawEvent } from './event-log.js';

/** A try that was not the gesture asked for. */
export interface Retry {
  readonly slip: string;
  readonly events: readonly RawEvent[];
}

export interface Result {
  readonly name: string;
  readonly verdict: 'passed' | 'failed' | 'skipped';
  readonly expected: readonly string[];
  readonly happened: readonly string[];
  readonly events: readonly RawEvent[];
  /** The last few. They tell why a step had to be skipped, on a browser that reports a gesture in a way of its own. */
  readonly retries: readonly Retry[];
}

const KEY = 'touchchain-device-check';

/** The results so far, if they are for the steps with these names. */
export function loadResults(names: readonly string[]): Result[] {
  try {
    const results = JSON.parse(sessionStorage.getItem(KEY) ?? '[]') as Result[];
    return results.every(({ name }, index) => name === names[index]) ? results : [];
  } catch {
    return [];
  }
}

/** Returns false if the browser keeps nothing. If it is only short of room, the verdicts are kept without their events. */
export function saveResults(results: readonly Result[]): boolean {
  return store(results) || store(results.map((result) => ({ ...result, events: [], retries: [] })));
}

function store(results: readonly Result[]): boolean {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(results));
    return true;
  } catch {
    return false;
  }
}

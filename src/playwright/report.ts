// Makes a verb one step in Playwright's report, which points at the line of the test that called it.

import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { test, type Page, type TestInfo } from '@playwright/test';

/** A line of a V8 stack: `at name (file:line:column)` or `at file:line:column`. */
const STACK_FRAME = /^\s+at (?:async )?(?:.*? \()?(.+):(\d+):(\d+)\)?$/;

/** Playwright's way of keeping calls out of the report. It is not public, so it may be missing. */
interface Quiet {
  _wrapApiCall?: <Result>(run: () => Promise<Result>, options: { internal: boolean }) => Promise<Result>;
}

/** Milliseconds for which a report waits for the page. One that shows a dialog, or hangs, never answers. */
export const PATIENCE = 2000;

export type Attach = TestInfo['attach'];

/** Adds to a step, with calls that the trace sees. */
export interface Escort {
  beforeStep(): Promise<void>;
  /** Called whether the step passes or fails. */
  endStep(title: string, attach: Attach): Promise<void>;
}

/** Must be called in the same task as the verb, while the test is still on the stack. */
export async function asStep<Result>(
  page: Page,
  title: string,
  run: () => Promise<Result>,
  escort?: Escort,
): Promise<Result> {
  const frames = callerFrames();
  // Before Playwright 1.51 a step's body is given nothing, and only a test can have attachments.
  const whole = async (step?: Pick<TestInfo, 'attach'>): Promise<Result> => {
    // Playwright rewrites the message and the stack of an error that passes through it.
    const [outcome] = await quietly(page, () => Promise.allSettled([run()]));
    await escort?.endStep(title, async (name, options) => (step ?? currentTest())?.attach(name, options));
    if (outcome.status === 'fulfilled') return outcome.value;
    const error: unknown = outcome.reason;
    if (error instanceof Error && frames.length) error.stack = [String(error), ...frames].join('\n');
    throw error;
  };
  if (escort) await escort.beforeStep();
  return currentTest() ? test.step(title, whole, { location: locationOf(frames[0]) }) : whole();
}

/** For what only a report needs. It gives undefined rather than fail a test, or hold it up for long. */
export function briefly<Result>(task: Promise<Result>): Promise<Result | undefined> {
  return Promise.race([task.catch(() => undefined), sleep(PATIENCE, undefined, { ref: false })]);
}

export function quietly<Result>(page: Page, run: () => Promise<Result>): Promise<Result> {
  return (page.mainFrame() as Quiet)._wrapApiCall?.(run, { internal: true }) ?? run();
}

/** The stack from the first frame that is outside this package. */
function callerFrames(): string[] {
  const frames = (new Error().stack ?? '').split('\n').filter((line) => STACK_FRAME.test(line));
  const ownFolder = locationOf(frames[0])?.file.replace(/playwright[/\\][^/\\]+$/, '') ?? '';
  const start = frames.findIndex((line) => !locationOf(line)!.file.startsWith(ownFolder));
  return start < 0 ? [] : frames.slice(start);
}

function locationOf(frame: string | undefined): { file: string; line: number; column: number } | undefined {
  const [, place, line, column] = STACK_FRAME.exec(frame ?? '') ?? [];
  if (!place) return undefined;
  return { file: place.startsWith('file:') ? fileURLToPath(place) : place, line: Number(line), column: Number(column) };
}

/** A report has steps only inside Playwright's test runner. */
export function currentTest(): TestInfo | undefined {
  try {
    return test.info();
  } catch {
    return undefined;
  }
}

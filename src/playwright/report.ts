// Makes a verb one step in Playwright's report, which points at the line of the test that called it.

import { fileURLToPath } from 'node:url';
import { test, type Page } from '@playwright/test';

/** A line of a V8 stack: `at name (file:line:column)` or `at file:line:column`. */
const STACK_FRAME = /^\s+at (?:async )?(?:.*? \()?(.+):(\d+):(\d+)\)?$/;

/** Playwright's way of keeping calls out of the report. It is not public, so it may be missing. */
interface Quiet {
  _wrapApiCall?: <Result>(run: () => Promise<Result>, options: { internal: boolean }) => Promise<Result>;
}

/** Must be called in the same task as the verb, while the test is still on the stack. */
export async function asStep<Result>(page: Page, title: string, run: () => Promise<Result>): Promise<Result> {
  const frames = callerFrames();
  const whole = async (): Promise<Result> => {
    // Playwright rewrites the message and the stack of an error that passes through it.
    const [outcome] = await quietly(page, () => Promise.allSettled([run()]));
    if (outcome.status === 'fulfilled') return outcome.value;
    const error: unknown = outcome.reason;
    if (error instanceof Error && frames.length) error.stack = [String(error), ...frames].join('\n');
    throw error;
  };
  return isInTest() ? test.step(title, whole, { location: locationOf(frames[0]) }) : whole();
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
function isInTest(): boolean {
  try {
    return !!test.info();
  } catch {
    return false;
  }
}

import { realClock } from './clock.js';

declare const reportError: ((error: unknown) => void) | undefined;

/** Where there is no `reportError`, as in jsdom, each attached page adds its own way of raising an error. */
export const reporters: Set<(error: unknown) => void> = new Set();

/** Raises `error` as an uncaught one without unwinding the caller. */
export function report(error: unknown): void {
  const reporter = typeof reportError === 'function' ? reportError : [...reporters].at(-1);
  if (reporter) return reporter(error);
  realClock(() => {
    throw error;
  }, 0);
}

/** Runs the app's code. If it throws, the error is reported and the result is `undefined`. */
export function guard<Result>(callback: () => Result): Result | undefined {
  try {
    return callback();
  } catch (error) {
    report(error);
    return undefined;
  }
}

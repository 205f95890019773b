import { realClock } from './clock.js';

declare const reportError: ((error: unknown) => void) | undefined;

/** Raises `error` as an uncaught one without unwinding the caller. */
export function report(error: unknown): void {
  if (typeof reportError === 'function') return reportError(error);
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

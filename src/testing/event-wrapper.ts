import type { Sender } from './simulator/pointer.js';

/** Must call `task` at once, as React's `act` does. */
export type EventWrapper = (task: () => void) => unknown;

/** Makes a function that runs a task inside a wrapper, and gives back its result. */
export function runnerFor(wrapper: EventWrapper): Sender['run'] {
  return <Result>(task: () => Result): Result => {
    const results: Result[] = [];
    // The wrapper is shown no result, since `act` would wait for one that is a promise.
    wrapper(() => void results.push(task()));
    if (results.length === 1) return results[0]!;
    throw new Error(
      `touchchain: eventWrapper ran its task ${results.length} times before it returned. It must run it once and at once, as act does.`,
    );
  };
}

/**
 * Moves the page's fake timers inside a wrapper. Here the wrapper does get a promise, if the timers are
 * moved asynchronously, so that it lasts until they have all run.
 */
export async function advanceWithin(wrapper: EventWrapper, advance: () => unknown): Promise<void> {
  let pending: Promise<unknown> | undefined;
  const wrapped = wrapper(() => {
    const result = advance();
    if (typeof (result as Partial<Promise<unknown>> | undefined)?.then === 'function') {
      pending = result as Promise<unknown>;
    }
    return pending;
  });
  if (pending) await Promise.all([wrapped, pending]);
}

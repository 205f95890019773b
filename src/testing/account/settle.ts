import type { GestureAccount } from './account.js';
import type { Journal } from './journal.js';

/** Milliseconds between two looks at a gesture that has yet to settle. */
const STEP = 10;

/** Milliseconds for which to wait. A recognizer of the app's own may keep setting timers. */
const PATIENCE = 10_000;

/** Lets time pass until a journal's gesture has left nothing undecided, and gives its account. */
export async function settledAccount(
  journal: Journal,
  time: { wait(duration: number): Promise<void> },
): Promise<GestureAccount> {
  for (let waited = 0; waited < PATIENCE && !journal.isSettled; waited += STEP) await time.wait(STEP);
  const account = journal.account();
  if (account) return account;
  throw new Error('touchchain: lastGesture() has no gesture to tell of. Call a verb such as tap() first.');
}

// What `lastGesture()` does alike in the page and from Playwright.

import type { GestureAccount } from './account.js';

/** Milliseconds between two looks at a gesture that has yet to settle. */
export const STEP = 10;

/** Milliseconds for which to wait. A recognizer of the app's own may keep setting timers. */
export const PATIENCE = 10_000;

export const noGestureError = (): Error =>
  new Error('touchchain: lastGesture() has no gesture to tell of. Call a verb such as tap() first.');

export const unheardAccount = (): GestureAccount => ({
  hit: null,
  clicked: null,
  scrolled: null,
  recognized: [],
  failed: [],
  text: 'The page heard nothing of this gesture. The browser kept it, as one may for a finger that stops a coast, or the page went away first.',
});

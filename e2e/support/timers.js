// A test sends each step of a gesture from outside the page, so a busy machine can put any time between two steps. The
// page's timers would take that for a hold, or for the end of a double tap.

/** Runs in the page. Until the release, no timer starts that is long enough for a person to notice. */
function hold() {
  // Fingers that are made in the page wait on its timers too, and so keep their place among them.
  if (globalThis.phone) return;
  if (!globalThis.heldTimers) {
    const { setTimeout: start, clearTimeout: clear } = globalThis;
    const waiting = new Map();
    const started = new Map();
    globalThis.setTimeout = (callback, delay) => {
      if (!heldTimers.holds || !(delay >= 100)) return start(callback, delay);
      const handle = start(() => {});
      waiting.set(handle, [callback, delay]);
      return handle;
    };
    globalThis.clearTimeout = (handle) => {
      waiting.delete(handle);
      clear(started.get(handle) ?? handle);
    };
    const release = () => {
      if (--heldTimers.holds) return;
      for (const [handle, timer] of waiting) started.set(handle, start(...timer));
      waiting.clear();
    };
    globalThis.heldTimers = { holds: 0, release };
  }
  heldTimers.holds++;
}

/** Plays what must be quick. No timer of the page's runs out in it, however long it really takes. */
export async function inNoTime(page, play) {
  await page.evaluate(hold);
  try {
    return await play();
  } finally {
    await page.evaluate('globalThis.heldTimers?.release()');
  }
}

const QUICK_VERBS = ['tap', 'doubleTap', 'drag', 'swipe', 'pinch', 'rotate'];

/** Makes the verbs that do not start with a hold play in no time. */
export function withQuickVerbs(page, touch) {
  const quick =
    (verb) =>
    (target, ...rest) => {
      const play = () => touch[verb](target, ...rest);
      return rest.at(-1)?.holdBefore ? play() : inNoTime(page, play);
    };
  return { ...touch, ...Object.fromEntries(QUICK_VERBS.map((verb) => [verb, quick(verb)])) };
}

// A test sends each step of a gesture from outside the page, so a busy machine can put any time between two steps. The
// page would take that for a hold, or for the end of a double tap. It has two ways to tell: its timers, and the events'
// timestamps.

/** Runs in the page. Until the release, no timer starts that is long enough for a person to notice. */
function holdTimers() {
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

/** Runs in the page. Until the release, every event is stamped with the present time. */
function holdTimestamps() {
  const timeStamp = Object.getOwnPropertyDescriptor(Event.prototype, 'timeStamp');
  const heldAt = performance.now();
  let releasedAt = Infinity;
  Object.defineProperty(Event.prototype, 'timeStamp', {
    get() {
      const stamp = timeStamp.get.call(this);
      return stamp > heldAt && stamp <= releasedAt ? heldAt : stamp;
    },
  });
  globalThis.heldTimestamps = { release: () => void (releasedAt = performance.now()) };
}

/** The page may have been loaded again by the end, which releases all. */
async function holding(page, hold, held, play) {
  await page.evaluate(hold);
  try {
    return await play();
  } finally {
    await page.evaluate(`globalThis.${held}?.release()`);
  }
}

/** Plays verbs, which stamp their events with times of their own. No timer of the page's runs out meanwhile. */
export const withoutTimers = (page, play) => holding(page, holdTimers, 'heldTimers', play);

/** Plays separate steps that must be quick. To the page they come all at once, however long they really take. */
export const inNoTime = (page, play) =>
  withoutTimers(page, () => holding(page, holdTimestamps, 'heldTimestamps', play));

const QUICK_VERBS = ['tap', 'doubleTap', 'drag', 'swipe', 'pinch', 'rotate'];

/** Makes the verbs that do not start with a hold play without timers. */
export function withQuickVerbs(page, touch) {
  const quick =
    (verb) =>
    (target, ...rest) => {
      const play = () => touch[verb](target, ...rest);
      return rest.at(-1)?.holdBefore ? play() : withoutTimers(page, play);
    };
  return { ...touch, ...Object.fromEntries(QUICK_VERBS.map((verb) => [verb, quick(verb)])) };
}

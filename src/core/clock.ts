declare function setTimeout(callback: () => void, delay: number): unknown;
declare function clearTimeout(handle: unknown): void;

/** Runs `callback` after `delay` milliseconds, and returns a function that calls it off. */
export type Clock = (callback: () => void, delay: number) => () => void;

/** The longest delay that `setTimeout` takes. It runs a longer one at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

export const realClock: Clock = (callback, delay) => {
  const handle = setTimeout(callback, Math.min(delay, LONGEST_DELAY));
  return () => clearTimeout(handle);
};

/** The clocks of synthesizers that keep real time in a browser. What moves by one of them can go by the page's frames. */
export const realTimeClocks: WeakSet<Clock> = /* @__PURE__ */ new WeakSet();

/** For a document: the clock of its latest synthesizer that keeps virtual time. */
export const virtualClocks: WeakMap<object, Clock> = /* @__PURE__ */ new WeakMap();

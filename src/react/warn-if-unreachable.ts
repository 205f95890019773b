import { nameOf, type GestureRecognizer } from '../core/gesture-recognizer.js';
import { describe } from '../dom/tree/flat-tree.js';

const warned = new WeakSet<GestureRecognizer>();

/** The recognizers of one commit, which share one warning. */
const waiting = new Set<GestureRecognizer>();

/** Warns, once React's work is done, if a recognizer's element is on the page and in no window. */
export function warnIfUnreachable(recognizer: GestureRecognizer): void {
  if (warned.has(recognizer)) return;
  if (!waiting.size) queueMicrotask(warn);
  waiting.add(recognizer);
}

function warn(): void {
  const stranded = [...waiting].filter(({ view }) => view?.element.isConnected && !view.window);
  waiting.clear();
  for (const recognizer of stranded) warned.add(recognizer);
  const [first] = stranded;
  if (!first) return;
  console.warn(
    `touchchain: the ${nameOf(first)} on ${describe(first.view!.element)} is in no window, so it gets no touches. Call useTouchWindow() in your app. With no ref it attaches to the body, which also covers portals.`,
  );
}

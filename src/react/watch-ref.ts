import { guard } from '../core/guard.js';

/** What `useRef` or `useElementRef` returns, for any kind of element. */
export interface ElementRef {
  readonly current: Element | null;
}

type Watcher = () => void;

const watchersOf = new WeakMap<ElementRef, Set<Watcher>>();

/** Those whose refs cannot be intercepted. They share one observer, which lasts as long as there are any. */
const pageWatchers = new Set<Watcher>();
let pageObserver: MutationObserver | undefined;

/**
 * Calls `didChange` when a ref may have been filled or emptied, whichever component's render did it. React tells
 * nobody, so `current` becomes an accessor. Returns the undo.
 */
export function watchRef(ref: ElementRef, didChange: Watcher): () => void {
  const descriptor = Object.getOwnPropertyDescriptor(ref, 'current');
  if (!watchersOf.has(ref) && descriptor?.configurable && 'value' in descriptor) intercept(ref);
  const watchers = watchersOf.get(ref);
  if (!watchers) return watchPage(didChange);
  watchers.add(didChange);
  return () => void watchers.delete(didChange);
}

/**
 * `createRef` seals its result during development, and React Aria's refs have an accessor already. An element that
 * arrives changes the page, though.
 */
function watchPage(didChange: Watcher): () => void {
  if (!pageObserver) {
    pageObserver = new MutationObserver(() => pageWatchers.forEach((watcher) => guard(watcher)));
    pageObserver.observe(document, { childList: true, subtree: true });
  }
  pageWatchers.add(didChange);
  return () => {
    pageWatchers.delete(didChange);
    if (pageWatchers.size) return;
    pageObserver?.disconnect();
    pageObserver = undefined;
  };
}

function intercept(ref: ElementRef): void {
  const watchers = new Set<Watcher>();
  const tell = (): void => watchers.forEach((watcher) => watcher());
  let { current } = ref;
  watchersOf.set(ref, watchers);
  Object.defineProperty(ref, 'current', {
    configurable: true,
    enumerable: true,
    get: () => current,
    set(element: Element | null) {
      current = element;
      // An inline callback ref is emptied and filled again in each render, which must not cancel a gesture.
      if (element) tell();
      else queueMicrotask(tell);
    },
  });
}

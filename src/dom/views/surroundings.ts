// Which views that follow drags have nothing to scroll around them. Only those need a listener that makes
// scrolling wait, and there it costs nothing. Asking would force a layout, so the answer is taken when the
// browser has done one anyway: when the view gets a box, and when the page's own changes.

import type { View } from '../../core/host.js';
import { hasLayout } from '../layout/frame.js';
import { measuring } from '../measuring.js';
import { canScrollFrom, scrollContainerOf } from '../scrolling/scrollers.js';
import { isPage } from '../tree/flat-tree.js';
import { allEntries, entries } from '../tree/registry.js';

interface Watch {
  readonly observer: ResizeObserver;
  couldScroll?: boolean;
}

const watches = new WeakMap<Document, Watch>();

/** For each view that is being watched: whether it is beyond scrolling. */
const answers = new WeakMap<View, boolean>();

/** Starts or stops watching a view, and returns whether it is known to have nothing to scroll around it. */
export function watchSurroundings(view: View, isWanted: boolean): boolean {
  const { element } = view;
  // jsdom has no layout to wait for.
  if (!hasLayout(element)) return isWanted && !scrollContainerOf(element);
  if (isWanted && !answers.has(view)) start(view);
  if (!isWanted && answers.has(view)) stop(view);
  return answers.get(view) ?? false;
}

function start(view: View): void {
  const { ownerDocument } = view.element;
  let watch = watches.get(ownerDocument);
  if (!watch) {
    const observer = new ResizeObserver((changes) => didLayOut(ownerDocument, changes));
    observer.observe(ownerDocument.documentElement);
    watch = { observer };
    watches.set(ownerDocument, watch);
  }
  answers.set(view, false);
  // Observing afresh brings a first report, even if the element had an earlier view.
  watch.observer.unobserve(view.element);
  watch.observer.observe(view.element);
}

function stop(view: View): void {
  const { element } = view;
  answers.delete(view);
  if (!isPage(element)) watches.get(element.ownerDocument)?.observer.unobserve(element);
}

/** Call it when the document's last window is detached. */
export function stopWatchingSurroundings(document: Document): void {
  watches.get(document)?.observer.disconnect();
  watches.delete(document);
}

function didLayOut(document: Document, changes: readonly ResizeObserverEntry[]): void {
  const watch = watches.get(document);
  if (!watch) return;
  measuring(() => {
    const canScroll = canScrollFrom(document.documentElement);
    const views =
      canScroll === watch.couldScroll
        ? changes.flatMap(({ target }) => entries.get(target)?.view ?? [])
        : allEntries.list().map(({ view }) => view);
    watch.couldScroll = canScroll;
    for (const view of views) {
      if (!answers.has(view) || !view.element.isConnected) continue;
      const isBeyond = !canScroll && !scrollContainerOf(view.element);
      if (isBeyond === answers.get(view)) continue;
      answers.set(view, isBeyond);
      view.syncListeners();
    }
  });
}

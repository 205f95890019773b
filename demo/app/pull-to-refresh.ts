import type { ScrollView } from 'touchchain';
import './pull-to-refresh.css';

/** Pixels: the room that the spinner gets, and the pull that asks for a refresh in a list with room for it. */
const SPINNER_HEIGHT = 56;
const THRESHOLD = 72;

export interface Refresher {
  /** Does what a pull does. */
  start(): void;
  /** Aborts the loading, and puts the spinner away at once. */
  cancel(): void;
}

/** Makes a pull at the top of a list run `load`. */
export function addPullToRefresh(
  list: ScrollView,
  spinner: HTMLElement,
  load: (signal: AbortSignal) => Promise<void>,
): Refresher {
  let loading: AbortController | undefined;
  const scrollTo = (y: number): void => list.setContentOffset({ x: 0, y }, { animated: true });
  const pull = (): number => -list.contentOffset.y / Math.min(THRESHOLD, list.bounds.height / 4);

  const showSpinner = (isShown: boolean): void => {
    spinner.toggleAttribute('data-spinning', isShown);
    list.contentInset = { top: isShown ? SPINNER_HEIGHT : 0 };
  };

  const refresh = async (): Promise<void> => {
    if (loading) return;
    loading = new AbortController();
    const { signal } = loading;
    showSpinner(true);
    await load(signal);
    if (signal.aborted) return;
    loading = undefined;
    // Content that is on the move stays where it is when its inset goes, so the spinner slides away.
    if (list.contentOffset.y < 0 && !list.isDragging) scrollTo(0);
    showSpinner(false);
  };

  list.scrolling = 'driven';
  list.alwaysBounceVertical = true;
  list.delegate = {
    scrollViewDidScroll: () => spinner.style.setProperty('--pull', String(Math.max(0, pull()))),
    scrollViewDidEndDragging() {
      if (pull() > 1) void refresh();
    },
  };

  return {
    start() {
      void refresh();
      scrollTo(-SPINNER_HEIGHT);
    },
    cancel() {
      loading?.abort();
      loading = undefined;
      showSpinner(false);
    },
  };
}

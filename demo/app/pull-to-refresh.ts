import type { ScrollView } from 'touchchain';
import './pull-to-refresh.css';

/** Pixels: the room that the spinner gets, and the pull that asks for a refresh in a list with room for it. */
const SPINNER_HEIGHT = 56;
const THRESHOLD = 72;

/** Makes a pull at the top of a list run `load`. Returns a function that does the same with no pull. */
export function addPullToRefresh(list: ScrollView, spinner: HTMLElement, load: () => Promise<void>): () => void {
  const scrollTo = (y: number): void => list.setContentOffset({ x: 0, y }, { animated: true });
  const pull = (): number => -list.contentOffset.y / Math.min(THRESHOLD, list.bounds.height / 4);

  const refresh = async (): Promise<void> => {
    if (list.contentInset.top > 0) return;
    list.contentInset = { top: SPINNER_HEIGHT };
    spinner.toggleAttribute('data-spinning', true);
    await load();
    spinner.toggleAttribute('data-spinning', false);
    // Content that is on the move stays where it is when its inset goes, so the spinner slides away.
    if (list.contentOffset.y < 0 && !list.isDragging) scrollTo(0);
    list.contentInset = {};
  };

  list.scrolling = 'driven';
  list.alwaysBounceVertical = true;
  list.delegate = {
    scrollViewDidScroll: () => spinner.style.setProperty('--pull', String(Math.max(0, pull()))),
    scrollViewDidEndDragging() {
      if (pull() > 1) void refresh();
    },
  };

  return () => {
    void refresh();
    scrollTo(-SPINNER_HEIGHT);
  };
}

import { windowOf } from '../../dom/listen.js';
import { outerSizeOf, pageSizeOf } from '../measures.js';

/** Notices when a scroller, or an element that its layout goes by, no longer has the size that it was measured at. */
export interface Resizes {
  haveChanged(): boolean;
  /** Replaces what is watched, and forces no layout. */
  watch(elements: readonly Element[]): void;
  /** Takes the present sizes as those that the layout was made for. */
  accept(): void;
}

export function resizesOf(scroller: Element, mayHaveResized: () => void): Resizes {
  const page = windowOf(scroller);
  let watched: readonly Element[] = [];
  /** Unknown until the first layout. */
  let sizes: string | undefined;
  /** Present from a report until the next frame. */
  let pause: number | undefined;

  const measure = (): string =>
    JSON.stringify(watched.map((each) => (each === scroller ? pageSizeOf : outerSizeOf)(each)));

  const haveChanged = (): boolean => watched.length > 0 && sizes !== measure();

  const endPause = (): void => {
    if (pause !== undefined) page.cancelAnimationFrame(pause);
    pause = undefined;
  };

  const watch = (elements: readonly Element[]): void => {
    watched = elements;
    observer?.disconnect();
    if (!elements.length) endPause();
    if (pause === undefined) for (const element of elements) observer?.observe(element);
  };

  // jsdom has none, and resizes nothing.
  const { ResizeObserver } = page as Partial<typeof globalThis>;
  const observer =
    ResizeObserver &&
    new ResizeObserver(() => {
      if (!haveChanged()) return;
      // The answer may resize what is observed, which would raise an error in the page.
      observer!.disconnect();
      pause = page.requestAnimationFrame(() => {
        endPause();
        watch(watched);
      });
      mayHaveResized();
    });

  return {
    haveChanged,
    watch,
    accept() {
      sizes = measure();
    },
  };
}

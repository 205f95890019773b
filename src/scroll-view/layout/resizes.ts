import { windowOf } from '../../dom/listen.js';
import { outerSizeOf, pageSizeOf } from '../measures.js';

/** Notices when a scroller, or an element that its layout goes by, no longer has the size that it was measured at. */
export class Resizes {
  readonly #scroller: Element;
  readonly #observer: ResizeObserver | undefined;
  #watched: readonly Element[] = [];
  /** Unknown until the first layout. */
  #sizes: string | undefined;
  /** Present from a report until the next frame. */
  #pause: number | undefined;

  constructor(scroller: Element, mayHaveResized: () => void) {
    const page = windowOf(scroller);
    // jsdom has none, and resizes nothing.
    const { ResizeObserver } = page as Partial<typeof globalThis>;
    this.#scroller = scroller;
    this.#observer =
      ResizeObserver &&
      new ResizeObserver(() => {
        if (!this.haveChanged) return;
        // The answer may resize what is observed, which would raise an error in the page.
        this.#observer!.disconnect();
        this.#pause = page.requestAnimationFrame(() => {
          this.#endPause();
          this.watch(this.#watched);
        });
        mayHaveResized();
      });
  }

  get haveChanged(): boolean {
    return this.#watched.length > 0 && this.#sizes !== this.#measure();
  }

  /** Replaces what is watched, and forces no layout. */
  watch(elements: readonly Element[]): void {
    this.#watched = elements;
    this.#observer?.disconnect();
    if (!elements.length) this.#endPause();
    if (this.#pause === undefined) for (const element of elements) this.#observer?.observe(element);
  }

  /** Takes the present sizes as those that the layout was made for. */
  accept(): void {
    this.#sizes = this.#measure();
  }

  #endPause(): void {
    if (this.#pause !== undefined) windowOf(this.#scroller).cancelAnimationFrame(this.#pause);
    this.#pause = undefined;
  }

  #measure(): string {
    return JSON.stringify(this.#watched.map((each) => (each === this.#scroller ? pageSizeOf : outerSizeOf)(each)));
  }
}

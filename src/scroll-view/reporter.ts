// Invariant: the delegate hears of nothing while a change is being made. Afterwards the view's state is compared with
// what the delegate knows, and each difference is one report. So every beginning has one end, whatever it does in answer.

import { guard } from '../core/guard.js';
import type { Point } from '../core/point.js';
import { isSamePoint } from './axes.js';
import type { Coordinator } from './coordinator.js';
import type { ScrollViewDelegate } from './delegate.js';
import { isUndrawn } from './measures.js';
import type { ZoomRun } from './zoom/zoom.js';

type Host = Pick<Coordinator, 'view' | 'element' | 'offset' | 'zoom' | 'isInDrag' | 'isSlowing' | 'isDisposed'>;

type Report = readonly [name: keyof ScrollViewDelegate, ...details: unknown[]];

/** Reports in a row after which a delegate is taken to be answering itself for ever. The rest waits for the next change. */
const LONGEST_EXCHANGE = 32;

/** The one place from which a scroll view's delegate is told what has happened. */
export class Reporter {
  readonly #host: Host;
  readonly #queue: Report[] = [];
  /** How many changes are being made, one inside another. */
  #depth = 0;
  /** What the delegate is hearing at this moment, and how many reports it has heard since it was last left alone. */
  #current: Report | undefined;
  #exchanged = 0;

  // What the delegate knows, once it has heard all that is in the queue.
  /** Unknown at first, since reading it would force a layout. */
  #offset: Point | undefined;
  #scale = 1;
  #isInDrag = false;
  #isSlowing = false;
  #zoomRun: ZoomRun | undefined;
  /** True from the last step of an animated scroll until that is in the queue. */
  #hasArrived = false;

  constructor(host: Host) {
    this.#host = host;
  }

  /** The `contentOffset` as it was after the last change in sight. */
  get offset(): Point {
    return (this.#offset ??= this.#host.offset);
  }

  /** Whether the delegate is hearing of a new offset at this moment. */
  get isReportingScroll(): boolean {
    return this.#current?.[0] === 'scrollViewDidScroll';
  }

  /** Whether an offset is the one that the last change left. */
  knows(offset: Point): boolean {
    return !!this.#offset && isSamePoint(offset, this.#offset);
  }

  /** Makes a change, and then reports all that has come of it. */
  change<Result>(make: () => Result): Result {
    this.#offset ??= this.#host.offset;
    this.#depth++;
    try {
      return make();
    } finally {
      this.#depth--;
      this.report();
    }
  }

  /** An animated scroll has arrived, in the change that is being made. */
  didArrive(): void {
    this.#hasArrived = true;
  }

  /** Reports what is new, such as a scroll of the browser's. */
  report(): void {
    if (this.#depth > 0) return;
    if (this.#exchanged < LONGEST_EXCHANGE) this.#compare();
    // A delegate that changes something hears of it once it has returned.
    if (this.#current) return;
    const { view } = this.#host;
    while ((this.#current = this.#queue.shift())) {
      const [name, ...details] = this.#current;
      this.#exchanged++;
      guard(() => (view.delegate?.[name] as ((...all: unknown[]) => void) | undefined)?.(view, ...details));
    }
    this.#exchanged = 0;
  }

  #compare(): void {
    const { element, zoom, isInDrag, isSlowing, isDisposed } = this.#host;
    const { run } = zoom.state;
    const queue = this.#queue;
    const addOnce = (name: Report[0]): unknown => queue.some(([queued]) => queued === name) || queue.push([name]);

    if (isInDrag && !this.#isInDrag) queue.push(['scrollViewWillBeginDragging']);
    // Taking its styles off the page is no zoom and no scroll.
    if (!isDisposed && zoom.scale !== this.#scale) {
      this.#scale = zoom.scale;
      addOnce('scrollViewDidZoom');
    }
    if (!isDisposed && !isUndrawn(element)) {
      const { offset } = this.#host;
      if (!this.knows(offset)) addOnce('scrollViewDidScroll');
      this.#offset = offset;
    }
    if (this.#isInDrag && !isInDrag) queue.push(['scrollViewDidEndDragging', isSlowing]);
    if (isSlowing !== this.#isSlowing) {
      queue.push([isSlowing ? 'scrollViewWillBeginDecelerating' : 'scrollViewDidEndDecelerating']);
    }
    if (this.#hasArrived) queue.push(['scrollViewDidEndScrollingAnimation']);
    if (run !== this.#zoomRun) {
      if (this.#zoomRun) queue.push(['scrollViewDidEndZooming', this.#zoomRun.zoomedView, this.#scale]);
      if (run) queue.push(['scrollViewWillBeginZooming', run.zoomedView]);
    }
    this.#isInDrag = isInDrag;
    this.#isSlowing = isSlowing;
    this.#zoomRun = run;
    this.#hasArrived = false;
  }
}

import { realClock } from '../../core/clock.js';
import type { Point } from '../../core/point.js';
import { COASTING_GAP } from '../../core/thresholds.js';
import { listen, together, windowOf, type CleanUp } from '../../dom/listen.js';
import { scrollOffsetOf, type OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import { mapAxes } from '../axes.js';
import type { Coordinator } from '../coordinator.js';
import { pageSizeOf, pathInside, spanOf } from '../measures.js';
import { afterScrollEvents } from './hear-scroll.js';

type Host = Pick<Coordinator, 'element' | 'settings' | 'layout' | 'reporter' | 'driven' | 'lastOffset'>;

/** A scroll that the browser may be making. */
interface Scroll {
  readonly from: Point;
  /** What has taken the focus, if that was its cause. */
  readonly focused: Element | undefined;
}

/** Pixels that are meant to turn a page. An arrow key scrolls further, and a trackpad's drift less far. */
const LEAST_TURN = 30;

/** The browser scrolls a pager for a wheel, a key or a move of the focus. This sends it on to a page afterwards. */
export class PageSettling {
  readonly #host: Host;
  #scroll: Scroll | undefined;
  #stopWaiting: CleanUp | undefined;
  #stopHearingKeys: CleanUp | undefined;

  constructor(host: Host) {
    this.#host = host;
  }

  /** Returns the undo. */
  connect(): CleanUp {
    const { element } = this.#host;
    return together(
      listen(element, 'wheel keydown focusin', (event) => this.#didInput(event), { passive: true }),
      listen<PointerEvent>(element, 'pointerdown', (event) => this.#didPress(event)),
      () => this.#stopHearingKeys?.(),
      () => this.cancel(),
    );
  }

  didScroll(): void {
    const scroll = this.#scroll;
    this.#stopWaiting?.();
    if (!scroll) return;
    const { element, reporter, driven } = this.#host;
    this.#stopWaiting = afterScrollEvents(element, COASTING_GAP, () => {
      this.cancel();
      const goal = mapAxes((axis) => this.#goalOf(scroll, axis));
      if ((goal.x ?? goal.y) !== undefined) reporter.change(() => driven.settle(realClock, goal));
    });
  }

  /** A finger or the app is moving the content, and says where it rests. */
  cancel(): void {
    this.#stopWaiting?.();
    this.#scroll = undefined;
  }

  #didInput({ type, target }: Event): void {
    if (!this.#host.settings.isPagingEnabled) return;
    // The browser may have scrolled before the page hears why.
    const from = this.#scroll?.from ?? this.#host.lastOffset;
    this.#scroll = { from, focused: type === 'focusin' ? (target as Element) : undefined };
    this.didScroll();
  }

  /** After a click the keys scroll it, though they go to the body. The next press ends that. */
  #didPress({ pointerType }: PointerEvent): void {
    const { element, settings } = this.#host;
    if (pointerType !== 'mouse' || !settings.isPagingEnabled) return;
    this.#stopHearingKeys = together(
      listen(windowOf(element), 'keydown', (event) => this.#didInput(event)),
      listen(windowOf(element), 'pointerdown', () => this.#stopHearingKeys?.()),
    );
  }

  #goalOf({ from, focused }: Scroll, axis: OffsetAxis): number | undefined {
    const { element, layout } = this.#host;
    const [offset, length] = [scrollOffsetOf(element)[axis], pageSizeOf(element)[axis]];
    const way = offset - from[axis];
    if (Math.abs(way) < 1) return undefined;
    const pagesAt = (place: number): number => (place - layout.origin[axis]) / length;
    const first = Math.round(pagesAt(from[axis]));
    let page = Math.round(pagesAt(offset));
    if (pathInside(element, focused).length) {
      const [start, end] = spanOf(focused!, element, axis);
      // One that has gone out of sight, such as a button for the next page, was not what the scroll was for.
      if (end <= offset || start >= offset + length) return undefined;
      page = Math.floor(pagesAt((start + end) / 2));
    } else if (page === first && Math.abs(way) >= LEAST_TURN) page += Math.sign(way);
    return layout.origin[axis] + page * length;
  }
}

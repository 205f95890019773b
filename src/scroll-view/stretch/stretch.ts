import { distance, ORIGIN, type Point } from '../../core/point.js';
import { hasLayout } from '../../dom/layout/frame.js';
import { windowOf, type CleanUp } from '../../dom/listen.js';
import { measuring } from '../../dom/measuring.js';
import { scrollOffsetOf, type OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import { AXES, isSamePoint, signsOf } from '../axes.js';
import { restyle } from '../layout/restyling.js';
import { addStrut, isShorterThan, type Strut } from '../layout/strut.js';
import { contentLengthsOf } from '../measures.js';
import { jumpTo } from '../motion/jump.js';
import { findMovers } from './movers.js';
import { startShift, type Shift } from './shift.js';

/** A stretch that is being shown. */
interface Shown {
  /** Which way along each axis: -1, 0 or 1. */
  readonly signs: Point;
  readonly shifts: readonly (readonly [OffsetAxis, Shift])[];
  /** The scroller's offset and the size of its content, before anything was shifted. */
  readonly offset: Point;
  readonly content: Point;
  readonly restoreAnchoring: CleanUp;
  strut?: Strut | undefined;
}

/** Draws a scroller's content past its end, which `scrollTop` cannot do. */
export class Stretch {
  /** Whether it was made for other elements than are there now. */
  isStale = false;

  readonly #scroller: Element;
  readonly #observer: MutationObserver;
  #shown: Shown | undefined;

  /** `didMutate` runs when elements come or go while it is shown. */
  constructor(scroller: Element, didMutate: () => void) {
    this.#scroller = scroller;
    this.#observer = new (windowOf(scroller).MutationObserver)(() => {
      this.isStale = true;
      didMutate();
    });
  }

  get isShown(): boolean {
    return !!this.#shown;
  }

  /** Whether an overshoot is past the same ends as the one that is shown. If not, clear it first. */
  serves(overshoot: Point): boolean {
    return isSamePoint(signsOf(overshoot), this.#shown?.signs ?? ORIGIN);
  }

  /** `overshoot` is how far the offset is past its range. */
  show(overshoot: Point): void {
    const scroller = this.#scroller;
    // jsdom draws nothing.
    if (distance(overshoot) === 0 || !hasLayout(scroller)) return;
    const shown = (this.#shown ??= this.#begin(signsOf(overshoot)));
    for (const [axis, shift] of shown.shifts) shift.to(-overshoot[axis]);
    if (!shown.strut && isShorterThan(scroller, shown.content)) this.#keepRange(shown);
  }

  clear(): void {
    const shown = this.#shown;
    if (!shown) return;
    this.#shown = undefined;
    this.isStale = false;
    this.#observer.disconnect();
    for (const [, shift] of [...shown.shifts].reverse()) shift.undo();
    shown.strut?.remove();
    shown.restoreAnchoring();
  }

  #begin(signs: Point): Shown {
    const scroller = this.#scroller;
    const [offset, content] = [scrollOffsetOf(scroller), contentLengthsOf(scroller)];
    const movers = measuring(() =>
      AXES.filter((axis) => signs[axis]).flatMap((axis) =>
        findMovers(scroller, axis).map((mover) => [axis, mover] as const),
      ),
    );
    this.#observer.observe(scroller, { childList: true, subtree: true });
    // The browser would scroll to make up for each shift.
    const restoreAnchoring = restyle(scroller, 'overflow-anchor', 'none');
    return {
      offset,
      content,
      signs,
      restoreAnchoring,
      shifts: movers.map(([axis, mover]) => [axis, startShift(mover, axis)]),
    };
  }

  /** Content that is out of flow takes the end of the range along as it shifts, and the browser then scrolls back. */
  #keepRange(shown: Shown): void {
    shown.strut = addStrut(this.#scroller);
    if (!shown.strut) return;
    shown.strut.reach(shown.content);
    jumpTo(this.#scroller, shown.offset);
    // The scroller's size no longer shows a row that is moved or resized.
    this.#observer.observe(this.#scroller, { childList: true, subtree: true, attributes: true });
  }
}

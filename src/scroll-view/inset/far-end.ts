// Padding adds no room after content that overflows a row, or after an absolute row. A strut does.

import { ORIGIN, type Point } from '../../core/point.js';
import { frameOf, isEmpty } from '../../dom/layout/frame.js';
import { overflowOf, styleOf } from '../../dom/layout/style.js';
import { measuring } from '../../dom/measuring.js';
import { isReversed, type OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import { childrenAtEnd } from '../../dom/tree/flat-tree.js';
import { AXES, EDGES, mapAxes } from '../axes.js';
import { addStrut, isShorterThan, type Strut } from '../layout/strut.js';
import { contentParentOf, portOf, spanOf } from '../measures.js';
import { totalOf, type Insets } from '../settings.js';
import { isAbsolute, rowsAmong } from './rows.js';

/** How many rows in flow are measured, from the last. */
const LAST_ROWS = 12;

/** Keeps an inset's room after a scroller's content, wherever that ends. It changes no row in order to find out. */
export class FarEnd {
  readonly #scroller: Element;
  readonly #insets: Insets;
  readonly #isPadded: boolean;
  /** The length of range that each absolute row needs, where that is known. */
  readonly #needs: Map<Element, Point | undefined>;
  #strut: Strut | undefined;

  constructor(scroller: Element, insets: Insets, isPadded: boolean, absoluteRows: readonly Element[]) {
    this.#scroller = scroller;
    this.#insets = insets;
    this.#isPadded = isPadded;
    this.#needs = new Map(absoluteRows.map((row) => [row, undefined]));
  }

  get hasStrut(): boolean {
    return this.#strut !== undefined;
  }

  /** An element has changed. It may be an absolute row. */
  forget(element: Element): void {
    if (this.#needs.has(element)) this.#needs.set(element, undefined);
  }

  forgetAll(): void {
    for (const row of this.#needs.keys()) this.forget(row);
  }

  /** Call it while nothing is stretched. */
  fit(): void {
    const scroller = this.#scroller;
    const lengths = measuring(() => this.#measure());
    if (isShorterThan(scroller, lengths)) this.#strut ??= addStrut(scroller);
    this.#strut?.reach(lengths);
  }

  release(): void {
    this.#strut?.remove();
  }

  #measure(): Point {
    const scroller = this.#scroller;
    const longest = { ...ORIGIN };
    const include = (need: Point): void =>
      AXES.forEach((axis) => (longest[axis] = Math.max(longest[axis], need[axis])));
    for (const [row, known] of this.#needs) {
      const need = known ?? this.#needOf(row);
      if (row.isConnected) this.#needs.set(row, need);
      else this.#needs.delete(row);
      include(need);
    }
    const lastRows = rowsAmong(childrenAtEnd(contentParentOf(scroller), 'last', LAST_ROWS), scroller);
    for (const row of lastRows) include(this.#needOf(row));
    return longest;
  }

  #needOf(row: Element): Point {
    if (isEmpty(frameOf(row)) && !row.scrollHeight) return ORIGIN;
    const total = totalOf(this.#insets);
    return mapAxes((axis) => (total[axis] ? Math.round(this.#needAlong(row, axis)) : 0));
  }

  #needAlong(row: Element, axis: OffsetAxis): number {
    const scroller = this.#scroller;
    const countsDown = isReversed(scroller, axis);
    const side = EDGES[axis][countsDown ? 0 : 1];
    const [first, second] = spanOf(row, scroller, axis);
    const port = portOf(scroller)[axis];
    const [start, end] = countsDown ? [port - second, port - first] : [first, second];
    const held = overflowOf(row, axis) === 'visible' ? row[axis === 'x' ? 'scrollWidth' : 'scrollHeight'] : 0;
    // The browser leaves these after a row in flow, but not after the place that the row has been shifted to.
    const spacing =
      this.#isPadded || isAbsolute(row)
        ? 0
        : parseFloat(styleOf(row).getPropertyValue(`margin-${side}`)) +
          parseFloat(styleOf(scroller).getPropertyValue(`padding-${side}`));
    return Math.max(end + spacing, start + held) + this.#insets[side];
  }
}

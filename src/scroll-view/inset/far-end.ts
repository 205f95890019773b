// Padding adds no room after content that overflows a row, or after an absolute row. A strut does.

import { ORIGIN, type Point } from '../../core/point.js';
import { frameOf, isEmpty } from '../../dom/layout/frame.js';
import { measuring } from '../../dom/measuring.js';
import { isReversed, type OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import { childrenAtEnd } from '../../dom/tree/flat-tree.js';
import { EDGES, mapAxes } from '../axes.js';
import { addStrut, isShorterThan, type Strut } from '../layout/strut.js';
import { contentParentOf, lengthOf, portOf, spanOf, spillOf } from '../measures.js';
import { totalOf, type Insets } from '../settings.js';
import { isAbsolute, rowsAmong } from './rows.js';

/** How many rows in flow are measured, from the last. */
const LAST_ROWS = 12;

/** Keeps an inset's room after a scroller's content, wherever that ends. It changes no row in order to find out. */
export interface FarEnd {
  hasStrut(): boolean;
  /** An element has changed. It may be an absolute row. */
  forget(element: Element): void;
  forgetAll(): void;
  /** Call it while nothing is stretched. */
  fit(): void;
  release(): void;
}

export function farEndOf(
  scroller: Element,
  insets: Insets,
  isPadded: boolean,
  absoluteRows: readonly Element[],
): FarEnd {
  /** The length of range that each absolute row needs, where that is known. */
  const needs = new Map<Element, Point | undefined>(absoluteRows.map((row) => [row, undefined]));
  let strut: Strut | undefined;

  const needAlong = (row: Element, axis: OffsetAxis): number => {
    const countsDown = isReversed(scroller, axis);
    const side = EDGES[axis][countsDown ? 0 : 1];
    const [first, second] = spanOf(row, scroller, axis);
    const port = portOf(scroller)[axis];
    const [start, end] = countsDown ? [port - second, port - first] : [first, second];
    // The browser leaves these after a row in flow, but not after the place that the row has been shifted to.
    const spacing =
      isPadded || isAbsolute(row) ? 0 : lengthOf(row, `margin-${side}`) + lengthOf(scroller, `padding-${side}`);
    return Math.max(end + spacing, start + spillOf(row, axis)) + insets[side];
  };

  const needOf = (row: Element): Point => {
    if (isEmpty(frameOf(row)) && !row.scrollHeight) return ORIGIN;
    return mapAxes((axis) => (totalOf(insets)[axis] ? Math.round(needAlong(row, axis)) : 0));
  };

  const measure = (): Point => {
    let longest = ORIGIN;
    const include = (need: Point): Point => (longest = mapAxes((axis) => Math.max(longest[axis], need[axis])));
    for (const [row, known] of needs) {
      const need = known ?? needOf(row);
      if (row.isConnected) needs.set(row, need);
      else needs.delete(row);
      include(need);
    }
    const lastRows = rowsAmong(childrenAtEnd(contentParentOf(scroller), 'last', LAST_ROWS), scroller);
    for (const row of lastRows) include(needOf(row));
    return longest;
  };

  return {
    hasStrut: () => !!strut,
    forget(element) {
      if (needs.has(element)) needs.set(element, undefined);
    },
    forgetAll() {
      for (const row of needs.keys()) needs.set(row, undefined);
    },
    fit() {
      const lengths = measuring(measure);
      if (isShorterThan(scroller, lengths)) strut ??= addStrut(scroller);
      strut?.reach(lengths);
    },
    release: () => strut?.remove(),
  };
}

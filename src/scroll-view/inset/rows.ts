// A scroller's rows are its children, and how an inset moves those that no padding does.

import type { Point } from '../../core/point.js';
import { styleOf } from '../../dom/layout/style.js';
import { childrenOf } from '../../dom/tree/flat-tree.js';
import { AXES, EDGES } from '../axes.js';
import { prepareStyle, type Restyling } from '../layout/restyling.js';
import { scrollsWithContent } from '../measures.js';
import { sumOf } from './padding.js';

/** A style that is yet to be set. All are read first, since a read after each write would lay out each time. */
export type Move = readonly [restyling: Restyling, value: string];

export const isAbsolute = (row: Element): boolean => styleOf(row).position === 'absolute';

/** The boxes that some children of a scroller make, if they scroll. */
export const rowsAmong = (children: readonly Element[], scroller: Element): Element[] =>
  children.flatMap((child) => {
    const { display } = styleOf(child);
    if (display === 'contents') return rowsAmong(childrenOf(child), scroller);
    return scrollsWithContent(child, scroller) ? child : [];
  });

/** For an absolute row, along each axis on which the padding has left it where it was. */
export function marginsFor(row: Element, origin: Point, moved: Point): Move[] {
  const leftBehind = AXES.filter((axis) => origin[axis] && Math.abs(moved[axis]) < 0.5);
  return leftBehind.map((axis) => {
    const margin = `margin-${EDGES[axis][origin[axis] > 0 ? 0 : 1]}`;
    return [prepareStyle(row, margin), sumOf(row, margin, Math.abs(origin[axis]))];
  });
}

/** Moves any row and leaves its size alone. A stretch adds to this with an animation, so nothing is important. */
export function shiftsFor(row: Element, origin: Point): Move[] {
  if (!origin.x && !origin.y) return [];
  const { position } = styleOf(row);
  const move = (name: string, value: string): Move => [prepareStyle(row, name, ''), value];
  if (position === 'absolute' || position === 'sticky') return [move('translate', `${origin.x}px ${origin.y}px`)];
  // Unlike a translation, this takes no fixed element along.
  const offsets = AXES.map((axis) => {
    const [side] = EDGES[axis];
    return move(side, position === 'static' ? `${origin[axis]}px` : sumOf(row, side, origin[axis]));
  });
  return [move('position', 'relative'), move('right', 'auto'), ...offsets];
}

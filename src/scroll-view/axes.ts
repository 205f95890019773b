import { clamp, type Point } from '../core/point.js';
import type { OffsetAxis } from '../dom/scrolling/scroll-range.js';
import type { Span } from '../dom/scrolling/snap-points.js';

export type PerAxis<Value> = Readonly<Record<OffsetAxis, Value>>;

export const AXES = ['x', 'y'] as const;

export const mapAxes = <Value>(valueOn: (axis: OffsetAxis) => Value): PerAxis<Value> => ({
  x: valueOn('x'),
  y: valueOn('y'),
});

/** The CSS names of each axis's two sides, the lesser first. */
export const EDGES = { x: ['left', 'right'], y: ['top', 'bottom'] } as const;

/** The CSS name of a length along each axis. */
export const LENGTHS = { x: 'width', y: 'height' } as const;

/** Pixels by which a browser may round an offset or a size. */
export const ROUNDING = 1.5;

export const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= ROUNDING;

/** The nearest offset that is within a range along each axis. */
export const boundedBy = (ranges: PerAxis<Span>, offset: Point): Point =>
  mapAxes((axis) => clamp(offset[axis], ...ranges[axis]));

/** Which way a vector points along each axis: -1, 0 or 1. */
export const signsOf = (vector: Point): Point => mapAxes((axis) => Math.sign(vector[axis]) || 0);

export const isSamePoint = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

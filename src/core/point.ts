/** A position or a movement, in CSS pixels. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A rectangle, in CSS pixels. */
export interface Rect extends Point {
  readonly width: number;
  readonly height: number;
}

/** A length for each side of a rectangle, in CSS pixels. A side left out is 0. */
export interface Sides {
  readonly top?: number | undefined;
  readonly right?: number | undefined;
  readonly bottom?: number | undefined;
  readonly left?: number | undefined;
}

export const ORIGIN: Point = { x: 0, y: 0 };

export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

export const add = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });

export const subtract = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });

export const multiply = ({ x, y }: Point, factor: number): Point => ({ x: x * factor, y: y * factor });

export const distance = (a: Point, b: Point = ORIGIN): number => Math.hypot(a.x - b.x, a.y - b.y);

export const centroid = (points: readonly Point[]): Point =>
  multiply(points.reduce(add, ORIGIN), 1 / (points.length || 1));

export const centreOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

export const sidesOf = (margin: number | Sides): Sides =>
  typeof margin === 'number' ? { top: margin, right: margin, bottom: margin, left: margin } : margin;

/** Whether `rect`, grown by `margin`, holds the point. Its right and bottom edges are outside. */
export function rectContains(rect: Rect, { x, y }: Point, margin: number | Sides = 0): boolean {
  const { top = 0, right = 0, bottom = 0, left = 0 } = sidesOf(margin);
  return (
    x >= rect.x - left && x < rect.x + rect.width + right && y >= rect.y - top && y < rect.y + rect.height + bottom
  );
}

export const rectsOverlap = (a: Rect, b: Rect): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const cornersOf = ({ x, y, width, height }: Rect): Point[] => [
  { x, y },
  { x: x + width, y },
  { x: x + width, y: y + height },
  { x, y: y + height },
];

/** The smallest upright rectangle that holds some points. */
export function rectAround(points: readonly Point[]): Rect {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

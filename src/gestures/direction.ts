import type { Point } from '../core/point.js';

export type Direction = 'left' | 'right' | 'up' | 'down';

export const DIRECTIONS: readonly Direction[] = ['left', 'right', 'up', 'down'];

export const isSideways = ({ x, y }: Point): boolean => Math.abs(x) > Math.abs(y);

/** The direction in which a movement mostly goes. */
export function directionOf(movement: Point): Direction {
  if (isSideways(movement)) return movement.x < 0 ? 'left' : 'right';
  return movement.y < 0 ? 'up' : 'down';
}

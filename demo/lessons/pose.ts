import type { Point } from 'touchchain';
import { clamp } from '../page/motion.js';

/** How the print lies. `x` and `y` are the offset of its centre from the table's, and `angle` is in radians. */
export interface Pose extends Point {
  readonly scale: number;
  readonly angle: number;
}

export const AT_REST: Pose = { x: 0, y: 0, scale: 1, angle: 0 };

export const QUARTER_TURN = Math.PI / 2;

const LARGEST_SCALE = 4;

export const moved = (pose: Pose, by: Point): Pose => ({ ...pose, x: pose.x + by.x, y: pose.y + by.y });

/** Scales and turns a pose so that what lies under `pivot` stays there. */
export function twisted(pose: Pose, pivot: Point, scale: number, angle: number): Pose {
  const [x, y] = [(pose.x - pivot.x) * scale, (pose.y - pivot.y) * scale];
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return {
    x: pivot.x + x * cos - y * sin,
    y: pivot.y + x * sin + y * cos,
    scale: pose.scale * scale,
    angle: pose.angle + angle,
  };
}

/** The nearest pose that is square to the table, with the print's middle on it. */
export function settled(pose: Pose, { width, height }: { width: number; height: number }): Pose {
  return {
    x: clamp(pose.x, -width / 2, width / 2),
    y: clamp(pose.y, -height / 2, height / 2),
    scale: clamp(pose.scale, 1, LARGEST_SCALE),
    angle: Math.round(pose.angle / QUARTER_TURN) * QUARTER_TURN,
  };
}

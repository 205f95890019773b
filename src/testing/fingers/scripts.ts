// The gestures, as scripts. Nothing here knows of a page.

import { add, distance, multiply, ORIGIN, subtract, type Point } from '../../core/point.js';
import type { Direction } from '../../gestures/direction.js';
import type { Action, Script, Step } from './script.js';

/** Milliseconds between two moves: one frame at about 60 Hz. */
export const FRAME = 16;

/** Milliseconds that a tap's finger is down. */
const TAP_HOLD = 50;

/** Milliseconds between the taps of a double tap. */
const TAP_GAP = 80;

/** Pixels between fingers that land side by side. */
const FINGER_SPACING = 40;

export const UNIT_VECTORS: Readonly<Record<Direction, Point>> = {
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
};

export interface Timing {
  readonly duration: number;
  readonly holdBefore?: number;
  readonly holdAfter?: number;
}

/** Where the fingers are when a share of the movement, from 0 to 1, is done. */
export type Motion = (progress: number) => readonly Point[];

export const step = (time: number, action: Action, points: readonly Point[]): Step => ({
  time,
  action,
  fingers: points.map(({ x, y }, id) => ({ id, x, y })),
});

/** Places fingers in a row around a point, closer together if the target is narrow. */
export function sideBySide(centre: Point, count: number, width: number): Point[] {
  const spacing = Math.min(FINGER_SPACING, width / count || FINGER_SPACING);
  return Array.from({ length: count }, (_, index) => add(centre, { x: (index - (count - 1) / 2) * spacing, y: 0 }));
}

export const taps = (points: readonly Point[], count: number, hold: number = TAP_HOLD): Script =>
  Array.from({ length: count }, (_, index) => index * (hold + TAP_GAP)).flatMap((time) => [
    step(time, 'down', points),
    step(time + hold, 'up', points),
  ]);

/** The moves of a motion at even speed, a frame or less apart. */
export function moves(motion: Motion, duration: number, start = 0): Script {
  const count = Math.max(1, Math.ceil(duration / FRAME));
  return Array.from({ length: count }, (_, index) =>
    step(start + (duration * (index + 1)) / count, 'move', motion((index + 1) / count)),
  );
}

/** Lands, waits, moves, waits and lifts. */
export const stroke = (motion: Motion, { duration, holdBefore = 0, holdAfter = 0 }: Timing): Script => [
  step(0, 'down', motion(0)),
  ...moves(motion, duration, holdBefore),
  step(holdBefore + duration + holdAfter, 'up', motion(1)),
];

/** Moves fingers together through `offsets`, which are measured from where they start. */
export function along(points: readonly Point[], offsets: readonly Point[]): Motion {
  const corners = [ORIGIN, ...offsets];
  const lengths = offsets.map((offset, index) => distance(offset, corners[index]));
  const total = lengths.reduce((sum, length) => sum + length, 0);

  const offsetAt = (progress: number): Point => {
    let left = progress * total;
    for (const [index, length] of lengths.entries()) {
      if (progress < 1 && left < length) {
        return add(corners[index]!, multiply(subtract(offsets[index]!, corners[index]!), left / length));
      }
      left -= length;
    }
    return corners.at(-1)!;
  };
  return (progress) => points.map((point) => add(point, offsetAt(progress)));
}

/** The line between two fingers: its length, and its angle in radians clockwise. */
export interface Line {
  readonly length: number;
  readonly angle: number;
}

/** Two fingers at the ends of a line through a centre, whose length is multiplied by `scale` as it turns through `turn`. */
export function around(centre: Point, { length, angle }: Line, scale: number, turn: number): Motion {
  return (progress) => {
    const radius = (length / 2) * (1 + (scale - 1) * progress);
    const arm = { x: radius * Math.cos(angle + turn * progress), y: radius * Math.sin(angle + turn * progress) };
    return [subtract(centre, arm), add(centre, arm)];
  };
}

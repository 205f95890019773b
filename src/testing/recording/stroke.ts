// Reads a movement as a verb makes one: a rest, a straight line at even speed, and a rest.

import { distance, subtract, type Point } from '../../core/point.js';
import { PAN_DISTANCE, REST_DURATION, VELOCITY_WINDOW } from '../../core/thresholds.js';
import { FRAME, type Timing } from '../fingers/scripts.js';
import { placeAt, type Moment } from './tracks.js';

/** The share of its length by which a line may bend or double back. A thumb moves in an arc. */
const BEND = 0.15;

/** Pixels that a finger at rest may tremble. */
const TREMBLE = 2;

/** Milliseconds of rest that leave no velocity. A shorter one after landing is not worth saying. */
const HOLD = 100;

/** Pixels per second below which a finger that has slowed down is lifted from rest. */
const CRAWL = 100;

/** How many times its real duration a movement may take, in order to end at its real speed. */
const MOST_SLOWING = 3;

export interface Stroke extends Required<Timing> {
  readonly by: Point;
}

export const isStill = (moments: readonly Moment[]): boolean =>
  moments.every((moment) => distance(moment, moments[0]) < PAN_DISTANCE);

/** Undefined unless the moments make one straight movement. */
export function strokeOf(moments: readonly Moment[]): Stroke | undefined {
  const [first, last] = [moments[0]!, moments.at(-1)!];
  const by = subtract(last, first);
  if (distance(by) < PAN_DISTANCE || !isStraight(moments, by)) return undefined;

  const leaving = moments.find((moment) => distance(moment, first) >= PAN_DISTANCE)!;
  const arriving = moments[moments.findLastIndex((moment) => distance(moment, last) > TREMBLE) + 1]!;
  const speed = distance(arriving, leaving) / (arriving.time - leaving.time);
  const lead = speed > 0 ? distance(leaving, first) / speed : FRAME;
  const start = Math.max(first.time, leaving.time - lead);
  const holdBefore = start - first.time >= HOLD - 1 ? start - first.time : 0;
  const duration = Math.max(FRAME, arriving.time - start);

  const rest = last.time - arriving.time;
  const lastSpeed = speedBefore(arriving, moments, Math.min(VELOCITY_WINDOW, duration));
  const hasStopped = lastSpeed < Math.min(CRAWL / 1000, distance(by) / duration / 2);
  if (rest >= REST_DURATION || hasStopped) return { by, holdBefore, duration, holdAfter: Math.max(HOLD, rest) };
  // What follows a flick goes by the speed at its end.
  return { by, holdBefore, duration: Math.min(distance(by) / lastSpeed, MOST_SLOWING * duration), holdAfter: 0 };
}

/** In pixels per millisecond. */
const speedBefore = (moment: Moment, moments: readonly Moment[], span: number): number =>
  distance(moment, placeAt(moments, moment.time - span)) / span;

function isStraight(moments: readonly Moment[], by: Point): boolean {
  const length = distance(by);
  const leeway = Math.max(PAN_DISTANCE, BEND * length);
  let furthest = 0;
  return moments.every((moment) => {
    const { x, y } = subtract(moment, moments[0]!);
    const [along, across] = [(x * by.x + y * by.y) / length, (x * by.y - y * by.x) / length];
    furthest = Math.max(furthest, along);
    return Math.abs(across) <= leeway && furthest - along <= leeway;
  });
}

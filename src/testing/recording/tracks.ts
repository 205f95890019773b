// A recording, finger by finger.

import { add, distance, multiply, subtract, type Point } from '../../core/point.js';
import type { Notes, Script } from '../fingers/script.js';
import { FRAME } from '../fingers/scripts.js';

/** Milliseconds without a move from which a finger may have been at rest. */
const PAUSE = 60;

export interface Moment extends Point {
  readonly time: number;
}

/** All that one finger did. Between two moments it moved at even speed. */
export interface Track extends Notes {
  readonly moments: Moment[];
  isCancelled?: boolean;
}

/** The fingers from a landing on an empty screen until that is empty again, in the order of their landing. */
export type Gesture = readonly Track[];

export const startOf = ({ moments }: Track): Moment => moments[0]!;

export const endOf = ({ moments }: Track): Moment => moments.at(-1)!;

export const liftTimeOf = (gesture: Gesture): number =>
  gesture.reduce((latest, track) => Math.max(latest, endOf(track).time), 0);

export function gesturesIn(script: Script): Gesture[] {
  const gestures: Track[][] = [];
  const down = new Map<number, Track>();
  for (const { time, action, fingers } of script) {
    for (const { id, x, y, target, group, drop } of fingers) {
      if (action === 'down') {
        if (!down.size) gestures.push([]);
        down.set(id, { moments: [], target, group });
        gestures.at(-1)!.push(down.get(id)!);
      }
      const track = down.get(id)!;
      track.moments.push({ time, x, y });
      if (action === 'down' || action === 'move') continue;
      Object.assign(track, { moments: withRests(track.moments), drop, isCancelled: action === 'cancel' });
      down.delete(id);
    }
  }
  return gestures;
}

/**
 * A finger at rest sends nothing, and nor does one on a busy page. In a pause it is taken to have moved at the speed
 * that it had next to that, and to have rested for any time that this leaves over.
 */
function withRests(moments: readonly Moment[]): Moment[] {
  const speedUpTo = (index: number): number => {
    const [from, to] = [moments[index - 1], moments[index]];
    const duration = from && to ? to.time - from.time : 0;
    return duration > 0 && duration <= PAUSE ? distance(from!, to) / duration : 0;
  };
  let lastSpeed = 0;
  return moments.flatMap((moment, index) => {
    lastSpeed = speedUpTo(index) || lastSpeed;
    const before = moments[index - 1];
    if (!before || moment.time - before.time <= PAUSE) return moment;
    const speed = Math.max(speedUpTo(index + 1), lastSpeed);
    const restEnd = moment.time - (speed ? distance(before, moment) / speed : FRAME);
    return restEnd - before.time > FRAME && restEnd < moment.time ? [{ ...before, time: restEnd }, moment] : moment;
  });
}

/** Where a finger was at a time. Before its landing and after its lift, that is where it did those. */
export function placeAt(moments: readonly Moment[], time: number): Point {
  let [low, high] = [0, moments.length - 1];
  if (time >= moments[high]!.time) return moments[high]!;
  if (time <= moments[low]!.time) return moments[low]!;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (moments[middle]!.time <= time) low = middle;
    else high = middle;
  }
  return between(moments[low]!, moments[high]!, time);
}

const between = (from: Moment, to: Moment, time: number): Point =>
  add(from, multiply(subtract(to, from), (time - from.time) / (to.time - from.time) || 0));

/** The fewest moments, or near enough, that keep a finger within `tolerance` pixels of where it was at every time. */
export function cornersIn(moments: readonly Moment[], tolerance: number): Moment[] {
  const corners = [moments[0]!];
  const ends = [moments.length - 1];
  for (let start = 0; ends.length;) {
    const end = ends.at(-1)!;
    let worst = { index: end, stray: tolerance };
    for (let index = start + 1; index < end; index++) {
      const moment = moments[index]!;
      const stray = distance(moment, between(moments[start]!, moments[end]!, moment.time));
      if (stray > worst.stray) worst = { index, stray };
    }
    if (worst.index === end) corners.push(moments[(start = ends.pop()!)]!);
    else ends.push(worst.index);
  }
  return corners;
}

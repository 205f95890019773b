// Writes a gesture that no verb can say, finger by finger.

import { distance, subtract, type Point } from '../../core/point.js';
import { FRAME } from '../fingers/scripts.js';
import { elementOf, landingSource, type Viewport } from './landing-source.js';
import { awaitCall, pointSource, waitSource } from './source.js';
import { cornersIn, endOf, placeAt, startOf, type Gesture, type Moment, type Track } from './tracks.js';

/** Pixels by which a written finger may stray from the real one. */
const TOLERANCE = 4;

/** Fingers that move at once take turns, of at most this many pixels. */
const TURN = 40;

interface Finger {
  readonly name: string;
  readonly track: Track;
  readonly corners: readonly Moment[];
  /** Where the statements so far have left it. */
  point: Point;
}

/** `nextName` gives a variable for each finger. */
export function singleFingersSource(gesture: Gesture, viewport: Viewport, nextName: () => string): string[] {
  const fingers = gesture.map((track): Finger => {
    return { name: nextName(), track, corners: steadied(cornersIn(track.moments, TOLERANCE)), point: startOf(track) };
  });
  const times = [...new Set(fingers.flatMap(({ corners }) => corners.map(({ time }) => time)))].sort((a, b) => a - b);
  const statements: string[] = [];
  const down = new Set<Finger>();
  let next = 0;

  for (const [index, time] of times.entries()) {
    if (index) statements.push(...movesSource([...down], times[index - 1]!, time));
    for (; fingers[next] && startOf(fingers[next]!.track).time === time; next++) {
      down.add(fingers[next]!);
      statements.push(downSource(fingers[next]!, viewport, gesture));
    }
    for (const finger of down) {
      if (endOf(finger.track).time !== time) continue;
      down.delete(finger);
      statements.push(awaitCall(`${finger.name}.${finger.track.isCancelled ? 'cancel' : 'up'}`));
    }
  }
  return statements;
}

/** A finger that only trembles between two corners is at rest. */
function steadied(corners: readonly Moment[]): Moment[] {
  let last = corners[0]!;
  return corners.map(
    (corner) => (last = distance(corner, last) <= TOLERANCE ? { ...last, time: corner.time } : corner),
  );
}

function downSource({ name, track }: Finger, viewport: Viewport, gesture: Gesture): string {
  const point = startOf(track);
  // Two fingers cannot both take the middle.
  const isShared = gesture.some((other) => other !== track && elementOf(other) === elementOf(track));
  const place = track.target && isShared ? { ...track.target, isUniform: false } : track.target;
  const { target, options } = landingSource({ point, place }, viewport, subtract(endOf(track), point));
  return `const ${name} = ${awaitCall('touch.down', [target], options)}`;
}

function movesSource(fingers: readonly Finger[], from: number, to: number): string[] {
  const wayOf = ({ corners, point }: Finger, time: number): Point => {
    const { x, y } = subtract(placeAt(corners, time), point);
    return { x: Math.round(x), y: Math.round(y) };
  };
  const moving = fingers.filter((finger) => distance(wayOf(finger, to)) > 0);
  if (!moving.length) return to - from >= FRAME ? [waitSource(to - from)] : [];

  const longest = Math.max(...moving.map((finger) => distance(wayOf(finger, to))));
  // No more turns than the browser had frames for.
  const turns = moving.length > 1 ? Math.ceil(Math.min(longest / TURN, (to - from) / FRAME)) : 1;
  const duration = Math.round((to - from) / turns / moving.length);
  return Array.from({ length: turns }, (_, turn) => from + ((to - from) * (turn + 1)) / turns).flatMap((time) =>
    moving.map((finger) => {
      const way = wayOf(finger, time);
      finger.point = { x: finger.point.x + way.x, y: finger.point.y + way.y };
      return awaitCall(`${finger.name}.moveBy`, [pointSource(way)], { duration });
    }),
  );
}

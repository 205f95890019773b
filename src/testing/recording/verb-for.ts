// Finds the verb that says what a gesture did, if there is one.

import { centroid, clamp, distance, subtract, type Point } from '../../core/point.js';
import { PAN_DISTANCE } from '../../core/thresholds.js';
import { directionOf } from '../../gestures/direction.js';
import {
  USUAL_MOVE_DURATION,
  USUAL_PRESS_DURATION,
  USUAL_SWIPE_DISTANCE,
  USUAL_SWIPE_VELOCITY,
} from '../fingers/defaults.js';
import type { Place } from '../fingers/script.js';
import { elementOf, type Spot } from './landing-source.js';
import { locatorSource, pointSource, quote, type Options } from './source.js';
import { isStill, strokeOf, type Stroke } from './stroke.js';
import { round } from './tape.js';
import { endOf, liftTimeOf, placeAt, startOf, type Gesture, type Moment } from './tracks.js';

/** Milliseconds within which fingers land together, or lift together. */
const TOGETHER = 150;

/** Milliseconds from which a press is held. Pages begin their long presses well before UIKit does. */
const SHORTEST_HOLD = 300;

/** Milliseconds that a flick takes at most, to be written as a swipe. */
const LONGEST_SWIPE = 250;

/** The share of a movement that may go another way than its verb's: across a swipe, or around a pinch. */
const SLANT = 0.3;

/** The share of the room around their middle that two fingers may span, which leaves some for a smaller screen. */
const SPAN_SHARE = 0.7;

const MOST_FINGERS = 10;

export interface Verb extends Spot {
  readonly name: 'tap' | 'longPress' | 'drag' | 'swipe' | 'pinch' | 'rotate';
  /** Source for what follows the target. */
  readonly parameters?: readonly string[];
  readonly options: Options;
  /** How far the fingers go. */
  readonly by?: Point;
}

export function verbFor(gesture: Gesture): Verb | undefined {
  const [landed, lifted] = [startOf(gesture[0]!).time, liftTimeOf(gesture)];
  const isOneAct = gesture.every(
    (track) => !track.isCancelled && startOf(track).time - landed <= TOGETHER && lifted - endOf(track).time <= TOGETHER,
  );
  if (!isOneAct || gesture.length > MOST_FINGERS) return undefined;
  return rowVerbFor(gesture, lifted - landed) ?? (gesture.length === 2 ? twistFor(gesture) : undefined);
}

const unless = (usual: number, value: number): number | undefined => (value === usual ? undefined : value);

const toTens = (value: number): number => Math.max(10, Math.round(value / 10) * 10);

const timingOptions = ({ duration, holdBefore, holdAfter }: Stroke): Options => ({
  duration: unless(USUAL_MOVE_DURATION, toTens(duration)),
  holdBefore: holdBefore ? toTens(holdBefore) : undefined,
  holdAfter: holdAfter ? toTens(holdAfter) : undefined,
});

function spotOf(gesture: Gesture): Spot {
  const last = gesture.at(-1)!;
  return { point: centroid(gesture.map(startOf)), place: gesture.length > 1 ? last.group : last.target };
}

/** Some measure of where all the fingers are, at each time at which one of them has moved. */
function courseOf(gesture: Gesture, measure: (points: Point[]) => Point): Moment[] {
  const times = new Set(gesture.flatMap(({ moments }) => moments.map(({ time }) => time)));
  return [...times]
    .sort((a, b) => a - b)
    .map((time) => ({ ...measure(gesture.map(({ moments }) => placeAt(moments, time))), time }));
}

/** For fingers that do the same, on the same element. */
function rowVerbFor(gesture: Gesture, duration: number): Verb | undefined {
  if (new Set(gesture.map(elementOf)).size > 1) return undefined;
  const spot = spotOf(gesture);
  const fingers = unless(1, gesture.length);
  if (gesture.every(({ moments }) => isStill(moments))) {
    if (duration < SHORTEST_HOLD) return { ...spot, name: 'tap', options: { fingers } };
    return {
      ...spot,
      name: 'longPress',
      options: { duration: unless(USUAL_PRESS_DURATION, toTens(duration)), fingers },
    };
  }

  const stroke = strokeOf(gesture.length > 1 ? courseOf(gesture, centroid) : gesture[0]!.moments);
  if (!stroke) return undefined;
  const { by } = stroke;
  const leeway = Math.max(PAN_DISTANCE, (SLANT / 2) * distance(by));
  if (gesture.some((track) => distance(subtract(endOf(track), startOf(track)), by) > leeway)) return undefined;

  const { drop } = gesture[0]!;
  const [across, length] = [Math.abs(by.x), Math.abs(by.y)].sort((a, b) => a - b) as [number, number];
  const isFlick = !stroke.holdBefore && !stroke.holdAfter && stroke.duration <= LONGEST_SWIPE;
  if (isFlick && across <= SLANT * length) {
    const velocity = unless(USUAL_SWIPE_VELOCITY, toTens((1000 * length) / stroke.duration));
    const options = { distance: unless(USUAL_SWIPE_DISTANCE, Math.round(length)), velocity, fingers };
    return { ...spot, by, name: 'swipe', parameters: [quote(directionOf(by))], options };
  }
  const course = drop && !fingers ? { to: locatorSource(drop) } : { by: pointSource(by) };
  return { ...spot, by, name: 'drag', options: { ...course, ...timingOptions(stroke), fingers } };
}

const angleOf = ([a, b]: readonly Point[]): number => Math.atan2(b!.y - a!.y, b!.x - a!.x);

/** The same angle, from minus half of `period` to half of it. */
const wrap = (angle: number, period: number): number => angle - period * Math.round(angle / period);

/** For two fingers that either spread or turn. */
function twistFor(gesture: Gesture): Verb | undefined {
  const [starts, ends] = [gesture.map(startOf), gesture.map(endOf)];
  const span = distance(starts[0]!, starts[1]);
  const endSpan = distance(ends[0]!, ends[1]);
  if (!span || !endSpan) return undefined;
  const radius = Math.min(span, endSpan) / 2;
  let turn = 0;
  // Both in pixels: `x` is the distance between the fingers, and `y` how far each has gone around.
  const course = courseOf(gesture, (points) => {
    turn += wrap(angleOf(points) - angleOf(starts) - turn, 2 * Math.PI);
    return { x: distance(points[0]!, points[1]), y: 2 * turn * radius };
  });
  const stroke = strokeOf(course);
  if (!stroke) return undefined;

  const [spread, arc] = [Math.abs(stroke.by.x), Math.abs(stroke.by.y)];
  // With one finger at rest, their middle goes half as far as the other finger.
  const isInPlace = distance(centroid(starts), centroid(ends)) <= (0.5 + SLANT / 2) * Math.max(spread, arc);
  if (!isInPlace || Math.min(spread, arc) > SLANT * Math.max(spread, arc)) return undefined;

  const spot = spotOf(gesture);
  const angle = wrap(angleOf(starts), Math.PI);
  const start = {
    startDistance: Math.max(1, Math.round(Math.min(span, SPAN_SHARE * roomAround(spot.place, angle)))),
    startAngle: unless(0, round(angle)),
    ...timingOptions(stroke),
  };
  return spread > arc
    ? { ...spot, name: 'pinch', options: { scale: Number((endSpan / span).toPrecision(3)), ...start } }
    : { ...spot, name: 'rotate', options: { angle: round(turn), ...start } };
}

/** The longest line at an angle that has its middle at a place, and its ends on the element. */
function roomAround(place: Place | undefined, angle: number): number {
  const along = (offset = 0, length = 0, share = 0): number =>
    length > 0 && share ? (2 * clamp(Math.min(offset, length - offset), 1, length)) / Math.abs(share) : Infinity;
  return Math.min(along(place?.x, place?.width, Math.cos(angle)), along(place?.y, place?.height, Math.sin(angle)));
}

// How content moves along one axis once the finger has lifted. Each step is solved exactly, so the
// path does not depend on the frame rate, and starts from wherever the content is, so it may be moved meanwhile.

import { frictionOf, projectFlick } from '../../core/flick.js';
import { clamp } from '../../core/point.js';
import {
  ANIMATION_DURATION,
  BOUNCE_FREQUENCY,
  REST_DISTANCE,
  RETURN_FREQUENCY,
  SLOWEST_COAST,
  SNAP_DURATION,
} from '../../core/thresholds.js';
import type { Span } from '../../dom/scrolling/snap-points.js';

/** What bounds an axis at this moment. */
export interface Track {
  readonly range: Span;
  /** That of the scroller's port. */
  readonly length: number;
  readonly canBounce: boolean;
}

/** Where content is to come to rest, asked afresh at each step. Nothing, once that place is gone. */
export type Aim = () => number | undefined;

export const enum MotionKind {
  Slowing,
  /** It makes for the nearer end of the track. It is critically damped, so it never swings. */
  Bounce,
  /** It eases to a stop at its aim, when its time is up. */
  Approach,
  /** It goes to its aim along the curve of an animation. */
  Animation,
}

/** Velocities are in pixels per second, and frictions and frequencies per second. */
export type Motion = Slowing | Bounce | Aimed;

interface Slowing {
  readonly kind: MotionKind.Slowing;
  readonly velocity: number;
  readonly friction: number;
}

interface Bounce {
  readonly kind: MotionKind.Bounce;
  readonly velocity: number;
  readonly frequency: number;
}

export interface Aimed {
  readonly kind: MotionKind.Approach | MotionKind.Animation;
  readonly velocity: number;
  readonly aim: Aim;
  /** The seconds that an approach has left, or that an animation has run. */
  readonly time: number;
}

export interface MotionStep {
  readonly position: number;
  /** Missing once this motion is over. */
  readonly motion?: Motion | undefined;
}

/** Seconds that an approach takes at least and at most. */
export const SHORTEST_APPROACH = 0.25;
const LONGEST_APPROACH = 1.5;

/** The speed that a flick gains from catching a glide the same way, by Flutter's fit to iOS. */
export const gainFrom = (caughtSpeed: number): number => Math.min(0.000816 * caughtSpeed ** 1.967, 40_000);

/** The motion of content that is left to itself. */
export function freeMotion(position: number, velocity: number, rate: number, { range }: Track): Motion | undefined {
  const way = projectFlick(position, velocity, rate) - position;
  const stretch = position - clamp(position, ...range);
  const comesBack = way * stretch < 0 && Math.abs(way) > Math.abs(stretch);
  if (stretch !== 0 && !comesBack) return { kind: MotionKind.Bounce, velocity: 0, frequency: RETURN_FREQUENCY };
  return way === 0 ? undefined : { kind: MotionKind.Slowing, velocity, friction: frictionOf(rate) };
}

/** The motion of content that is to rest at a given place. The further that is from `from`, the longer it may take. */
export function approach(
  position: number,
  velocity: number,
  aim: Aim,
  { range, length }: Track,
  from: number = position,
): Motion | undefined {
  const goal = clamp(aim() ?? position, ...range);
  const way = goal - position;
  if (way === 0) return undefined;
  const lengths = Math.max(1, Math.abs(goal - from) / (length || Infinity));
  const longest = Math.min(LONGEST_APPROACH, (lengths * SNAP_DURATION) / 1000);
  // In this time the curve starts at the content's own speed and only ever slows down.
  const natural = way * velocity > 0 ? (3 * way) / velocity : Infinity;
  return { kind: MotionKind.Approach, velocity, aim, time: clamp(natural, SHORTEST_APPROACH, longest) };
}

export function advance(position: number, motion: Motion, seconds: number, track: Track): MotionStep {
  if (motion.kind === MotionKind.Slowing) return slow(position, motion, seconds, track);
  if (motion.kind === MotionKind.Bounce) return bounce(position, motion, seconds, track);
  const goal = motion.aim();
  if (goal === undefined) return { position };
  const way = clamp(goal, ...track.range) - position;
  return motion.kind === MotionKind.Approach
    ? ease(position, motion, seconds, way)
    : animate(position, motion, seconds, way);
}

/** The share of its way that an animation has gone after some milliseconds. */
export const progressAt = (elapsed: number): number =>
  (1 - Math.cos(Math.PI * Math.min(1, elapsed / ANIMATION_DURATION))) / 2;

function animate(position: number, motion: Aimed, seconds: number, way: number): MotionStep {
  const [before, after] = [progressAt(1000 * motion.time), progressAt(1000 * (motion.time + seconds))];
  if (after === 1) return { position: position + way };
  return {
    position: position + (way * (after - before)) / (1 - before),
    motion: { ...motion, time: motion.time + seconds },
  };
}

function slow(position: number, motion: Slowing, seconds: number, track: Track): MotionStep {
  const { velocity, friction } = motion;
  const direction = Math.sign(velocity);
  const speed = Math.abs(velocity);
  const nextSpeed = Math.max(SLOWEST_COAST, speed * Math.exp(-friction * seconds));
  const way = (speed - nextSpeed) / friction;
  const end = track.range[direction > 0 ? 1 : 0];
  const room = direction * (end - position);
  if (way <= room) {
    const next: Slowing | undefined =
      nextSpeed > SLOWEST_COAST ? { ...motion, velocity: direction * nextSpeed } : undefined;
    return { position: position + direction * way, motion: next };
  }

  if (!track.canBounce) return { position: end };
  // Content that has shrunk may have left the position past the end already.
  const speedAtEnd = speed - friction * Math.max(0, room);
  const secondsLeft = seconds - Math.log(speed / speedAtEnd) / friction;
  const rebound: Bounce = { kind: MotionKind.Bounce, velocity: direction * speedAtEnd, frequency: BOUNCE_FREQUENCY };
  return bounce(room < 0 ? position : end, rebound, secondsLeft, track);
}

function bounce(position: number, motion: Bounce, seconds: number, track: Track): MotionStep {
  const { velocity, frequency } = motion;
  const end = clamp(position, ...track.range);
  if (!track.canBounce) return { position: end };
  const gap = position - end;
  const slope = velocity + frequency * gap;
  const decay = Math.exp(-frequency * seconds);
  const nextGap = (gap + slope * seconds) * decay;
  const nextVelocity = (velocity - frequency * slope * seconds) * decay;
  const isAtRest = Math.abs(nextGap) < REST_DISTANCE && Math.abs(nextVelocity) < SLOWEST_COAST;
  return isAtRest ? { position: end } : { position: end + nextGap, motion: { ...motion, velocity: nextVelocity } };
}

/** Follows the cubic curve from the present place and speed to rest at the aim. */
function ease(position: number, motion: Aimed, seconds: number, way: number): MotionStep {
  const share = seconds / motion.time;
  if (share >= 1) return { position: position + way };

  // Any steeper at the start, and the curve would go past the aim.
  const steepest = 3 * Math.abs(way);
  const slope = clamp(motion.velocity * motion.time, -steepest, steepest);
  const rest = 1 - share;
  return {
    position: position + way * share * share * (3 - 2 * share) + slope * share * rest * rest,
    motion: {
      ...motion,
      velocity: (6 * way * share * rest + slope * rest * (1 - 3 * share)) / motion.time,
      time: motion.time - seconds,
    },
  };
}

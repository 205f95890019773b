// How content moves along one axis once the finger has lifted. Each step is solved exactly, so the
// path does not depend on the frame rate, and starts from wherever the content is, so it may be moved meanwhile.

import { frictionOf, projectFlick } from '../../core/flick.js';
import { clamp } from '../../core/point.js';
import { BOUNCE_FREQUENCY, REST_DISTANCE, RETURN_FREQUENCY, SLOWEST_COAST } from '../../core/thresholds.js';

/** What bounds an axis at this moment. */
export interface Track {
  readonly least: number;
  readonly most: number;
  readonly bounces: boolean;
}

/** Velocities are in pixels per second, and frictions and frequencies per second. */
export type Glide =
  | { readonly kind: 'coast'; readonly velocity: number; readonly friction: number }
  /** Critically damped, so it never swings. With no `goal` it makes for the nearer end of the track. */
  | { readonly kind: 'spring'; readonly velocity: number; readonly frequency: number; readonly goal?: number };

interface GlideStep {
  readonly position: number;
  /** Missing once the content is at rest. */
  readonly glide?: Glide | undefined;
}

/** The glide that starts from a lift. `goal` is given if snapping or the app wants it to end somewhere else. */
export function glideFrom(
  position: number,
  velocity: number,
  rate: number,
  track: Track,
  goal?: number,
): Glide | undefined {
  const friction = frictionOf(rate);
  const landing = projectFlick(position, velocity, rate);
  if (goal !== undefined) return glideTo(goal - position, landing - position, { goal, velocity, friction });

  const stretch = position - clamp(position, track.least, track.most);
  const comesBack = (landing - position) * stretch < 0 && Math.abs(landing - position) > Math.abs(stretch);
  if (stretch !== 0 && !comesBack) return { kind: 'spring', velocity: 0, frequency: RETURN_FREQUENCY };
  return landing === position ? undefined : { kind: 'coast', velocity, friction };
}

/** A goal near where the flick would have landed is coasted to. Any other is sprung to. */
function glideTo(
  way: number,
  naturalWay: number,
  { goal, velocity, friction }: { goal: number; velocity: number; friction: number },
): Glide | undefined {
  if (way === 0) return undefined;
  const ratio = way / naturalWay;
  if (ratio > 0.75 && ratio < 1.5) {
    return { kind: 'coast', velocity: way * friction + Math.sign(way) * SLOWEST_COAST, friction };
  }
  // Any faster, and the spring would overshoot.
  const fastest = BOUNCE_FREQUENCY * Math.abs(way);
  return { kind: 'spring', velocity: clamp(velocity, -fastest, fastest), frequency: BOUNCE_FREQUENCY, goal };
}

export function advance(position: number, glide: Glide, seconds: number, track: Track): GlideStep {
  return glide.kind === 'coast' ? coast(position, glide, seconds, track) : spring(position, glide, seconds, track);
}

function coast(position: number, glide: Glide & { kind: 'coast' }, seconds: number, track: Track): GlideStep {
  const { velocity, friction } = glide;
  const direction = Math.sign(velocity);
  const speed = Math.abs(velocity);
  const nextSpeed = Math.max(SLOWEST_COAST, speed * Math.exp(-friction * seconds));
  const way = (speed - nextSpeed) / friction;
  const room = direction > 0 ? track.most - position : position - track.least;
  if (way <= room) {
    const next = nextSpeed > SLOWEST_COAST ? { ...glide, velocity: direction * nextSpeed } : undefined;
    return { position: position + direction * way, glide: next };
  }

  const end = direction > 0 ? track.most : track.least;
  if (!track.bounces) return { position: end };
  // Content that has shrunk may have left the position past the end already.
  const speedAtEnd = speed - friction * Math.max(0, room);
  const secondsLeft = seconds - Math.log(speed / speedAtEnd) / friction;
  const bounce = { kind: 'spring', velocity: direction * speedAtEnd, frequency: BOUNCE_FREQUENCY } as const;
  return spring(room < 0 ? position : end, bounce, secondsLeft, track);
}

function spring(position: number, glide: Glide & { kind: 'spring' }, seconds: number, track: Track): GlideStep {
  const { velocity, frequency } = glide;
  const goal = clamp(glide.goal ?? position, track.least, track.most);
  // Content that has grown meanwhile leaves nothing to bounce from.
  if (glide.goal === undefined && position > track.least && position < track.most) return { position };

  const gap = position - goal;
  const slope = velocity + frequency * gap;
  const decay = Math.exp(-frequency * seconds);
  const nextGap = (gap + slope * seconds) * decay;
  const nextVelocity = (velocity - frequency * slope * seconds) * decay;
  const isAtRest = Math.abs(nextGap) < REST_DISTANCE && Math.abs(nextVelocity) < SLOWEST_COAST;
  return isAtRest ? { position: goal } : { position: goal + nextGap, glide: { ...glide, velocity: nextVelocity } };
}

import { projectFlick } from '../../core/flick.js';
import { clamp, ORIGIN, type Point } from '../../core/point.js';
import type { OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import { AXES, mapAxes, type PerAxis } from '../axes.js';
import { aimAmongPages, pageAim } from './paging.js';
import {
  advance,
  approach,
  freeMotion,
  gainFrom,
  SHORTEST_APPROACH,
  type Aim,
  type Motion,
  type Track,
} from './physics.js';
import type { Position } from './position.js';
import { snapAim } from './snapping.js';

/** What a scroll view asks of its motion. */
export interface Manner {
  readonly bounces: boolean;
  readonly decelerationRate: number;
  /** If it rests on pages: the offset of the first. */
  readonly pageOrigin: Point | undefined;
}

/** How a glide was going when a finger caught it. */
export type Momentum = PerAxis<Motion | undefined>;

/** A flick must have this share of the speed that it would gain, or it gains none. */
const LEAST_SHARE_OF_GAIN = 0.5;

/** Pixels per second that do not look like a jump. */
const BRISK_SPEED = 1000;

/** Content that is left to itself: it coasts, bounces or snaps, and ends at rest within its range. */
export class Glide {
  readonly #position: Position;
  readonly #manner: Manner;
  readonly #motions: Record<OffsetAxis, Motion | undefined> = { x: undefined, y: undefined };
  readonly #launch: Point;
  /** The way in which the last step left the content stretched: -1, 0 or 1. */
  #stretchSigns = ORIGIN;

  /** `velocity` is the offset's. `caught` is the glide that the flick builds on, if any. */
  constructor(position: Position, manner: Manner, velocity: Point = ORIGIN, caught?: Momentum) {
    this.#position = position;
    this.#manner = manner;
    this.#launch = mapAxes((axis) => this.#start(axis, velocity[axis], caught?.[axis]));
  }

  /** The velocity with which it set off. */
  get launch(): Point {
    return this.#launch;
  }

  get momentum(): Momentum {
    return { ...this.#motions };
  }

  get isOver(): boolean {
    return !this.#motions.x && !this.#motions.y;
  }

  /** Where it will come to rest, as the page stands. */
  get target(): Point {
    const { offset } = this.#position;
    const restOn = (axis: OffsetAxis): number => {
      const motion = this.#motions[axis];
      if (motion?.kind === 'approach') return motion.aim() ?? offset[axis];
      return projectFlick(offset[axis], motion?.kind === 'coast' ? motion.velocity : 0, this.#manner.decelerationRate);
    };
    return this.#position.bounded(mapAxes(restOn));
  }

  /** Makes for another place in the content, along the axes for which one is given. */
  retarget(target: PerAxis<number | undefined>): void {
    for (const axis of AXES) {
      const goal = target[axis];
      if (goal === undefined) continue;
      const aim = this.#aimAt(axis, goal);
      this.#motions[axis] = approach(this.#position.offset[axis], this.#launch[axis], aim, this.#trackOn(axis));
    }
  }

  animateTo(target: Point): void {
    for (const axis of AXES) {
      this.#motions[axis] = { kind: 'animation', velocity: 0, aim: this.#aimAt(axis, target[axis]), seconds: 0 };
    }
  }

  /** The page has changed. A bounce may have nothing left to bounce from, and what was at rest may be out of range. */
  reconsider(): void {
    const { offset } = this.#position;
    for (const axis of AXES) {
      const motion = this.#motions[axis];
      const stretchSign = Math.sign(offset[axis] - clamp(offset[axis], ...this.#position.rangeOn(axis)));
      if (!motion && stretchSign !== 0) this.#start(axis, 0);
      if (motion?.kind === 'approach') this.#reaim(axis, motion);
      if (motion?.kind !== 'bounce' || stretchSign !== 0) continue;
      const isOutbound = Math.sign(motion.velocity) === this.#stretchSigns[axis];
      this.#start(axis, isOutbound ? motion.velocity : 0);
    }
  }

  step(elapsed: number): void {
    const position = this.#position;
    const { offset } = position;
    const before = this.momentum;
    const next = mapAxes((axis) => {
      const motion = before[axis];
      const step = motion ? advance(offset[axis], motion, elapsed / 1000, this.#trackOn(axis)) : undefined;
      this.#motions[axis] = step?.motion;
      return step?.position ?? offset[axis];
    });
    position.moveTo(next);
    const bounded = position.bounded(next);
    this.#stretchSigns = mapAxes((axis) => Math.sign(next[axis] - bounded[axis]));

    for (const axis of AXES) {
      const motion = before[axis];
      if (!motion || this.#motions[axis]) continue;
      // The page may have changed so that this is no place to rest.
      const hasArrived = 'aim' in motion && motion.aim() !== undefined;
      if (!hasArrived) this.#start(axis, motion.kind === 'approach' ? motion.velocity : 0);
    }
  }

  /** Sets the motion along an axis afresh. Returns the velocity that it starts with. */
  #start(axis: OffsetAxis, flick: number, caught?: Motion): number {
    const position = this.#position;
    const track = this.#trackOn(axis);
    const rate = this.#manner.decelerationRate;
    const offset = position.offset[axis];
    const base = caught && caught.velocity * flick > 0 ? caught : undefined;

    // A flick builds on the place that a snap was bound for, or else on the speed of the glide.
    const boundFor = base?.kind === 'approach' ? base.aim() : undefined;
    const from = boundFor !== undefined && (boundFor - offset) * flick > 0 ? boundFor : offset;
    const gain = base?.kind === 'coast' ? gainFrom(Math.abs(base.velocity)) : 0;
    const velocity = Math.abs(flick) > LEAST_SHARE_OF_GAIN * gain ? flick + Math.sign(flick) * gain : flick;

    const landing = clamp(projectFlick(from, velocity, rate), ...track.range);
    const { pageOrigin } = this.#manner;
    const flight = { from, landing, velocity };
    const aim = pageOrigin ? pageAim(position, axis, flight, pageOrigin[axis]) : snapAim(position, axis, flight);
    const isStretchedThere = offset !== clamp(offset, ...track.range) && aim?.() === clamp(offset, ...track.range);
    this.#motions[axis] =
      aim && !isStretchedThere
        ? approach(offset, velocity, aim, track, from)
        : freeMotion(offset, aim ? 0 : velocity, rate, track);
    return velocity;
  }

  /** An aim that has gone is replaced. One that has moved away just before the end gets the time that it needs. */
  #reaim(axis: OffsetAxis, motion: Motion & { kind: 'approach' }): void {
    const goal = motion.aim();
    if (goal === undefined) return void this.#start(axis, motion.velocity);
    const needed = Math.min(SHORTEST_APPROACH, Math.abs(goal - this.#position.offset[axis]) / BRISK_SPEED);
    this.#motions[axis] = { ...motion, seconds: Math.max(motion.seconds, needed) };
  }

  /** The place moves with the content. */
  #aimAt(axis: OffsetAxis, goal: number): Aim {
    const position = this.#position;
    const { pageOrigin } = this.#manner;
    if (pageOrigin) return aimAmongPages(position, axis, goal, pageOrigin[axis]);
    const before = position.corrections[axis];
    return () => goal + position.corrections[axis] - before;
  }

  #trackOn(axis: OffsetAxis): Track {
    const position = this.#position;
    return { range: position.rangeOn(axis), length: position.port[axis], bounces: this.#manner.bounces };
  }
}

import { projectFlick } from '../../core/flick.js';
import { clamp, ORIGIN, subtract, type Point } from '../../core/point.js';
import { DECELERATION_RATE } from '../../core/thresholds.js';
import type { OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import { snapReachOf } from '../../dom/scrolling/snap-points.js';
import { AXES, mapAxes, signsOf, type PerAxis } from '../axes.js';
import { aimAmongPages, pageAim } from './paging.js';
import {
  advance,
  approach,
  freeMotion,
  gainFrom,
  MotionKind,
  SHORTEST_APPROACH,
  type Aim,
  type Aimed,
  type Motion,
  type Track,
} from './physics.js';
import type { Position } from './position.js';
import { snapAim, type Flight } from './snapping.js';

/** What a scroll view asks of its motion. */
export interface GlideOptions {
  readonly canBounce: boolean;
  /** The deceleration rate, if the app has set one. */
  readonly rate: number | undefined;
  /** If it rests on pages: the offset of the first. */
  readonly pageOrigin: Point | undefined;
}

/** How a glide was going when a finger caught it. */
export interface Momentum {
  readonly motions: PerAxis<Motion | undefined>;
  /** The velocity of the flick that had set it off. */
  readonly flick: Point;
}

/** A flick gains at most this many times its own speed. */
const GREATEST_GAIN = 2;

/** The share of its speed that content with snap points keeps each millisecond, as in WebKit's code for iOS. */
const SNAPPING_RATE = 0.99;

/** Pixels per second that do not look like a jump. */
const BRISK_SPEED = 1000;

/** Content that is left to itself: it slows, bounces or snaps, and ends at rest within its range. */
export class Glide {
  /** The velocity with which it set off. */
  declare readonly launch: Point;

  readonly #position: Position;
  readonly #options: GlideOptions;
  readonly #motions: Record<OffsetAxis, Motion | undefined> = { x: undefined, y: undefined };
  readonly #flick: Point;
  /** The way in which the last step left the content stretched: -1, 0 or 1. */
  #stretchSigns = ORIGIN;

  /** `velocity` is the offset's. `caught` is the glide that the flick builds on, if any. */
  constructor(position: Position, options: GlideOptions, velocity: Point = ORIGIN, caught?: Momentum) {
    this.#position = position;
    this.#options = options;
    this.#flick = velocity;
    this.launch = mapAxes((axis) => this.#start(axis, velocity[axis], caught));
  }

  get momentum(): Momentum {
    return { motions: { ...this.#motions }, flick: this.#flick };
  }

  get isOver(): boolean {
    return !this.#motions.x && !this.#motions.y;
  }

  /** Where it will come to rest, as the page stands. */
  get target(): Point {
    const { offset } = this.#position;
    const restOn = (axis: OffsetAxis): number => {
      const motion = this.#motions[axis];
      if (motion?.kind === MotionKind.Approach) return motion.aim() ?? offset[axis];
      return projectFlick(offset[axis], motion?.kind === MotionKind.Slowing ? motion.velocity : 0, this.#rateOn(axis));
    };
    return this.#position.bounded(mapAxes(restOn));
  }

  /** Makes for another place in the content, along the axes for which one is given. */
  retarget(target: PerAxis<number | undefined>): void {
    for (const axis of AXES) {
      const goal = target[axis];
      if (goal === undefined) continue;
      const aim = this.#aimAt(axis, goal);
      this.#motions[axis] = approach(this.#position.offset[axis], this.launch[axis], aim, this.#trackOn(axis));
    }
  }

  animateTo(target: Point): void {
    for (const axis of AXES) {
      this.#motions[axis] = {
        kind: MotionKind.Animation,
        velocity: 0,
        aim: this.#aimAt(axis, target[axis]),
        time: 0,
      };
    }
  }

  /** Has `move` put the content elsewhere, and moves a snap's goal by as much. Other goals follow the corrections. */
  carryAlong(move: () => void): void {
    const position = this.#position;
    const [{ target }, before] = [this, position.offset];
    move();
    for (const axis of AXES) {
      const motion = this.#motions[axis];
      const landing = target[axis] + position.offset[axis] - before[axis];
      if (motion?.kind !== MotionKind.Approach || this.#options.pageOrigin) continue;
      const aim = snapAim(position, axis, { from: landing, landing, velocity: 0 });
      if (aim) this.#motions[axis] = { ...motion, aim };
    }
  }

  /** The page has changed. A bounce may have nothing left to bounce from, and what was at rest may be out of range. */
  reconsider(): void {
    const stretchSigns = this.#stretchSignsAt(this.#position.offset);
    for (const axis of AXES) {
      const motion = this.#motions[axis];
      const isStretched = stretchSigns[axis] !== 0;
      if (!motion && isStretched) this.#start(axis, 0);
      if (motion?.kind === MotionKind.Approach) this.#reaim(axis, motion);
      if (motion?.kind !== MotionKind.Bounce || isStretched) continue;
      const isOutbound = Math.sign(motion.velocity) === this.#stretchSigns[axis];
      this.#start(axis, isOutbound ? motion.velocity : 0);
    }
  }

  step(elapsed: number): void {
    const position = this.#position;
    const { offset } = position;
    const before = { ...this.#motions };
    const next = mapAxes((axis) => {
      const motion = before[axis];
      const step = motion ? advance(offset[axis], motion, elapsed / 1000, this.#trackOn(axis)) : undefined;
      this.#motions[axis] = step?.motion;
      return step?.position ?? offset[axis];
    });
    position.moveTo(next);
    this.#stretchSigns = this.#stretchSignsAt(next);

    for (const axis of AXES) {
      const motion = before[axis];
      if (!motion || this.#motions[axis]) continue;
      // The page may have changed so that this is no place to rest.
      const isAimed = motion.kind === MotionKind.Approach || motion.kind === MotionKind.Animation;
      const hasArrived = isAimed && motion.aim() !== undefined;
      if (!hasArrived) this.#start(axis, motion.kind === MotionKind.Approach ? motion.velocity : 0);
    }
  }

  /** Sets the motion along an axis afresh. Returns the velocity that it starts with. */
  #start(axis: OffsetAxis, flick: number, caught?: Momentum): number {
    const position = this.#position;
    const track = this.#trackOn(axis);
    const rate = this.#rateOn(axis);
    const offset = position.offset[axis];
    const motion = caught?.motions[axis];
    const base = motion && motion.velocity * flick > 0 ? motion : undefined;

    // A flick builds on the place that a snap was bound for, or else on the speed of the glide.
    const boundFor = base?.kind === MotionKind.Approach ? base.aim() : undefined;
    const from = boundFor !== undefined && (boundFor - offset) * flick > 0 ? boundFor : offset;
    const velocity = base?.kind === MotionKind.Slowing ? boosted(flick, base.velocity, caught!.flick[axis]) : flick;

    const landing = clamp(projectFlick(from, velocity, rate), ...track.range);
    const { pageOrigin } = this.#options;
    const flight: Flight = { from, landing, velocity };
    const aim = pageOrigin ? pageAim(position, axis, flight, pageOrigin[axis]) : snapAim(position, axis, flight);
    const end = clamp(offset, ...track.range);
    const isStretchedThere = offset !== end && aim?.() === end;
    this.#motions[axis] =
      aim && !isStretchedThere
        ? approach(offset, velocity, aim, track, from)
        : freeMotion(offset, aim ? 0 : velocity, rate, track);
    return velocity;
  }

  /** An aim that has gone is replaced. One that has moved away just before the end gets the time that it needs. */
  #reaim(axis: OffsetAxis, motion: Aimed): void {
    const goal = motion.aim();
    if (goal === undefined) return void this.#start(axis, motion.velocity);
    const needed = Math.min(SHORTEST_APPROACH, Math.abs(goal - this.#position.offset[axis]) / BRISK_SPEED);
    this.#motions[axis] = { ...motion, time: Math.max(motion.time, needed) };
  }

  /** The place moves with the content. */
  #aimAt(axis: OffsetAxis, goal: number): Aim {
    const position = this.#position;
    const { pageOrigin } = this.#options;
    if (pageOrigin) return aimAmongPages(position, axis, goal, pageOrigin[axis]);
    const before = position.corrections[axis];
    return () => goal + position.corrections[axis] - before;
  }

  #stretchSignsAt(offset: Point): Point {
    return signsOf(subtract(offset, this.#position.bounded(offset)));
  }

  #rateOn(axis: OffsetAxis): number {
    const { scroller, snapType } = this.#position;
    return this.#options.rate ?? (snapReachOf(scroller, axis, snapType) ? SNAPPING_RATE : DECELERATION_RATE);
  }

  #trackOn(axis: OffsetAxis): Track {
    const position = this.#position;
    return { range: position.rangeOn(axis), length: position.port[axis], canBounce: this.#options.canBounce };
  }
}

/** The velocity of a flick that catches a glide going the same way. One far gentler than the last is meant to slow it. */
function boosted(flick: number, caught: number, lastFlick: number): number {
  const [gain, most] = [gainFrom(Math.abs(caught)), GREATEST_GAIN * Math.abs(flick)];
  const isGentle = most <= Math.min(gain, Math.abs(lastFlick));
  return isGentle ? flick : flick + Math.sign(flick) * Math.min(gain, most);
}

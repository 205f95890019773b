import { attemptsOn } from './attempt.js';
import type { Clock } from './clock.js';
import type { GestureRecognizer } from './gesture-recognizer.js';
import type { HostElement, View } from './host.js';
import type { ModifierFlag } from './modifier-flags.js';
import { add, subtract, type Point } from './point.js';

export type TouchType = 'touch' | 'pen' | 'mouse';

export const TOUCH_TYPES: readonly TouchType[] = ['touch', 'pen', 'mouse'];

export type TouchPhase = 'began' | 'moved' | 'stationary' | 'ended' | 'cancelled';

/** The phases that an event can report. */
export type Change = Exclude<TouchPhase, 'stationary'>;

/** One reading of a finger, in window coordinates. */
export interface Sample extends Point {
  readonly timestamp: number;
  readonly force?: number;
  readonly majorRadius?: number;
  readonly modifierFlags?: readonly ModifierFlag[];
  /** A pen's angles, in radians. */
  readonly tilt?: { readonly azimuth: number; readonly altitude: number };
  /** The readings that the browser merged into this one, or expects to follow it. */
  readonly readings?: (kind: 'coalesced' | 'predicted') => readonly Sample[];
}

/** One finger, pen or mouse press. It is the same object from landing to lift. */
export class Touch {
  /** The view that the hit test chose when the touch began. */
  declare readonly view: View;
  /** The deepest element hit: the view's own, or plain content inside it. */
  declare readonly element: HostElement;
  declare readonly type: TouchType;
  phase: TouchPhase = 'began';
  /** 1, or more when the touch quickly follows taps at the same place. */
  tapCount = 1;

  /** @internal */ declare readonly clock: Clock;
  /** @internal */ declare readonly start: Sample;
  /** @internal */ declare sample: Sample;
  /** @internal */ declare previous: Sample;

  /** @internal */
  constructor(view: View, element: HostElement, type: TouchType, sample: Sample, clock: Clock) {
    this.view = view;
    this.element = element;
    this.type = type;
    this.clock = clock;
    this.start = sample;
    this.sample = sample;
    this.previous = sample;
  }

  /** When the touch last changed, in milliseconds on the timeline of DOM events. */
  get timestamp(): number {
    return this.sample.timestamp;
  }

  /** Pressure from 0 to 1. Where the hardware cannot measure it, iOS Safari reports 0 and Chromium 0.5 or 1. */
  get force(): number {
    return this.sample.force ?? 0;
  }

  /** Half the longer side of the contact area. */
  get majorRadius(): number {
    return this.sample.majorRadius ?? 0;
  }

  /** Radians between a pen and the screen: 0 when it lies flat, and π/2 when it is upright, as a finger always is. */
  get altitudeAngle(): number {
    return this.sample.tilt?.altitude ?? Math.PI / 2;
  }

  /** The way in which a pen leans, in radians from 0 to 2π, clockwise from the x axis of `view` or else of the window. */
  azimuthAngle(view?: View | null): number {
    const azimuth = this.sample.tilt?.azimuth ?? 0;
    const cap = add(this.sample, { x: Math.cos(azimuth), y: Math.sin(azimuth) });
    const { x, y } = subtract(pointIn(view, cap), this.location(view));
    const angle = view ? Math.atan2(y, x) : azimuth;
    return angle < -1e-9 ? angle + 2 * Math.PI : Math.abs(angle);
  }

  /** The recognizers that are following this touch. */
  get gestureRecognizers(): readonly GestureRecognizer[] {
    return attemptsOn(this).map((attempt) => attempt.recognizer);
  }

  /** @internal */
  get isDown(): boolean {
    return this.phase !== 'ended' && this.phase !== 'cancelled';
  }

  /** @internal */
  advance(phase: TouchPhase, sample: Sample): void {
    this.phase = phase;
    this.previous = this.sample;
    this.sample = sample;
  }

  /** @internal How far the touch is from where it landed. */
  get movement(): Point {
    return subtract(this.sample, this.start);
  }

  /** Where the touch is, in the coordinates of `view` or else of the window. */
  location(view?: View | null): Point {
    return pointIn(view, this.sample);
  }

  /** Where the touch was before the current event. */
  previousLocation(view?: View | null): Point {
    return pointIn(view, this.previous);
  }
}

/** Converts a point from window coordinates to those of `view`, if there is one. */
export const pointIn = (view: View | null | undefined, { x, y }: Point): Point =>
  view ? view.fromWindow({ x, y }) : { x, y };

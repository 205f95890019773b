import type { Point } from '../../core/point.js';
import type { Direction } from '../../gestures/direction.js';
import type { RecordingSource } from './recording.js';

export interface WaitingOptions {
  /**
   * Milliseconds to wait for a target to be there and reachable. From Playwright the default is the `timeout` of
   * `createTouch` or of the page, and in a page it is 0.
   */
  timeout?: number | undefined;
}

export interface LandingOptions extends WaitingOptions {
  /** Where to land, in the target's own coordinates. By default, the middle of what can be touched. */
  position?: Point | undefined;
  /**
   * Lands even if no finger could reach the target, on whatever is there.
   * @default false
   */
  force?: boolean | undefined;
}

export interface FingersOptions extends LandingOptions {
  /**
   * How many fingers land, side by side.
   * @default 1
   */
  fingers?: number | undefined;
}

export interface TapOptions extends FingersOptions {
  /** @default 1 */
  count?: number | undefined;
}

export interface LongPressOptions extends FingersOptions {
  /** @default 800 */
  duration?: number | undefined;
}

export interface TimingOptions {
  /**
   * Milliseconds of movement, at even speed.
   * @default 300
   */
  duration?: number | undefined;
  /**
   * Milliseconds of rest after landing.
   * @default 0
   */
  holdBefore?: number | undefined;
  /**
   * Milliseconds of rest before lifting. 100 or more leaves no velocity.
   * @default 0
   */
  holdAfter?: number | undefined;
}

/** Give exactly one of `by`, `to` and `path`. */
export interface DragOptions<Target> extends FingersOptions, TimingOptions {
  /** How far to move. */
  by?: Point | undefined;
  /**
   * Where to end: a point, or the centre of a target, which is looked up after `holdBefore`. For one out of sight, the
   * fingers wait at the edge.
   */
  to?: Target | undefined;
  /** Points or targets to pass through, in order. */
  path?: readonly Target[] | undefined;
}

export interface SwipeOptions extends FingersOptions {
  /**
   * Pixels per second.
   * @default 1000
   */
  velocity?: number | undefined;
  /** @default 160 */
  distance?: number | undefined;
}

export interface TwoFingerOptions extends LandingOptions, TimingOptions {
  /** Pixels between the fingers as they land. By default, enough for the gesture to fill most of the target. */
  startDistance?: number | undefined;
  /**
   * The line on which they land, in radians clockwise from side by side. `Math.PI / 2` puts one above the other.
   * @default 0
   */
  startAngle?: number | undefined;
}

export interface PinchOptions extends TwoFingerOptions {
  /** The factor by which the fingers spread: above 1 to zoom in, below 1 to zoom out. */
  scale: number;
}

export interface RotateOptions extends TwoFingerOptions {
  /** Radians clockwise. */
  angle: number;
}

export interface ScrollUntilVisibleOptions<Target> extends WaitingOptions {
  /** What to drag. By default, the scroller that hides the target, or else the one in the middle of the screen. */
  within?: Target | undefined;
  /** Where to look: `'down'` shows what is further down. By default, toward the target if it exists, and else down. */
  direction?: Direction | undefined;
  /**
   * How many drags to make before giving up, for content that has no end.
   * @default 300
   */
  maxDrags?: number | undefined;
}

export interface MoveOptions extends WaitingOptions {
  /**
   * Milliseconds that the move takes. Up to 16 it is one event.
   * @default 16
   */
  duration?: number | undefined;
}

export interface AuditOptions<Target> extends WaitingOptions {
  /** The element whose controls are judged. By default, the whole page. */
  within?: Target | undefined;
  /**
   * Pixels across the circle that a control's area must hold.
   * @default 44
   */
  minimumSize?: number | undefined;
}

/** A control that a finger cannot use. */
export interface Finding {
  readonly rule: 'unreachable' | 'too-small';
  /** The control, named as in errors: `button#save`. */
  readonly element: string;
  /** The cause and the remedy. */
  readonly message: string;
}

export interface TouchableOptions {
  /** Pixels across a circle that the target's area must hold as well. By default, any size will do. */
  minimumSize?: number | undefined;
  /** Where the tap would land, in the target's own coordinates. */
  position?: Point | undefined;
  /** Milliseconds for which to try again. In Playwright the default is that of `expect`, and elsewhere it is 0. */
  timeout?: number | undefined;
}

/** A finger that is down. */
export interface Finger<Target> {
  moveBy(offset: Point, options?: MoveOptions): Promise<void>;
  moveTo(target: Target, options?: MoveOptions): Promise<void>;
  up(): Promise<void>;
  /** Cancels the touch, as the system would. */
  cancel(): Promise<void>;
}

/** The verbs, which are the same on every back end. One that rejects leaves no finger down. */
export interface Vocabulary<Target> {
  tap(target: Target, options?: TapOptions): Promise<void>;
  doubleTap(target: Target, options?: FingersOptions): Promise<void>;
  longPress(target: Target, options?: LongPressOptions): Promise<void>;
  drag(target: Target, options: DragOptions<Target>): Promise<void>;
  swipe(target: Target, direction: Direction, options?: SwipeOptions): Promise<void>;
  pinch(target: Target, options: PinchOptions): Promise<void>;
  rotate(target: Target, options: RotateOptions): Promise<void>;
  /** Drags, without a fling, until a target exists and is in sight. */
  scrollUntilVisible(target: Target, options?: ScrollUntilVisibleOptions<Target>): Promise<void>;
  /** Lands one finger, to be moved step by step. */
  down(target: Target, options?: LandingOptions): Promise<Finger<Target>>;
  /** Lets milliseconds pass. */
  wait(duration: number): Promise<void>;
  replay(recording: RecordingSource): Promise<void>;
  /** Finds the controls on the screen that a finger cannot reach, or that are too small. It touches and scrolls nothing. */
  audit(options?: AuditOptions<Target>): Promise<Finding[]>;
}

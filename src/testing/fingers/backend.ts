import type { Point, Rect } from '../../core/point.js';
import type { Direction } from '../../gestures/direction.js';
import type { Action, FingerState } from './script.js';
import type { Finding } from './vocabulary.js';

/** Where a touch on a target lands, and how much room there is around that point. */
export interface Site {
  readonly point: Point;
  readonly width: number;
  readonly height: number;
}

/** A site, and the screen that it has to be on. There is none without layout. */
export interface Sighting extends Site {
  readonly screen: Rect | undefined;
}

/** Where the fingers of a verb land around a site. */
export type Spread = (sighting: Sighting) => readonly Point[];

export interface Aim {
  readonly position?: Point;
  readonly force?: boolean;
  readonly timeout?: number;
  /** Whether a disabled control is worth waiting for. A drag that starts on one still scrolls. */
  readonly activates?: boolean;
  /** Whether the finger may leave the centre to reach the target. A forced one may not, nor may several. */
  readonly mayAdjust?: boolean;
}

/** How things stand between a target and the scroller that is to bring it into sight. */
export interface Survey {
  /** `covered` is in sight, but under something such as a sticky header. */
  readonly sighting: 'absent' | 'outOfSight' | 'covered' | 'visible';
  readonly targetName: string;
  /** The target's centre, unless it is absent. */
  readonly point?: Point;
  /** What the scroller has to bring in: that point, or the middle of an inner scroller that is itself out of sight. */
  readonly beacon?: Point;
  /** The scroll offsets of all that is around the target, added up. */
  readonly scrolled: Point;
  readonly scrollerName: string;
  /** The part of the scroller that is on the screen. */
  readonly area: Rect;
  readonly screen: Rect | undefined;
  /** The ways in which the scroller is known to have no more content. */
  readonly ends: readonly Direction[];
  /** Changes whenever the content of the scroller moves. */
  readonly fingerprint: string;
  /** Advice for an error message, with a space before it, or else nothing. */
  readonly note: string;
}

/** One way of making touches: events in the page, or trusted input through a browser's protocol. */
export interface Backend<Target> {
  /** Finds a target, and rejects unless touches at the points that `spread` gives would reach it. */
  aim(target: Target, aim: Aim, spread: Spread): Promise<Sighting>;
  /** The viewport's size, if there is layout. */
  viewport(): Promise<Rect | undefined>;
  audit(within: Target | undefined, minimumSize: number, timeout?: number): Promise<Finding[]>;
  /** The centre of a target that a finger is to move to. */
  centreOf(target: Target, timeout?: number): Promise<Point>;
  /** Looks for a target, which need not exist. With `scrolling`, the next fingers are aimed at the scroller. */
  survey(target: Target, scrolling?: { readonly within: Target | undefined }): Promise<Survey>;
  send(action: Action, fingers: readonly FingerState[]): Promise<void>;
  wait(duration: number): Promise<void>;
  /** As `wait`, but the page's own timers and frames run too, even in virtual time. */
  idle(duration: number): Promise<void>;
  /** Whether real time has run so far ahead of the script that moves should be left out. */
  isBehind(): boolean;
  /** Wraps a whole verb. */
  perform<Result>(verb: string, run: () => Promise<Result>): Promise<Result>;
}

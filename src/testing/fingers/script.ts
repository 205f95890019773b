import type { Point } from '../../core/point.js';
import type { TouchType } from '../../core/touch.js';

export type Action = 'down' | 'move' | 'up' | 'cancel';

/** Where one finger is, in viewport coordinates. */
export interface FingerState extends Point {
  /** Tells the fingers of one script apart. */
  readonly id: number;
  /**
   * Read when the finger goes down.
   * @default 'touch'
   */
  readonly type?: TouchType | undefined;
  /** Pressure from 0 to 1. */
  readonly force?: number | undefined;
}

/** Something that one or more fingers do at the same moment. */
export interface Step {
  /** Milliseconds from the start of the script. */
  readonly time: number;
  readonly action: Action;
  readonly fingers: readonly FingerState[];
}

/** A gesture as plain data, in order of time. Every verb is one, and every back end plays them. */
export type Script = readonly Step[];

import { realClock, type Clock } from '../../core/clock.js';
import type { ModifierKeys } from '../../core/modifier-flags.js';
import type { Point } from '../../core/point.js';
import type { TouchType } from '../../core/touch.js';

export type DeviceName = 'chromium' | 'ios-safari';

/** The device, as its events see it. */
export interface Sender {
  /** The modifier keys that are held. They go with every event. */
  readonly keys: ModifierKeys;
  /** Runs one task that the page hears of, such as an event or a change of focus. */
  run<Result>(task: () => Result): Result;
}

/** One finger, pen or mouse button that the device holds down. */
export interface Pointer {
  /** Both its `pointerId` and its `Touch.identifier`. */
  readonly id: number;
  readonly type: TouchType;
  /** What its events are marked with, so that the library treats them as it does trusted ones. */
  readonly device: Sender;
  isPrimary: boolean;
  /** The element that it landed on. */
  readonly target: Element;
  /** The element that it was aimed at, for where there are no frames to find another by. */
  readonly aim: Element;
  readonly start: Point;
  point: Point;
  force: number;
  /** Set when the page prevented the default of `pointerdown`, which calls off the mouse events. */
  isMouseless: boolean;
}

/** The time that a device runs on, virtual or real. */
export interface Timekeeper {
  readonly schedule: Clock;
  /** Milliseconds, on the timeline of DOM events. */
  readonly now: number;
}

/** One browser's way of turning fingers into events. */
export interface TouchScreen {
  /** Milliseconds until it has sent all that the fingers have set off, a fling aside. */
  readonly busyFor: number;
  down(finger: Pointer, time: number): void;
  /** The fingers are already at their new points. */
  move(fingers: readonly Pointer[], time: number): void;
  lift(finger: Pointer, action: 'up' | 'cancel', time: number): void;
  dispose(): void;
}

export const REAL_TIME: Timekeeper = {
  schedule: realClock,
  get now() {
    return performance.now();
  },
};

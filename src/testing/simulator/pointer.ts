import type { Point } from '../../core/point.js';
import type { TouchType } from '../../core/touch.js';

/** One finger, pen or mouse button that the device holds down. */
export interface Pointer {
  /** Both its `pointerId` and its `Touch.identifier`. */
  readonly id: number;
  readonly type: TouchType;
  readonly isPrimary: boolean;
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

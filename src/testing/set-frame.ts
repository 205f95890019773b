import { check } from '../core/checks.js';
import type { Rect } from '../core/point.js';

/** Gives an element a frame, in window coordinates, where there is no layout. It replaces `getBoundingClientRect`. */
export function setFrame(element: Element, frame: Rect): void {
  const { x, y, width, height } = frame;
  for (const [name, value] of Object.entries({ x, y, width, height })) {
    check(Number.isFinite(value), `${name} of the frame`, 'a finite number', value);
  }
  const rect = { x, y, width, height, left: x, top: y, right: x + width, bottom: y + height };
  element.getBoundingClientRect = () => ({ ...rect, toJSON: () => rect });
}

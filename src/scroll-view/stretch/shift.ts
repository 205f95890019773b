import { clamp } from '../../core/point.js';
import { styleOf } from '../../dom/layout/style.js';
import type { OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import { EDGES } from '../axes.js';
import { restyle } from '../layout/restyling.js';
import { lengthOf } from '../measures.js';
import { Means, type Mover } from './movers.js';

export interface Shift {
  to(pixels: number): void;
  undo(): void;
}

/** Pixels that an animation can shift its element either way. A millisecond of it is one pixel. */
const REACH = 1e4;

const BOTH_WAYS = [-REACH, REACH];

/** Shifts an element with a paused animation, which adds to its own styles and outlasts a framework's rewriting them. */
export function startShift({ element, means, reach }: Mover, axis: OffsetAxis): Shift {
  const isStatic = styleOf(element).position === 'static';
  const undoPosition = means === Means.Offset && isStatic ? restyle(element, 'position', 'relative') : undefined;
  const keyframes = means === Means.Offset ? offsetFrames(element, axis, isStatic) : translateFrames(axis);
  const animation = element.animate(keyframes, { duration: 2 * REACH, fill: 'both' });
  animation.pause();
  // Playwright finishes the page's animations for a screenshot, unless they have no speed.
  animation.playbackRate = 0;
  return {
    to(pixels) {
      animation.currentTime = REACH + clamp(pixels, ...reach);
    },
    undo() {
      animation.cancel();
      undoPosition?.();
    },
  };
}

const translateFrames = (axis: OffsetAxis): Keyframe[] =>
  BOTH_WAYS.map((shift) => ({ translate: axis === 'x' ? `${shift}px 0px` : `0px ${shift}px`, composite: 'add' }));

/** Both sides move, so an absolute element keeps its size. */
function offsetFrames(element: Element, axis: OffsetAxis, isStatic: boolean): Keyframe[] {
  const [first, second] = EDGES[axis];
  const insetAt = (edge: string): number => (isStatic ? 0 : lengthOf(element, edge));
  const isInLine = /inline|cell/.test(styleOf(element).display);
  return BOTH_WAYS.map((shift) => ({
    [first]: `${insetAt(first) + shift}px`,
    [second]: `${insetAt(second) - shift}px`,
    // Firefox keeps sticky elements inside in their place only after a layout. This asks for one, and does nothing else.
    ...(!isInLine && { verticalAlign: `${shift}px` }),
  }));
}

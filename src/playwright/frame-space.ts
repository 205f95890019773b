import type { ElementHandle, Frame } from '@playwright/test';
import { add, cornersOf, multiply, ORIGIN, rectAround, subtract, type Point, type Rect } from '../core/point.js';
import type { Axes } from './agent.js';
import { callAgent } from './remote.js';

/** Converts between a frame's coordinates and those of the page's screen. */
export interface Conversion {
  readonly frame: Frame;
  toPage(point: Point): Point;
  toFrame(point: Point): Point;
}

export interface FrameSpace extends Conversion {
  /** The page's screen, in its own coordinates. */
  readonly screen: Rect;
  /** The part of the frame in which to aim at something too large, in the frame's coordinates. */
  readonly shown: Rect;
}

/** For points that a test gives, which are passed on as they are. */
export const unconverted = (frame: Frame): Conversion => ({
  frame,
  toPage: (point) => point,
  toFrame: (point) => point,
});

/**
 * Works the conversion out from the iframes around a frame, and from how far a zoomed page is panned. A target's
 * own box is no guide: Playwright and the DOM disagree on that of wrapped text, or of a shape with a stroke.
 */
export async function spaceOf(frame: Frame): Promise<FrameSpace> {
  const parent = frame.parentFrame();
  if (!parent) {
    const shown = await callAgent(frame, 'screen');
    const axes = { origin: subtract(ORIGIN, shown), right: { x: 1, y: 0 }, down: { x: 0, y: 1 } };
    return { ...conversionIn(unconverted(frame), frame, axes), screen: { ...shown, ...ORIGIN }, shown };
  }
  const outer = await spaceOf(parent);
  const { axes, part } = await withIframe(frame, (iframe) => callAgent(parent, 'placeOf', iframe, outer.shown));
  const conversion = conversionIn(outer, frame, axes);
  const shown = rectAround(cornersOf(part).map((corner) => conversion.toFrame(outer.toPage(corner))));
  return { ...conversion, screen: outer.screen, shown };
}

export async function withIframe<Result>(
  frame: Frame,
  use: (iframe: ElementHandle) => Promise<Result>,
): Promise<Result> {
  const iframe = await frame.frameElement();
  return use(iframe).finally(() => iframe.dispose());
}

function conversionIn(outer: Conversion, frame: Frame, { origin, right, down }: Axes): Conversion {
  // An iframe that is scaled to nothing has no inverse, and no touch reaches it.
  const area = right.x * down.y - right.y * down.x || 1;
  return {
    frame,
    toPage: ({ x, y }) => outer.toPage(add(origin, add(multiply(right, x), multiply(down, y)))),
    toFrame(point) {
      const { x, y } = subtract(outer.toFrame(point), origin);
      return { x: (x * down.y - y * down.x) / area, y: (y * right.x - x * right.y) / area };
    },
  };
}

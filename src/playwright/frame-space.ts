import type { ElementHandle, Frame } from '@playwright/test';
import { add, multiply, ORIGIN, subtract, type Point } from '../core/point.js';
import type { Axes } from './agent.js';
import { callAgent } from './remote.js';

/** Converts between a frame's coordinates and those of the page's screen. */
export interface FrameSpace {
  readonly frame: Frame;
  toPage(point: Point): Point;
  toFrame(point: Point): Point;
}

/** For points that a test gives, which are passed on as they are. */
export const spaceOfPage = (frame: Frame): FrameSpace => ({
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
    const pan = await frame.evaluate(() => ({ x: visualViewport?.offsetLeft ?? 0, y: visualViewport?.offsetTop ?? 0 }));
    const origin = subtract(ORIGIN, pan);
    return spaceIn(spaceOfPage(frame), frame, { origin, right: { x: 1, y: 0 }, down: { x: 0, y: 1 } });
  }
  const iframe = (await frame.frameElement()) as ElementHandle<Element>;
  try {
    const axes = await callAgent(parent, 'axesOf', iframe);
    return spaceIn(await spaceOf(parent), frame, axes);
  } finally {
    await iframe.dispose();
  }
}

function spaceIn(outer: FrameSpace, frame: Frame, { origin, right, down }: Axes): FrameSpace {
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

import type { ElementHandle, Frame, JSHandle, Page } from '@playwright/test';
import type { Point, Rect } from '../core/point.js';
import type { DeviceOptions } from '../testing/simulator/device.js';
import type { Agent } from './agent.js';
import source from './agent.ts?expression';

const AGENT = 'globalThis[Symbol.for("touchchain.agent")]';

/** Milliseconds after which the agent is told to stop waiting for a frame. */
const LONGEST_FRAME = 100;

/** Runs `use` with a frame's agent, which is installed on first use in each document. */
export async function withAgent<Result>(
  frame: Frame,
  use: (agent: JSHandle<Agent>) => Promise<Result>,
): Promise<Result> {
  if (!(await frame.evaluate(`!!${AGENT}`))) await frame.evaluate(`void (${AGENT} ??= ${source})`);
  const agent = await frame.evaluateHandle<Agent>(AGENT);
  const hurrying = setInterval(() => void agent.evaluate((self) => self.hurry()).catch(() => {}), LONGEST_FRAME);
  try {
    return await use(agent);
  } finally {
    clearInterval(hurrying);
    // A gesture may have left the page, and the handle with it.
    await agent.dispose().catch(() => {});
  }
}

/** Converts between a frame's coordinates and those of the page's screen. */
export interface FrameSpace {
  readonly frame: Frame;
  toPage(point: Point): Point;
  toFrame(point: Point): Point;
}

export const spaceOfPage = (frame: Frame): FrameSpace => ({
  frame,
  toPage: (point) => point,
  toFrame: (point) => point,
});

/** Works the conversion out from one element's rectangle, as its frame and as Playwright see it. */
export async function spaceOf(frame: Frame, element: ElementHandle, inFrame: Rect): Promise<FrameSpace> {
  const inPage = await element.boundingBox();
  if (!inPage) return spaceOfPage(frame);
  const ratio = inPage.width / inFrame.width || 1;
  // The two differ by rounding even where the coordinates are the same.
  if (Math.abs(ratio - 1) < 1e-3 && Math.hypot(inPage.x - inFrame.x, inPage.y - inFrame.y) < 0.1) {
    return spaceOfPage(frame);
  }
  return {
    frame,
    toPage: ({ x, y }) => ({ x: inPage.x + (x - inFrame.x) * ratio, y: inPage.y + (y - inFrame.y) * ratio }),
    toFrame: ({ x, y }) => ({ x: inFrame.x + (x - inPage.x) / ratio, y: inFrame.y + (y - inPage.y) / ratio }),
  };
}

/** As `spaceOf`, for an element that has not been measured yet. */
export async function spaceAround(frame: Frame, element: ElementHandle): Promise<FrameSpace> {
  const rect = await element.evaluate((node) => (node as Element).getBoundingClientRect().toJSON() as DOMRect);
  return spaceOf(frame, element, rect);
}

/** Starts a simulated device in each document of a page, before that document's scripts if it is yet to load. */
export async function prepareDevice(page: Page, options: DeviceOptions): Promise<void> {
  const script = `void (${AGENT} ??= ${source}).prepare(${JSON.stringify(options)})`;
  await page.addInitScript(script);
  // A frame that is being replaced gets it from the line above.
  await Promise.all(page.frames().map((frame) => frame.evaluate(script).catch(() => {})));
}

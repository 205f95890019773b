import { errors, type ElementHandle, type Frame, type Locator } from '@playwright/test';
import { centreOf, distance, rectContains, type Point } from '../core/point.js';
import type { Aim, Site } from '../testing/fingers/backend.js';
import type { Miss } from './agent.js';
import { spaceOf, type FrameSpace } from './frame-space.js';
import { callAgent } from './remote.js';

export interface Located {
  /** In the page's coordinates. */
  readonly site: Site;
  readonly space: FrameSpace;
}

type Spread = (site: Site) => readonly Point[];

type Scroll = 'ifNeeded' | 'always' | 'never';

/** Milliseconds between two looks at a target that is not ready. */
const RETRY_DELAY = 50;

/** Milliseconds that Playwright gets to find an element, however little time is left: a slow machine needs them. */
const SHORTEST_LOOK = 1500;

/**
 * Waits until a locator matches one element, which is in view, has stopped moving, and would be
 * reached by touches at the points of `spread`. With no `spread` it only waits for the element to be
 * in sight, and does not scroll. Unless the aim is forced, a `spread` leaves a `LandingWatch` in the element's frame.
 */
export async function locate(locator: Locator, aim: Aim, spread: Spread | null, timeout: number): Promise<Located> {
  const deadline = Date.now() + timeout;
  let scroll: Scroll = spread ? 'ifNeeded' : 'never';
  let wasCentred = false;
  for (;;) {
    const element = await find(locator, Math.max(deadline - Date.now(), SHORTEST_LOOK), timeout);
    const outcome: Located | Miss = await look(locator, element, aim, spread, scroll).finally(() => element.dispose());
    if ('site' in outcome) return outcome;
    if (Date.now() >= deadline) throw new Error(`${outcome.reason} (Waited ${timeout} ms.)`);
    wasCentred ||= scroll === 'always';
    // If something sticky covers the target, it may be free in the middle of the screen.
    if (spread) scroll = outcome.dependsOnPlace && !wasCentred ? 'always' : 'ifNeeded';
    await new Promise((resolve) => setTimeout(resolve, RETRY_DELAY));
  }
}

async function find(locator: Locator, timeLeft: number, timeout: number): Promise<ElementHandle<Element>> {
  try {
    return await locator.elementHandle({ timeout: timeLeft });
  } catch (error) {
    checkMatches(locator, await locator.count(), error);
    if (!(error instanceof errors.TimeoutError)) throw error;
    throw new Error(
      `touchchain: ${String(locator)} matches nothing, after ${timeout} ms. Check it, or raise the timeout.`,
      { cause: error },
    );
  }
}

export function checkMatches(locator: Locator, count: number, cause?: unknown): void {
  if (count <= 1) return;
  throw new Error(`touchchain: ${String(locator)} matches ${count} elements. Make it match exactly one.`, { cause });
}

/** Returns where the target is, or why it is not ready. */
async function look(
  locator: Locator,
  element: ElementHandle<Element>,
  aim: Aim,
  spread: Spread | null,
  scroll: Scroll,
): Promise<Located | Miss> {
  const frame = (await element.ownerFrame())!;
  // The element's own frame cannot see whether that frame is in view.
  if (scroll !== 'never' && frame.parentFrame() && (await element.isVisible())) await bringIntoPage(element, frame);
  const measured = await callAgent(frame, 'measure', element, aim.position, scroll);
  if (spread && !aim.force && !measured.isStable) {
    return notReady(
      `touchchain: ${String(locator)} keeps moving, or being replaced. Wait for it, or pass { force: true }.`,
    );
  }

  if (aim.activates && !aim.force && !(await element.isEnabled())) {
    return notReady(`touchchain: ${String(locator)} is disabled. Wait until it is enabled, or pass { force: true }.`);
  }
  if (!spread && measured.outOfSight) return notReady(measured.outOfSight);

  const space = await spaceOf(frame);
  const { point, width, height } = measured.site;
  const zoom = distance(space.toPage({ x: 1, y: 0 }), space.toPage({ x: 0, y: 0 }));
  const site = { point: space.toPage(point), width: width * zoom, height: height * zoom };
  if (!spread || aim.force) return { site, space };
  const points = spread(site);
  const frameMiss = await whyFrameMissed(frame, points);
  // The element's own fault says more than that of an iframe around it.
  const miss = (await whyMissed(element, space, points, !frameMiss)) ?? frameMiss;
  return miss ?? { site, space };
}

/** For a fault that no scrolling would mend. */
const notReady = (reason: string): Miss => ({ reason, dependsOnPlace: false });

/** Playwright's own scrolling waits for frames, and a cross-origin iframe draws none while it is out of sight. */
async function bringIntoPage(element: ElementHandle<Element>, frame: Frame): Promise<void> {
  const box = await element.boundingBox();
  const [width, height] = await frame.page().evaluate(() => [innerWidth, innerHeight] as const);
  if (box && rectContains({ x: 0, y: 0, width, height }, centreOf(box))) return;
  await element.evaluate((node) => node.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' }));
}

function whyMissed(
  element: ElementHandle,
  space: FrameSpace,
  points: readonly Point[],
  watches: boolean,
): Promise<Miss | undefined> {
  const local = points.map((point) => space.toFrame(point));
  return callAgent(space.frame, 'whyMissed', element, local, watches);
}

/** Checks each iframe around a frame, in the frame around that. */
async function whyFrameMissed(frame: Frame, points: readonly Point[]): Promise<Miss | undefined> {
  const parent = frame.parentFrame();
  if (!parent) return undefined;
  const iframe = await frame.frameElement();
  try {
    return (await whyMissed(iframe, await spaceOf(parent), points, false)) ?? (await whyFrameMissed(parent, points));
  } finally {
    await iframe.dispose();
  }
}

// One look at an element: where a finger would land on it, or why none can yet.

import type { ElementHandle, Frame, Locator } from '@playwright/test';
import { distance, ORIGIN, type Point } from '../core/point.js';
import type { Approach } from '../testing/diagnosis/aim.js';
import type { Aim, Sighting, Site, Spread } from '../testing/fingers/backend.js';
import type { Miss, Purpose } from './agent.js';
import { spaceOf, withIframe, type FrameSpace } from './frame-space.js';
import { callAgent } from './remote.js';
import type { Revealing } from './reveal.js';

export interface Located {
  /** In the page's coordinates. */
  readonly sighting: Sighting;
  readonly space: FrameSpace;
}

interface Look {
  readonly aim: Aim;
  readonly spread: Spread;
  readonly revealing: Revealing;
  /** A look that is only to `judge` watches no finger, and does no scrolling that `putBack` could not undo. */
  readonly purpose: Purpose;
}

/** For a fault that no scrolling would mend. */
const notReady = (reason: string): Miss => ({ reason, dependsOnPlace: false });

export async function lookAt(locator: Locator, element: ElementHandle<Element>, look: Look): Promise<Located | Miss> {
  const { aim, spread, revealing, purpose } = look;
  // A page with one frame need not be asked, which saves a call.
  const [mainFrame, ...others] = locator.page().frames();
  const frame = others.length ? (await element.ownerFrame())! : mainFrame!;
  // Only the page around an iframe knows how much of that shows.
  const approachNow = async (): Promise<Approach> => ({
    position: aim.position,
    mayAdjust: aim.mayAdjust,
    activates: aim.activates,
    screen: frame.parentFrame() ? (await spaceOf(frame)).shown : undefined,
  });

  const point = await callAgent(frame, 'reveal', element, await approachNow(), revealing, purpose);
  await revealFrame(frame, point, look);
  const { site, isStable } = await callAgent(frame, 'measure', element, await approachNow());
  if (!aim.force && !isStable) {
    return notReady(
      `touchchain: ${String(locator)} keeps moving, or being replaced. Wait for it, or pass { force: true }.`,
    );
  }
  if (aim.activates && !aim.force && !(await element.isEnabled())) {
    return notReady(`touchchain: ${String(locator)} is disabled. Wait until it is enabled, or pass { force: true }.`);
  }

  const located = inPage(site, await spaceOf(frame));
  const points = spread(located.sighting);
  if (aim.force || !points.length) return located;
  const frameMiss = await whyFrameMissed(frame, points);
  // The element's own fault says more than that of an iframe around it.
  const miss = await whyMissed(element, located.space, points, purpose === 'touch' && !frameMiss);
  return miss ?? frameMiss ?? located;
}

/** A look at what a finger is to move to. */
export async function lookAtStop(element: ElementHandle<Element>, mustBeStill: boolean): Promise<Located | Miss> {
  const frame = (await element.ownerFrame())!;
  const space = await spaceOf(frame);
  const { site, isStable, outOfSight } = await callAgent(frame, 'measureStop', element, space.shown);
  if (outOfSight) return notReady(outOfSight);
  return isStable || !mustBeStill ? inPage(site, space) : notReady('touchchain: the target keeps moving. Wait for it.');
}

/** Scrolls a frame, and those around it, back to where they were before the looks to `judge`. */
export async function putBack(frame: Frame | null): Promise<void> {
  for (let each = frame; each; each = each.parentFrame()) await callAgent(each, 'putBack');
}

function inPage({ point, width, height }: Site, space: FrameSpace): Located {
  const zoom = distance(space.toPage({ x: 1, y: 0 }), space.toPage(ORIGIN));
  const sighting = { point: space.toPage(point), width: width * zoom, height: height * zoom, screen: space.screen };
  return { sighting, space };
}

/** Brings a point of a frame into sight in each frame around it. */
async function revealFrame(frame: Frame, point: Point, look: Look): Promise<void> {
  const parent = frame.parentFrame();
  if (!parent) return;
  const outer = await withIframe(frame, (iframe) =>
    callAgent(parent, 'revealInIframe', iframe, point, look.revealing, look.purpose),
  );
  await revealFrame(parent, outer, look);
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
  const miss = await withIframe(frame, async (iframe) => whyMissed(iframe, await spaceOf(parent), points, false));
  return miss ?? whyFrameMissed(parent, points);
}

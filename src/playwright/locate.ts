// Waits for a locator's element to be ready for a finger.

import { errors, type ElementHandle, type Locator } from '@playwright/test';
import type { Point } from '../core/point.js';
import type { Aim, Spread } from '../testing/fingers/backend.js';
import { sleep } from '../testing/fingers/timeline.js';
import type { Miss } from './agent.js';
import { lookAt, lookAtStop, type Located } from './look.js';

/** Milliseconds between two looks at a target that is not ready. */
export const RETRY_DELAY = 50;

/** Milliseconds that Playwright gets to find an element, however little time is left: a slow machine needs them. */
const SHORTEST_LOOK = 1500;

/** Milliseconds for which a drag waits for a stop that moves, such as a menu that is opening. Then it goes where that is. */
const LONGEST_SETTLING = 1000;

/**
 * Waits until a locator matches one element, which is in sight, has stopped moving, and would be reached by touches at
 * the points of `spread`. Unless the aim is forced, that leaves a `LandingWatch` in the element's frame.
 */
export function locate(locator: Locator, aim: Aim, spread: Spread, timeout: number): Promise<Located> {
  let wasCentred = false;
  return waitFor(locator, timeout, (element, last) => {
    // If something sticky covers the target, it may be free in the middle of the screen.
    const centres = !wasCentred && last?.dependsOnPlace === true;
    wasCentred ||= centres;
    const revealing = aim.force ? 'byForce' : centres ? 'toMiddle' : 'ifHidden';
    return lookAt(locator, element, { aim, spread, revealing, purpose: 'touch' });
  });
}

/** Waits until a finger can be moved to a locator's element. It scrolls nothing. */
export async function locateStop(locator: Locator, timeout: number): Promise<Point> {
  const settled = Date.now() + Math.min(timeout, LONGEST_SETTLING);
  const { sighting } = await waitFor(locator, timeout, (element) => lookAtStop(element, Date.now() < settled));
  return sighting.point;
}

async function waitFor(
  locator: Locator,
  timeout: number,
  look: (element: ElementHandle<Element>, last: Miss | undefined) => Promise<Located | Miss>,
): Promise<Located> {
  const deadline = Date.now() + timeout;
  let last: Miss | undefined;
  for (;;) {
    const element = await find(locator, timeout, deadline);
    const outcome: Located | Miss = await look(element, last).finally(() => void element.dispose().catch(() => {}));
    if ('sighting' in outcome) return outcome;
    const hasTriedAll = last !== undefined || !outcome.dependsOnPlace;
    if (hasTriedAll && Date.now() >= deadline) throw new Error(`${outcome.reason} (Waited ${timeout} ms.)`);
    last = outcome;
    await sleep(RETRY_DELAY);
  }
}

export async function find(
  locator: Locator,
  timeout: number,
  deadline = Date.now() + timeout,
): Promise<ElementHandle<Element>> {
  try {
    // To Playwright, 0 is no limit.
    const timeLeft = timeout === Infinity ? 0 : Math.max(deadline - Date.now(), SHORTEST_LOOK);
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

/** The locator's element at this moment, if it has one. */
export async function matchOf(locator: Locator): Promise<ElementHandle<Element> | null> {
  const matches = (await locator.elementHandles()) as ElementHandle<Element>[];
  checkMatches(locator, matches.length);
  return matches[0] ?? null;
}

function checkMatches(locator: Locator, count: number, cause?: unknown): void {
  if (count <= 1) return;
  throw new Error(`touchchain: ${String(locator)} matches ${count} elements. Make it match exactly one.`, { cause });
}

import type { ElementHandle, Locator } from '@playwright/test';
import { cornersOf, ORIGIN, rectAround, subtract } from '../core/point.js';
import type { Survey } from '../testing/fingers/backend.js';
import { spaceOf, spaceOfPage, type FrameSpace } from './frame-space.js';
import { checkMatches } from './locate.js';
import { callAgent } from './remote.js';

/** Surveys a target in the frame that it or `within` is in. The result is in the page's coordinates. */
export async function surveyIn(target: Locator, within?: Locator): Promise<{ survey: Survey; space: FrameSpace }> {
  const [element, scroller] = await Promise.all([matchOf(target), within ? matchOf(within) : null]);
  try {
    const known = scroller ?? element;
    const frame = (await known?.ownerFrame()) ?? target.page().mainFrame();
    const survey = await callAgent(frame, 'survey', element, String(target), scroller);
    if (!frame.parentFrame()) return { survey, space: spaceOfPage(frame) };
    const space = await spaceOf(frame);
    return { survey: inPage(survey, space), space };
  } finally {
    await Promise.all([element?.dispose(), scroller?.dispose()]);
  }
}

async function matchOf(locator: Locator): Promise<ElementHandle<Element> | null> {
  const matches = (await locator.elementHandles()) as ElementHandle<Element>[];
  checkMatches(locator, matches.length);
  return matches[0] ?? null;
}

function inPage(survey: Survey, space: FrameSpace): Survey {
  const { point, beacon, area, scrolled } = survey;
  return {
    ...survey,
    point: point && space.toPage(point),
    beacon: beacon && space.toPage(beacon),
    scrolled: subtract(space.toPage(scrolled), space.toPage(ORIGIN)),
    area: rectAround(cornersOf(area).map((corner) => space.toPage(corner))),
  };
}

import type { Locator } from '@playwright/test';
import { cornersOf, ORIGIN, rectAround, subtract } from '../core/point.js';
import type { Survey } from '../testing/fingers/backend.js';
import { spaceOf, type FrameSpace } from './frame-space.js';
import { matchOf } from './locate.js';
import { callAgent } from './remote.js';

/** Surveys a target in the frame that it or `within` is in. The result is in the page's coordinates. */
export async function surveyIn(target: Locator, within?: Locator): Promise<{ survey: Survey; space: FrameSpace }> {
  const [element, scroller] = await Promise.all([matchOf(target), within ? matchOf(within) : null]);
  try {
    const known = scroller ?? element;
    const frame = (await known?.ownerFrame()) ?? target.page().mainFrame();
    const survey = await callAgent(frame, 'survey', element, String(target), scroller);
    const space = await spaceOf(frame);
    return { survey: inPage(survey, space), space };
  } finally {
    await Promise.all([element?.dispose(), scroller?.dispose()]);
  }
}

function inPage(survey: Survey, space: FrameSpace): Survey {
  const { point, beacon, area, scrolled } = survey;
  return {
    ...survey,
    screen: space.screen,
    point: point && space.toPage(point),
    beacon: beacon && space.toPage(beacon),
    scrolled: subtract(space.toPage(scrolled), space.toPage(ORIGIN)),
    area: rectAround(cornersOf(area).map((corner) => space.toPage(corner))),
  };
}

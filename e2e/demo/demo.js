import { existsSync } from 'node:fs';
import { expect, test as base } from '../support/test.js';

export const DESKTOP = { isMobile: false, hasTouch: false, viewport: { width: 1280, height: 900 } };

/** What Safari leaves of the screen, on the smallest phones. */
export const PHONES = {
  narrow: { width: 320, height: 548 },
  upright: { width: 375, height: 553 },
  sideways: { width: 568, height: 250 },
};

/**
 * A test whose page shows the built demo. It fails on an uncaught error, and on a request for anything that is not
 * part of that.
 */
export const test = base.extend({
  page: async ({ page, site }, use) => {
    if (!existsSync('site')) throw new Error('The demo is not built. Run npm run build:demo.');
    const problems = [];
    const isInDemo = (url) => url.startsWith(`${site.origin}/site/`) && existsSync(`.${new URL(url).pathname}`);
    const listeners = Object.entries({
      pageerror: (error) => problems.push(error.message),
      request: (request) => isInDemo(request.url()) || problems.push(`requested ${request.url()}`),
    });
    for (const [type, listener] of listeners) page.on(type, listener);
    await page.goto(site.newAddress('/site/index.html'));
    await use(page);
    for (const [type, listener] of listeners) page.off(type, listener);
    expect(problems).toEqual([]);
  },
});

/** Scrolls an element to just under the contents bar. */
export const bringUp = (locator) => locator.evaluate((element) => element.scrollIntoView());

export const row = (name) => `.row[data-view="${name}"]`;
export const firstNames = async (page) => (await page.locator('.row .name').allTextContents()).slice(0, 3);
export const scrollTopOf = (page, selector) => page.locator(selector).evaluate((element) => element.scrollTop);
export const expectDetent = (page, detent) => expect(page.locator('.modal')).toHaveAttribute('data-detent', detent);

/** Waits until nothing slides or fades. A spinner may go on. */
export const atRest = (page) =>
  page.waitForFunction(() => document.getAnimations().every(({ effect }) => effect.getTiming().iterations > 1));

/** A script rests for about a second after each step, for the reader. No gesture has a timer of that length. */
function shortenReadingPauses() {
  const setTimer = window.setTimeout.bind(window);
  window.setTimeout = (callback, delay) => setTimer(callback, delay >= 1000 && delay <= 1200 ? 200 : delay);
}

/** Runs in the page. Gives the last caption of a script, and the outcome that each step left under the stage. */
function watch(chapter) {
  const caption = chapter.querySelector('.caption');
  const captions = [];
  const outcomes = [];
  window.watched = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (captions.length) outcomes.push(chapter.querySelector('.outcome')?.textContent);
      if (chapter.querySelector('[data-playing]')) return captions.push(caption.textContent);
      observer.disconnect();
      resolve({ lastCaption: captions.at(-1), outcomes });
    });
    observer.observe(caption, { childList: true });
  });
}

/** Presses a chapter's Play button, waits for the script to reach its end, and returns the outcome of each step. */
export async function play(chapter) {
  const button = chapter.getByRole('button', { name: 'Play' });
  await chapter.evaluate(shortenReadingPauses);
  await chapter.evaluate(watch);
  await button.click();
  const { lastCaption, outcomes } = await chapter.page().evaluate('watched');
  expect(lastCaption).toMatch(/^(\d) of \1\./);
  await expect(button).toBeFocused();
  return outcomes;
}

export { expect };

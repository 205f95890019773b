import { existsSync } from 'node:fs';
import { expect, test as base } from '../support/test.js';

export const DESKTOP = { isMobile: false, hasTouch: false, viewport: { width: 1280, height: 900 } };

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

/** A script rests for about a second after each step, for the reader. No gesture has a timer of that length. */
function shortenReadingPauses() {
  const setTimer = window.setTimeout.bind(window);
  window.setTimeout = (callback, delay) => setTimer(callback, delay >= 1000 && delay <= 1200 ? 200 : delay);
}

/** Presses a chapter's Play button, and waits for the script to reach its end. */
export async function play(chapter) {
  const caption = chapter.locator('.caption');
  const invitation = await caption.textContent();
  await chapter.evaluate(shortenReadingPauses);
  await chapter.getByRole('button', { name: 'Play' }).click();
  await expect(chapter.getByRole('button', { name: 'Stop' })).toBeVisible();
  await chapter.page().waitForFunction(() => !document.querySelector('[data-playing]'), null, { polling: 100 });
  await expect(caption).toHaveText(invitation);
}

export { expect };

import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test as base } from 'touchchain/playwright';
import { withQuickVerbs } from '../support/timers.js';

const ORIGIN = 'http://localhost';
const SITE = new URL('../../site/', import.meta.url);

export const DESKTOP = { isMobile: false, hasTouch: false, viewport: { width: 1280, height: 900 } };

/**
 * A test whose page shows the built demo, answered from `site/` with no socket. It fails on an
 * uncaught error, and on a request for anything that is not part of the site.
 */
export const test = base.extend({
  page: async ({ page }, use) => {
    if (!existsSync(SITE)) throw new Error('The demo is not built. Run npm run build:demo.');
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    await page.route('**/*', (route) => {
      const { origin, pathname, href } = new URL(route.request().url());
      const file = new URL(pathname === '/' ? 'index.html' : `.${pathname}`, SITE);
      if (origin === ORIGIN && existsSync(file)) return route.fulfill({ path: fileURLToPath(file) });
      problems.push(`requested ${href}`);
      return route.abort();
    });
    await page.goto(ORIGIN);
    await use(page);
    expect(problems).toEqual([]);
  },

  touch: ({ page, touch }, use) => use(withQuickVerbs(page, touch)),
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

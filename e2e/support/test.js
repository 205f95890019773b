import { expect, test as base } from 'touchchain/playwright';
import { Site } from './site.js';
import { withQuickVerbs } from './timers.js';

export * from '../../test/support/markup.js';
export { inNoTime } from './timers.js';
export { expect };

/** Milliseconds for which a log may be short. Only a test that fails waits that long. */
const PATIENCE = 15_000;

/** New listeners reach the browser's compositor, and late events the page, within two frames. */
export const frames = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/** Answers a Playwright page's requests from a site, with no socket. */
export async function routeTo(site, page) {
  await page.route('**/*', async (route) => {
    const answer = await site.answer(new URL(route.request().url()).pathname);
    await (answer ? route.fulfill(answer) : route.abort());
  });
  return 'http://localhost';
}

/** A test with the package's `touch` as it comes, for the tests of that itself. */
export const bareTest = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  site: [({}, use) => use(new Site()), { scope: 'worker' }],

  origin: async ({ page, site }, use) => use(await routeTo(site, page)),

  /** `open(html, setUp)` loads a body, attaches `win` to it unless `attach` is false, and runs `setUp` in the page. */
  open: async ({ page, site, origin }, use) => {
    const errors = [];
    let visits = 0;
    // Playwright hears of errors in every frame. Any other browser's page is asked for its own.
    page.on?.('pageerror', (error) => errors.push(error.message));
    const collectErrors = async () => visits && !page.on && errors.push(...(await page.evaluate('uncaught')));

    await use(async (html, setUp, { attach = true, argument, others } = {}) => {
      await collectErrors();
      site.bodies = { '/': html, ...others };
      // A new address each time, so that an earlier hash cannot turn this into a mere jump.
      await page.goto(`${origin}/?${visits++}`);
      await page.evaluate(`ready.then(() => { globalThis.win = ${attach} && attach(); })`);
      if (setUp) await page.evaluate(setUp, argument);
      await frames(page);
    });
    await collectErrors();
    expect(errors).toEqual([]);
  },

  /** `expectLog(...entries)` waits until the log has that many entries, lets stragglers in, and compares it whole. */
  expectLog: async ({ page }, use) => {
    await use(async (...expected) => {
      const seen = [];
      const deadline = Date.now() + PATIENCE;
      do {
        seen.push(...(await page.evaluate('take()')));
        await frames(page);
      } while (seen.length < expected.length && Date.now() < deadline);
      expect([...seen, ...(await page.evaluate('take()'))]).toEqual(expected);
    });
  },

  cdp: async ({ page }, use) => use(await page.context().newCDPSession(page)),
});

export const test = bareTest.extend({ touch: ({ page, touch }, use) => use(withQuickVerbs(page, touch)) });

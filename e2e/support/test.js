import { existsSync } from 'node:fs';
import { expect, test as base } from 'touchchain/playwright';
import { pageWith } from './site.js';

export * from '../../test/support/markup.js';
export { expect };

/** New listeners reach the browser's compositor, and late events the page, within two frames. */
export const frames = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

export const test = base.extend({
  /** `open(html, setUp)` loads a body, attaches `win` to it unless `attach` is false, and runs `setUp` in the page. */
  open: async ({ page }, use) => {
    const errors = [];
    let bodies;
    page.on('pageerror', (error) => errors.push(error.message));
    await page.route('**/*', (route) => {
      const { pathname } = new URL(route.request().url());
      if (pathname in bodies) return route.fulfill({ contentType: 'text/html', body: pageWith(bodies[pathname]) });
      return existsSync(`.${pathname}`) ? route.fulfill({ path: `.${pathname}` }) : route.abort();
    });
    await use(async (html, setUp, { attach = true, argument, others } = {}) => {
      bodies = { '/': html, ...others };
      await page.goto('about:blank');
      await page.goto('http://localhost/');
      await page.evaluate(`ready.then(() => { globalThis.win = ${attach} && attach(); })`);
      if (setUp) await page.evaluate(setUp, argument);
      await frames(page);
    });
    expect(errors).toEqual([]);
  },

  /** `expectLog(...entries)` waits until the log has that many entries, lets stragglers in, and compares it whole. */
  expectLog: async ({ page }, use) => {
    await use(async (...expected) => {
      const seen = [];
      const deadline = Date.now() + 3000;
      do seen.push(...(await page.evaluate('take()')));
      while (seen.length < expected.length && Date.now() < deadline);
      await frames(page);
      expect([...seen, ...(await page.evaluate('take()'))]).toEqual(expected);
    });
  },

  cdp: async ({ page }, use) => use(await page.context().newCDPSession(page)),
});

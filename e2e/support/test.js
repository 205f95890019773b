import { existsSync } from 'node:fs';
import { expect, test as base } from 'touchchain/playwright';
import { bundle } from '../../scripts/bundle.js';
import { ENTRY_FILES, pageWith } from './site.js';

export * from '../../test/support/markup.js';
export { expect };

/** New listeners reach the browser's compositor, and late events the page, within two frames. */
export const frames = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/** The built package as one module. Answering a request for each of its files would take most of every test. */
let library;

export const test = base.extend({
  /** `open(html, setUp)` loads a body, attaches `win` to it unless `attach` is false, and runs `setUp` in the page. */
  open: async ({ page }, use) => {
    const errors = [];
    let bodies;
    let visits = 0;
    library ??= await bundle('e2e/support/library.js', { minify: false, format: 'es' });
    page.on('pageerror', (error) => errors.push(error.message));
    await page.route('**/*', (route) => {
      const { pathname } = new URL(route.request().url());
      if (pathname in bodies) return route.fulfill({ contentType: 'text/html', body: pageWith(bodies[pathname]) });
      if (pathname === '/library.js') return route.fulfill({ contentType: 'text/javascript', body: library });
      if (ENTRY_FILES.includes(pathname)) {
        return route.fulfill({ contentType: 'text/javascript', body: `export * from '/library.js';` });
      }
      return existsSync(`.${pathname}`) ? route.fulfill({ path: `.${pathname}` }) : route.abort();
    });
    await use(async (html, setUp, { attach = true, argument, others } = {}) => {
      bodies = { '/': html, ...others };
      // A new address each time, so that an earlier hash cannot turn this into a mere jump.
      await page.goto(`http://localhost/?${visits++}`);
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

// The `test` of the scenes in `e2e/engines`, which run on the engine that their Playwright project names.
//
// A scene may use `open`, `expectLog`, `engine`, the verbs of `touch` with a point or a selector, and the part of
// `page` that `engines/remote-page.js` has.
import { createTouch } from 'touchchain/playwright';
import { launchFirefox } from './engines/firefox.js';
import { serve } from './engines/server.js';
import { launchWebKit } from './engines/webkit.js';
import { routeTo, test as base } from './test.js';
import { withQuickVerbs } from './timers.js';

export * from './test.js';

const LAUNCHERS = { firefox: launchFirefox, webkit: launchWebKit };

export const test = base.extend({
  engine: ['chromium', { option: true, scope: 'worker' }],

  /** A browser that Playwright cannot drive, and the server of its pages. Null for Chromium. */
  remote: [
    async ({ engine, site }, use) => {
      if (engine === 'chromium') return use(null);
      const [browser, server] = [await LAUNCHERS[engine](), await serve(site)];
      await use({ newTab: browser.newTab, origin: server.origin });
      await browser.close().finally(server.close);
    },
    { scope: 'worker', timeout: 120_000 },
  ],

  tab: async ({ remote, context, viewport, touchOptions }, use) => {
    const tab = remote ? await remote.newTab({ viewport }) : await chromiumTab(context, touchOptions);
    await use(tab);
    await tab.close();
  },

  page: ({ tab }, use) => use(tab.page),
  touch: ({ tab }, use) => use(withQuickVerbs(tab.page, tab.touch)),
  origin: async ({ remote, site, page }, use) => use(remote?.origin ?? (await routeTo(site, page))),
});

async function chromiumTab(context, touchOptions) {
  const page = await context.newPage();
  const touch = createTouch(page, touchOptions);
  return { page, touch, close: () => touch.dispose() };
}

/** Why a scene is skipped on WebKit. */
export const NO_ZOOM = 'The model of Safari does not zoom the page.';

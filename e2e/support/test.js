// The `test` of the browser specs. It runs on the engine that its Playwright project names, by default Chromium.
//
// A spec in `e2e/engines` runs on all three. It may use `open`, `expectLog`, `engine`, the verbs of `touch` with a point
// or a selector, and the part of `page` that `engines/remote-page.js` has.
import { expect, test as base } from 'touchchain/playwright';
import { launchChromium } from './engines/chromium.js';
import { forwardedTouch } from './forwarded-touch.js';
import { pageWith, Site } from './site.js';
import { stalled, stallSteps } from './stalls.js';
import { TabKeeper } from './tab-keeper.js';
import { withQuickVerbs } from './timers.js';

export * from '../../test/support/markup.js';
export * from '../../test/support/moves.js';
export { inNoTime } from './timers.js';
export { expect };

/** Milliseconds for which a log may be short. Only a test that fails waits that long. */
const PATIENCE = 15_000;

const LAUNCHERS = {
  chromium: launchChromium,
  firefox: async () => (await import('./engines/firefox.js')).launchFirefox(),
  webkit: async () => (await import('./engines/webkit.js')).launchWebKit(),
  'playwright-webkit': async (playwright) =>
    (await import('./engines/playwright-webkit.js')).launchPlaywrightWebKit(playwright),
};

/** Why a test is skipped on WebKit. */
export const NO_ZOOM = 'The model of Safari does not zoom the page.';

/**
 * The details of a test that holds a finger on purpose. Only there does Firefox answer a hold with its context menu,
 * since a busy machine makes a hold of any finger that lands in one step and moves in the next.
 */
export const HOLDS = { tag: '@holds' };

/** The options of `open` for a page that does not use touchchain. */
export const UNATTACHED = { attach: false };

/** New listeners reach the browser's compositor, and late events the page, within two frames. */
export const frames = (page) => page.evaluate('twoFrames()');

export const test = base.extend({
  engine: ['chromium', { option: true, scope: 'worker' }],

  /** Whether `touch` is the package's as it comes, for the tests of that itself. Otherwise see `withQuickVerbs`. */
  isTouchBare: [false, { option: true }],

  /** `'virtual'` makes the touches in the page, on a virtual clock, for tests in which the browser's part is layout. */
  time: ['real', { option: true }],

  site: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await Site.start();
      await use(site);
      site.stop();
    },
    { scope: 'worker' },
  ],

  tabs: [
    async ({ engine, playwright }, use) => {
      const browser = await LAUNCHERS[engine](playwright);
      await use(new TabKeeper(browser));
      await browser.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],

  tab: async ({ tabs, viewport, isMobile, hasTouch, colorScheme, reducedMotion }, use, testInfo) => {
    const tab = await tabs.lend({ viewport, isMobile, hasTouch, colorScheme, reducedMotion });
    stallSteps(tab.page);
    await use(tab);
    if (testInfo.errors.length) tab.isSpoiled = true;
  },

  page: ({ tab }, use) => use(tab.page),
  context: ({ page }, use) => use(page.context()),

  /** The options of the synthesizer that makes the touches in the page, unless they come from outside. */
  phone: ({ tab, time }, use) => use(time === 'virtual' ? { ...tab.phone, time } : tab.phone),

  touch: async ({ tab, phone, touchOptions, isTouchBare }, use, testInfo) => {
    if (phone) return use(stalled(forwardedTouch(tab.page)));
    await tab.allowHoldMenu?.(testInfo.tags.includes(HOLDS.tag));
    const touch = tab.createTouch(touchOptions);
    await use(isTouchBare ? touch : stalled(withQuickVerbs(tab.page, touch)));
    await touch.dispose();
  },

  /**
   * `hold(point, selector)` puts a finger down in a test that `HOLDS`, and gives it once something matches the selector.
   * It rests until Firefox's own hold is over too, since a move that crosses that one is reported in the wrong place.
   */
  hold: ({ page, touch }, use) =>
    use(async (point, selector) => {
      const finger = await touch.down(point);
      await page.waitForFunction((each) => !!document.querySelector(each), selector);
      await touch.wait(200);
      await frames(page);
      return finger;
    }),

  /** `open(html, setUp)` loads a body, attaches `win` to it unless `attach` is false, and runs `setUp` in the page. */
  open: async ({ page, site, phone }, use) => {
    const errors = [];
    let isOpen = false;
    // Playwright hears of errors in every frame. Any other browser's page is asked for its own.
    const noteError = (error) => errors.push(error.message);
    const collectErrors = async () => isOpen && !page.on && errors.push(...(await page.evaluate('uncaught')));
    page.on?.('pageerror', noteError);

    await use(async (html, setUp, { attach = true, argument, others = {} } = {}) => {
      await collectErrors();
      const bodies = Object.entries({ '/': html, ...others });
      site.files = Object.fromEntries(bodies.map(([path, body]) => [path, pageWith(body)]));
      await page.goto(site.newAddress('/'));
      isOpen = true;
      await page.evaluate(`ready.then(() => startScene(${JSON.stringify({ phone, isAttached: attach })}))`);
      if (setUp) await page.evaluate(setUp, argument);
      await frames(page);
    });
    await collectErrors();
    page.off?.('pageerror', noteError);
    expect(errors).toEqual([]);
  },

  /** `expectLog(...entries)` waits until the log has that many entries, lets stragglers in, and compares it whole. */
  expectLog: async ({ page }, use) => {
    await use(async (...expected) => {
      expect(await page.evaluate(`takeAtLeast(${expected.length}, ${PATIENCE})`)).toEqual(expected);
    });
  },

  cdp: async ({ page }, use) => {
    const session = await page.context().newCDPSession(page);
    await use(session);
    await session.detach();
  },
});

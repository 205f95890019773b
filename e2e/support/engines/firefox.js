// Firefox, with trusted touches that go through its compositor. So it really scrolls, flings and zooms.
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../../../scripts/firefox.js';
import { spoilBy } from '../tab-keeper.js';
import { firefoxTouch } from './firefox-touch.js';
import { remotePage } from './remote-page.js';

/** Milliseconds: Firefox's own delay, and one that no test reaches. */
const HOLD_MENU_DELAY = 500;
const NEVER = 60_000;

const AS_A_PHONE = {
  'dom.w3c_touch_events.enabled': 1,
  'dom.meta-viewport.enabled': true,
  'apz.allow_zooming': true,
  'ui.useOverlayScrollbars': 1,
};

/** The settings for automation would change how a finger scrolls, so they are left out, but for these. */
const FOR_TESTS = {
  'remote.prefs.recommended': false,
  'termsofuse.bypassNotification': true,
  // The compositor waits this long for the page to prevent a scroll. A busy machine can miss the usual 400 ms.
  'apz.content_response_timeout': NEVER,
  // Input would be ignored for a page's first moments.
  'dom.input_events.security.minNumTicks': 0,
  'dom.input_events.security.minTimeElapsedInMS': 0,
  'dom.ipc.processCount': 1,
  'dom.ipc.keepProcessesAlive.web': 1,
  'dom.ipc.processPrelaunch.enabled': false,
};

const OFFLINE = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'app.normandy.enabled': false,
  'browser.ml.enable': false,
  'browser.region.network.url': '',
  'browser.topsites.contile.enabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'telemetry.fog.test.localhost_port': -1,
};

/** Returns a function that runs a function in the window around the tabs. Only code there may make real input. */
async function reachBrowserWindow({ connection }) {
  const tree = await connection.send('browsingContext.getTree', { 'moz:scope': 'chrome' });
  const [{ context }] = tree.result.contexts;
  return async (code, argument) => {
    const expression = `(${code})(${JSON.stringify(argument) ?? ''})`;
    const { result } = await connection.send('script.evaluate', {
      expression,
      target: { context },
      awaitPromise: true,
    });
    if (result.exceptionDetails) throw new Error(`Firefox: ${result.exceptionDetails.text}`);
  };
}

export async function launchFirefox() {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    args: ['--remote-allow-system-access', '--width=600', '--height=900'],
    // A release build heeds `services.settings.server` only with this.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    defaultViewport: null,
    extraPrefsFirefox: { ...AS_A_PHONE, ...FOR_TESTS, ...OFFLINE },
  });
  const inBrowserWindow = await reachBrowserWindow(browser).catch(async (error) => {
    await browser.close();
    throw error;
  });

  async function newTab({ viewport }) {
    const tab = await browser.newPage();
    // Puppeteer's own way to set a viewport hangs where pages have a say in it.
    await inBrowserWindow(({ width, height }) => {
      Object.assign(gBrowser.selectedBrowser.style, { width: `${width}px`, height: `${height}px` });
    }, viewport);

    const page = remotePage({
      run: (expression) => tab.evaluate(expression),
      async goto(url) {
        await tab.goto(url);
        await inBrowserWindow(() => gBrowser.selectedBrowser.focus());
      },
      mouse: {
        move: (x, y, options) => tab.mouse.move(x, y, options),
        click: (x, y) => tab.mouse.click(x, y),
        down: () => tab.mouse.down(),
        up: () => tab.mouse.up(),
        wheel: (deltaX, deltaY) => tab.mouse.wheel({ deltaX, deltaY }),
      },
      keyboard: tab.keyboard,
    });

    function createTouch() {
      const touch = firefoxTouch(page, inBrowserWindow);
      async function dispose() {
        // The window would keep a finger or a menu for the next test.
        await touch.dispose();
        await inBrowserWindow(() => document.querySelector('#contentAreaContextMenu').hidePopup());
      }
      return { ...touch, dispose };
    }

    const allowHoldMenu = (isAllowed) =>
      inBrowserWindow(
        (delay) => Services.prefs.setIntPref('ui.click_hold_context_menus.delay', delay),
        isAllowed ? HOLD_MENU_DELAY : NEVER,
      );

    const kept = { page, createTouch, allowHoldMenu, close: () => tab.close() };
    // The pointer would hover over the next test's page.
    spoilBy(kept, page.mouse, 'move', 'click');
    return kept;
  }

  return { newTab, close: () => browser.close() };
}

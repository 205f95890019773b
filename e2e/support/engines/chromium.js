// Chromium, with the package's own trusted touches.
import { createTouch } from 'touchchain/playwright';
import { spoilBy } from '../tab-keeper.js';

export async function launchChromium(playwright) {
  const browser = await playwright.chromium.launch();

  async function newTab(settings) {
    const context = await browser.newContext(settings);
    const page = await context.newPage();
    const tab = { page, createTouch: (options) => createTouch(page, options), close: () => context.close() };
    spoilBy(tab, context, 'grantPermissions', 'newPage', 'setDefaultTimeout');
    spoilBy(tab, page, 'addInitScript', 'emulateMedia', 'route', 'setDefaultTimeout', 'setViewportSize');
    spoilBy(tab, page.clock, 'install');
    spoilBy(tab, page.keyboard, 'down');
    spoilBy(tab, page.mouse, 'down');
    return tab;
  }

  return { newTab, close: () => browser.close() };
}

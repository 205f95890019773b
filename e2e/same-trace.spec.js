import { JSDOM } from 'jsdom';
import * as library from 'touchchain';
import { createSynthesizer } from 'touchchain/testing';
import { play, SCRIPTS, trace } from '../test/support/scripts.js';
import { expect, test } from './support/test.js';

async function setUp(recognizers) {
  globalThis.scripts = await import('/test/support/scripts.js');
  globalThis.traced = scripts.trace(globalThis, document.body, recognizers);
}

test.use({ touchOptions: { moves: 'all' } });

/** Safari sends the page other events. Views and recognizers must not notice. */
const withoutPageEvents = (entries) => entries.filter((entry) => !entry.includes(' at '));

for (const [name, [html, recognizers, verbs]] of Object.entries(SCRIPTS)) {
  test(`${name} leaves one trace in jsdom, in the page and as trusted input`, async ({ open, page, touch }) => {
    const { body } = new JSDOM(html).window.document;
    const win = library.attach(body);
    const inJsdom = trace(library, body, recognizers);
    await play(createSynthesizer(win), verbs);
    win.detach();
    expect(inJsdom.length).toBeGreaterThan(4);

    await open(html, setUp, { argument: recognizers });
    await page.evaluate((list) => scripts.play(createSynthesizer(win), list), verbs);
    expect(await page.evaluate('traced')).toEqual(inJsdom);

    await open(html, setUp, { argument: recognizers });
    await page.evaluate((list) => scripts.play(createSynthesizer(win, { device: 'ios-safari' }), list), verbs);
    expect(withoutPageEvents(await page.evaluate('traced'))).toEqual(withoutPageEvents(inJsdom));

    await open(html, setUp, { argument: recognizers });
    await play(touch, verbs);
    await expect.poll(() => page.evaluate('traced')).toEqual(inJsdom);
  });
}

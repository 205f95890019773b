// A verb lands on its target, whatever the shape of that.
import { test } from '../support/test.js';

const wrapped = (content) =>
  `<p style="width:200px;font:16px/3 monospace">Some words first <a id="go">${content}</a></p>`;

const TARGETS = {
  'a link that starts with a break': wrapped('<br>text'),
  'a link that ends with a break': wrapped('text<br><span></span>'),
  'a wrapped link that starts with an empty inline block': wrapped(
    '<span style="display:inline-block"></span>unbreakable',
  ),
  'a wrapped link that starts with a sliver': wrapped(
    '<span style="display:inline-block;width:0.1px"></span>unbreakable',
  ),
};

for (const [name, html] of Object.entries(TARGETS)) {
  test(`a tap reaches ${name}`, async ({ open, page, touch, engine, expectLog }) => {
    await open(html, () => hear('go', 'pointerdown'), { attach: false });
    await page.evaluate(() => createSynthesizer().tap('#go'));
    await expectLog('pointerdown at go');
    // Only there is `touch` the package's own for Playwright.
    if (engine !== 'chromium') return;
    await touch.tap('#go');
    await expectLog('pointerdown at go');
  });
}

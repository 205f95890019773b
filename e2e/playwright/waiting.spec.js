// How Playwright’s verbs wait for a target.
import { createTouch } from 'touchchain/playwright';
import { element, expect, test, UNATTACHED } from '../support/test.js';

test.use({ isTouchBare: true });

test('waits for a moving target to stop, and for a cover to go', async ({ open, touch, expectLog }) => {
  await open(
    element('button#go', '0 0 40 40') + element('#cover', '0 0 400 600'),
    () => {
      hear('go', 'click');
      $('go').animate({ translate: '300px 0' }, { duration: 900, fill: 'forwards' });
      setTimeout(() => $('cover').remove(), 400);
    },
    UNATTACHED,
  );
  await touch.tap('#go');
  await expectLog('click at go');
});

const tall = element('#tall', '0 0 10 3000');

for (const [state, attributes, style] of [
  ['disabled', 'disabled', ''],
  ['invisible', '', 'visibility:hidden'],
  ['deaf to pointers', '', 'pointer-events:none'],
]) {
  test(`a target in sight that is ${state} is waited for with no scroll`, async ({ open, page, touch, expectLog }) => {
    await open(tall + element(`button#go ${attributes}`, `100 600 100 50 ${style}`), null, UNATTACHED);
    await page.evaluate(() => {
      hear('go', 'click');
      addEventListener('scroll', () => log('scroll'));
      // The verb asks for the boxes of its target at each look, so the wait lasts for several looks on any machine.
      let looks = 0;
      $('go').getClientRects = function () {
        if (++looks === 12) {
          this.disabled = false;
          this.style.cssText += 'visibility:visible;pointer-events:auto';
        }
        return Element.prototype.getClientRects.call(this);
      };
    });
    await touch.tap('#go', { timeout: 60_000 });
    await expectLog('click at go');
  });
}

test('a target under a fixed bar is scrolled out from under it, once it is enabled', async ({
  open,
  page,
  touch,
  expectLog,
}) => {
  const bar = element('#bar', '0 590 400 110 position:fixed');
  await open(tall + element('button#go disabled', '100 600 100 50') + bar, () => hear('go', 'click'), UNATTACHED);
  await page.evaluate(() => void setTimeout(() => ($('go').disabled = false), 500));
  await touch.tap('#go', { timeout: 60_000 });
  await expectLog('click at go');
});

const button = element('button#go onclick="log(\'click\')"', '100 100 100 50');

for (const options of [{}, { input: 'events' }, { device: 'ios-safari' }]) {
  test(`taps while the page’s clock is paused, with ${JSON.stringify(options)}`, async ({ open, page }) => {
    await page.clock.install();
    await open(button, null, UNATTACHED);
    await page.clock.pauseAt(Date.now() + 60_000);
    await createTouch(page, options).tap('#go');
    await expect.poll(() => page.evaluate('take()')).toEqual(['click']);
  });
}

test('waits for a disabled button, unless forced, for as long as the verb says', async ({
  open,
  page,
  touch,
  expectLog,
}) => {
  await open(button, () => void ($('go').disabled = true), UNATTACHED);
  await expect(touch.tap('#go', { timeout: 100 })).rejects.toThrow(/is disabled.*force: true.*Waited 100 ms/);
  await touch.tap('#go', { force: true });
  await page.evaluate(() => void setTimeout(() => ($('go').disabled = false), 500));
  await touch.tap('#go');
  await expectLog('click');
});

import { readFile } from 'node:fs/promises';
import axe from 'axe-core';
import { inNoTime } from '../support/timers.js';
import { expect, test } from './demo.js';

const TARGET = '#stage .target';
const drag = (x, y, more) => (touch) => touch.drag(TARGET, { by: { x, y }, holdAfter: 150, ...more });

/** What a person would do at each step. */
const GESTURES = {
  'A tap': (touch) => touch.tap(TARGET),
  'A tap in a row that swipes': (touch) => touch.drag(TARGET, { by: { x: 3, y: 0 }, duration: 32 }),
  'A tap in the slop': (touch) => touch.tap('.ring', { position: { x: 12, y: 60 }, force: true }),
  'A double tap': (touch) => touch.doubleTap(TARGET),
  'A swipe in a list': drag(-100, 0),
  'A scroll from a button': drag(0, -100),
  'Hold, then drag': drag(0, -80, { holdBefore: 800 }),
  'A tap that stops a fling': (touch, page) =>
    inNoTime(page, async () => {
      await touch.swipe({ x: 200, y: 420 }, 'up', { velocity: 5000, distance: 240 });
      await page.waitForFunction(() => document.querySelector('.list').scrollTop > 300);
      await touch.tap({ x: 200, y: 300 });
    }),
  'A sheet': drag(0, 90),
  'A pinch': (touch) => touch.pinch(TARGET, { scale: 2 }),
  'A swipe from the edge': drag(120, 0),
  'A lost release': async (touch, page) => {
    const finger = await touch.down(TARGET);
    await page.evaluate(() => {
      for (const hidden of [true, false]) {
        Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
        document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
      }
    });
    await finger.cancel();
  },
  'A screen reader': (_, page) => page.locator(TARGET).evaluate((button) => button.click()),
};

const reportOf = async (page) => JSON.parse(await page.locator('#report').inputValue());

async function perform(page, touch, name, gesture = GESTURES[name]) {
  await expect(page.locator('#stage')).toHaveAttribute('data-step', name);
  await gesture(touch, page);
  await expect(page.locator(`#stage[data-step="${name}"]`)).toBeHidden();
}

async function skipTheRest(page) {
  while (await page.locator('#skip').isVisible()) await page.locator('#skip').click();
}

for (const [input, touchOptions] of Object.entries({
  'trusted input': {},
  'the Safari device': { device: 'ios-safari' },
})) {
  test.describe(() => {
    test.use({ touchOptions });

    test(`every step passes with ${input}, and the report holds the raw events`, async ({ page, touch }) => {
      test.slow();
      await page.getByRole('link', { name: 'device check' }).click();
      for (const name of Object.keys(GESTURES)) await perform(page, touch, name);

      const { browser, results } = await reportOf(page);
      expect(
        results.map(({ name, verdict, happened }) => (verdict === 'passed' ? name : `${name}: ${happened}`)),
      ).toEqual(Object.keys(GESTURES));
      expect(browser.userAgent).toBe(await page.evaluate('navigator.userAgent'));
      expect(results[0].events.map(({ type }) => type).join(' ')).toBe(
        'pointerdown touchstart pointerup touchend mousedown mouseup click',
      );
      await expect(page.locator('#summary')).toHaveText('13 passed, 0 failed, 0 skipped');
    });
  });
}

test('a wrong gesture is asked for again, and a fault is reported, copied and saved', async ({
  page,
  touch,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(new URL('check.html', page.url()).href);
  await page.evaluate(axe.source);
  const violations = () => page.evaluate(async () => (await window.axe.run()).violations.map(({ id }) => id));
  expect(await violations()).toEqual([]);
  await GESTURES['A sheet'](touch);
  await expect(page.locator('#hint')).toContainText('try again');

  // A browser that loses the click.
  await page.evaluate(() => document.addEventListener('touchend', (event) => event.preventDefault()));
  await perform(page, touch, 'A tap');
  await skipTheRest(page);
  await expect(page.locator('#summary')).toHaveText('0 passed, 1 failed, 12 skipped');
  await expect(page.locator('#verdicts small')).toHaveText('Expected activation, click. Got activation.');
  expect(await violations()).toEqual([]);

  await page.locator('#copy').click();
  await expect(page.locator('#copy')).toHaveText('Copied');
  const [download] = await Promise.all([page.waitForEvent('download'), page.locator('#save').click()]);
  const copies = [
    await page.evaluate(() => navigator.clipboard.readText()),
    await readFile(await download.path(), 'utf8'),
  ];
  for (const text of copies) expect(JSON.parse(text)).toEqual(await reportOf(page));
});

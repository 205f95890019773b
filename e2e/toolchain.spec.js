// `touchchain/playwright` beside the rest of Playwright: other pages, its clock, iframes, zoom and a busy machine.
import { createTouch } from 'touchchain/playwright';
import { bareTest as test, element, expect } from './support/test.js';

const plain = { attach: false };
const button = element('button#go onclick="log(\'click\')"', '100 100 100 50');

test('refuses a locator of another page', async ({ open, context, touch, expectLog }) => {
  await open(button, null, plain);
  const other = await context.newPage();
  await other.setContent(button);
  await expect(touch.tap(other.locator('#go'))).rejects.toThrow(/belongs to another page.*createTouch/);
  await other.close();
  await expectLog();
});

for (const options of [{}, { input: 'events' }, { device: 'ios-safari' }]) {
  test(`taps while the page’s clock is paused, with ${JSON.stringify(options)}`, async ({ open, page }) => {
    await page.clock.install();
    await open(button, null, plain);
    await page.clock.pauseAt(Date.now() + 60_000);
    await createTouch(page, options).tap('#go');
    await expect.poll(() => page.evaluate('take()')).toEqual(['click']);
  });
}

test('reaches a cross-origin iframe below the fold', async ({ open, page, touch }) => {
  const others = { '/inner': '<button onclick="this.textContent = \'tapped\'">Go</button>' };
  await open(element('iframe#frame src="http://other.test/inner"', '20 3000 300 300'), null, { ...plain, others });
  const inner = page.frameLocator('#frame').locator('button');
  await touch.tap(inner);
  await expect(inner).toHaveText('tapped');
});

test('waits for a disabled button, unless forced, for as long as the verb says', async ({
  open,
  page,
  touch,
  expectLog,
}) => {
  await open(button, () => void ($('go').disabled = true), plain);
  await expect(touch.tap('#go', { timeout: 100 })).rejects.toThrow(/is disabled.*force: true.*Waited 100 ms/);
  await touch.tap('#go', { force: true });
  await page.evaluate(() => void setTimeout(() => ($('go').disabled = false), 500));
  await touch.tap('#go');
  await expectLog('click');
});

for (const scales of [[1.5], [2], [3, 0.5]]) {
  test(`pinches of ${scales.join(' and ')} zoom the page by as much`, async ({ open, page, touch }) => {
    await open(element('#paper', '0 0 400 700'), null, plain);
    let expected = 1;
    for (const scale of scales) {
      await touch.pinch({ x: 200 / expected, y: 300 / expected }, { scale });
      expected *= scale;
      await expect.poll(() => page.evaluate('visualViewport.scale')).toBeCloseTo(expected, 1);
    }
  });
}

test('a failure’s stack starts in the test', async ({ touch }) => {
  const error = await touch.tap({ x: NaN, y: 0 }).catch((thrown) => thrown);
  expect(error.stack.split('\n')[1]).toMatch(/toolchain\.spec\.js:\d+/);
});

test('leaves out moves when the page is slow, but no corner, and none if asked for all', async ({ open, page }) => {
  const slowMoves = () =>
    addEventListener('pointermove', (event) => {
      log(`${Math.round(event.clientX)},${Math.round(event.clientY)}`);
      stall(40);
    });
  await open(element('#pad', '0 0 400 600 touch-action:none'), slowMoves, plain);
  const movesWith = async (options) => {
    const path = [
      { x: 300, y: 100 },
      { x: 300, y: 300 },
    ];
    await createTouch(page, options).drag({ x: 100, y: 100 }, { path, duration: 320 });
    return page.evaluate('take()');
  };
  const paced = await movesWith({});
  expect(paced).toEqual(expect.arrayContaining(['120,100', '140,100', '300,100', '300,280', '300,300']));
  expect(paced.length).toBeLessThan(16);
  expect(await movesWith({ moves: 'all' })).toHaveLength(20);
});

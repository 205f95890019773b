import { expect, test } from 'touchchain/playwright';

test('it fails after some gestures', async ({ page, touch }) => {
  await page.setContent(`<meta name="viewport" content="width=device-width">
    <body style="margin:0"><div id="row" style="height:200px;background:black;touch-action:none">loaded</div>`);
  await page.evaluate(() => {
    row.onpointerup = () => (row.textContent = 'lifted');
    setTimeout(() => (row.textContent = 'ready'), 100);
  });
  await new Promise((resolve) => setTimeout(resolve, 200));
  await touch.swipe('#row', 'left', { distance: 100 });
  await touch.wait(10);
  const finger = await touch.down({ x: 50, y: 50 });
  await finger.moveTo(page.locator('#row'), { duration: 32 });
  await finger.up();
  await touch.drag('#row', { path: [{ x: 1.25, y: 2 }, page.locator('#row')], duration: 32, holdAfter: undefined });
  expect(1).toBe(2);
});

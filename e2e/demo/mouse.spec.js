import { inNoTime } from '../support/timers.js';
import { atRest, bringUp, DESKTOP, expect, test } from './demo.js';

test.use(DESKTOP);

test.beforeEach(({ page }) => bringUp(page.locator('.phone')));

/** Returns a function that moves the mouse to an offset from an element's centre. */
async function mouseAround(page, selector) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  return (dx, dy, steps = 8) => page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps });
}

test('the mouse is one finger', async ({ page }) => {
  const moveTo = await mouseAround(page, '.row[data-view=Kyoto]');
  await moveTo(140, 0);
  await inNoTime(page, () => page.mouse.down().then(() => moveTo(-140, 0)));
  await expect(page.locator('.finger:visible')).toHaveCount(1);
  await page.mouse.up();
  await expect(page.locator('.row[data-view=Kyoto]')).toHaveCount(0);
  await expect(page.locator('#app section.account')).toContainText('swipe to delete');
  await expect(page.locator('#app section.test pre')).toContainText('Kyoto');
  await page.getByRole('button', { name: 'Lisbon Ride' }).click();
  await expect(page.locator('.back')).toBeFocused();
});

test('Alt adds a mirrored finger that pinches and turns, and Shift moves both', async ({ page }) => {
  const discs = page.locator('.finger:not(.lifted):visible');
  await bringUp(page.locator('#table'));
  const moveTo = await mouseAround(page, '#table');
  await moveTo(40, 0);
  await page.keyboard.down('Alt');
  await expect(discs).toHaveCount(2);
  const [first, second] = [await discs.first().boundingBox(), await discs.last().boundingBox()];
  expect(first.x - second.x).toBeCloseTo(80, 0);
  expect(first.y - second.y).toBeCloseTo(0, 0);

  await page.mouse.down();
  await moveTo(110, 0);
  await moveTo(0, 110);
  await expect(discs).toHaveCount(2);
  await page.keyboard.down('Shift');
  await moveTo(60, 110);
  await page.mouse.up();
  await expect(page.locator('#pinch-and-rotate .outcome')).toHaveText(/^2\.\d× · 90°/);
  await expect(page.locator('.print')).toHaveAttribute('style', /translate\((49|50)/);

  await page.keyboard.up('Shift');
  await page.keyboard.up('Alt');
  await expect(discs).toHaveCount(0);
  await page.locator('#photo-tab').click();
  await expect(page.locator('#photo')).toBeVisible();
});

test('the mouse turns the photos, zooms and pans one, and drags them away', async ({ page }) => {
  await page.locator('#photo-tab').click();
  await page.locator('.album button').first().click();
  await atRest(page);
  const moveTo = await mouseAround(page, '#viewer');
  const drag = async (from, to) => {
    await moveTo(...from);
    await page.mouse.down();
    await moveTo(...to);
    await page.waitForTimeout(150);
    await page.mouse.up();
  };
  const offsetOf = (locator) => locator.evaluate((element) => element.scrollLeft / element.clientWidth);
  const doubleClick = () => inNoTime(page, () => page.locator('#pager').dblclick());

  await drag([130, 0], [-130, 0]);
  await expect.poll(() => offsetOf(page.locator('#pager'))).toBe(1);
  await doubleClick();
  await expect(page.locator('.readout')).toHaveText('2 of 9 · 2.5×');
  await drag([-130, 0], [130, 0]);
  await expect.poll(() => offsetOf(page.locator('.frame').nth(1))).toBeLessThan(0.1);
  await page.keyboard.press('0');
  await expect(page.locator('.readout')).toHaveText('2 of 9 · 1.0×');
  await drag([0, 0], [0, 220]);
  await expect(page.locator('#viewer')).toBeHidden();
});

test('the mouse pulls the list to refresh it', async ({ page }) => {
  const moveTo = await mouseAround(page, '.row[data-view=Lisbon]');
  await moveTo(0, 0);
  await inNoTime(page, async () => {
    await page.mouse.down();
    await moveTo(0, 220);
    await page.mouse.up();
  });
  await expect(page.locator('#announcer')).toHaveText('Found Azores.');
});

test('a double click on the raised button leaves the sheet open, and its keys working', async ({ page }) => {
  await inNoTime(page, () => page.locator('#add').dblclick());
  await atRest(page);
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('two fingers click nothing', async ({ page }) => {
  await page.locator('#photo-tab').click({ modifiers: ['Alt'] });
  await expect(page.locator('#photo')).toBeHidden();
});

test('the mouse drags the list, and opens nothing', async ({ page }) => {
  await bringUp(page.locator('.phone'));
  const { x, y, width, height } = await page.locator('#list').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await inNoTime(page, async () => {
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + height / 2 - 110, { steps: 5 });
  });
  await page.waitForTimeout(150);
  await page.mouse.up();
  expect(await page.locator('#list').evaluate((list) => list.scrollTop)).toBe(100);
  await expect(page.locator('#detail')).toHaveAttribute('inert');
});

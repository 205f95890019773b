import { inNoTime } from '../support/timers.js';
import { atRest, bringUp, DESKTOP, expect, expectDetent, firstNames, row, scrollTopOf, test } from './demo.js';

test.use(DESKTOP);

test.beforeEach(({ page }) => bringUp(page.locator('.phone')));

const type = async (page, ...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};
const place = (page, name) => page.locator(`${row(name)} .place`);

test.describe('the list', () => {
  test('rows are moved, deleted, opened and left', async ({ page }) => {
    await place(page, 'Lisbon').focus();
    await type(page, 'Shift+ArrowDown', 'Shift+ArrowDown');
    expect(await firstNames(page)).toEqual(['Kyoto', 'Reykjavík', 'Lisbon']);
    await expect(page.locator('#announcer')).toHaveText('Moved Lisbon to position 3 of 12.');
    await type(page, 'ArrowUp', 'Delete');
    await expect.poll(() => firstNames(page)).toEqual(['Kyoto', 'Lisbon', 'Marrakesh']);
    await type(page, 'Enter');
    await expect(page.locator('#detail .name')).toHaveText('Lisbon');
    await expect(page.locator('.back')).toBeFocused();
    await type(page, 'Escape');
    await expect(place(page, 'Lisbon')).toBeFocused();
  });

  for (const part of ['.postcard', '#tab-bar']) {
    test(`Escape goes back after a click on ${part}`, async ({ page }) => {
      await place(page, 'Kyoto').click();
      await page.locator(part).click({ position: { x: 4, y: 4 } });
      await type(page, 'Escape');
      await expect(place(page, 'Kyoto')).toBeFocused();
    });
  }

  test('R works when the last row has gone', async ({ page }) => {
    await place(page, 'Lisbon').focus();
    await type(page, ...Array(12).fill('Delete'));
    await expect(page.locator('.empty')).toBeVisible();
    await type(page, 'r');
    await expect(page.locator('#announcer')).toHaveText('Found Lisbon.');
    await type(page, 'ArrowDown');
    await expect(place(page, 'Lisbon')).toBeFocused();
  });

  test('R takes the focus along to the top', async ({ page }) => {
    await place(page, 'Hobart').focus();
    // The end of the refresh would bring the row back.
    await inNoTime(page, async () => {
      await type(page, 'r', 'Delete');
      await expect(page.locator(row('Lisbon'))).toHaveCount(0);
      await expect(page.locator(row('Hobart'))).toHaveCount(1);
    });
  });

  test('Delete first brings back a row that was scrolled away', async ({ page }) => {
    await place(page, 'Hobart').focus();
    await page.locator('#list').evaluate((list) => (list.scrollTop = 0));
    await type(page, 'Delete');
    await expect(place(page, 'Hobart')).toBeInViewport();
    await expect(page.locator('.count')).toHaveText('12 to visit');
    await type(page, 'Delete');
    await expect(page.locator('.count')).toHaveText('11 to visit');
  });
});

test.describe('the sheet', () => {
  test('is opened, resized, used and closed', async ({ page }) => {
    await page.locator('#add').focus();
    for (const [key, detent] of [
      ['Enter', 'medium'],
      ['Shift+ArrowUp', 'large'],
      ['Shift+ArrowDown', 'medium'],
      ['Escape', 'closed'],
      ['Space', 'medium'],
    ]) {
      await type(page, key);
      await expectDetent(page, detent);
    }
    await type(page, 'Tab', 'Tab', 'Tab', 'Space');
    expect(await firstNames(page)).toEqual(['Azores', 'Lisbon', 'Kyoto']);
    await expect(page.locator('#add')).toBeFocused();
  });

  test('keeps the keys that scroll, and Tab', async ({ page }) => {
    await page.locator('#add').press('Enter');
    const top = await page.evaluate('scrollY');
    await type(page, 'ArrowDown');
    expect(await scrollTopOf(page, '#suggestions')).toBe(62);
    await atRest(page);
    await type(page, 'End', 'End', 'Space', 'PageDown');
    await expect(page.locator('#suggestions li').last()).toBeInViewport();
    await type(page, 'Home', 'Home');
    expect(await scrollTopOf(page, '#suggestions')).toBe(0);
    await type(page, 'Shift+Tab');
    await expect(page.locator('#suggestions button').last()).toBeFocused();
    await type(page, 'Tab');
    await expect(page.locator('.grabber')).toBeFocused();
    expect(await page.evaluate('scrollY')).toBe(top);
  });
});

test.describe('the viewer', () => {
  test.beforeEach(async ({ page }) => {
    await page.locator('#photo-tab').press('Enter');
    await page.locator('.album button').first().press('Enter');
  });

  test('photos are turned, zoomed, panned and left', async ({ page }) => {
    const offset = () =>
      page.locator('.frame:nth-child(2)').evaluate((frame) => frame.scrollLeft - (1.25 * frame.clientWidth) / 2);
    await type(page, 'ArrowRight', '+', '+', '+', '-', 'ArrowLeft', 'ArrowLeft');
    await expect(page.locator('.readout')).toHaveText('2 of 9 · 2.3×');
    // A key that cuts a zoom short goes on from a whole pixel, and the later zooms magnify that rounding.
    await expect.poll(async () => Math.abs((await offset()) + 160)).toBeLessThanOrEqual(4);
    await type(page, '0');
    await expect(page.locator('.readout')).toHaveText('2 of 9 · 1.0×');
    await type(page, 'Escape');
    await expect(page.locator('.album button').first()).toBeFocused();
  });

  test('quick presses each turn a page, as far as the ends', async ({ page }) => {
    const offset = () => page.locator('#pager').evaluate((pager) => pager.scrollLeft / pager.clientWidth);
    await type(page, ...Array(4).fill('ArrowRight'));
    await expect.poll(offset).toBe(4);
    await type(page, 'End', 'ArrowRight', 'ArrowLeft');
    await expect.poll(offset).toBe(7);
  });

  test('the keys work after H has hidden the focused button', async ({ page }) => {
    await type(page, 'Tab');
    await expect(page.getByRole('button', { name: 'Done' })).toBeFocused();
    await type(page, 'h');
    await expect(page.locator('.readout')).toBeHidden();
    await type(page, 'Tab', 'ArrowRight', 'h', 'Shift+Tab');
    await expect(page.locator('.readout')).toHaveText('2 of 9 · 1.0×');
    await expect(page.getByRole('button', { name: 'Zoom in' })).toBeFocused();
  });
});

import { slowly } from '../support/test.js';
import { bringUp, DESKTOP, expect, play, test } from './demo.js';

// A drag passes from a sheet to its list between two moves, so the size of a move is the error there.
test.use({ touchOptions: { moves: 'all' } });

const row = (name) => `.row[data-view="${name}"]`;
const firstNames = async (page) => (await page.locator('.row .name').allTextContents()).slice(0, 3);
const scrollTopOf = (page, selector) => page.locator(selector).evaluate((element) => element.scrollTop);
const expectDetent = (page, detent) => expect(page.locator('.modal')).toHaveAttribute('data-detent', detent);

test.beforeEach(({ page }) => bringUp(page.locator('.phone')));

test.describe('by touch', () => {
  // Saves waiting for each animation. The tour and the mouse tests run with them.
  test.use({ reducedMotion: 'reduce' });

  test('the list scrolls, and opens nothing', async ({ page, touch }) => {
    await touch.drag(row('Patagonia'), slowly(0, -150));
    await expect.poll(() => scrollTopOf(page, '#list')).toBeGreaterThan(80);
    await expect(page.locator('#detail')).toHaveAttribute('inert');
    await expect(page.locator('.row[data-open], .row [data-highlighted]')).toHaveCount(0);
  });

  test('a short swipe shows Delete, a tap shuts it, and a long swipe deletes', async ({ page, touch }) => {
    await touch.drag(row('Lisbon'), slowly(-100, 0));
    await expect(page.locator(row('Lisbon'))).toHaveAttribute('data-open');
    await touch.tap(row('Marrakesh'));
    await expect(page.locator('.row[data-open]')).toHaveCount(0);
    await expect(page.locator('#detail')).toHaveAttribute('inert');

    await touch.drag(row('Kyoto'), slowly(-100, 0));
    await touch.tap(page.getByRole('button', { name: 'Delete Kyoto' }));
    await expect(page.locator(row('Kyoto'))).toHaveCount(0);
    await touch.drag(row('Lisbon'), slowly(-260, 0, { position: { x: 300, y: 30 } }));
    await expect.poll(() => firstNames(page)).toEqual(['Reykjavík', 'Marrakesh', 'Patagonia']);
    await expect(page.locator('.count')).toHaveText('10 to visit');
  });

  test('a held row is reordered, and scrolls the list near its end', async ({ page, touch }) => {
    const hold = async (name) => {
      const finger = await touch.down(row(name));
      await expect(page.locator(row(name))).toHaveAttribute('data-lifted');
      return finger;
    };
    const first = await hold('Lisbon');
    await first.moveBy({ x: 0, y: 124 }, { duration: 150 });
    await first.up();
    await expect.poll(() => firstNames(page)).toEqual(['Kyoto', 'Reykjavík', 'Lisbon']);
    expect(await scrollTopOf(page, '#list')).toBe(0);

    const second = await hold('Marrakesh');
    await second.moveTo('#add', { duration: 150 });
    await expect
      .poll(() => page.locator('#list').evaluate((list) => list.scrollHeight - list.clientHeight - list.scrollTop))
      .toBeLessThan(1);
    await second.up();
    await expect(page.locator('.row .name').last()).toHaveText('Marrakesh');
  });

  test('only a long swipe from the edge goes back', async ({ page, touch }) => {
    const detail = page.locator('#detail');
    const from = (x) => ({ position: { x, y: 200 } });
    await touch.tap(row('Kyoto'));
    await expect(detail.locator('.name')).toHaveText('Kyoto');
    await touch.drag(detail, slowly(60, 0, from(8)));
    await touch.drag(detail, slowly(220, 0, from(70)));
    await expect(detail).not.toHaveAttribute('inert');
    await touch.drag(detail, slowly(220, 0, from(8)));
    await expect(detail).toHaveAttribute('inert');
  });

  test('the raised button takes touches above the bar, but not in its corners', async ({ page, touch }) => {
    await touch.tap('#add', { position: { x: 30, y: 8 } });
    await expectDetent(page, 'medium');
    await touch.tap('#scrim', { position: { x: 100, y: 40 } });
    await expectDetent(page, 'closed');
    await touch.tap('#add', { position: { x: 2, y: 2 }, force: true });
    await expect(page.locator('#detail')).not.toHaveAttribute('inert');
    await expectDetent(page, 'closed');
  });

  test('the sheet scrolls its list first, and moves once that is at its edge', async ({ page, touch }) => {
    await touch.tap('#add');
    await touch.drag('#sheet-title', slowly(0, -170));
    await expectDetent(page, 'large');
    await touch.drag('#suggestions', slowly(0, -100));
    await expect.poll(() => scrollTopOf(page, '#suggestions')).toBeGreaterThan(40);
    await touch.drag('#suggestions', slowly(0, 120));
    await expect.poll(() => scrollTopOf(page, '#suggestions')).toBe(0);
    await expectDetent(page, 'large');
    await touch.drag('#suggestions', slowly(0, 200));
    await expectDetent(page, 'medium');
    await touch.tap('#suggestions li:first-child button');
    await expectDetent(page, 'closed');
    expect(await firstNames(page)).toEqual(['Azores', 'Lisbon', 'Kyoto']);
  });

  test('one drag raises the sheet, scrolls its list, scrolls it back and lowers the sheet', async ({ page, touch }) => {
    await touch.tap('#add');
    const topOf = async (selector) => (await page.locator(selector).boundingBox()).y;
    const [sheet, row] = ['#sheet', '#suggestions li:nth-child(3)'];
    const finger = await touch.down(row);
    await finger.moveBy({ x: 0, y: -20 }, { duration: 32 });
    const [sheetBefore, rowBefore] = [await topOf(sheet), await topOf(row)];

    // Whichever of the two moves, the row stays under the finger.
    await finger.moveBy({ x: 0, y: -260 }, { duration: 500 });
    expect(Math.abs((await topOf(row)) - (rowBefore - 260))).toBeLessThan(10);
    expect(await scrollTopOf(page, '#suggestions')).toBeGreaterThan(20);
    await finger.moveBy({ x: 0, y: 260 }, { duration: 500 });
    expect(Math.abs((await topOf(sheet)) - sheetBefore)).toBeLessThan(20);
    expect(await scrollTopOf(page, '#suggestions')).toBe(0);
    await touch.wait(150);
    await finger.up();
    await expectDetent(page, 'medium');
  });

  test('the photos page, zoom, pan, hide their bars and are dragged away', async ({ page, touch }) => {
    const [viewer, readout] = [page.locator('#viewer'), page.locator('.readout')];
    await touch.tap('#photo-tab');
    await touch.tap('.album li:nth-child(2) button');
    await touch.swipe('#pager', 'left', { distance: 120 });
    await expect.poll(() => page.locator('#pager').evaluate((pager) => pager.scrollLeft / pager.clientWidth)).toBe(2);
    await touch.doubleTap('#pager');
    await expect(readout).toHaveText('3 of 9 · 2.5×');

    const photo = viewer.locator('.picture').nth(2);
    const { x } = await photo.boundingBox();
    await touch.drag('#pager', slowly(70, 0));
    expect((await photo.boundingBox()).x - x).toBeCloseTo(60, 0);
    await touch.doubleTap('#pager');
    await expect(readout).toHaveText('3 of 9 · 1.0×');
    await touch.pinch('#pager', { scale: 2 });
    await expect(readout).toHaveText('3 of 9 · 2.0×');
    await touch.pinch('#pager', { scale: 0.4 });

    await touch.tap('#pager');
    await expect(readout).toBeHidden();
    await touch.drag('#pager', slowly(0, 60));
    await expect(viewer).not.toHaveAttribute('inert');
    await touch.drag('#pager', slowly(0, 220));
    await expect(viewer).toBeHidden();
  });

  test('the inspector can be put over the app, and taken away', async ({ page, touch }) => {
    const toggle = page.getByRole('switch', { name: 'Overlay the inspector' });
    await toggle.click();
    await bringUp(page.locator('.phone'));
    await touch.drag(row('Kyoto'), slowly(-100, 0));
    await expect(page.locator('#app .lane', { hasText: /^swipe to delete/ })).toContainText('ended');
    await expect(page.locator('#app polygon.hit')).toHaveCount(1);
    await toggle.click();
    await expect(page.locator('#app touchchain-inspector')).toHaveCount(0);
  });
});

test('the tour plays to its end', async ({ page }) => {
  test.slow();
  await play(page.locator('#app'));
  await expect.poll(() => firstNames(page)).toEqual(['Kyoto', 'Reykjavík', 'Marrakesh']);
  await expect(page.locator('.row .name').nth(3)).toHaveText('Lisbon');
  await expect(page.locator('.readout')).toHaveText('2 of 9 · 1.0×');
  await expect(page.locator('#viewer')).toBeHidden();
});

test('a pull refreshes the list, which then comes back to its top', async ({ page, touch }) => {
  await touch.drag(row('Lisbon'), slowly(0, 220));
  await expect.poll(() => firstNames(page)).toEqual(['Azores', 'Lisbon', 'Kyoto']);
  const topOf = async (selector) => (await page.locator(selector).boundingBox()).y;
  await expect.poll(async () => (await topOf(row('Azores'))) - (await topOf('#list'))).toBe(0);
});

test.describe('by keyboard', () => {
  test.use(DESKTOP);

  const type = async (page, ...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  test('rows are moved, deleted, opened and left', async ({ page }) => {
    await page.locator(`${row('Lisbon')} .place`).focus();
    await type(page, 'Shift+ArrowDown', 'Shift+ArrowDown');
    expect(await firstNames(page)).toEqual(['Kyoto', 'Reykjavík', 'Lisbon']);
    await expect(page.locator('#announcer')).toHaveText('Moved Lisbon to position 3 of 12.');
    await type(page, 'ArrowUp', 'Delete');
    await expect.poll(() => firstNames(page)).toEqual(['Kyoto', 'Lisbon', 'Marrakesh']);
    await type(page, 'Enter');
    await expect(page.locator('#detail .name')).toHaveText('Lisbon');
    await expect(page.locator('.back')).toBeFocused();
    await type(page, 'Escape');
    await expect(page.locator(`${row('Lisbon')} .place`)).toBeFocused();
  });

  test('the sheet is opened, resized, used and closed', async ({ page }) => {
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
    await type(page, 'Tab', 'Tab', 'Tab', 'Enter');
    expect(await firstNames(page)).toEqual(['Azores', 'Lisbon', 'Kyoto']);
    await expect(page.locator('#add')).toBeFocused();
  });

  test('the list is refreshed', async ({ page }) => {
    await page.locator(`${row('Lisbon')} .place`).press('r');
    await expect(page.locator('#announcer')).toHaveText('Found Azores.');
  });

  test('the photos are turned, zoomed, panned and left', async ({ page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    const thumbnail = page.locator('.album button').first();
    await page.locator('#photo-tab').press('Enter');
    await thumbnail.press('Enter');
    await type(page, 'ArrowRight', '+', '+', '+', '-');
    await expect(page.locator('.readout')).toHaveText('2 of 9 · 2.3×');
    const offset = () =>
      page
        .locator('.frame')
        .nth(1)
        .evaluate((frame) => frame.scrollLeft);
    const before = await offset();
    await type(page, 'ArrowLeft');
    expect(await offset()).toBe(before - 80);
    await type(page, '0');
    await expect(page.locator('.readout')).toHaveText('2 of 9 · 1.0×');
    await type(page, 'h');
    await expect(page.locator('.readout')).toBeHidden();
    await type(page, 'Escape');
    await expect(thumbnail).toBeFocused();
  });
});

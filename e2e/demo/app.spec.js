import { slowly } from '../support/test.js';
import { atRest, bringUp, expect, expectDetent, firstNames, PHONES, row, scrollTopOf, test } from './demo.js';

const topOf = async (page, selector) => (await page.locator(selector).boundingBox()).y;

/** A verb that aimed at a row while the sheet is still low would first scroll the list to it. */
async function openSheet(page, touch) {
  await touch.tap('#add');
  await expectDetent(page, 'medium');
  await atRest(page);
}

test.beforeEach(({ page }) => bringUp(page.locator('.phone')));

test.describe('by touch', () => {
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
    // Any sooner, and the next tap could count as a repeat of the first.
    await atRest(page);
    await touch.tap('#add', { position: { x: 2, y: 2 }, force: true });
    await expect(page.locator('#detail')).not.toHaveAttribute('inert');
    await expectDetent(page, 'closed');
  });

  test('the sheet scrolls its list first, and moves once that is at its edge', async ({ page, touch }) => {
    await openSheet(page, touch);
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
    await openSheet(page, touch);
    const [sheet, row] = ['#sheet', '#suggestions li:nth-child(3)'];
    const finger = await touch.down(row);
    await finger.moveBy({ x: 0, y: -20 }, { duration: 32 });
    await expect(page.locator('.modal')).toHaveAttribute('data-dragging');
    await touch.wait(100);
    const [sheetBefore, rowBefore] = [await topOf(page, sheet), await topOf(page, row)];

    // Whichever of the two moves, the row stays under the finger.
    await finger.moveBy({ x: 0, y: -260 }, { duration: 500 });
    await expect.poll(async () => Math.abs((await topOf(page, row)) - (rowBefore - 260))).toBeLessThan(2);
    expect(await scrollTopOf(page, '#suggestions')).toBeGreaterThan(20);
    // One long move, as a busy page gets, is shared out too.
    await finger.moveBy({ x: 0, y: 260 }, { duration: 0 });
    await expect.poll(async () => Math.abs((await topOf(page, sheet)) - sheetBefore)).toBeLessThan(2);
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
    await expect(page.locator('#app :is(.lane, polygon)')).toHaveCount(0);
  });
});

test('each gesture is shown with its account and its test', async ({ page, touch }) => {
  const [account, source] = [page.locator('#app section.account'), page.locator('#app section.test pre')];
  await touch.drag(row('Kyoto'), slowly(-100, 0));
  await expect(account).toContainText('swipe to delete');
  await expect(source).toContainText(/touch\.drag\(.*Kyoto/);
  await touch.tap(page.getByRole('button', { name: 'Delete Kyoto' }));
  await expect(source).toContainText("touch.tap(page.getByRole('button', { name: 'Delete Kyoto'");
  await expect(source).not.toContainText('touch.drag');
});

test.describe('a double tap is one action', () => {
  test('on the raised button, on a suggestion and on Done', async ({ page, touch }) => {
    await touch.doubleTap('#add');
    await atRest(page);
    await expectDetent(page, 'medium');
    await touch.doubleTap('#suggestions li:first-child button');
    await atRest(page);
    await openSheet(page, touch);
    await touch.doubleTap('#sheet .done');
    await atRest(page);
    await expectDetent(page, 'closed');
    await expect(page.locator('.count')).toHaveText('13 to visit');
    await expect(page.locator('#detail')).toHaveAttribute('inert');
  });

  test('on Delete, even if the next row takes its place at once', async ({ page, touch }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await touch.drag(row('Kyoto'), slowly(-100, 0));
    await atRest(page);
    await touch.doubleTap(`${row('Kyoto')} .delete`);
    await expect(page.locator(row('Kyoto'))).toHaveCount(0);
    await expect(page.locator('#detail')).toHaveAttribute('inert');
  });

  test('on a thumbnail, but two on a button that stays', async ({ page, touch }) => {
    await touch.tap('#photo-tab');
    await touch.doubleTap('.album li:nth-child(5) button');
    await touch.wait(500);
    await expect(page.locator('.readout')).toBeVisible();
    await touch.doubleTap('[data-key="+"]');
    await expect(page.locator('.readout')).toHaveText('5 of 9 · 2.3×');
  });
});

test('a photo that is pinched back to what reads 1.0× can be dragged away', async ({ page, touch }) => {
  await touch.tap('#photo-tab');
  await touch.tap('.album li:first-child button');
  await touch.pinch('#pager', { scale: 2 });
  await touch.pinch('#pager', { scale: 0.52 });
  await expect(page.locator('.readout')).toHaveText('1 of 9 · 1.0×');
  await touch.drag('#pager', slowly(0, 220));
  await expect(page.locator('#viewer')).toBeHidden();
});

test('an open row shuts when the list scrolls or is left, and takes no tap after that', async ({ page, touch }) => {
  for (const leave of [
    () => page.locator('#list').evaluate((list) => (list.scrollTop = 20)),
    () => touch.drag(row('Patagonia'), slowly(0, -40)),
    () => touch.tap('#places-tab'),
  ]) {
    await touch.drag(row('Reykjavík'), slowly(-100, 0));
    await expect(page.locator(row('Reykjavík'))).toHaveAttribute('data-open');
    await leave();
    await expect(page.locator('.row[data-open]')).toHaveCount(0);
  }
  await touch.tap(row('Marrakesh'));
  await expect(page.locator('#detail')).not.toHaveAttribute('inert');
});

test.describe('a refresh', () => {
  /** Starts a refresh, and returns a function that lets its loading end. */
  async function startRefresh(page, touch) {
    await page.evaluate(() => {
      const setTimer = window.setTimeout.bind(window);
      window.setTimeout = (callback, delay) => (delay === 900 ? (window.load = callback) : setTimer(callback, delay));
    });
    await touch.drag(row('Lisbon'), slowly(0, 220));
    await expect.poll(async () => (await topOf(page, row('Lisbon'))) - (await topOf(page, '#list'))).toBe(56);
    return () => page.evaluate(() => (load(), new Promise(requestAnimationFrame)));
  }

  test('adds a place, and the list comes back to its top', async ({ page, touch }) => {
    await touch.drag(row('Lisbon'), slowly(0, 220));
    await expect.poll(() => firstNames(page)).toEqual(['Azores', 'Lisbon', 'Kyoto']);
    await expect.poll(async () => (await topOf(page, row('Azores'))) - (await topOf(page, '#list'))).toBe(0);
  });

  test('that finds a place which the sheet offers does not list it twice', async ({ page, touch }) => {
    const finish = await startRefresh(page, touch);
    await openSheet(page, touch);
    await finish();
    await touch.tap('#suggestions li:first-child button');
    await expectDetent(page, 'closed');
    expect(await firstNames(page)).toEqual(['Azores', 'Lisbon', 'Kyoto']);
  });

  test('waits for a row that is held', async ({ page, touch }) => {
    const finish = await startRefresh(page, touch);
    const finger = await touch.down(row('Kyoto'));
    await expect(page.locator(row('Kyoto'))).toHaveAttribute('data-lifted');
    const top = await topOf(page, row('Kyoto'));
    await finish();
    await finger.moveBy({ x: 0, y: 62 }, { duration: 400 });
    await expect.poll(() => topOf(page, row('Kyoto'))).toBeCloseTo(top + 62, 0);
    await finger.up();
    await expect.poll(() => firstNames(page)).toEqual(['Azores', 'Lisbon', 'Reykjavík']);
  });

  test('leaves a list that was scrolled down where it is', async ({ page, touch }) => {
    const finish = await startRefresh(page, touch);
    await touch.drag(row('Patagonia'), slowly(0, -180));
    const top = await topOf(page, row('Oaxaca'));
    await finish();
    await expect(page.locator('#announcer')).toHaveText('Found Azores.');
    await touch.wait(400);
    expect(await topOf(page, row('Oaxaca'))).toBeCloseTo(top, 0);
  });
});

for (const [size, viewport] of Object.entries(PHONES)) {
  test(`on a phone that is ${size}, the app is in reach and lets the visitor go on`, async ({ page, touch }) => {
    await page.setViewportSize(viewport);
    await page.getByRole('link', { name: 'Try the app' }).click();
    await expect(page.locator('#screen')).toBeInViewport({ ratio: 0.995 });
    await expect(page.locator('#app .play')).toBeInViewport({ ratio: 1 });
    expect(await touch.audit()).toEqual([]);

    await touch.tap(row('Kyoto'));
    await atRest(page);
    await touch.drag({ x: 1, y: 180 }, slowly(260, 0));
    await expect(page.locator('#detail')).toHaveAttribute('inert');
    await atRest(page);

    const top = await page.evaluate('scrollY');
    await page.locator('#list').evaluate((list) => (list.scrollTop = list.scrollHeight));
    await touch.drag('#list', slowly(0, -100));
    await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(top + 50);
  });
}

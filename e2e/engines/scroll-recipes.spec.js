// Runs the scrolling recipes, from the manual's own text.
import { loadRecipe, markupUnder } from '../../test/support/recipe.js';
import { rows } from '../support/scrolling.js';
import { expect, HOLDS, MIDDLE, NO_ZOOM, slowly, test } from '../support/test.js';

const photo = (width, height) =>
  `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='${width}' height='${height}'/>`;

const [VIEWER, REFRESH] = ['Page through photos that zoom', 'Pull to refresh'];

const placeOf = (page, selector, name) =>
  page.evaluate(
    ([query, side]) => settled(() => document.querySelector(query).getBoundingClientRect()[side]).then(Math.round),
    [selector, name],
  );

async function openViewer({ open, page }, source) {
  await open(
    `<style>.viewer { width: 400px; height: 600px }</style>${markupUnder(VIEWER).replaceAll(/\w+\.jpg/g, source)}`,
  );
  await loadRecipe(page, VIEWER);
  await page.evaluate(`void addViewer(document.querySelector('.viewer'))`);
}

test('the photo viewer pages, zooms, hides its bars and is dismissed', async ({ open, page, touch }) => {
  await openViewer({ open, page }, photo(800, 600));
  const second = (name) => placeOf(page, '.frame:nth-child(2) img', name);
  const viewer = (expression) => page.evaluate(`document.querySelector('.viewer').${expression}`);

  await touch.swipe({ x: 300, y: 300 }, 'left');
  await expect.poll(() => second('x')).toBe(0);
  await touch.doubleTap({ x: 100, y: 300 });
  await expect.poll(() => second('width')).toBe(1000);
  expect([await second('x'), await viewer('className')]).toEqual([-50, 'viewer']);

  // The first drag ends at the photo's edge, and it is the next that turns the page.
  await touch.drag({ x: 50, y: 300 }, slowly(300, 0));
  await expect.poll(() => second('x')).toBe(0);
  await touch.drag({ x: 50, y: 300 }, slowly(300, 0));
  await expect.poll(async () => [await second('x'), await second('width')]).toEqual([400, 400]);

  await touch.pinch(MIDDLE, { scale: 2, holdAfter: 150 });
  await touch.drag(MIDDLE, slowly(0, 200));
  expect([await placeOf(page, 'img', 'width'), await viewer('hidden')]).toEqual([800, false]);
  await touch.pinch(MIDDLE, { scale: 0.3, holdAfter: 150 });
  await expect.poll(() => placeOf(page, 'img', 'width')).toBe(400);

  await touch.tap(MIDDLE);
  await expect.poll(() => viewer('className')).toBe('viewer bare');
  await touch.drag(MIDDLE, slowly(0, 60));
  expect(await viewer('hidden')).toBe(false);
  await touch.drag(MIDDLE, slowly(0, 220));
  await expect.poll(() => viewer('hidden')).toBe(true);
});

test('the photo viewer fits a tall photo, which is dismissed like any other', async ({ open, page, touch }) => {
  await openViewer({ open, page }, photo(600, 1800));
  await expect
    .poll(async () => [await placeOf(page, 'img', 'x'), await placeOf(page, 'img', 'height')])
    .toEqual([100, 600]);
  await touch.drag(MIDDLE, slowly(0, 220));
  await expect.poll(() => page.evaluate(`document.querySelector('.viewer').hidden`)).toBe(true);
});

test('a photo that is pinched back to nearly its size fits again, and is dismissed', async ({ open, page, touch }) => {
  await openViewer({ open, page }, photo(600, 1800));
  await touch.pinch(MIDDLE, { scale: 2, holdAfter: 150 });
  const height = await placeOf(page, 'img', 'height');
  await touch.pinch(MIDDLE, { scale: (600 * 1.05) / height, holdAfter: 150 });
  await expect.poll(() => placeOf(page, 'img', 'height')).toBe(600);
  await touch.drag(MIDDLE, slowly(0, 220));
  await expect.poll(() => page.evaluate(`document.querySelector('.viewer').hidden`)).toBe(true);
});

test.describe('a pinch in the viewer, with one finger', () => {
  // One lands at the foot of the viewer, and they spread to twice their distance.
  const pinch = (touch) =>
    touch.pinch({ x: 200, y: 525 }, { scale: 2, startDistance: 100, startAngle: Math.PI / 2, holdAfter: 150 });

  test('on the caption, zooms the photo and not the page', async ({ open, page, touch }) => {
    await openViewer({ open, page }, photo(800, 600));
    await pinch(touch);
    expect([await placeOf(page, 'img', 'width'), await page.evaluate('visualViewport.scale')]).toEqual([800, 1]);
  });

  test('on a toolbar, does not zoom the page', async ({ open, page, touch, engine }) => {
    test.skip(engine === 'webkit', NO_ZOOM);
    await openViewer({ open, page }, photo(800, 600));
    await page.evaluate(`document.querySelector('.caption').style.pointerEvents = 'auto', twoFrames()`);
    await pinch(touch);
    expect(await page.evaluate('settled(() => visualViewport.scale)')).toBe(1);
  });
});

test.describe('a list that reorders', HOLDS, () => {
  const REORDER = 'Hold to reorder';
  const order = (page) => page.evaluate(`[...list.children].map(({ id }) => id.slice(1)).join(' ')`);
  const topsOf = (page, ...ids) =>
    page.evaluate((each) => settled(() => each.map((id) => Math.round(rectOf(id).y))), ids);

  async function openList({ open, page }, count, styleOf) {
    await open(`${markupUnder(REORDER, rows(count, styleOf))}<style>.list { width: 400px; height: 600px }</style>`);
    await loadRecipe(page, REORDER);
    await page.evaluate(() => {
      globalThis.list = document.querySelector('.list');
      for (const row of list.children) {
        holdToReorder(row, (from, to) => {
          log(`${from} to ${to}`);
          row.remove();
          list.insertBefore(row, list.children[to] ?? null);
        });
      }
    });
  }

  test('makes way for a held row, whatever the heights, and scrolls for any other', async ({
    open,
    page,
    touch,
    hold,
    expectLog,
  }) => {
    await openList({ open, page }, 8, (index) => (index === 2 ? 'height:160px' : ''));
    let finger = await hold({ x: 200, y: 150 }, '.held');
    await finger.moveBy({ x: 0, y: 150 }, { duration: 100 });
    await expect.poll(() => topsOf(page, 'r0', 'r1', 'r2', 'r3')).toEqual([0, 250, 100, 360]);
    await finger.up();
    await expectLog('1 to 2');
    expect(await topsOf(page, 'r0', 'r2', 'r1', 'r3')).toEqual([0, 100, 260, 360]);

    finger = await hold({ x: 200, y: 400 }, '.held');
    await finger.moveBy({ x: 0, y: -200 }, { duration: 100 });
    await finger.cancel();
    await expect.poll(() => topsOf(page, 'r0', 'r2', 'r1', 'r3')).toEqual([0, 100, 260, 360]);
    await touch.drag(MIDDLE, slowly(0, -100));
    await expect.poll(() => page.evaluate('list.scrollTop')).toBeGreaterThan(0);
    await expectLog();
  });

  test('scrolls while the finger rests at an edge, as far as its ends', async ({ open, page, hold, expectLog }) => {
    await openList({ open, page }, 10);
    for (const [from, edge, end, move] of [
      [150, 595, 400, '1 to 9'],
      [450, 5, 0, '8 to 0'],
    ]) {
      const finger = await hold({ x: 200, y: from }, '.held');
      await finger.moveTo({ x: 200, y: edge }, { duration: 100 });
      await expect.poll(() => page.evaluate('settled(() => list.scrollTop)')).toBe(end);
      await finger.up();
      await expectLog(move);
      expect(await page.evaluate('settled(() => list.scrollTop)')).toBe(end);
    }
    expect(await order(page)).toBe('9 0 2 3 4 5 6 7 8 1');
  });

  test('counts the rows that are there at the drop, and moves none that has gone', async ({
    open,
    page,
    hold,
    expectLog,
  }) => {
    await openList({ open, page }, 6);
    for (const [removed, ...moves] of [['r2', '1 to 3'], ['r3']]) {
      const finger = await hold({ x: 200, y: 150 }, '.held');
      await page.evaluate((id) => $(id).remove(), removed);
      await finger.moveBy({ x: 0, y: 200 }, { duration: 100 });
      await finger.up();
      await expectLog(...moves);
    }
    expect([await order(page), await topsOf(page, 'r0', 'r4', 'r1', 'r5')]).toEqual(['0 4 1 5', [0, 100, 200, 300]]);
  });
});

test('a gap shows between pages during a turn, and never at rest', async ({ open, page, touch }) => {
  const GAPS = 'Leave gaps between pages';
  await open(`<div style="width:400px">${markupUnder(GAPS, rows(3))}</div>`);
  await loadRecipe(page, GAPS);
  await page.evaluate(`void addGallery(document.querySelector('.gallery'))`);
  const gap = `rectOf('r1').x - rectOf('r0').x - $('r0').clientWidth`;
  expect(await page.evaluate(`[$('r0').clientWidth, ${gap}]`)).toEqual([400, 20]);
  for (const id of ['#r1', '#r2', '#r2']) {
    await touch.swipe({ x: 300, y: 50 }, 'left');
    await expect.poll(() => placeOf(page, id, 'x')).toBe(0);
  }
});

test.describe('a pager that loops', () => {
  const LOOP = 'Loop a pager';
  const SPOT = { x: 200, y: 50 };

  async function openLoop({ open, page }, count) {
    // The copies would repeat an id.
    const pages = rows(count).replaceAll('id="r', 'class="r');
    await open(`<div style="width:400px">${markupUnder(LOOP, pages)}</div>`);
    await loadRecipe(page, LOOP);
    await page.evaluate(`void (globalThis.scrollView = addLoopingPager(document.querySelector('.pager'), log))`);
  }

  const expectRestOn = (page, index) =>
    expect.poll(() => page.evaluate('atRest().then(({ x }) => x / 400 - 1)')).toBe(index);

  test('goes round both ways, and rests on real pages', async ({ open, page, touch, expectLog }) => {
    await openLoop({ open, page }, 3);
    for (const [way, index] of [
      ['right', 2],
      ['left', 0],
      ['left', 1],
      ['left', 2],
      ['left', 0],
    ]) {
      await touch.swipe(SPOT, way);
      await expectRestOn(page, index);
      await expectLog(String(index));
    }
  });

  test('stays under a finger that drags it across the seam and back', async ({ open, page, touch, expectLog }) => {
    await openLoop({ open, page }, 3);
    const finger = await touch.down({ x: 30, y: 50 });
    await finger.moveBy({ x: 310, y: 0 }, { duration: 200 });
    await expect.poll(() => placeOf(page, '.r2:not([inert])', 'x')).toBe(-100);
    await finger.moveBy({ x: -200, y: 0 }, { duration: 200 });
    await expect.poll(() => placeOf(page, '.r0:not([inert])', 'x')).toBe(100);
    await touch.wait(150);
    await finger.up();
    await expectRestOn(page, 0);
    await expectLog('2', '0');
  });

  test.describe(() => {
    test.use({ time: 'virtual' });

    for (const count of [1, 2, 3]) {
      test(`turns one of ${count} pages for each of a run of flicks`, async ({ open, page, touch }) => {
        await openLoop({ open, page }, count);
        for (let flicks = 0; flicks < 7; flicks++) {
          await touch.swipe(SPOT, 'left');
          await touch.wait(100);
        }
        await expectRestOn(page, 7 % count);
      });
    }

    test('crosses the seam in an animation', async ({ open, page }) => {
      await openLoop({ open, page }, 3);
      await page.evaluate('scrollView.setContentOffset({ x: 0, y: 0 }, { animated: true })');
      await expectRestOn(page, 2);
    });
  });
});

for (const count of [2, 30]) {
  test(`a list of ${count} rows is pulled to refresh, and its spinner never jumps`, async ({
    open,
    page,
    touch,
    expectLog,
  }) => {
    await open(markupUnder(REFRESH, rows(count)));
    await loadRecipe(page, REFRESH);
    await page.evaluate(() => {
      const spinner = document.querySelector('.spinner');
      const load = () => new Promise((resolve) => (log('loading'), (globalThis.finish = resolve)));
      pullToRefresh(document.querySelector('.inbox'), load);
      // Setting the inset is what could make it jump, so each change of the list's style is looked at.
      const own = Object.getOwnPropertyDescriptor(ScrollView.prototype, 'contentInset');
      Object.defineProperty(ScrollView.prototype, 'contentInset', {
        set(sides) {
          const before = spinner.getBoundingClientRect().y;
          own.set.call(this, sides);
          log(`jumped by ${Math.floor(Math.abs(spinner.getBoundingClientRect().y - before))}`);
        },
      });
    });
    await touch.drag({ x: 200, y: 100 }, slowly(0, 80));
    await expect.poll(() => placeOf(page, '#r0', 'y')).toBe(0);
    await touch.drag({ x: 200, y: 100 }, slowly(0, 300));
    await expectLog('jumped by 0', 'loading');
    await expect
      .poll(async () => [await placeOf(page, '.spinner', 'y'), await placeOf(page, '#r0', 'y')])
      .toEqual([0, 56]);
    await page.evaluate('finish()');
    await expectLog('jumped by 0');
    await expect.poll(() => placeOf(page, '#r0', 'y')).toBe(0);
  });
}

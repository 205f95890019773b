// Runs the photo viewer and pull to refresh, from the manual's own text.
import { loadRecipe, markupUnder } from '../../test/support/recipe.js';
import { rows } from '../support/scrolling.js';
import { expect, MIDDLE, slowly, test } from '../support/test.js';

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

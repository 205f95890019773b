// Runs the guide's photo viewer and its pull to refresh, from the guide's own text.
import { markupWith, recipeWith } from '../../test/support/recipe.js';
import { expect, test } from '../support/engines.js';
import { MIDDLE, rows, slowly } from '../support/scrolling.js';

const PHOTO = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='800' height='600'/>`;

async function cook({ open, page }, markup, words) {
  await open(`<style>.viewer, .inbox { position: relative; width: 400px; height: 600px }</style>${markup}`);
  const setting = `const touchchain = globalThis, element = document.querySelector('body > div'), view = touchchain.View.for(element);`;
  await page.evaluate(`void function () { ${setting} ${await recipeWith(words)} }()`);
}

const placeOf = (page, selector, name) =>
  page.evaluate(
    ([query, side]) => settled(() => document.querySelector(query).getBoundingClientRect()[side]).then(Math.round),
    [selector, name],
  );

test('the photo viewer pages, zooms, hides its bars and is dismissed', async ({ open, page, touch }) => {
  await cook({ open, page }, markupWith('class="pager"').replaceAll(/\w+\.jpg/g, PHOTO), 'viewForZooming');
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

for (const count of [2, 30]) {
  test(`a list of ${count} rows is pulled to refresh, and its spinner never jumps`, async ({
    open,
    page,
    touch,
    expectLog,
  }) => {
    await cook(
      { open, page },
      markupWith('class="spinner"').replace('<!-- The rows -->', rows(count)),
      'alwaysBounceVertical',
    );
    await page.evaluate(() => {
      const spinner = document.querySelector('.spinner');
      globalThis.loadMail = () => new Promise((resolve) => (log('loading'), (globalThis.finish = resolve)));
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

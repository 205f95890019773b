// Runs the recipes that need layout or the browser's scrolling, from the manual's own text.
import { resolve } from 'node:path';
import { build } from 'vite';
import { filesUnder, loadRecipe, markupUnder } from '../test/support/recipe.js';
import { pager, rows } from './support/scrolling.js';
import { element, expect, slowly, test, UNATTACHED } from './support/test.js';

// A drag passes from a sheet to its list between two moves, so the size of a move is the error there.
test.use({ touchOptions: { moves: 'all' } });

async function cook(page, heading, call) {
  await loadRecipe(page, heading);
  await page.evaluate(call);
}

const frameOf = (page, selector = '#it') => page.locator(selector).boundingBox();

test('the README’s card slides and opens, its button beats the tap, and the page scrolls', async ({
  open,
  page,
  touch,
  expectLog,
}) => {
  const card = element('#card', '0 300 400 200', element('button#go onclick="log(\'click\')"', '0 0 100 50'));
  await open(card + element('#paper', '0 600 400 2000'), null, { attach: false });
  await loadRecipe(page, 'touchchain');
  await touch.tap('#go');
  await expectLog('click');
  await touch.drag('#go', slowly(60, 0));
  await expectLog();
  expect(await page.evaluate('[$("card").className, Math.round(rectOf("card").x)]')).toEqual(['', 50]);
  await touch.tap('#card');
  await expect(page.locator('#card')).toHaveClass('open');
  await touch.drag('#card', slowly(0, -100));
  await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(0);
});

test('a row is deleted by a long drag or a short flick, and by nothing else', async ({ open, page, touch }) => {
  await open(element('#list', '0 0 400 600 overflow:hidden auto', rows(20)));
  await cook(page, 'Swipe a row to delete it', `for (const row of $('list').children) swipeToDelete(row)`);
  await touch.drag({ x: 350, y: 50 }, slowly(-300, 0));
  await touch.swipe('#r1', 'left', { distance: 80 });
  await touch.drag('#r2', slowly(-100, 0));
  await touch.swipe('#r3', 'right');
  await touch.drag('#r4', slowly(0, -100));
  await expect.poll(() => page.evaluate(`$('list').scrollTop`)).toBeGreaterThan(0);
  await expect
    .poll(() => page.evaluate(`[...$('list').children].slice(0, 3).map(({ id }) => id + ' at ' + rectOf(id).x)`))
    .toEqual(['r2 at 0', 'r3 at 0', 'r4 at 0']);
});

test('the card stays where it was dropped', async ({ open, page, touch }) => {
  await open(element('#it', '50 50 100 100'));
  await cook(page, 'Drag a card and leave it there', `makeDraggable($('it'))`);
  await touch.drag('#it', { by: { x: 110, y: 0 } });
  await touch.drag('#it', { by: { x: 0, y: 60 } });
  const { x, y } = await frameOf(page);
  expect([x, y].map(Math.round)).toEqual([150, 100]);
});

test('the pinch stays under the fingers', async ({ open, page, touch }) => {
  await open(element('#it', '0 100 400 400', element('#spot', '119 99 2 2')));
  await cook(page, 'Pinch about the fingers', `makePinchable($('it'))`);
  for (const scale of [1.5, 1.5]) await touch.pinch({ x: 120, y: 200 }, { scale });
  const [{ x, y, width, height }, whole] = [await frameOf(page, '#spot'), await frameOf(page)];
  expect([x + width / 2, y + height / 2, whole.width].map(Math.round)).toEqual([120, 200, 900]);
});

test.describe('a sheet', () => {
  async function openSheet({ open, page }, heading, name) {
    await open(markupUnder(heading, rows(30)));
    await cook(page, heading, `${name}(document.querySelector('.sheet'))`);
  }

  const RISING = 'Raise a sheet and scroll it with one drag';
  const places = `[document.querySelector('.sheet').getBoundingClientRect().y, document.querySelector('.list').scrollTop]`;
  // A row moves with the sheet, the scroll and any bounce.
  const expectRest = (page, ...expected) =>
    expect
      .poll(() => page.evaluate(`settled(() => rectOf('r0').y).then(() => ${places}.map(Math.round))`))
      .toEqual(expected);

  test('is closed by a drag down, once its list is back at the top', async ({ open, page, touch }) => {
    await openSheet({ open, page }, 'Drag a sheet down to close it', 'dragToClose');
    await touch.drag({ x: 200, y: 300 }, slowly(0, 80));
    await expectRest(page, 210, 0);
    await touch.drag({ x: 200, y: 500 }, slowly(0, -100));
    await expect.poll(() => page.evaluate(`settled(() => ${places}[1])`)).toBeGreaterThan(0);
    await touch.drag({ x: 200, y: 300 }, slowly(0, 350));
    await expectRest(page, 210, 0);
    await touch.drag({ x: 200, y: 300 }, slowly(0, 200));
    await expect(page.locator('.sheet')).toBeHidden();
  });

  test('is raised by one drag that scrolls its list, scrolls it back and lowers it', async ({ open, page, touch }) => {
    await openSheet({ open, page }, RISING, 'addSheet');
    const finger = await touch.down({ x: 200, y: 650 });
    const seen = [];
    for (const y of [-210, -300, 200, 200]) {
      await finger.moveBy({ x: 0, y }, { duration: 1.6 * Math.abs(y) });
      seen.push(...(await page.evaluate(places)));
    }
    // The frame in which one hands over to the other may be spent on both.
    [100, 0, 0, 200, 0, 0, 200, 0].forEach((expected, index) =>
      expect(Math.abs(seen[index] - expected)).toBeLessThanOrEqual(20),
    );
    await touch.wait(150);
    await finger.up();
    await expectRest(page, 300, 0);
  });

  test('is moved by its handle while its list is scrolled, and the list keeps its place', async ({
    open,
    page,
    touch,
  }) => {
    await openSheet({ open, page }, RISING, 'addSheet');
    await touch.drag('.handle', slowly(0, -250));
    await expectRest(page, 0, 0);
    await touch.drag({ x: 200, y: 500 }, slowly(0, -210));
    await expectRest(page, 0, 200);
    await touch.drag('.handle', slowly(0, 250));
    await expectRest(page, 300, 200);
    await touch.swipe({ x: 200, y: 600 }, 'up');
    await expectRest(page, 0, 200);
    await touch.swipe({ x: 200, y: 300 }, 'down', { distance: 100 });
    await expectRest(page, 0, 0);
    await touch.swipe({ x: 200, y: 300 }, 'down');
    await expectRest(page, 300, 0);
  });
});

test('`ScrollView` stays out of the first chunk, and works when its route brings it', async ({
  open,
  page,
  site,
  touch,
}) => {
  const files = filesUnder('Load `ScrollView` with a route');
  const nameOf = (id) => Object.keys(files).find((name) => id.endsWith(`/${name}`));
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    resolve: { alias: { touchchain: resolve('dist/index.js') } },
    plugins: [{ name: 'files', resolveId: (id) => nameOf(id) && resolve(nameOf(id)), load: (id) => files[nameOf(id)] }],
    build: { write: false, rolldownOptions: { input: './main.js', output: { entryFileNames: 'main.js' } } },
  });
  const holders = output.filter(({ code }) => code.includes('scrollViewDidScroll'));
  expect(holders.map(({ name }) => name)).toEqual(['gallery']);

  await open(`<button id="open">Open</button>${pager(3).replace('"list"', '"gallery"')}`, null, UNATTACHED);
  for (const { fileName, code } of output) site.files[`/${fileName}`] = code;
  await page.evaluate(`import('/main.js').then(() => {})`);
  await touch.tap('#open');
  await page.evaluate(`import('/${holders[0].fileName}').then(twoFrames)`);
  await touch.swipe('#gallery', 'left');
  await expect.poll(() => page.evaluate(`settled(() => $('gallery').scrollLeft)`)).toBe(400);
});

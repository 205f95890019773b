// Runs recipes straight from the guide.
import { recipeWith } from '../test/support/recipe.js';
import { element, expect, test, view } from './support/test.js';

// A drag passes from a sheet to its list between two moves, so the size of a move is the error there.
test.use({ touchOptions: { moves: 'all' } });

async function cook(page, words) {
  await page.evaluate(
    `((touchchain, element, view) => { ${await recipeWith(words)} })(globalThis, $('it'), viewOf('it'))`,
  );
}

const frameOf = (page, id = 'it') => page.locator(`#${id}`).boundingBox();

test('the card stays where it was dropped', async ({ open, page, touch }) => {
  await open(view('#it', '50 50 100 100'));
  await cook(page, 'x + step.x');
  await touch.drag('#it', { by: { x: 110, y: 0 } });
  await touch.drag('#it', { by: { x: 0, y: 60 } });
  const { x, y } = await frameOf(page);
  expect([x, y].map(Math.round)).toEqual([150, 100]);
});

test('the pinch stays under the fingers', async ({ open, page, touch }) => {
  await open(view('#it', '0 100 400 400', element('#spot', '119 99 2 2')));
  await cook(page, 'let held');
  for (const scale of [1.5, 1.5]) await touch.pinch({ x: 120, y: 200 }, { scale });
  const [{ x, y, width, height }, whole] = [await frameOf(page, 'spot'), await frameOf(page)];
  expect([x + width / 2, y + height / 2, whole.width].map(Math.round)).toEqual([120, 200, 900]);
});

test('one drag raises the sheet, scrolls its list, scrolls it back and lowers the sheet', async ({
  open,
  page,
  touch,
}) => {
  await open(
    view(
      '#it',
      '0 0 400 700 position:fixed',
      element('#list class="list"', '0 0 400 700 overflow:auto', '<div style="height:3000px"></div>'),
    ),
  );
  await cook(page, 'moveSheet');
  const finger = await touch.down({ x: 200, y: 650 });
  const seen = [];
  for (const y of [-210, -300, 200, 200]) {
    await finger.moveBy({ x: 0, y }, { duration: 1.6 * Math.abs(y) });
    seen.push((await frameOf(page)).y, await page.evaluate('$("list").scrollTop'));
  }
  // The frame in which one hands over to the other may be spent on both.
  [100, 0, 0, 200, 0, 0, 200, 0].forEach((expected, index) =>
    expect(Math.abs(seen[index] - expected)).toBeLessThanOrEqual(20),
  );
  await touch.wait(150);
  await finger.up();
  await expect.poll(async () => (await frameOf(page)).y).toBe(300);
});

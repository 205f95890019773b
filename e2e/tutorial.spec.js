// Follows the tutorial in a browser, with its own files. `npm run test:package` runs its commands and its test.
import { examplesIn } from '../scripts/examples.js';
import { tutorialFiles } from '../test/support/recipe.js';
import { IMPORT_MAP } from './support/site.js';
import { expect, slowly, test } from './support/test.js';

/** Opens the project as it stands after a step. An import map does what the tutorial's server would. */
async function openStep(page, site, step) {
  const files = tutorialFiles(step);
  files['index.html'] = files['index.html'].replace('<script', `${IMPORT_MAP}<script`);
  site.files = Object.fromEntries(Object.entries(files).map(([name, text]) => [`/inbox/${name}`, text]));
  await page.goto(site.newAddress('/inbox/index.html'));
  return page.locator('li');
}

test('step 2: a tap marks a row, and a tap on its star does not', async ({ page, site, touch }) => {
  const rows = await openStep(page, site, 2);
  await touch.tap(rows.nth(0));
  await touch.tap(rows.nth(3).getByRole('button'));
  await expect(rows.nth(3)).toHaveText('Message 4★');
  await rows.nth(6).click();
  await expect(page.locator('.read')).toHaveText(['Message 1☆', 'Message 7☆']);
});

test('step 3: a row is swiped away or slides back, and the list scrolls', async ({ page, site, touch }) => {
  const rows = await openStep(page, site, 3);
  await touch.drag(rows.nth(0), slowly(-180, 0));
  await expect(rows).toHaveCount(29);
  await touch.drag(rows.nth(0).getByRole('button'), slowly(-60, 0));
  await expect.poll(async () => (await rows.nth(0).boundingBox()).x).toBe(0);
  await touch.drag(rows.nth(5), slowly(0, -200));
  await expect.poll(() => page.evaluate(`document.querySelector('ul').scrollTop`)).toBeGreaterThan(0);
  expect([await rows.nth(0).textContent(), await rows.count(), await page.locator('.read').count()]).toEqual([
    'Message 2☆',
    29,
    0,
  ]);
});

test('step 4: the inspector says why a tap was no swipe', async ({ page, site, touch }) => {
  const rows = await openStep(page, site, 4);
  await touch.tap(rows.nth(0));
  const { code } = examplesIn('docs/tutorial.md').find(({ language }) => language === 'text');
  await expect(page.locator('.lane', { hasText: 'swipe' })).toContainText(code.trim());
});

import axe from 'axe-core';
import { bringUp, DESKTOP, expect, test } from './demo.js';

const PHONE = { viewport: { width: 320, height: 640 } };

/** What to press to see each screen of the app. */
const WAY_THROUGH_APP = [
  '.row:first-child .place',
  '#photo-tab',
  '.album li:first-child button',
  '#viewer [data-key=Escape]',
  '#add',
];

/** Returns the violations within a selector, each as its rule and the elements that break it. */
const audit = (page, selector) =>
  page.evaluate(async (context) => {
    const { violations } = await window.axe.run(context, { resultTypes: ['violations'] });
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`);
  }, selector);

for (const [size, options] of Object.entries({ phone: PHONE, desktop: DESKTOP })) {
  for (const colorScheme of ['light', 'dark']) {
    test.describe(`on a ${size}, in ${colorScheme}`, () => {
      test.use({ ...options, colorScheme, reducedMotion: 'reduce' });

      test('the page fits, and axe finds nothing in any screen of the app', async ({ page }) => {
        test.slow();
        await page.evaluate(axe.source);
        for (const target of ['#front', '#view', '#pad', '#sketch', '#share']) await page.locator(target).click();
        await page.evaluate(() => scrollTo(0, 0));
        expect(await audit(page, 'html')).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(options.viewport.width);

        for (const target of WAY_THROUGH_APP) {
          await page.locator(target).click();
          expect(await audit(page, '#screen')).toEqual([]);
        }
      });
    });
  }
}

test.describe(() => {
  test.use({ viewport: { width: 390, height: 760 }, reducedMotion: 'reduce' });

  test('a finger can use every control of the lessons, the app and the device check', async ({ page, touch }) => {
    const height = await page.evaluate('document.documentElement.scrollHeight');
    for (let top = 0; top < height; top += 500) {
      await page.evaluate((y) => scrollTo(0, y), top);
      expect(await touch.audit()).toEqual([]);
    }
    await bringUp(page.locator('.phone'));
    for (const target of WAY_THROUGH_APP) {
      await touch.tap(target);
      expect(await touch.audit()).toEqual([]);
    }
    await page.getByRole('link', { name: 'device check' }).click();
    await page.locator('#skip').waitFor();
    expect(await touch.audit()).toEqual([]);
  });
});

test('the contents bar leads to each chapter, and marks it', async ({ page }) => {
  const links = await page.getByRole('navigation').getByRole('link').all();
  expect(links).toHaveLength(9);
  for (const link of links) {
    await link.click();
    await expect(page.locator(`${await link.getAttribute('href')} :is(h2, .phone)`).last()).toBeInViewport();
    await expect(link).toHaveAttribute('aria-current', 'location');
  }
});

test('focus on a link of the contents bar leaves the page where it is', async ({ page }) => {
  await page.evaluate(() => scrollTo(0, 3000));
  for (const link of await page.getByRole('navigation').getByRole('link').all()) {
    await link.focus();
    await link.scrollIntoViewIfNeeded();
  }
  expect(await page.evaluate('scrollY')).toBe(3000);
});

test('nothing slides for a visitor who prefers reduced motion', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const running = await page.locator('#add').evaluate((button) => {
    button.click();
    return document.getAnimations().length;
  });
  expect(running).toBe(0);
  await expect(page.getByRole('dialog')).toBeVisible();
});

test('a caption of the first lesson keeps to one line in a wide font', async ({ page }) => {
  await page.addStyleTag({ content: 'figcaption { letter-spacing: 2px }' });
  const heightOf = async (text) => (await page.locator('figcaption', { hasText: text }).boundingBox()).height;
  expect(await heightOf('Pass-through')).toBe(await heightOf('Slop'));
});

test('every shape and caption of the first lesson is on its stage at 320 px', async ({ page }) => {
  await page.setViewportSize(PHONE.viewport);
  const clipped = await page.locator('#hit-testing .stage').evaluate((stage) => {
    const { left, right } = stage.getBoundingClientRect();
    const isClipped = (box) => box.left < left + 2 || box.right > right - 2;
    const parts = [...stage.querySelectorAll('.box, figcaption')];
    return parts.filter((part) => isClipped(part.getBoundingClientRect())).map((part) => part.textContent);
  });
  expect(clipped).toEqual([]);
});

// The package's own `test`, as a project gets it.
import { test as base, mergeTests } from '@playwright/test';
import { createTouch, expect, test } from 'touchchain/playwright';

const BUTTON = '<button onclick="this.textContent = `trusted: ${event.isTrusted}`">Go</button>';

for (const [input, isTrusted] of [
  ['auto', true],
  ['events', false],
]) {
  test.describe(() => {
    test.use({ touchOptions: { input } });

    test(`its touch takes touchOptions, with ${input} input`, async ({ page, touch }) => {
      await page.setContent(BUTTON);
      await touch.tap('button');
      await expect(page.locator('button')).toHaveText(`trusted: ${isTrusted}`);
    });
  });
}

test.describe('with the Safari device', () => {
  test.use({ touchOptions: { device: 'ios-safari' } });

  // As Embla does, it listens from the start, and heeds a move only if that can be prevented.
  const CAROUSEL = `<meta name="viewport" content="width=device-width"><div style="height:300px"></div><script>
    const slides = document.querySelector('div');
    slides.addEventListener('touchmove', () => {}, { passive: false });
    slides.addEventListener('touchstart', () => {
      slides.addEventListener('touchmove', (event) => event.cancelable && (slides.textContent = 'moved'), { passive: false });
    });
  </script>`;

  test.beforeEach(({ page }) => page.goto(`data:text/html,${encodeURIComponent(CAROUSEL)}`));

  test('the model knows the listeners of a page that a hook has loaded', async ({ page, touch }) => {
    await touch.swipe('div', 'left');
    await expect(page.locator('div')).toHaveText('moved');
  });
});

test.describe(() => {
  test.use({ actionTimeout: 300 });

  test('a verb waits as long as the page says, or else the configuration, unless it is told otherwise', async ({
    page,
    touch,
  }) => {
    await page.setContent('<button disabled>Go</button>');
    await expect(touch.tap('button')).rejects.toThrow('Waited 300 ms');
    page.setDefaultTimeout(200);
    await expect(touch.tap('button')).rejects.toThrow('Waited 200 ms');
    await expect(touch.tap('button', { timeout: 100 })).rejects.toThrow('Waited 100 ms');
    await expect(createTouch(page, { timeout: 50 }).tap('button')).rejects.toThrow('Waited 50 ms');
  });
});

const merged = mergeTests(base.extend({ answer: 42 }), test);

merged('it can be merged with another test, and knows of a key that went down early', async ({ page, answer }) => {
  await page.setContent('<button onclick="this.textContent = event.shiftKey">Go</button>');
  await page.keyboard.down('Shift');
  await createTouch(page).tap('button');
  expect([await page.textContent('button'), answer]).toEqual(['true', 42]);
});

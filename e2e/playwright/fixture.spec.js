// The package's own `test`, as a project gets it.
import { expect, test } from 'touchchain/playwright';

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

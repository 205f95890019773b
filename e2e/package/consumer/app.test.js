// CommonJS, as in a Playwright project that has no `"type": "module"`.
const { expect, test } = require('touchchain/playwright');

test.use({ launchOptions: JSON.parse(process.env.LAUNCH_OPTIONS) });

test.beforeEach(({ page }) =>
  page.route('**/*', (route) => route.fulfill({ path: `.${new URL(route.request().url()).pathname}` })),
);

test('a Vite app taps itself', async ({ page }) => {
  await page.goto('http://localhost/dist/index.html');
  await expect(page.locator('#card')).toHaveText('tapped');
});

test('a page with one module script takes a trusted tap', async ({ page, touch }) => {
  await page.goto('http://localhost/no-bundler.html');
  await touch.tap('#card');
  await expect(page.locator('#card')).toHaveText('tapped');
});

test.fail('a failure points at the test', async ({ touch }) => {
  await touch.tap('#missing', { timeout: 1 });
});

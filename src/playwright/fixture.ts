import {
  test as base,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestType,
} from '@playwright/test';
import { createTouch, type PageTouch } from './create-touch.js';

/** Playwright's `test`, with a `touch` fixture for the page. Its context has a touch screen. */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & { touch: PageTouch },
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
> = base.extend<{ touch: PageTouch }>({
  hasTouch: true,
  touch: async ({ page, actionTimeout }, use) => {
    const touch = createTouch(page, { timeout: actionTimeout || undefined });
    await use(touch);
    await touch.dispose();
  },
});

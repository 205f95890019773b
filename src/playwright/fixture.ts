import {
  test as base,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestType,
} from '@playwright/test';
import { createTouch, type PageTouch, type TouchOptions } from './create-touch.js';

/**
 * Playwright's `test`, with a `touch` fixture for the page. Its context has a touch screen.
 * `test.use({ touchOptions })` gives the fixture the options of `createTouch`.
 */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & { touch: PageTouch; touchOptions: TouchOptions },
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
> = base.extend<{ touch: PageTouch; touchOptions: TouchOptions }>({
  hasTouch: true,
  touchOptions: [{}, { option: true }],
  touch: async ({ page, actionTimeout, touchOptions }, use) => {
    const touch = createTouch(page, { timeout: actionTimeout || undefined, ...touchOptions });
    await use(touch);
    await touch.dispose();
  },
});

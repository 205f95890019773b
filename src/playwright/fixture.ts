import {
  test as base,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestType,
} from '@playwright/test';
import { createTouch, preparePage, type PageTouch, type TouchOptions } from './create-touch.js';

/** What `test` adds to Playwright's options. In a configuration: `defineConfig<TouchTestOptions>({ … })`. */
export interface TouchTestOptions {
  /** The options of `createTouch`, for the `touch` fixture. */
  touchOptions: TouchOptions;
}

/** Playwright's `test`, with a `touch` fixture for the page. Its context has a touch screen. */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & { touch: PageTouch } & TouchTestOptions,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
> = base.extend<{ touch: PageTouch } & TouchTestOptions>({
  hasTouch: true,
  touchOptions: [{}, { option: true }],
  // A hook that asks only for the page runs before there is a `touch`.
  page: async ({ page, touchOptions }, use) => {
    await preparePage(page, touchOptions);
    await use(page);
  },
  touch: async ({ page, touchOptions }, use) => {
    const touch = createTouch(page, touchOptions);
    await use(touch);
    await touch.dispose();
  },
});

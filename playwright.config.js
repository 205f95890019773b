import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.js';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.js',
  globalSetup: './e2e/support/global-setup.js',
  forbidOnly: !!process.env.CI,
  // Most tests wait for holds and flings in real time, so six of them fit on two cores.
  fullyParallel: true,
  workers: 6,
  retries: 0,
  // These only bound the wait for a test that fails. None depends on being quick.
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'dot',
  use: { hasTouch: true, isMobile: true, viewport: { width: 400, height: 700 }, launchOptions: launchOptions() },
});

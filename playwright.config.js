import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/chromium.js';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.js',
  forbidOnly: !!process.env.CI,
  // Holds and flings run in real time, and a second browser on a small machine would disturb them.
  workers: 1,
  // For the same reason CI tries a failed test once more. One that then passes is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'dot',
  use: { hasTouch: true, isMobile: true, viewport: { width: 400, height: 700 }, launchOptions: launchOptions() },
});

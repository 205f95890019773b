import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';

const provider = playwright({ launchOptions: JSON.parse(process.env.LAUNCH_OPTIONS) });

export default defineConfig({
  // A dependency that Vite finds late would reload the page under the test.
  optimizeDeps: { include: ['touchchain/testing'] },
  test: {
    include: ['browser-mode/*.test.mjs'],
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      provider,
      instances: [{ browser: 'chromium' }],
    },
  },
});

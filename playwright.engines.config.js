import { defineConfig } from '@playwright/test';
import config from './playwright.config.js';

export default defineConfig(config, {
  testDir: 'e2e/engines',
  workers: 5,
  projects: ['chromium', 'firefox', 'webkit'].map((engine) => ({
    name: engine,
    use: { engine },
    // Firefox's touches carry real time, so it gets more of the machine.
    workers: engine === 'firefox' ? 3 : undefined,
  })),
});

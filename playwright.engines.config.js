import { defineConfig } from '@playwright/test';
import config from './playwright.config.js';

export default defineConfig(config, {
  testDir: 'e2e/engines',
  // Firefox's touches carry real time, so it gets a core to itself.
  workers: 2,
  projects: ['chromium', 'firefox', 'webkit'].map((engine) => ({ name: engine, use: { engine } })),
});

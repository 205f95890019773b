import { defineConfig } from '@playwright/test';
import config from './playwright.config.js';

const project = (engine, more) => ({ name: engine, use: { engine }, testDir: 'e2e/engines', ...more });

export default defineConfig(config, {
  workers: 5,
  projects: [
    project('chromium'),
    // Firefox's touches carry real time, so it gets more of the machine.
    project('firefox', { workers: 3 }),
    project('webkit'),
    project('playwright-webkit', {
      testDir: 'e2e/playwright',
      testMatch: /(aiming|audit|matcher|verbs)\.spec/,
      testIgnore: /scrolling/,
      workers: 2,
    }),
  ],
});

// A project whose report `report.spec.js` reads.
import { launchOptions } from '../../../scripts/chromium.js';

export default {
  testMatch: 'failing.js',
  outputDir: process.env.REPORT_FOLDER,
  reporter: 'json',
  workers: 1,
  use: { isMobile: true, viewport: { width: 300, height: 200 }, launchOptions: launchOptions() },
  projects: ['on', 'off'].map((trace) => ({ name: trace, use: { trace } })),
};

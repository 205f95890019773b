// Plays many random sequences in Chromium: `npm run soak -- 1000000`.
// Two more arguments give the first seed, and the most steps in a sequence.
import { resolve } from 'node:path';
import { chromium } from '@playwright/test';
import { bundle } from './bundle.js';
import { launchOptions } from './chromium.js';

/** Each batch has a fresh page, and the next seed. A fault is printed with its shortest scenario. */
const BATCH = 2000;

const [total = 100_000, firstSeed = 1, mostSteps = 24] = process.argv.slice(2).map(Number);
const script = await bundle('test/random/page.js', { minify: false, alias: { touchchain: resolve('src/index.ts') } });
const browser = await chromium.launch(launchOptions());

for (let done = 0, seed = firstSeed; done < total; done += BATCH, seed++) {
  const page = await browser.newPage({ hasTouch: true });
  await page.addScriptTag({ content: script });
  const fault = await page.evaluate((batch) => globalThis.findFault(...batch), [BATCH, seed, mostSteps]);
  await page.close();
  console.log(`Seed ${seed}: ${fault ? JSON.stringify(fault) : `${BATCH} sequences passed`}`);
  if (fault) process.exitCode = 1;
}
await browser.close();

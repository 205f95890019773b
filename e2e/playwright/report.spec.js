// What the verbs leave in the report and the trace of a test that fails.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { expect, test } from '@playwright/test';
import { Site } from '../support/site.js';

test.use({ isMobile: false, viewport: { width: 1200, height: 800 } });

const VIEWER = 'node_modules/playwright-core/lib/vite/traceViewer/index.html';

/** On the swipe's path, on no path, and on the single finger's. */
const PROBES = [
  [100, 100],
  [200, 100],
  [100, 75],
];

const SWIPE = 'touch.swipe #row left { distance: 100 }';
const DRAG = "touch.drag #row { path: [(1.3, 2), locator('#row')], duration: 32 }";
const TITLES = [
  SWIPE,
  'touch.wait 10',
  'touch.down (50, 50)',
  "touch.moveTo locator('#row') { duration: 32 }",
  'touch.up',
  DRAG,
];

const textOf = (body) => Buffer.from(body, 'base64').toString();

/** Runs in the page. */
async function coloursAt([picture, points]) {
  const image = Object.assign(new Image(), { src: `data:image/jpeg;base64,${picture}` });
  await image.decode();
  const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
  pen.drawImage(image, 0, 0);
  return points.map(([x, y]) => (pen.getImageData(x, y, 1, 1).data[0] > 128 ? 'line' : 'page'));
}

/** The titles of a project's steps, and its attachments by name. */
function resultOf({ results: [{ steps, attachments }] }) {
  const files = Object.fromEntries(attachments.map(({ name, body, path }) => [name, body ?? path]));
  delete files['error-context'];
  return { titles: steps.map(({ title }) => title), files };
}

test('a step says what its verb did, and with tracing on shows it', async ({ page }, testInfo) => {
  const reportFile = testInfo.outputPath('report.json');
  spawnSync('npx', ['playwright', 'test', '--config', 'e2e/playwright/report'], {
    env: { ...process.env, REPORT_FOLDER: testInfo.outputPath(), PLAYWRIGHT_JSON_OUTPUT_FILE: reportFile },
  });
  const report = JSON.parse(readFileSync(reportFile, 'utf8'));
  const [traced, plain] = report.suites[0].specs.flatMap(({ tests }) => tests.map(resultOf));
  expect([traced.titles, plain.titles]).toEqual([TITLES, TITLES]);
  expect(Object.keys(plain.files)).toEqual(['last gesture']);
  expect(textOf(plain.files['last gesture'])).toMatch(/landed on div#row.* at \(150, 100\)[^]*No click/);

  const ofGestures = [SWIPE, 'touch.up', DRAG].flatMap((title) => [`${title}: account`, `${title}: fingers`]);
  expect(Object.keys(traced.files)).toEqual([...ofGestures, 'last gesture', 'trace']);
  expect(textOf(traced.files['touch.up: account'])).toMatch(/landed on div#row.* at \(50, 50\)/);
  const coloursOf = (title) => page.evaluate(coloursAt, [traced.files[`${title}: fingers`], PROBES]);
  expect(await coloursOf(SWIPE)).toEqual(['line', 'page', 'page']);
  expect(await coloursOf('touch.up')).toEqual(['page', 'page', 'line']);

  const site = await Site.start();
  try {
    const trace = `${site.origin}/${relative('.', traced.files.trace)}`;
    await page.goto(`${site.origin}/${VIEWER}?trace=${encodeURIComponent(trace)}`);
    await page.getByRole('treeitem').filter({ hasText: SWIPE }).click();
    const row = page.frameLocator('iframe.snapshot-visible').locator('#row');
    for (const [tab, text] of Object.entries({ Before: 'ready', After: 'lifted' })) {
      await page.getByRole('tab', { name: tab }).click();
      await expect(row).toHaveText(text);
    }
  } finally {
    site.stop();
  }
});

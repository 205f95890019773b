// Measures the built package beside its peers in Chromium, and prints the tables of docs/performance.md.
import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { bundle } from '../scripts/bundle.js';
import { launchOptions } from '../scripts/chromium.js';
import { timeAudits } from './audit.js';
import { timeFrames, timeRowMoves } from './frames.js';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const PEERS = ['hammerjs', '@use-gesture/vanilla', 'interactjs'];

const script = await bundle('bench/page.js', { minify: false });
const browser = await chromium.launch(launchOptions());

/** Runs each call in a fresh page, taking turns so that a slow moment hits all alike. Gives the medians. */
async function measure(calls) {
  const samples = calls.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, [name, ...parameters]] of calls.entries()) {
      const page = await browser.newPage({ hasTouch: true, viewport: { width: 800, height: 600 } });
      await page.setContent('<!doctype html><body style="margin:0">');
      await page.addScriptTag({ content: script });
      // A new page keeps a small machine busy for a moment.
      await page.waitForTimeout(400);
      samples[index].push(
        await page.evaluate(([method, list]) => globalThis.measure[method](...list), [name, parameters]),
      );
      await page.close();
    }
  }
  const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
  return samples.map((runs) =>
    Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))])),
  );
}

const ms = (time) => `${time >= 10 ? Math.round(time) : time.toPrecision(2)} ms`;
const µs = (time) => `${(time * 1000).toFixed(1)} µs`;
const ratio = (a, b) => `${(a / b).toFixed(2)}×`;
const table = (...rows) =>
  console.log(
    `\n${[rows[0], rows[0].map(() => '---'), ...rows.slice(1)].map((row) => `| ${row.join(' | ')} |`).join('\n')}`,
  );

const sections = {
  async peers() {
    const names = ['touchchain', ...PEERS, 'a bare listener'];
    const [one, many] = [
      await measure(names.map((name) => ['gestures', name, 1])),
      await measure(names.map((name) => ['gestures', name, 1000])),
    ];
    const row = (title, results, key, unit) => {
      const times = results.map((result) => result[key]);
      return [title, ...times.map(unit), ratio(times[0], Math.min(...times.slice(1, -1)))];
    };
    table(
      ['Measure', ...names, 'To the fastest peer'],
      row('An early move, 1 row', one, 'coldMove', µs),
      row('An early move, 1,000 rows', many, 'coldMove', µs),
      row('A later move, 1 row', one, 'move', µs),
      row('A later move, 1,000 rows', many, 'move', µs),
      row('Setting up 1,000 rows', many, 'setUp', ms),
    );
  },

  async busyPage() {
    const cases = ['one list', '30 lists'].flatMap((shape) =>
      [0, 100, 3000].map((count) => ['busyPage', count, shape]),
    );
    const results = await measure(cases);
    table(
      ['Page', 'A whole tap', 'elementsFromPoint', 'Ratio'],
      ...results.map(({ ours, browser }, index) => [
        `${cases[index][2]}, ${cases[index][1]} views`,
        ms(ours),
        ms(browser),
        ratio(ours, browser),
      ]),
    );
  },

  async hitTest() {
    const cases = ['list', 'grid'].flatMap((layout) => [1000, 10_000].map((count) => ['hitTest', count, layout]));
    const results = await measure(cases);
    table(
      ['Siblings', 'hitTest', 'elementsFromPoint', 'Ratio'],
      ...results.map(({ ours, browser }, index) => [
        `${cases[index][1]} in a ${cases[index][2]}`,
        ms(ours),
        ms(browser),
        ratio(ours, browser),
      ]),
    );
  },

  async tap() {
    const variants = {
      plain: {},
      'just after a DOM change': { changesDom: true },
      'with slop on every view': { slop: true },
    };
    const results = await measure([
      ...Object.values(variants).flatMap((options) => [1000, 10_000].map((count) => ['tap', count, options])),
      ['overrides', 300],
      ['overrides', 3000],
      ['depth', 50],
      ['depth', 500],
    ]);
    const titles = [
      ...Object.keys(variants).map((name) => `1,000 and 10,000 views, ${name}`),
      '300 and 3,000 rows, each with an override of pointInside',
      'Depth 50 and 500, a tap and a pan at each level',
    ];
    const pairs = titles.map((_, index) => results.slice(2 * index, 2 * index + 2).map(({ tap }) => tap));
    table(
      ['A whole tap', 'Small', 'Ten times as large', 'Growth'],
      ...pairs.map(([small, large], index) => [titles[index], ms(small), ms(large), ratio(large, small)]),
    );
  },

  async scrolling() {
    const cases = [1000, 10_000].flatMap((count) => ['flick', 'pull'].map((gesture) => [gesture, count]));
    cases.push(['pinch', 15], ['pinch', 1000], ['pinch with an inset', 1000]);
    const rows = [];
    for (const [gesture, count] of cases) {
      const [ours, peer] = await timeFrames(browser, gesture, count, ROUNDS);
      rows.push([`A ${gesture}, ${count} rows`, ms(ours), ms(peer), ratio(ours, peer)]);
    }
    table(['The main thread in each frame', 'touchchain', 'better-scroll', 'Ratio'], ...rows);
    const [inset, bare] = await timeRowMoves(browser);
    table(
      ['1,000 positioned rows', 'With an inset', 'Without', 'Ratio'],
      ['One moves', ms(inset), ms(bare), ratio(inset, bare)],
    );
  },

  async audit() {
    const rows = [];
    for (const hasViews of [false, true]) {
      const [ours, peer] = await timeAudits(browser, hasViews, ROUNDS);
      rows.push([hasViews ? 'Each a view' : 'Without touchchain', ms(ours), ms(peer), ratio(ours, peer)]);
    }
    table(['200 controls', 'touch.audit()', 'axe’s target-size', 'Ratio'], ...rows);
  },

  async idle() {
    console.log(`\nTimers and frames asked for in 500 ms of idleness: ${(await measure([['idle']]))[0].requests}`);
  },
};

console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}, median of ${ROUNDS}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections)) await sections[name]();
await browser.close();

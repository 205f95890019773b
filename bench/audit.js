// Times the audit beside axe's rule for the size of targets, on a page of 200 controls that are all on the screen.
import axe from 'axe-core';
import { bundle } from '../scripts/bundle.js';

const COUNT = 200;

const script = await bundle('e2e/support/library.js', { minify: false });

/** A quarter each: large, small, small with a larger pseudo-element, and a checkbox in a label. */
const KINDS = [
  '<button style="width:48px;height:48px">A</button>',
  '<button style="width:20px;height:20px;padding:0">B</button>',
  '<button class="roomy" style="width:20px;height:20px;padding:0">C</button>',
  '<label style="width:48px;height:48px"><input type="checkbox">D</label>',
];

const pageOf = (attributes) => `<!doctype html>
<style>
  body { display: grid; grid: auto-flow 56px / repeat(20, 56px); place-items: center; margin: 0 }
  .roomy { position: relative }
  .roomy::after { content: ''; position: absolute; inset: -15px }
</style>
<body>${Array.from({ length: COUNT }, (_, index) => KINDS[index % KINDS.length].replace(' ', ` ${attributes} `)).join('')}`;

/** Each runs in the page, and says whether it did its work. axe passes over a checkbox that stands beside text. */
const RUNS = {
  ours: async () => (await window.bundle.createSynthesizer().audit()).length === 50,
  axe: async () => {
    const results = await window.axe.run({ runOnly: ['target-size'] });
    return ['passes', 'violations', 'incomplete'].flatMap((kind) => results[kind][0]?.nodes ?? []).length >= 150;
  },
};

async function timeOnce(browser, name, hasViews) {
  const page = await browser.newPage({ hasTouch: true, viewport: { width: 1200, height: 600 } });
  await page.setContent(pageOf(hasViews ? 'data-view' : ''));
  await page.addScriptTag({ content: name === 'axe' ? axe.source : script });
  if (name === 'ours' && hasViews) await page.evaluate('void bundle.attach()');
  await page.waitForTimeout(400);
  const [hasWorked, time] = await page.evaluate(`(async () => {
    const start = performance.now();
    return [await (${RUNS[name]})(), performance.now() - start];
  })()`);
  await page.close();
  if (!hasWorked) throw new Error(`The measurement is void: ${name} did not judge the controls.`);
  return time;
}

/** For the audit and for axe: the median of the milliseconds that one run takes on a fresh page. */
export async function timeAudits(browser, hasViews, rounds) {
  const times = Object.keys(RUNS).map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, name] of Object.keys(RUNS).entries()) times[index].push(await timeOnce(browser, name, hasViews));
  }
  return times.map((each) => each.sort((a, b) => a - b)[rounds >> 1]);
}

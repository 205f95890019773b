// Random lists, random fingers, and random changes at random moments.
import fc from 'fast-check';
import { PAGE_NAMES } from '../support/live-layout.js';
import { CHANGE_NAMES, LAYOUT_NAMES } from '../support/live-list.js';
import { between, settingsFor } from '../support/random.js';
import { expect, test } from '../support/test.js';

const settings = settingsFor(20);

test.describe.configure({ timeout: 90_000 + 2000 * settings.numRuns });

/** Has `player`, a function that a support file exports, play random plans in the page. */
async function expectNoFaults(page, file, player, plans) {
  await page.evaluate(`import('/e2e/support/${file}').then((module) => void Object.assign(globalThis, module))`);
  const property = fc.asyncProperty(plans, async (plan) => {
    expect(await page.evaluate(([name, given]) => globalThis[name](given), [player, plan])).toEqual([]);
  });
  await fc.assert(property, { ...settings, includeErrorInReport: true });
}
const kind = (name, more) => fc.record({ kind: fc.constant(name), ...more });
const rowLength = between(80, 240);

const step = fc.oneof(
  { arbitrary: kind('drag', { pixels: between(-60, 60).filter(Boolean), frames: between(1, 8) }), weight: 3 },
  { arbitrary: kind('lift'), weight: 2 },
  { arbitrary: kind('wait', { frames: between(1, 20) }), weight: 2 },
  { arbitrary: kind('change', { change: fc.constantFrom(...CHANGE_NAMES), length: rowLength }), weight: 4 },
  kind('tap'),
  kind('animate', { share: fc.constantFrom(0, 0.3, 0.6, 1) }),
);

const plansFor = (layout) =>
  fc.record({
    layout: fc.constant(layout),
    lengths: fc.array(rowLength, { minLength: 12, maxLength: 30 }),
    correction: fc.constantFrom('scrollTop', 'scrollTo', 'contentOffset'),
    options: fc.record({ bounces: fc.constantFrom(true, true, true, false) }),
    start: fc.constantFrom(0, 0.03, 0.4, 1),
    steps: fc.array(step, { minLength: 1, maxLength: 24, size: 'max' }),
  });

for (const layout of LAYOUT_NAMES) {
  test(`a ${layout} list follows its finger, never jumps, and ends at rest`, async ({ open, page }) => {
    await open('<style>html { overflow: hidden }</style>');
    await page.evaluate(() => document.head.append(document.querySelector('body style')));
    await expectNoFaults(page, 'live-list.js', 'playLiveList', plansFor(layout));
  });
}

const zoomStep = fc.oneof(
  kind('land', { x: between(60, 300), y: between(60, 440) }),
  {
    arbitrary: kind('move', { finger: between(0, 1), x: between(-25, 25), y: between(-25, 25), frames: between(1, 6) }),
    weight: 3,
  },
  kind('lift', { finger: between(0, 1) }),
  kind('wait', { frames: between(1, 30) }),
  kind('zoom', { scale: between(1, 60).map((tenths) => tenths / 10), animated: fc.boolean() }),
  kind('resize', { part: fc.constantFrom('list', 'photo'), width: between(320, 380), height: between(460, 560) }),
  kind('hide'),
  kind('replace'),
);

test('a photo that is pinched, resized, hidden and replaced ends within its limits', async ({ open, page }) => {
  await open('');
  const plans = fc.record({
    direction: fc.constantFrom('ltr', 'rtl'),
    minimumZoomScale: fc.constantFrom(1, 0.5),
    steps: fc.array(zoomStep, { minLength: 1, maxLength: 24, size: 'max' }),
  });
  await expectNoFaults(page, 'live-photo.js', 'playLivePhoto', plans);
});

const pagerStep = fc.oneof(
  kind('drag', { pixels: between(-60, 60).filter(Boolean), frames: between(1, 5) }),
  kind('lift'),
  kind('wait', { frames: between(1, 20) }),
  kind('turn', { page: between(0, 11), animated: fc.boolean() }),
  kind('resize', { width: between(2500, 3900).map((tenths) => tenths / 10), isDrawn: fc.boolean() }),
  kind('hide'),
  kind('rest'),
);

test('a pager that is dragged, resized and hidden rests on the right page', async ({ open, page }) => {
  await open('');
  const plans = fc.record({
    direction: fc.constantFrom('ltr', 'rtl'),
    steps: fc.array(pagerStep, { minLength: 1, maxLength: 16, size: 'max' }),
  });
  await expectNoFaults(page, 'live-pager.js', 'playLivePager', plans);
});

const side = fc.constantFrom(0, 0, 24, 70);
const layoutStep = fc.oneof(
  { arbitrary: kind('inset', { sides: fc.record({ top: side, right: side, bottom: side, left: side }) }), weight: 2 },
  kind('inset', { sides: fc.constant({ top: 400, bottom: 300 }) }),
  kind('zoom', { scale: fc.constantFrom(0.3, 0.8, 1, 2, 3.5) }),
  kind('scroll', { share: fc.constantFrom(-1, 0.3, 1) }),
  kind('add', { height: between(40, 400) }),
  kind('remove'),
  kind('grow', { height: between(40, 400) }),
  kind('resize', { width: between(250, 390) }),
  kind('hide'),
);

test('under any inset and zoom, a page that changes keeps its sizes and has the right range', async ({
  open,
  page,
}) => {
  await open('');
  const plans = fc.record({
    kind: fc.constantFrom(...PAGE_NAMES),
    heights: fc.array(between(40, 150), { minLength: 1, maxLength: 8, size: 'max' }),
    steps: fc.array(layoutStep, { minLength: 4, maxLength: 12, size: 'max' }),
  });
  await expectNoFaults(page, 'live-layout.js', 'playLiveLayout', plans);
});

// Where a driven `ScrollView` rests under CSS scroll snapping. The browser gets its snapping back, and must agree.
import { atRest, port, snappingPager } from '../support/scrolling.js';
import { expect, MIDDLE, slowly, test } from '../support/test.js';

test.use({ time: 'virtual' });

const area = (style, content = '') => `<div style="scroll-snap-align:start;${style}">${content}</div>`;

/** Resolves with the last offset of the glide, and where the browser then leaves the content. */
async function restsOf(page, axis) {
  const rest = await atRest(page);
  return [await page.evaluate(`lastStep.${axis}`), rest[axis]].map(Math.round);
}

const watchSteps = (options) => {
  const scrollViewDidScroll = (view) => view.isDecelerating && (globalThis.lastStep = view.contentOffset);
  drive({ ...options, delegate: { scrollViewDidScroll } });
};

for (const [name, options, offset] of [
  ['one slide', {}, 400],
  ['three at a rate that the app has set', { decelerationRate: 0.998 }, 1200],
]) {
  test(`a flick of 2,000 px/s turns ${name}`, async ({ open, page, touch }) => {
    await open(snappingPager(10), watchSteps, { argument: options });
    await touch.swipe(MIDDLE, 'left', { velocity: 2000 });
    expect((await atRest(page)).x).toBe(offset);
  });
}

for (const y of [250, 700, 1000, 1500]) {
  test(`a drag to ${y + 100} in a tall area with smaller ones inside ends with no jump`, async ({
    open,
    page,
    touch,
  }) => {
    const inner = `<div style="height:1200px"></div>${area('height:200px')}${area('height:200px')}`;
    await open(port(area('height:3000px', inner) + area('height:600px'), 'scroll-snap-type:y mandatory'), watchSteps);
    const finger = await touch.down({ x: 200, y: 590 });
    await finger.moveBy({ x: 0, y: -20 });
    await page.evaluate((top) => void (globalThis.lastStep = scrollView.contentOffset = { x: 0, y: top }), y);
    await finger.moveBy({ x: 0, y: -100 }, { duration: 100 });
    await page.evaluate(() => void (globalThis.lastStep = scrollView.contentOffset));
    await touch.wait(150);
    await finger.up();
    const [last, rest] = await restsOf(page, 'y');
    expect(last).toBeCloseTo(rest, -0.8);
  });
}

test('an area that is out of sight across the axis is no place to rest', async ({ open, page, touch }) => {
  const at = (x, y) => area(`position:absolute;left:${x}px;top:${y}px;width:100px;height:100px`);
  const content = `${at(0, 0)}${at(900, 300)}${at(0, 500)}<div style="width:1000px;height:3000px"></div>`;
  await open(port(content, 'scroll-snap-type:y mandatory'), watchSteps);
  await touch.drag({ x: 200, y: 500 }, slowly(0, -320));
  expect(await restsOf(page, 'y')).toEqual([expect.closeTo(500, -0.8), 500]);
});

test('a carousel can loop by moving its offset in mid-snap', async ({ open, page, touch }) => {
  await open(snappingPager(5), () => {
    const scrollViewDidScroll = (view) => {
      if (view.contentOffset.x < 200) view.contentOffset = { x: view.contentOffset.x + 1200, y: 0 };
    };
    drive({ contentOffset: { x: 400, y: 0 }, delegate: { scrollViewDidScroll } });
  });
  await touch.swipe(MIDDLE, 'right', { distance: 80 });
  expect((await atRest(page)).x).toBe(1200);
});

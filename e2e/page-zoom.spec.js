// A page that rests at a scale above 1 with nothing to pan to, as under Safari's Page Zoom. Only Chromium can be set so.
import { element, expect, frames, list, slowly, test } from './support/test.js';

async function restAtLargerScale(page) {
  await page.evaluate(() => (document.querySelector('meta[name=viewport]').content = 'width=320,initial-scale=1.25'));
  await expect.poll(() => page.evaluate('[visualViewport.scale, visualViewport.width]')).toEqual([1.25, 320]);
}

async function setUp(page, scene) {
  await restAtLargerScale(page);
  await page.evaluate(scene);
  await frames(page);
}

test('a control keeps a moving finger', async ({ open, page, touch, expectLog }) => {
  await open(element('#knob', '0 0 300 400'));
  await setUp(page, () => void hearControl(new Control($('knob')), 'touchUpInside touchCancel'));
  await touch.drag({ x: 200, y: 200 }, slowly(-100, 0));
  await expectLog('touchUpInside');
});

test('the document’s scroll view still drives', async ({ open, page, touch, expectLog }) => {
  await open('<div style="height:3000px"></div>');
  await setUp(page, () => drive({ delegate: { scrollViewWillEndDragging: () => log('driven') } }));
  await touch.drag({ x: 150, y: 400 }, slowly(0, -100));
  await expectLog('driven');
});

test('a driven list still stretches at its end', async ({ open, page, touch }) => {
  await open(list('#list').replaceAll('width:400px', 'width:300px').replace('height:600px', 'height:500px'));
  await setUp(page, () => drive({ contentOffset: { x: 0, y: 2500 } }));
  const finger = await touch.down({ x: 150, y: 400 });
  await finger.moveBy({ x: 0, y: -150 }, { duration: 150 });
  await expect.poll(() => page.evaluate('scrollView.contentOffset.y')).toBeGreaterThan(2520);
});

// Where `touch-action` comes from. The library has to agree with the browser about that.
import { element, expect, list, slowly, test, view } from '../support/test.js';

const START = { x: 200, y: 400 };
const wrapped = (child) => `<div style="touch-action:none">${child}</div>`;
const pad = wrapped(element('#pad', '0 0 400 500'));

test('a pan gets a drag on an absolute child of a wrapper that forbids scrolling', async ({
  open,
  touch,
  expectLog,
}) => {
  await open(
    view('#sheet', '0 0 400 600', list('#list', pad)),
    () => void recognize('sheet', PanGestureRecognizer, 'pan'),
  );
  await touch.drag(START, slowly(0, -150));
  await expectLog('pan: began', 'pan: ended');
});

test('a driven list stays still under such a child, until the wrapper relents', async ({ open, page, touch }) => {
  await open(list('#list', pad), () => drive());
  await touch.drag(START, slowly(0, -150));
  expect(await page.evaluate('atRest()')).toEqual({ x: 0, y: 0 });
  await page.evaluate(() => (($('pad').parentElement.style.touchAction = 'auto'), twoFrames()));
  await touch.drag(START, slowly(0, -150));
  expect((await page.evaluate('atRest()')).y).toBeGreaterThan(100);
});

test('a scroller inside the wrapper starts afresh', async ({ open, page, touch, expectLog }) => {
  await open(view('#sheet', '0 0 400 600', wrapped(list('#list'))), () => {
    recognize('sheet', PanGestureRecognizer, 'pan');
  });
  await touch.drag(START, slowly(0, -150));
  await expect.poll(() => page.evaluate(() => $('list').scrollTop)).toBeGreaterThan(100);
  await expectLog();
});

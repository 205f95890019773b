// The picker of a select with `appearance: base-select`, which only Chromium has.
import { element, expect, list, slowly, test, view } from './support/test.js';

const options = Array.from({ length: 30 }, (_, index) => `<option id="o${index}">${index}</option>`);
const select =
  '<style>select,::picker(select){appearance:base-select}::picker(select){max-height:300px}option{height:50px}</style>' +
  element('select#size', '40 100 300 50', ...options);

/** Opens the picker and drags in it. Resolves once the options have scrolled. */
async function scrollOptions(page, touch) {
  await touch.tap({ x: 190, y: 125 });
  await expect.poll(() => page.evaluate(() => $('size').matches(':open'))).toBe(true);
  const before = await page.evaluate(() => settled(() => rectOf('o0').top - rectOf('size').top));
  await touch.drag({ x: 190, y: 400 }, slowly(0, -180));
  await expect.poll(() => page.evaluate(() => rectOf('o0').top - rectOf('size').top)).toBeLessThan(before - 100);
}

test('its options scroll under a pan', async ({ open, page, touch, expectLog }) => {
  await open(view('#sheet', '0 0 400 600', select), () => void recognize('sheet', PanGestureRecognizer, 'pan'));
  await scrollOptions(page, touch);
  await expectLog();
});

test('its options scroll in a driven list, which stays still', async ({ open, page, touch }) => {
  await open(list('#list', select), () => drive());
  await scrollOptions(page, touch);
  expect(await page.evaluate('atRest()')).toEqual({ x: 0, y: 0 });
});

test('a select that is closed leaves its drags to the pan', async ({ open, touch, expectLog }) => {
  await open(view('#sheet', '0 0 400 600', select), () => void recognize('sheet', PanGestureRecognizer, 'pan'));
  await touch.drag({ x: 190, y: 125 }, slowly(0, 150));
  await expectLog('pan: began', 'pan: ended');
});

// Which listeners a scroll must wait for. Only Chromium's protocol can list them.
import { element, expect, list, slowly, test, view } from './support/test.js';

test('only views that need it make scrolling wait', async ({ open, page, touch, cdp }) => {
  await open(
    ['tap', 'hover', 'pan', 'pinch'].map((id, index) => view(`#${id}`, `0 ${index * 100} 400 100`)).join(''),
    () => {
      const classes = {
        tap: TapGestureRecognizer,
        hover: HoverGestureRecognizer,
        pan: PanGestureRecognizer,
        pinch: PinchGestureRecognizer,
      };
      for (const [id, Recognizer] of Object.entries(classes)) recognize(id, Recognizer, id);
    },
  );
  // Points, since Playwright adds a blocking listener of its own on first using a locator.
  await touch.drag({ x: 200, y: 250 }, slowly(50, 0));
  await touch.down({ x: 200, y: 50 });
  const blocking = [];
  for (const expression of [
    'window',
    'document',
    'document.body',
    ...(await page.evaluate(() => [...document.body.children].map(({ id }) => `$('${id}')`))),
  ]) {
    const { objectId } = (await cdp.send('Runtime.evaluate', { expression })).result;
    const { listeners } = await cdp.send('DOMDebugger.getEventListeners', { objectId });
    blocking.push(
      ...listeners
        .filter(({ type, passive }) => !passive && /^(touchstart|touchmove|wheel)$/.test(type))
        .map(({ type }) => `${expression} ${type}`),
    );
  }
  expect(blocking.sort((a, b) => a.localeCompare(b))).toEqual([
    "$('pan') touchmove",
    "$('pinch') touchmove",
    "$('pinch') wheel",
  ]);
});

test('a control makes scrolling wait only where there is none', async ({ open, cdp }) => {
  await open(list('#list', element('#inside', '0 0 99 99')) + element('#outside', '0 600 99 99'), () => {
    for (const id of ['inside', 'outside']) new Control($(id));
  });
  const waits = async (id) => {
    const { objectId } = (await cdp.send('Runtime.evaluate', { expression: `$('${id}')` })).result;
    return (await cdp.send('DOMDebugger.getEventListeners', { objectId })).listeners.some(
      ({ type }) => type === 'touchmove',
    );
  };
  expect([await waits('inside'), await waits('outside')]).toEqual([false, true]);
});

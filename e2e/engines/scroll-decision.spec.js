// Scroll, zoom or gesture, where the browser's own idea of a direction counts.
import { element, expect, frames, list, NO_ZOOM, slowly, test, view } from '../support/test.js';

const MIDDLE = { x: 200, y: 200 };
const offsetOf = (page) => page.evaluate(() => Math.abs($('list').scrollLeft + $('list').scrollTop));
const scroller = (style, content) =>
  view('#sheet', '0 0 400 400', element('#list', `0 0 400 400 overflow:auto;${style}`, content));
const tall = '<div style="height:3000px;flex:none;width:400px"></div>';
const wide = '<div style="width:3000px;height:400px;flex:none"></div>';
const slides = '<div style="flex:none;width:300px;scroll-snap-align:start"></div>'.repeat(5);

// Each is at its start. The drag is one that scrolls it, and the opposite one is the sheet's.
for (const [name, html, x, y] of [
  ['flipped', scroller('transform:scaleY(-1)', tall), 0, 1],
  ['turned', scroller('rotate:90deg', tall), 1, 0],
  ['in vertical text', scroller('writing-mode:vertical-rl', wide), 1, 0],
  ['in reversed columns', scroller('display:flex;flex-direction:column-reverse', tall), 0, 1],
  ['snapping with padding', scroller('display:flex;padding:0 40px;scroll-snap-type:x mandatory', slides), -1, 0],
]) {
  test(`a scroller that is ${name} yields only at its end`, async ({ open, page, touch, expectLog }) => {
    await open(html, () => void recognize('sheet', PanGestureRecognizer, 'pan'));
    await touch.drag(MIDDLE, slowly(-190 * x, -190 * y));
    await expectLog('pan: began', 'pan: ended');
    await touch.drag(MIDDLE, slowly(190 * x, 190 * y));
    await expectLog();
    await expect.poll(() => offsetOf(page)).toBeGreaterThan(100);
  });
}

test('a pan’s axis turns with its surroundings, and not with its view', async ({ open, touch, expectLog }) => {
  const html =
    element('#turned', '0 0 300 300 rotate:90deg', view('#a', '0 0 300 300')) +
    view('#b', '0 350 300 300 rotate:90deg');
  await open(html, () => ['a', 'b'].forEach((id) => recognize(id, PanGestureRecognizer, id, { axis: 'x' })));
  for (const id of ['#a', '#b']) {
    await touch.drag(id, slowly(0, 60));
    await touch.drag(id, slowly(60, 0));
    await expectLog(`${id[1]}: began`, `${id[1]}: ended`);
  }
});

test('two fingers that spread zoom over a pan, and two that go together pan', async ({
  open,
  page,
  touch,
  expectLog,
  engine,
}) => {
  test.skip(engine === 'webkit', NO_ZOOM);
  await open(view('#card', '0 0 400 600'), () => void recognize('card', PanGestureRecognizer, 'pan'));
  await touch.drag('#card', { ...slowly(80, 0), fingers: 2 });
  await expectLog('pan: began', 'pan: ended');
  await touch.pinch('#card', { scale: 2 });
  await expect.poll(() => page.evaluate('visualViewport.scale')).toBeGreaterThan(1.2);
  await expectLog();
});

test('a pinch leaves one finger to a page that is zoomed in', async ({ open, page, touch, engine }) => {
  test.skip(engine === 'webkit', NO_ZOOM);
  await open(view('#photo', '0 0 400 700'));
  await touch.pinch(MIDDLE, { scale: 2, holdAfter: 150 });
  const before = await page.evaluate(() => settled(() => visualViewport.offsetLeft));
  await page.evaluate(() => void recognize('photo', PinchGestureRecognizer, 'pinch'));
  await frames(page);
  await touch.drag({ x: 150, y: 200 }, { ...slowly(-100, 0), duration: 96 });
  await expect.poll(() => page.evaluate('visualViewport.offsetLeft')).toBeGreaterThan(before + 20);
});

test('a resting thumb’s wobble does not cost the other its pan', async ({ open, touch, expectLog }) => {
  await open(view('#stick', '0 400 200 200'), () => void recognize('stick', PanGestureRecognizer, 'pan'));
  const [thumb, finger] = [await touch.down({ x: 330, y: 500 }), await touch.down('#stick')];
  await thumb.moveBy({ x: 3, y: 0 });
  await finger.moveBy({ x: -60, y: 0 }, { duration: 96 });
  await finger.up();
  await expectLog('pan: began', 'pan: ended');
});

test('a tap counts while a script scrolls, after a finger has', async ({ open, touch, expectLog }) => {
  await open(list('#list', view('#row', '0 0 400 3000')), () => {
    recognize('row', TapGestureRecognizer, 'tap');
    setInterval(() => ($('list').scrollTop += 3), 16);
  });
  await touch.drag(MIDDLE, slowly(0, -100));
  await touch.wait(200);
  await touch.tap(MIDDLE);
  await expectLog('tap: ended');
});

for (const [way, setUp] of Object.entries({
  'a subclass’s method': () =>
    void new (class extends View {
      touchesMoved() {}
    })($('pad')),
  'a subclass’s field': () =>
    void new (class extends View {
      touchesMoved = () => {};
    })($('pad')),
  'an instance': () => void (viewOf('pad').touchesMoved = () => {}),
})) {
  test(`touchesMoved on ${way} keeps its finger until the page can scroll`, async ({
    open,
    page,
    touch,
    expectLog,
  }) => {
    await open(view('#pad', '0 0 400 600'), setUp);
    await page.evaluate(() => void watch('pad'));
    await touch.drag(MIDDLE, slowly(0, -100));
    await expectLog('pad began', 'pad ended');
    await page.evaluate(() => (document.body.style.height = '3000px'));
    await touch.drag(MIDDLE, slowly(0, -100));
    await expectLog('pad began', 'pad cancelled');
  });
}

test('a pan keeps its finger just after a flick that had nothing to scroll', async ({ open, touch, expectLog }) => {
  await open(view('#drawer', '0 0 400 600', element('#row data-keeps-drags', '0 0 400 100')), () => {
    const pan = recognize('drawer', PanGestureRecognizer, 'pan');
    pan.addTarget(() => pan.state === 'ended' && log(Math.round(pan.translation().x)));
  });
  await touch.swipe({ x: 100, y: 50 }, 'right', { velocity: 3000, distance: 200 });
  await touch.drag({ x: 100, y: 300 }, { by: { x: 110, y: 0 } });
  await expectLog('pan: began', 'pan: ended', '100');
});

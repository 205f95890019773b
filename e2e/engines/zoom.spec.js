// A zooming `ScrollView`, with real layout.
import { port, rows } from '../support/scrolling.js';
import { element, expect, frames, MIDDLE, slowly, test } from '../support/test.js';

const mark = element('#mark', '100 200 0 0');
const photo = (style = 'width:400px;height:600px', content = mark) =>
  `<div id="photo" style="position:relative;${style}">${content}</div>`;

const zoomable = (options = {}) =>
  drive({ scrolling: 'native', maximumZoomScale: 4, delegate: { viewForZooming: () => $('photo') }, ...options });

const rounded = async (page, expression) =>
  (await page.evaluate(`atRest().then(() => ${expression})`)).map((value) => Math.round(value) + 0);
const frameOf = (page) => rounded(page, `['x', 'y', 'width', 'height'].map((name) => rectOf('photo')[name])`);
const rangeOf = (page) => rounded(page, `[$('list').scrollWidth, $('list').scrollHeight]`);

test('a pinch zooms about the fingers, cancels the content’s touches, and leaves the page’s zoom alone', async ({
  open,
  page,
  touch,
  expectLog,
}) => {
  await open(port(photo()), zoomable);
  await page.evaluate(() => void watch('photo'));
  await page.evaluate(() => void (scrollView.delaysContentTouches = false));
  await touch.pinch({ x: 130, y: 200 }, { scale: 2, holdAfter: 150 });
  expect(
    await rounded(page, `[10 * scrollView.zoomScale, rectOf('mark').x, rectOf('mark').y, visualViewport.scale]`),
  ).toEqual([20, 70, 200, 1]);
  await expectLog('photo began', 'photo cancelled');
});

test('the finger that stays goes on panning, and may flick', async ({ open, page, touch }) => {
  await open(port(photo()), zoomable);
  const [first, second] = [await touch.down({ x: 200, y: 250 }), await touch.down({ x: 200, y: 350 })];
  await second.moveBy({ x: 0, y: 200 }, { duration: 160 });
  await second.up();
  const [, before] = await frameOf(page);
  await first.moveBy({ x: 0, y: -100 }, { duration: 160 });
  expect((await frameOf(page))[1]).toBe(before - 100);
  await first.up();
  await touch.swipe(MIDDLE, 'down', { velocity: 3000 });
  expect((await frameOf(page))[1]).toBe(0);
});

for (const [name, html, scale, frame, range] of [
  ['a photo that fills the view', port(photo()), 2, [-200, -300, 800, 1200], [800, 1200]],
  ['the same, made smaller', port(photo()), 0.5, [100, 150, 200, 300], [400, 600]],
  [
    'a centred photo',
    port(photo('width:400px;height:200px;margin:auto'), 'display:grid'),
    2,
    [-200, 100, 800, 400],
    [800, 600],
  ],
  ['a photo at the top', port(photo('height:200px')), 2, [-200, 0, 800, 400], [800, 600]],
  [
    'a map that is larger than the view',
    port(photo('width:2000px;height:3000px')),
    0.5,
    [0, 0, 1000, 1500],
    [1000, 1500],
  ],
  [
    'the same in a flex box',
    port(photo('flex:none;width:2000px;height:3000px'), 'display:flex'),
    0.1,
    [100, 150, 200, 300],
    [400, 600],
  ],
  ['a photo in a padded view', port(photo('height:560px'), 'padding:20px'), 2, [-160, -260, 720, 1120], [760, 1160]],
  ['a photo from right to left', port(photo(), 'direction:rtl'), 2, [-200, -300, 800, 1200], [800, 1200]],
  [
    'a map from right to left',
    port(photo('width:2000px;height:3000px'), 'direction:rtl'),
    0.5,
    [-600, 0, 1000, 1500],
    [1000, 1500],
  ],
]) {
  test(`the range is exactly the scaled content, for ${name}`, async ({ open, page }) => {
    await open(html);
    const before = await page.content();
    await page.evaluate(zoomable, { minimumZoomScale: 0.1, zoomScale: scale });
    expect([await frameOf(page), await rangeOf(page)]).toEqual([frame, range]);
    expect(await page.evaluate('scrollView.contentSize')).toEqual({ width: frame[2], height: frame[3] });
    await page.evaluate('scrollView.dispose()');
    expect(await page.content()).toBe(before);
  });
}

test('a zoomed view that is resized keeps its middle', async ({ open, page }) => {
  await open(port(photo('height:100%', element('#mark', '0 0 0 0 left:25%;top:25%'))), zoomable);
  await page.evaluate(() => scrollView.zoomToRect({ x: 50, y: 75, width: 100, height: 150 }));
  await frames(page);
  await page.evaluate(() => void Object.assign($('list').style, { width: '300px', height: '200px' }));
  expect(await rounded(page, `[rectOf('mark').x, rectOf('mark').y]`)).toEqual([150, 100]);
  expect(await rangeOf(page)).toEqual([1200, 800]);
});

test('an image that loads late comes out centred, and one that replaces it takes over the scale', async ({
  open,
  page,
}) => {
  await open(port('<img id="photo" style="margin:auto">', 'display:grid'), zoomable, { argument: { zoomScale: 2 } });
  const load = async ([width, height]) => {
    $('photo').src = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"/>`;
    await $('photo').decode();
  };
  await page.evaluate(load, [400, 200]);
  expect([await frameOf(page), await rangeOf(page)]).toEqual([
    [-200, 100, 800, 400],
    [800, 600],
  ]);
  await page.evaluate(() => void ($('list').innerHTML = '<img id="photo" style="margin:auto">'));
  await page.evaluate(load, [100, 400]);
  expect([await frameOf(page), await rangeOf(page)]).toEqual([
    [100, -100, 200, 800],
    [400, 800],
  ]);
});

test('hit testing and locations follow the zoom', async ({ open, page, touch, expectLog }) => {
  await open(port(photo(undefined, element('button#pin data-view', '140 265 20 20'))), zoomable);
  await page.evaluate(() => {
    scrollView.zoomToRect({ x: 100, y: 200, width: 100, height: 150 }, { animated: true });
    viewOf('pin').addGestureRecognizer(
      new TapGestureRecognizer((tap) => log(Object.values(tap.location(viewOf('photo'))).map(Math.round))),
    );
  });
  expect(await page.evaluate('atRest()')).toEqual({ x: 400, y: 800 });
  await touch.tap({ x: 232, y: 332 });
  await expectLog('158,283');
});

test('a trackpad pinch zooms about the cursor', async ({ open, page }) => {
  await open(port(photo()), zoomable);
  const wasPrevented = await page.evaluate(() =>
    [-40, -29.3].map(
      (deltaY) =>
        !$('photo').dispatchEvent(
          new WheelEvent('wheel', {
            bubbles: true,
            cancelable: true,
            ctrlKey: true,
            deltaY,
            clientX: 100,
            clientY: 200,
          }),
        ),
    ),
  );
  await page.waitForFunction('!scrollView.isZooming');
  expect([wasPrevented, await frameOf(page)]).toEqual([
    [true, true],
    [-100, -200, 800, 1200],
  ]);
});

test('a zoomed photo stretches at its edge, and comes back', async ({ open, page, touch }) => {
  await open(port(photo()), zoomable, { argument: { zoomScale: 2, contentOffset: { x: 400, y: 0 } } });
  const finger = await touch.down(MIDDLE);
  await finger.moveBy({ x: -110, y: 0 }, { duration: 100 });
  expect(await frameOf(page)).toEqual([-448, 0, 800, 1200]);
  await finger.up();
  await touch.drag(MIDDLE, slowly(0, -110));
  expect(await frameOf(page)).toEqual([-400, -100, 800, 1200]);
});

test('an animated zoom arrives at its rectangle though the view is resized on the way', async ({ open, page }) => {
  await open(port(photo('height:100%', element('#mark', '0 0 0 0 left:25%;top:25%'))), zoomable);
  await page.evaluate(async () => {
    scrollView.zoomToRect({ x: 50, y: 75, width: 100, height: 150 }, { animated: true });
    await frame();
    Object.assign($('list').style, { width: '300px', height: '200px' });
  });
  expect(await rounded(page, `[rectOf('mark').x, rectOf('mark').y]`)).toEqual([150, 100]);
});

for (const [name, change, frame] of [
  ['a new scale keeps the middle', () => void (scrollView.zoomScale = 3), [-400, -600, 1200, 1800]],
  ['a scale of 1 shows the whole', () => void (scrollView.zoomScale = 1), [0, 0, 400, 600]],
  [
    'a rectangle waits to be shown',
    () => scrollView.zoomToRect({ x: 300, y: 0, width: 100, height: 0 }),
    [-1200, 0, 1600, 2400],
  ],
  ['an inset keeps the middle', () => void (scrollView.contentInset = { top: 40 }), [-200, -280, 800, 1200]],
]) {
  test(`while a zoomed view is hidden, ${name}`, async ({ open, page }) => {
    await open(port(photo()), zoomable, { argument: { zoomScale: 2 } });
    await page.evaluate('atRest().then(() => (($("list").style.display = "none"), atRest()))');
    await page.evaluate(change);
    await page.evaluate(() => void ($('list').style.display = ''));
    expect(await frameOf(page)).toEqual(frame);
  });
}

for (const [style, frame] of [
  ['scale:0.5', [0, 0, 400, 600]],
  ['scale:-1 1', [-200, -300, 800, 1200]],
  ['transition:all 5s', [-200, -300, 800, 1200]],
]) {
  test(`content with ${style} of its own is zoomed as it was drawn`, async ({ open, page }) => {
    await open(port(photo(`height:600px;${style}`)));
    const isMirrored = () => page.evaluate(`rectOf('mark').x > rectOf('photo').x + rectOf('photo').width / 2`);
    const wasMirrored = await isMirrored();
    await page.evaluate(zoomable, { zoomScale: 2 });
    expect([await frameOf(page), await isMirrored()]).toEqual([frame, wasMirrored]);
  });
}

test('an inset that was set while zoomed in leaves no extra range when zoomed out', async ({ open, page }) => {
  await open(port(photo()), zoomable, { argument: { zoomScale: 3 } });
  await page.evaluate(() => void (scrollView.contentInset = { top: 40, bottom: 40 }));
  expect(await rangeOf(page)).toEqual([1200, 1880]);
  await page.evaluate(() => void (scrollView.zoomScale = 1));
  expect(await rangeOf(page)).toEqual([400, 680]);
});

test('scrollbars that a zoom brings on leave no gap beside the content', async ({ open, page }) => {
  const scrollbars = '<style>#list::-webkit-scrollbar { width: 15px; height: 15px }</style>';
  await open(port(photo('height:100%'), 'scrollbar-width:auto') + scrollbars, zoomable);
  await page.evaluate(() => scrollView.zoomToRect({ x: 300, y: 450, width: 100, height: 150 }));
  const [width, height] = await rounded(page, `[$('list').clientWidth, $('list').clientHeight]`);
  test.skip(width === 400, 'This browser’s scrollbars take no room.');
  expect([await frameOf(page), await rangeOf(page)]).toEqual([
    [-3 * width, -3 * height, 4 * width, 4 * height],
    [4 * width, 4 * height],
  ]);
});

test('two fingers that move together pan, and zoom nothing', async ({ open, page, touch }) => {
  await open(port(photo()), zoomable, { argument: { zoomScale: 2 } });
  await touch.drag(MIDDLE, { ...slowly(-110, 0), fingers: 2 });
  const [x, , width] = await frameOf(page);
  expect([x, width]).toEqual([expect.closeTo(-305, -1.2), expect.closeTo(800, -1)]);
});

test('a zoomed document keeps the reader’s place as pages come and go', async ({ open, page }) => {
  await open(port(photo('', rows(30))), zoomable, { argument: { zoomScale: 2, contentOffset: { x: 0, y: 2000 } } });
  for (const [change, range] of [
    [() => $('photo').append(block('height:2000px')), 10_000],
    [() => $('photo').lastChild.remove(), 6000],
    [() => ($('photo').prepend(block('height:300px')), void (scrollView.contentOffset = { x: 0, y: 2600 })), 6600],
  ]) {
    await page.evaluate(change);
    expect(await rounded(page, `[rectOf('r10').y, $('list').scrollHeight]`)).toEqual([0, range]);
  }
});

test('a zoomed photo that is turned has all its edges in reach from the next touch', async ({ open, page, touch }) => {
  await open(port(photo()), zoomable, { argument: { zoomScale: 2 } });
  await page.evaluate(() => void ($('photo').style.transform = 'rotate(90deg)'));
  await touch.tap(MIDDLE);
  expect([await frameOf(page), await rangeOf(page)]).toEqual([
    [-400, -100, 1200, 800],
    [1200, 800],
  ]);
});

test('a photo can be zoomed while its dialog opens from a scale of 0', async ({ open, page }) => {
  await open(`<div id="box" style="transform:scale(0)">${port(photo())}</div>`, zoomable, {
    argument: { zoomScale: 2 },
  });
  expect(await page.evaluate('scrollView.contentSize')).toEqual({ width: 800, height: 1200 });
  await page.evaluate(() => void ($('box').style.transform = ''));
  expect(await frameOf(page)).toEqual([-200, -300, 800, 1200]);
});

test('a delegate can centre a photo with the inset, as in UIKit', async ({ open, page, touch }) => {
  await open(port(photo('height:200px')), () => {
    const centre = (view) => {
      const room = Math.max(0, 600 - view.contentSize.height) / 2;
      view.contentInset = { top: room, bottom: room };
    };
    drive({ maximumZoomScale: 4, delegate: { viewForZooming: () => $('photo'), scrollViewDidZoom: centre } });
    centre(scrollView);
  });
  expect(await frameOf(page)).toEqual([0, 200, 400, 200]);
  await touch.pinch(MIDDLE, { scale: 2, holdAfter: 150 });
  expect([await frameOf(page), await rangeOf(page)]).toEqual([
    [-200, 100, 800, 400],
    [800, 600],
  ]);
});

test.describe('on virtual time', () => {
  test.use({ time: 'virtual' });

  const countMeasuring = () => {
    globalThis.measured = 0;
    for (const name of ['getBoundingClientRect', 'scrollWidth', 'scrollHeight', ...(globalThis.alsoCounted ?? [])]) {
      const own = Object.getOwnPropertyDescriptor(Element.prototype, name);
      const counted = function () {
        measured++;
        return Reflect.apply(Reflect.get(own, 'get') ?? own.value, this, []);
      };
      Object.defineProperty(Element.prototype, name, 'get' in own ? { get: counted } : { value: counted });
    }
  };

  test('making a view that zooms reads no layout', async ({ open, page }) => {
    await open(port(photo()), () => void (globalThis.alsoCounted = ['clientWidth', 'scrollTop']));
    await page.evaluate(countMeasuring);
    await page.evaluate(zoomable);
    await frames(page);
    expect(await page.evaluate('[scrollView.pinchGestureRecognizer.name, measured]')).toEqual(['zoom', 0]);
  });

  test('a frame of an animated zoom measures no box, with an inset too', async ({ open, page }) => {
    await open(port(photo()), zoomable, { argument: { zoomScale: 2, contentInset: { top: 56, bottom: 80 } } });
    await page.evaluate(countMeasuring);
    const counts = await page.evaluate(async () => {
      const seen = [];
      scrollView.delegate.scrollViewDidZoom = () => seen.push(measured);
      scrollView.setZoomScale(4, { animated: true });
      await phone.touch.wait(400);
      return seen;
    });
    expect([counts.length > 5, new Set(counts).size]).toEqual([true, 1]);
  });
});

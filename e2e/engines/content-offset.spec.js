import { atRest, pager, port, rows } from '../support/scrolling.js';
// Moving a `ScrollView` by code, with real layout.
import { expect, test } from '../support/test.js';

test('an animated offset goes by real frames, and stays with its row when rows are prepended', async ({
  open,
  page,
  expectLog,
}) => {
  await open(port(rows(60), 'overflow-anchor:none'), () => {
    let isCorrected = false;
    const scrollViewDidScroll = () => {
      if (isCorrected) return;
      isCorrected = true;
      queueMicrotask(() => ($('list').prepend(block('height:300px')), ($('list').scrollTop += 300)));
    };
    drive({ contentOffset: { x: 0, y: 100 } });
    scrollView.delegate = { scrollViewDidScroll, scrollViewDidEndScrollingAnimation: () => log(rectOf('r20').y) };
    scrollView.setContentOffset({ x: 0, y: 2000 }, { animated: true });
  });
  await expectLog('0');
  expect((await atRest(page)).y).toBe(2300);
});

test('setContentOffset stops the browser’s own fling', async ({ open, page, touch, engine, expectLog }) => {
  test.skip(engine === 'webkit', 'The model’s fling is a script, which no style stops.');
  await open(port(rows(300)), () => {
    const stop = () => (scrollView.setContentOffset({ x: 0, y: 100 }), log('set'));
    drive({
      scrolling: 'native',
      delegate: { scrollViewWillBeginDecelerating: () => void frame().then(frame).then(stop) },
    });
  });
  await touch.swipe({ x: 200, y: 500 }, 'up', { velocity: 4000, distance: 300 });
  await expectLog('set');
  expect(await atRest(page)).toEqual({ x: 0, y: 100 });
});

test('setContentOffset stops a fling in which contentOffset has been set', async ({
  open,
  page,
  touch,
  engine,
  expectLog,
}) => {
  test.skip(engine === 'webkit', 'The model’s fling is a script, which no style stops.');
  await open(port(rows(300)), () => {
    async function scrollViewWillBeginDecelerating() {
      await twoFrames();
      scrollView.contentOffset = { x: 0, y: 5000 };
      await twoFrames();
      scrollView.setContentOffset({ x: 0, y: 100 });
      log('set');
    }
    drive({ scrolling: 'native', delegate: { scrollViewWillBeginDecelerating } });
  });
  await touch.swipe({ x: 200, y: 500 }, 'up', { velocity: 4000, distance: 300 });
  await expectLog('set');
  expect(await atRest(page)).toEqual({ x: 0, y: 100 });
});

test('a huge offset goes to the end, and a fraction to the nearest pixel or nearer', async ({ open, page }) => {
  await open(port(rows(30)), () => drive());
  const offsets = await page.evaluate(() =>
    [Number.MAX_SAFE_INTEGER, 1e300, 100.8].map(
      (y) => Object.assign(scrollView, { contentOffset: { x: 0, y } }).contentOffset.y,
    ),
  );
  expect(offsets).toEqual([2400, 2400, expect.closeTo(100.8, 0)]);
});

test('a list with an inline overflow-y still scrolls after its fling was stopped', async ({
  open,
  page,
  touch,
  expectLog,
}) => {
  await open(port(rows(300)), () => {
    const stop = () => (scrollView.setContentOffset({ x: 0, y: 100 }), log('set'));
    drive({ scrolling: 'native', delegate: { scrollViewWillBeginDecelerating: () => void frame().then(stop) } });
    Object.assign(scrollView.element.style, { overflow: '', overflowY: 'auto' });
  });
  await touch.swipe({ x: 200, y: 500 }, 'up', { velocity: 4000, distance: 300 });
  await expectLog('set');
  await atRest(page);
  expect(await page.evaluate(() => [scrollView.element.style.overflowX, scrollView.element.style.overflowY])).toEqual([
    '',
    'auto',
  ]);
});

for (const animated of [false, true]) {
  test(`a fling that runs on behind a busy page is taken back, with animated: ${animated}`, async ({
    open,
    page,
    touch,
    engine,
    expectLog,
  }) => {
    test.skip(engine === 'webkit', 'The model’s fling is a script, which no style stops.');
    await open(port(rows(300)), () => drive({ scrolling: 'native' }));
    await page.evaluate(
      (options) => {
        const stop = () => {
          scrollView.setContentOffset({ x: 0, y: 100 }, options);
          stall(60);
          setTimeout(() => log('set'), 400);
        };
        scrollView.delegate = { scrollViewWillBeginDecelerating: () => void frame().then(frame).then(stop) };
      },
      { animated },
    );
    await touch.swipe({ x: 200, y: 500 }, 'up', { velocity: 4000, distance: 300 });
    await expectLog('set');
    expect(await atRest(page)).toEqual({ x: 0, y: 100 });
  });
}

test('dispose lets a list whose fling is being stopped scroll at once', async ({ open, touch, expectLog }) => {
  await open(port(rows(300)), () => {
    const overflow = () => getComputedStyle($('list')).overflowY;
    const stop = () => {
      scrollView.setContentOffset({ x: 0, y: 100 });
      log(overflow());
      scrollView.dispose();
      log(overflow());
    };
    drive({ scrolling: 'native', delegate: { scrollViewWillBeginDecelerating: () => queueMicrotask(stop) } });
  });
  await touch.swipe({ x: 200, y: 500 }, 'up', { velocity: 4000, distance: 300 });
  await expectLog('hidden', 'auto');
});

test('an animation moves a view whose overflow is hidden, as a jump does', async ({ open, page }) => {
  await open(pager(6, { style: 'overflow:hidden' }), () => {
    drive();
    scrollView.setContentOffset({ x: 800, y: 0 }, { animated: true });
  });
  expect(await atRest(page)).toEqual({ x: 800, y: 0 });
});

for (const [name, html, offset] of [
  ['down', port(rows(30)), { x: 0, y: 800 }],
  ['to the left', pager(6, { style: 'direction:rtl' }), { x: -800, y: 0 }],
]) {
  test(`a view that was scrolled ${name}, hidden and shown can be sent back to its start`, async ({ open, page }) => {
    await open(html, (contentOffset) => drive({ contentOffset }), { argument: offset });
    const offsets = await page.evaluate(async () => {
      const { style } = $('list');
      const { display } = style;
      style.display = 'none';
      await atRest();
      style.display = display;
      const shown = await atRest();
      scrollView.contentOffset = { x: 0, y: 0 };
      return [shown, await atRest()];
    });
    expect(offsets).toEqual([offset, { x: 0, y: 0 }]);
  });
}

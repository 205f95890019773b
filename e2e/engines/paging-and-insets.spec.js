// Paging, moving by code, and insets, with real layout.
import { expect, test } from '../support/engines.js';
import { MIDDLE, pager, port, rows, slowly } from '../support/scrolling.js';

const atRest = (page) => page.evaluate('atRest()');

for (const [name, html, axis, sign] of [
  ['sideways', pager(6), 'x', 1],
  ['from right to left', pager(6, { style: 'direction:rtl' }), 'x', -1],
  [
    'downwards',
    port(
      rows(6, () => 'height:400px'),
      'height:400px',
    ),
    'y',
    1,
  ],
]) {
  test(`a pager turns ${name}: one page for a flick, and to the nearest for a drag`, async ({ open, page, touch }) => {
    await open(html, () => drive({ scrolling: 'native', isPagingEnabled: true }));
    const from = { x: 200, y: 200, [axis]: 200 + 150 * sign };
    const by = (length) => ({ x: 0, y: 0, [axis]: -sign * length });
    const pages = [];
    for (const options of [
      { by: by(300), duration: 100 },
      { by: by(150), holdAfter: 150 },
      { by: by(260), holdAfter: 150 },
    ]) {
      await touch.drag(from, options);
      pages.push((sign * (await atRest(page))[axis]) / 400);
    }
    expect(pages).toEqual([1, 1, 2]);
  });
}

test('a pager keeps its page through a resize, at rest and on the way', async ({ open, page, touch }) => {
  await open(pager(6), () => drive({ isPagingEnabled: true, contentOffset: { x: 2000, y: 0 } }));
  for (const width of [250, 400]) {
    await page.evaluate((pixels) => void ($('list').style.width = `${pixels}px`), width);
    expect((await atRest(page)).x).toBe(5 * width);
  }
  await page.evaluate(() => void inGlide(() => ($('list').style.width = '300px')));
  await touch.drag({ x: 50, y: 300 }, slowly(260, 0));
  expect((await atRest(page)).x).toBe(4 * 300);
});

test('a page turn stays with its page when one is prepended', async ({ open, page, touch }) => {
  await open(
    pager(6),
    () => (drive({ isPagingEnabled: true }), void inGlide(() => $('list').prepend(block('width:100%')))),
  );
  await touch.drag({ x: 340, y: 300 }, slowly(-260, 0));
  await atRest(page);
  expect(await page.evaluate('rectOf("r1").x')).toBe(0);
});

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

const positioned = rows(30, (index) => `position:absolute;top:${index * 100}px;width:100%`);

for (const [name, html] of Object.entries({
  'rows in flow': port(rows(30)),
  'a scroller whose size leaves its padding out': port(rows(30), 'box-sizing:content-box;padding:0 10px;width:380px'),
  'a grid': port(rows(30), 'display:grid'),
  'positioned rows': port(positioned),
  'rows that snap': port(
    rows(30, () => 'scroll-snap-align:start'),
    'scroll-snap-type:y proximity',
  ),
})) {
  test(`an inset is room at both ends of ${name}, for a wheel too, until dispose`, async ({ open, page }) => {
    await open(html);
    const before = await page.content();
    await page.evaluate(() => drive({ contentInset: { top: 60, bottom: 80 } }));
    const look = async (id) => [(await atRest(page)).y, await page.evaluate((row) => rectOf(row).y, id)];
    expect(await look('r0')).toEqual([-60, 60]);
    expect(await page.evaluate('[rectOf("list").width, rectOf("list").height, scrollView.contentSize.height]')).toEqual(
      [400, 600, 3000],
    );

    await page.evaluate(() => (scrollView.contentOffset = { x: 0, y: 9999 }));
    expect(await look('r29')).toEqual([2480, 420]);
    await page.evaluate(() => (scrollView.contentOffset = { x: 0, y: 40 }));
    await page.mouse.move(200, 300);
    await page.mouse.wheel(0, -300);
    await expect.poll(() => look('r0')).toEqual([-60, 60]);

    await page.evaluate('scrollView.dispose()');
    expect([await page.content(), await page.evaluate('rectOf("r0").y')]).toEqual([before, 0]);
  });
}

test('a new inset leaves scrolled content where it is, and starts on the right from right to left', async ({
  open,
  page,
}) => {
  await open(pager(30, { style: 'direction:rtl', page: 'width:100px' }), () => drive({ contentInset: { right: 30 } }));
  const look = () => page.evaluate('[scrollView.contentOffset.x, rectOf("r0").right]');
  expect(await look()).toEqual([30, 370]);
  await page.evaluate(
    () => Object.assign(scrollView, { contentOffset: { x: -200, y: 0 }, contentInset: { right: 90 } }) && 0,
  );
  expect(await look()).toEqual([-200, 600]);
});

test('the document takes an inset, and its fixed bar stays', async ({ open, page }) => {
  await open(`${rows(30)}<nav id="bar" style="position:fixed;top:0;height:50px"></nav>`, () =>
    drive({ contentInset: { top: 50 } }),
  );
  expect(await page.evaluate('[scrollView.contentOffset.y, rectOf("r0").y, rectOf("bar").y]')).toEqual([-50, 50, 0]);
});

test('a drag dismisses the keyboard', async ({ open, touch, expectLog }) => {
  await open(port(`<input id="field">${rows(30)}`), () => {
    drive({ scrolling: 'native', keyboardDismissMode: 'onDrag' });
    $('field').focus();
    hear('field', 'blur');
  });
  await touch.drag(MIDDLE, slowly(0, -100));
  await expectLog('blur at field');
});

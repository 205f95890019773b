// Native scrolling against gestures. No scene here has any `touch-action`.
import { element, expect, HOLDS, list, NO_ZOOM, slowly, test, view } from '../support/test.js';

const rowInList = list('#list', view('#row', '0 200 400 200'));
const tallPage = '<div style="height:3000px"></div>';
const carousel = element('#carousel', '0 200 400 200 overflow-x:auto', element('#slides', '0 0 2000 200'));

/** Whether an element, or else the document, comes to rest away from its start. */
const isScrolled = (page, id) =>
  page.evaluate(async (name) => {
    const scroller = $(name) ?? document.scrollingElement;
    return Math.abs(await settled(() => scroller.scrollTop + scroller.scrollLeft)) > 20;
  }, id);

/** Runs in the page. It is busy after the first event of a type, from the lift on. `hasCoasted` waits for a scroll after the lift. */
function stallAfterLift(type) {
  globalThis.hasCoasted = new Promise((resolve) => {
    const didLift = () => {
      addEventListener('scroll', () => setTimeout(resolve), true);
      if (type === 'touchend') setTimeout(() => stall(250));
      if (type === 'scroll') {
        addEventListener('scroll', () => setTimeout(() => stall(150)), { capture: true, once: true });
      }
    };
    addEventListener('touchend', didLift, { once: true });
  });
}

for (const [place, html, id] of [
  ['a list', rowInList, 'list'],
  ['the document', tallPage + view('#row', '0 200 400 200'), ''],
]) {
  test(`a row swipes sideways in ${place}, which still scrolls`, async ({ open, page, touch, expectLog }) => {
    await open(html, () => void recognize('row', PanGestureRecognizer, 'pan', { axis: 'x' }));
    await touch.drag('#row', {
      path: [
        { x: 150, y: 290 },
        { x: 150, y: 100 },
      ],
    });
    await expectLog('pan: began', 'pan: ended');
    expect(await isScrolled(page, id)).toBe(false);
    await touch.drag('#row', slowly(20, -100));
    await expectLog();
    expect(await isScrolled(page, id)).toBe(true);
  });

  test(`hold, then drag, in ${place}, which still scrolls`, HOLDS, async ({ open, page, touch, expectLog }) => {
    await open(html, () => void (watch('row'), recognize('row', LongPressGestureRecognizer, 'press')));
    await touch.drag('#row', slowly(0, -100, { holdBefore: 700 }));
    await expectLog('row began', 'press: began', 'row cancelled', 'press: ended');
    expect(await isScrolled(page, id)).toBe(false);
    await touch.drag('#row', { by: { x: 0, y: -100 }, duration: 100, holdAfter: 600 });
    await expectLog('row began', 'row cancelled');
    expect(await isScrolled(page, id)).toBe(true);
  });

  for (const [when, stallsAt] of [
    ['', null],
    [', on a page that is busy at the lift', 'touchend'],
    [', on a page that is busy in the coast', 'scroll'],
  ]) {
    test(`a tap that stops ${place} from coasting activates nothing${when}`, async ({
      open,
      page,
      touch,
      expectLog,
    }) => {
      const long = html
        .replace('top:200px', 'top:0')
        .replace('height:200px', 'height:3000px')
        .replaceAll('3000', '30000');
      await open(long, () => {
        recognize('row', TapGestureRecognizer, 'tap');
        hearControl(new Control($('row')), 'touchUpInside');
      });
      await page.evaluate(stallAfterLift, stallsAt);
      await touch.swipe({ x: 200, y: 500 }, 'up', { velocity: 5000, distance: 400 });
      await page.evaluate('hasCoasted');
      await touch.tap({ x: 200, y: 300 });
      expect(await isScrolled(page, id)).toBe(true);
      await expectLog();
      await touch.tap({ x: 200, y: 300 });
      await expectLog('tap: ended');
    });
  }

  test(`a ScrollView on ${place} holds touches back, and reports the drag`, async ({
    open,
    page,
    touch,
    expectLog,
  }) => {
    await open(html, () => {
      const scrollView = (globalThis.scrollView = new ScrollView($('list') ?? document.documentElement));
      hearControl(new Control($('row')), 'touchDown touchUpInside touchCancel');
      scrollView.panGestureRecognizer.addTarget(
        ({ state }) =>
          state === 'changed' ||
          log(`scroll ${state}, dragging ${scrollView.isDragging}, decelerating ${scrollView.isDecelerating}`),
      );
    });
    await touch.tap('#row');
    await expectLog('touchDown', 'touchUpInside');
    const finger = await touch.down('#row');
    await expectLog('touchDown');
    await finger.moveBy({ x: 0, y: -100 }, { duration: 300 });
    await finger.up();
    await expectLog('touchUpInside');
    expect(await isScrolled(page, id)).toBe(false);
    await touch.swipe('#row', 'up', { velocity: 2500 });
    await expectLog(
      'scroll began, dragging true, decelerating false',
      'scroll ended, dragging false, decelerating true',
    );
    await page.waitForFunction('!scrollView.isDecelerating');
  });
}

test('scrolling by script just before a tap costs it nothing', async ({ open, page, touch, expectLog }) => {
  await open(rowInList, () => {
    recognize('row', TapGestureRecognizer, 'tap');
    setInterval(() => ($('list').scrollTop = $('list').scrollTop ? 0 : 5), 16);
  });
  await page.evaluate(() => new Promise((resolve) => $('list').addEventListener('scroll', () => resolve())));
  await touch.tap({ x: 200, y: 300 });
  await expectLog('tap: ended');
});

test('a sheet yields to its content until that is at its edge', async ({ open, page, touch, expectLog }) => {
  await open(
    tallPage + view('#sheet', '0 0 400 600', list('#list')),
    () => void recognize('sheet', PanGestureRecognizer, 'pan', { axis: 'y' }),
  );
  await touch.drag('#sheet', slowly(0, -80));
  await touch.drag('#sheet', slowly(0, 200));
  await expectLog();
  expect(await isScrolled(page, 'list')).toBe(false);
  await touch.drag('#sheet', slowly(0, 100));
  await expectLog('pan: began', 'pan: ended');
});

for (const [direction, sign] of [
  ['ltr', 1],
  ['rtl', -1],
]) {
  test(`a carousel in a swiped page wins while it has room, from ${direction}`, async ({
    open,
    page,
    touch,
    expectLog,
  }) => {
    const html = view(
      `#page dir="${direction}"`,
      '0 0 400 600',
      carousel.replace('position:absolute;left:0px;top:0px;width:2000px', 'width:2000px'),
    );
    await open(html, () => void recognize('page', PanGestureRecognizer, 'pan', { axis: 'x' }));
    await touch.drag('#carousel', slowly(100 * sign, 0));
    await expectLog('pan: began', 'pan: ended');
    await touch.drag('#carousel', slowly(-100 * sign, 0));
    await expectLog();
    expect(await isScrolled(page, 'carousel')).toBe(true);
  });
}

test('a mouse, which cannot scroll by dragging, pans over a scroller', async ({ open, page, expectLog }) => {
  await open(view('#sheet', '0 0 400 600', list('#list')), () => void recognize('sheet', PanGestureRecognizer, 'pan'));
  await page.mouse.move(200, 300);
  await page.mouse.down();
  await page.mouse.move(200, 200, { steps: 4 });
  await page.mouse.up();
  await expectLog('pan: began', 'pan: ended');
});

test('a pinch keeps its element, while the rest of the page zooms and all of it scrolls', async ({
  open,
  page,
  touch,
  expectLog,
  engine,
}) => {
  test.skip(engine === 'webkit', NO_ZOOM);
  await open(tallPage + view('#photo', '0 0 400 300'), () => void recognize('photo', PinchGestureRecognizer, 'pinch'));
  await touch.pinch('#photo', { scale: 2 });
  await expectLog('pinch: began', 'pinch: ended');
  expect(await page.evaluate('visualViewport.scale')).toBe(1);
  await touch.drag('#photo', slowly(0, -60));
  expect(await isScrolled(page)).toBe(true);
  await touch.pinch({ x: 200, y: 500 }, { scale: 2 });
  await expect.poll(() => page.evaluate('visualViewport.scale')).toBeGreaterThan(1.2);
  await expectLog();
});

test('a swipe and a two-finger tap keep their touches in a list', async ({ open, page, touch, expectLog }) => {
  await open(rowInList, () => {
    recognize('row', SwipeGestureRecognizer, 'swipe', { direction: 'up', maximumDuration: 3000 });
    recognize('row', TapGestureRecognizer, 'tap', { numberOfTouchesRequired: 2 });
  });
  await touch.swipe('#row', 'up');
  await touch.drag('#row', { by: { x: 0, y: 5 }, fingers: 2, duration: 50 });
  await expectLog('swipe: ended', 'tap: ended');
  expect(await isScrolled(page, 'list')).toBe(false);
});

for (const [name, change, expected, scrolls] of [
  ['a plain view gives its touch up', () => {}, ['row began', 'row cancelled'], true],
  [
    'canCancelContentTouches keeps it',
    () => void (scrollView.canCancelContentTouches = false),
    ['row began', 'row ended'],
    false,
  ],
  [
    'touchesShouldCancel keeps it',
    () => void (scrollView.touchesShouldCancel = () => false),
    ['row began', 'row ended'],
    false,
  ],
  ['touchesShouldBegin withholds it', () => void (scrollView.touchesShouldBegin = () => false), [], true],
  [
    'a disabled pan stops scrolling',
    () => void (scrollView.panGestureRecognizer.isEnabled = false),
    ['row began', 'row ended'],
    false,
  ],
]) {
  test(`in a ScrollView, ${name}`, async ({ open, page, touch, expectLog }) => {
    await open(
      rowInList,
      () => void ((globalThis.scrollView = new ScrollView($('list'), { delaysContentTouches: false })), watch('row')),
    );
    await page.evaluate(change);
    await touch.drag('#row', slowly(0, -100));
    await expectLog(...expected);
    expect(await isScrolled(page, 'list')).toBe(scrolls);
  });
}

test('a ScrollView’s pan can wait for an outer pan, and an inner pan for it', async ({
  open,
  page,
  touch,
  expectLog,
}) => {
  await open(view('#page', '0 0 400 600', rowInList), () => {
    const { panGestureRecognizer: scroll } = new ScrollView($('list'));
    scroll.requireToFail(
      recognize('page', ScreenEdgePanGestureRecognizer, 'edge', { edges: 'bottom', edgeWidth: 150 }),
    );
    recognize('row', PanGestureRecognizer, 'row').requireToFail(scroll);
  });
  await touch.drag({ x: 200, y: 580 }, slowly(0, -100));
  await touch.drag('#row', slowly(100, 0));
  await expectLog('edge: began', 'edge: ended', 'row: began', 'row: ended');
  expect(await isScrolled(page, 'list')).toBe(false);
  await touch.drag('#row', slowly(0, -100));
  await expectLog();
  expect(await isScrolled(page, 'list')).toBe(true);
});

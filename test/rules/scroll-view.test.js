import {
  Control,
  LongPressGestureRecognizer,
  PanGestureRecognizer,
  projectFlick,
  ScrollView,
  TapGestureRecognizer,
  View,
} from 'touchchain';
import { describe, expect, test, vi } from 'vitest';
import {
  $,
  element,
  hear,
  hearControl,
  isSafari,
  list,
  log,
  MIDDLE,
  mount,
  recognize,
  slowly,
  take,
  takeRuns,
  view,
  viewOf,
  watch,
} from '../support/mount.js';
import {
  ANIMATED,
  animationLogger,
  follow,
  logger,
  mountList,
  mountScroller,
  rounded,
  setContent,
  table,
} from '../support/scroll-view.js';

describe.each(['native', 'driven'])('the pan of a %s scroll view', (scrolling) => {
  test.each([
    ['isScrollEnabled', (scrollView) => (scrollView.isScrollEnabled = false)],
    ['allowedTouchTypes', ({ panGestureRecognizer: pan }) => (pan.allowedTouchTypes = ['pen'])],
    ['minimumNumberOfTouches', ({ panGestureRecognizer: pan }) => (pan.minimumNumberOfTouches = 2)],
    ['shouldReceiveTouch', ({ panGestureRecognizer: pan }) => (pan.delegate = { shouldReceiveTouch: () => false })],
    ['shouldBegin', ({ panGestureRecognizer: pan }) => (pan.delegate = { shouldBegin: (it) => it.velocity().y > 0 })],
    [
      'gestureRecognizerShouldBegin',
      (scrollView) => (scrollView.gestureRecognizerShouldBegin = (it) => it.name !== 'scroll'),
    ],
  ])('refuses by %s, and leaves the drag to the content and then to a gesture', async (_, refuse) => {
    const { touch, scrollView } = mountList({ scrolling, delaysContentTouches: false });
    refuse(scrollView);
    watch('row');
    await touch.drag(MIDDLE, slowly(0, -100));
    recognize('page', PanGestureRecognizer, 'page');
    await touch.drag(MIDDLE, slowly(0, -100));
    expect([take(), $('list').scrollTop]).toEqual([
      ['row began', 'row ended', 'row began', 'page: began', 'row cancelled', 'page: ended'],
      0,
    ]);
  });

  test('beats a pan around it while it has room, and yields at its end', async () => {
    const { touch } = mountList({ scrolling });
    recognize('page', PanGestureRecognizer, 'page');
    await touch.drag(MIDDLE, slowly(0, 100));
    await touch.drag(MIDDLE, slowly(0, -100));
    expect([take(), $('list').scrollTop > 80]).toEqual([['page: began', 'page: ended'], true]);
  });

  test('runs together with a press and a pan, which follow the finger to its lift', async () => {
    const { touch } = mountList({ scrolling });
    const delegate = { shouldRecognizeSimultaneously: () => true };
    recognize('row', LongPressGestureRecognizer, 'press', {
      minimumPressDuration: 0,
      cancelsTouchesInView: false,
      delegate,
    });
    recognize('page', PanGestureRecognizer, 'pan', { delegate }).addTarget(
      (pan) => pan.state === 'ended' && log(Math.round(pan.translation().y)),
    );
    await touch.drag(MIDDLE, slowly(0, -120));
    expect([take(), $('list').scrollTop > 100]).toEqual([
      ['press: began', 'pan: began', 'press: ended', 'pan: ended', '-110'],
      true,
    ]);
  });

  test('tells the delegate of a drag, and of each change once', async () => {
    const { touch, scrollView } = mountList({ scrolling, delegate: logger });
    await touch.drag(MIDDLE, slowly(0, -100));
    await touch.wait(500);
    expect(takeRuns()).toEqual(['begin', 'scroll', 'end false']);
    for (const y of [500, 500]) scrollView.contentOffset = { x: 0, y };
    expect([take(), scrollView.contentOffset]).toEqual([['scroll'], { x: 0, y: 500 }]);
  });

  test('cancels a view’s touch and a tap, but not a control that has been held', async () => {
    const { touch } = mountList({ scrolling, delaysContentTouches: false });
    watch('row');
    recognize('row', TapGestureRecognizer, 'tap');
    await touch.drag(MIDDLE, slowly(0, -100));
    const { scrollTop } = $('list');
    hearControl(new Control($('row')), 'touchUpInside touchCancel');
    await touch.drag(MIDDLE, slowly(0, -100));
    expect([take(), $('list').scrollTop]).toEqual([['row began', 'row cancelled', 'touchUpInside'], scrollTop]);
  });
});

describe('a native scroll view moves its own content', () => {
  test('when its pan has been moved to another view', async () => {
    const { touch, scrollView } = mountList({}, view('#handle', '0 600 400 100') + table);
    viewOf('handle').addGestureRecognizer(scrollView.panGestureRecognizer);
    await touch.drag('#handle', slowly(0, -110));
    await touch.drag(MIDDLE, slowly(0, -110));
    expect($('list').scrollTop).toBeCloseTo(100);
  });

  test('when its pan needs two fingers', async () => {
    const { touch, scrollView } = mountList();
    scrollView.panGestureRecognizer.minimumNumberOfTouches = 2;
    await touch.drag(MIDDLE, { ...slowly(0, -110), fingers: 2 });
    expect($('list').scrollTop).toBeCloseTo(100);
  });

  test('when its pan allows the mouse', async () => {
    const { touch, scrollView } = mountList();
    const steps = [
      ['down', 300],
      ['move', 250],
      ['move', 190],
      ['up', 190],
    ].map(([action, y], index) => ({ time: 200 * index, action, fingers: [{ id: 0, x: 200, y, type: 'mouse' }] }));
    const dragMouse = () => touch.replay({ format: 'touchchain-recording', version: 1, steps });
    await dragMouse();
    scrollView.panGestureRecognizer.allowedTouchTypes = ['touch', 'mouse'];
    await dragMouse();
    expect($('list').scrollTop).toBeCloseTo(100);
  });

  test('when the hit test chose it and the browser did not', async () => {
    const { touch, scrollView } = mountList({}, view('#clip', '0 0 400 700', list('#list')));
    viewOf('clip').hitTest = () => scrollView;
    await touch.drag({ x: 200, y: 680 }, slowly(0, -110));
    expect($('list').scrollTop).toBeCloseTo(100);
  });
});

describe('driven motion', () => {
  test('a finger stops it, activates nothing, and the next tap works', async () => {
    const { touch, scrollView } = mountList({ scrolling: 'driven' });
    recognize('row', TapGestureRecognizer, 'tap', { cancelsTouchesInView: false });
    hear('row', 'click');
    await touch.swipe(MIDDLE, 'up');
    await touch.wait(200);
    await touch.tap(MIDDLE);
    const { y } = scrollView.contentOffset;
    await touch.wait(500);
    expect([take(), scrollView.contentOffset.y, scrollView.isDecelerating]).toEqual([[], y, false]);
    await touch.tap(MIDDLE);
    expect(take()).toEqual(['tap: ended', 'click at row']);
  });

  test('a second flick goes on from where it caught the first, with more speed, and a caught stretch comes back', async () => {
    const { touch, scrollView } = mountList({ scrolling: 'driven' });
    await touch.swipe(MIDDLE, 'up');
    await touch.swipe(MIDDLE, 'up');
    expect((await follow(touch, scrollView)).at(-1)).toBeCloseTo(projectFlick(300, 1000 + 0.000816 * 1000 ** 1.967));
    scrollView.contentOffset = { x: 0, y: 0 };
    await touch.drag(MIDDLE, slowly(0, 200));
    await touch.wait(50);
    await touch.tap(MIDDLE);
    expect((await follow(touch, scrollView)).at(-1)).toBe(0);
  });

  test.each([
    ['isScrollEnabled', (scrollView) => (scrollView.isScrollEnabled = false)],
    ['shouldReceiveTouch', ({ panGestureRecognizer: pan }) => (pan.delegate = { shouldReceiveTouch: () => false })],
  ])('a bounce goes on under a tap that the pan refuses by %s', async (_, refuse) => {
    const { touch, scrollView } = mountList({ scrolling: 'driven' });
    await touch.drag(MIDDLE, slowly(0, 200));
    refuse(scrollView);
    await touch.tap(MIDDLE);
    await touch.wait(1000);
    expect(scrollView.contentOffset.y).toBe(0);
  });

  test('scrolls from a focused field and from data-keeps-drags, and leaves a range its own axis', async () => {
    const widgets = [
      element('input#field', '0 100 400 50'),
      element('#keeper data-keeps-drags', '0 300 400 50'),
      element('input#range type="range"', '0 500 400 50'),
    ];
    const html = element('#list', '0 0 400 600 overflow-x:auto;overflow-y:auto', ...widgets);
    const { touch, scrollView } = mountList({ scrolling: 'driven' }, html);
    setContent('list', 3000, 3000);
    $('field').focus();
    for (const target of ['#field', '#keeper', '#range']) {
      for (const [axis, by] of Object.entries({ x: slowly(-60, 0), y: slowly(0, -60) })) {
        scrollView.contentOffset = { x: 0, y: 0 };
        scrollView.delegate = { scrollViewWillEndDragging: () => log(`${target} ${axis}`) };
        await touch.drag(target, by);
        if (target === '#field') expect(scrollView.contentOffset[axis]).toBeGreaterThan(30);
      }
    }
    // Safari is left a finger's first wobble on a field, and then scrolls with that finger itself.
    const driven = ['#field x', '#field y', '#keeper x', '#keeper y', '#range y'];
    expect(take()).toEqual(isSafari ? ['#keeper x', '#keeper y'] : driven);
  });

  test('an inner view scrolls on its own axis, and hands over at its end', async () => {
    const { touch, scrollView } = mountList(
      { scrolling: 'driven' },
      list('#list', element('#inner', '0 200 400 300 overflow-x:auto;overflow-y:auto')),
    );
    setContent('inner', 2000, 350);
    const inner = new ScrollView($('inner'), { scrolling: 'driven', bounces: false });
    for (const [x, y] of [
      [-110, 0],
      [0, -110],
      [0, -110],
    ]) {
      await touch.drag({ x: 200, y: 350 }, slowly(x, y));
    }
    expect([inner.contentOffset.x, inner.contentOffset.y, scrollView.contentOffset.y].map(Math.round)).toEqual([
      100, 50, 100,
    ]);
  });
});

test('a view that overrides touchesMoved on its instance has its listener before the finger, outside a scroller only', () => {
  mount(view('#pad', '0 600 400 100') + table);
  const spies = ['pad', 'row'].map((id) => vi.spyOn($(id), 'addEventListener'));
  for (const id of ['pad', 'row']) View.for($(id)).touchesMoved = () => {};
  expect(spies.map((spy) => spy.mock.calls.map(([type]) => type))).toEqual([['touchmove'], []]);
});

describe('paging', () => {
  test.each([
    ['a lift above 300 px/s goes on', 310, 60, 800],
    ['a slower one goes back', 290, 60, 400],
    ['a slower one past the middle goes on', 290, 230, 800],
    ['a hard flick goes no further than one page', 8000, 200, 800],
  ])('%s', async (_, velocity, distance, end) => {
    const { touch, scrollView } = mountScroller(
      { isPagingEnabled: true, contentOffset: { x: 400, y: 0 } },
      [2400, 600],
    );
    await touch.swipe({ x: 350, y: 300 }, 'left', { velocity, distance });
    await touch.wait(520);
    expect([scrollView.contentOffset.x, scrollView.isDecelerating]).toEqual([end, false]);
  });
});

describe('moving by code', () => {
  test('an animation gives way to a finger, and does not report its end', async () => {
    const { touch, scrollView } = mountScroller({ delegate: animationLogger });
    scrollView.setContentOffset({ x: 0, y: 1000 }, ANIMATED);
    await touch.wait(96);
    const { y } = scrollView.contentOffset;
    const finger = await touch.down(MIDDLE);
    expect([scrollView.isTracking, scrollView.isDragging]).toEqual([true, false]);
    await finger.up();
    await touch.wait(500);
    expect([takeRuns(), scrollView.contentOffset.y, scrollView.isTracking]).toEqual([['scroll'], y, false]);
  });

  test('an animation goes on under a finger that cannot scroll', async () => {
    const { touch, scrollView } = mountScroller({ delegate: animationLogger, isScrollEnabled: false });
    scrollView.setContentOffset({ x: 0, y: 1000 }, ANIMATED);
    await touch.wait(96);
    await touch.tap(MIDDLE);
    await touch.wait(300);
    expect(takeRuns()).toEqual(['scroll', 'arrived at 1000']);
  });

  test('a finger that catches an animation cannot drag along an axis whose overflow is hidden', async () => {
    const { touch, scrollView } = mountScroller({ scrolling: 'driven' }, [3000, 3000]);
    $('list').style.overflowX = 'hidden';
    scrollView.setContentOffset({ x: 1000, y: 1000 }, ANIMATED);
    await touch.wait(96);
    const caught = rounded(scrollView.contentOffset);
    await touch.drag(MIDDLE, slowly(-60, -200));
    await touch.wait(1000);
    const [x, y] = rounded(scrollView.contentOffset);
    expect([caught, x]).toEqual([[232, 232], 232]);
    expect(y).toBeGreaterThan(400);
  });
});

import {
  Control,
  LongPressGestureRecognizer,
  PanGestureRecognizer,
  projectFlick,
  rubberBand,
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
  mount,
  recognize,
  take,
  takeErrors,
  takeRuns,
  view,
  viewOf,
  watch,
} from '../support/mount.js';

const table = view('#page', '0 0 400 600', list('#list', view('#row', '0 0 400 3000')));
const MIDDLE = { x: 200, y: 300 };
const slowly = (x, y) => ({ by: { x, y }, holdAfter: 150 });

/** jsdom lays nothing out, so the content's size is given. */
function setContent(id, scrollWidth, scrollHeight) {
  Object.defineProperties($(id), {
    scrollWidth: { value: scrollWidth, configurable: true },
    scrollHeight: { value: scrollHeight, configurable: true },
  });
}

function scene(options, html = table) {
  const mounted = mount(html);
  setContent('list', 400, 3000);
  return { ...mounted, scrollView: new ScrollView($('list'), options) };
}

const logger = {
  scrollViewWillBeginDragging: () => log('begin'),
  scrollViewDidScroll: () => log('scroll'),
  scrollViewDidEndDragging: (_, willDecelerate) => log(`end ${willDecelerate}`),
  scrollViewDidEndDecelerating: () => log('rest'),
};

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
    const { touch, scrollView } = scene({ scrolling, delaysContentTouches: false });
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
    const { touch } = scene({ scrolling });
    recognize('page', PanGestureRecognizer, 'page');
    await touch.drag(MIDDLE, slowly(0, 100));
    await touch.drag(MIDDLE, slowly(0, -100));
    expect([take(), $('list').scrollTop > 80]).toEqual([['page: began', 'page: ended'], true]);
  });

  test('runs together with a press and a pan, which follow the finger to its lift', async () => {
    const { touch } = scene({ scrolling });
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
    const { touch, scrollView } = scene({ scrolling, delegate: logger });
    await touch.drag(MIDDLE, slowly(0, -100));
    await touch.wait(500);
    expect(takeRuns()).toEqual(['begin', 'scroll', 'end false']);
    for (const y of [500, 500]) scrollView.contentOffset = { x: 0, y };
    expect([take(), scrollView.contentOffset]).toEqual([['scroll'], { x: 0, y: 500 }]);
  });

  test('cancels a view’s touch and a tap, but not a control that has been held', async () => {
    const { touch } = scene({ scrolling, delaysContentTouches: false });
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
    const { touch, scrollView } = scene({}, view('#handle', '0 600 400 100') + table);
    viewOf('handle').addGestureRecognizer(scrollView.panGestureRecognizer);
    await touch.drag('#handle', slowly(0, -110));
    await touch.drag(MIDDLE, slowly(0, -110));
    expect($('list').scrollTop).toBeCloseTo(100);
  });

  test('when its pan needs two fingers', async () => {
    const { touch, scrollView } = scene();
    scrollView.panGestureRecognizer.minimumNumberOfTouches = 2;
    await touch.drag(MIDDLE, { ...slowly(0, -110), fingers: 2 });
    expect($('list').scrollTop).toBeCloseTo(100);
  });

  test('when its pan allows the mouse', async () => {
    const { touch, scrollView } = scene();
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
    const { touch, scrollView } = scene({}, view('#clip', '0 0 400 700', list('#list')));
    viewOf('clip').hitTest = () => scrollView;
    await touch.drag({ x: 200, y: 680 }, slowly(0, -110));
    expect($('list').scrollTop).toBeCloseTo(100);
  });
});

describe('driven motion', () => {
  /** Lets time pass until the view rests, and returns the offset at each millisecond's frame. */
  async function follow(touch, scrollView) {
    const offsets = [];
    while (scrollView.isDecelerating) {
      await touch.wait(1);
      offsets.push(scrollView.contentOffset.y);
    }
    return offsets;
  }

  test('a lift at 750 px/s travels 369.5 px in 2.16 s', async () => {
    const { touch, scrollView } = scene({ scrolling: 'driven', delegate: logger });
    await touch.swipe(MIDDLE, 'up', { velocity: 750, distance: 84 });
    expect(scrollView.contentOffset.y).toBeCloseTo(74);
    const offsets = await follow(touch, scrollView);
    expect(offsets.at(-1) - 74).toBeCloseTo(369.5, 0);
    expect(Math.abs(offsets.length - 2160)).toBeLessThan(17);
    expect(takeRuns()).toEqual(['begin', 'scroll', 'end true', 'scroll', 'rest']);
  });

  test('a pull of 590 px in 852 px shows 235 px, and is back in 0.69 s', async () => {
    const { touch, scrollView } = scene({ scrolling: 'driven' }, table.replaceAll('height:600px', 'height:852px'));
    const finger = await touch.down({ x: 200, y: 50 });
    await finger.moveBy({ x: 0, y: 600 }, { duration: 300 });
    await touch.wait(200);
    expect(scrollView.contentOffset.y).toBeCloseTo(-235, 0);
    await finger.up();
    const offsets = await follow(touch, scrollView);
    expect([Math.abs(offsets.length - 690) < 17, offsets.at(-1)]).toEqual([true, 0]);
  });

  test('reaching the end at 3,000 px/s goes 100 px past it, and rests after 0.8 s with no swing', async () => {
    const { touch, scrollView } = scene({ scrolling: 'driven', contentOffset: { x: 0, y: 2250 } });
    await touch.swipe(MIDDLE, 'up', { velocity: 3000 });
    const past = (await follow(touch, scrollView)).map((offset) => offset - 2400);
    expect(Math.max(...past)).toBeCloseTo(100, 0);
    expect(Math.abs(past.indexOf(Math.max(...past)) - 90)).toBeLessThan(17);
    expect([Math.abs(past.length - 800) < 17, Math.min(...past)]).toEqual([true, 0]);
  });

  test.each([
    ['bounces is off', (scrollView) => (scrollView.bounces = false)],
    ['the user prefers reduced motion', () => vi.stubGlobal('matchMedia', () => ({ matches: true }))],
  ])('stays within its ends if %s', async (_, change) => {
    const { touch, scrollView } = scene({ scrolling: 'driven', contentOffset: { x: 0, y: 300 } });
    change(scrollView);
    const offsets = [];
    scrollView.delegate = { scrollViewDidScroll: () => offsets.push(scrollView.contentOffset.y) };
    await touch.swipe(MIDDLE, 'down');
    await follow(touch, scrollView);
    await touch.drag(MIDDLE, slowly(0, 100));
    vi.unstubAllGlobals();
    expect([Math.min(...offsets), offsets.at(-1)]).toEqual([0, 0]);
  });

  test.each([700, 100, 0])('ends at a target of %i that the delegate returns', async (y) => {
    const { touch, scrollView } = scene({ scrolling: 'driven' });
    scrollView.delegate = {
      scrollViewWillEndDragging: (_, velocity, target) => (
        log(`${Math.round(velocity.y)} ${Math.round(target.y)}`),
        { x: 0, y }
      ),
    };
    await touch.swipe(MIDDLE, 'up');
    expect((await follow(touch, scrollView)).at(-1)).toBeCloseTo(y);
    expect(take()).toEqual(['1000 645']);
  });

  test('a finger stops it, activates nothing, and the next tap works', async () => {
    const { touch, scrollView } = scene({ scrolling: 'driven' });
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
    const { touch, scrollView } = scene({ scrolling: 'driven' });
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
    ['pauses', (touch) => touch.drag(MIDDLE, { by: { x: 0, y: -160 }, duration: 160, holdBefore: 100 }), [300, 1000]],
    ['goes the other way', (touch) => touch.swipe(MIDDLE, 'down'), [0, -1000]],
  ])('a second flick that %s gains nothing', async (_, flick, [way, velocity]) => {
    const { touch, scrollView } = scene({ scrolling: 'driven', contentOffset: { x: 0, y: 1000 } });
    await touch.swipe(MIDDLE, 'up');
    await flick(touch);
    expect((await follow(touch, scrollView)).at(-1)).toBeCloseTo(projectFlick(1000 + way, velocity));
  });

  test.each([
    ['isScrollEnabled', (scrollView) => (scrollView.isScrollEnabled = false)],
    ['shouldReceiveTouch', ({ panGestureRecognizer: pan }) => (pan.delegate = { shouldReceiveTouch: () => false })],
  ])('a bounce goes on under a tap that the pan refuses by %s', async (_, refuse) => {
    const { touch, scrollView } = scene({ scrolling: 'driven' });
    await touch.drag(MIDDLE, slowly(0, 200));
    refuse(scrollView);
    await touch.tap(MIDDLE);
    await touch.wait(1000);
    expect(scrollView.contentOffset.y).toBe(0);
  });

  test.each([
    ['scrollTop', () => ($('list').scrollTop += 500)],
    ['contentOffset', (scrollView) => (scrollView.contentOffset = { x: 0, y: scrollView.contentOffset.y + 500 })],
  ])('goes on when %s makes up for content that was added', async (_, correct) => {
    const { touch, scrollView } = scene({ scrolling: 'driven' });
    await touch.swipe(MIDDLE, 'up');
    await touch.wait(100);
    setContent('list', 400, 3500);
    correct(scrollView);
    expect((await follow(touch, scrollView)).at(-1)).toBeCloseTo(projectFlick(650, 1000));
  });

  test('scrolls from a focused field and from data-keeps-drags, and leaves a range its own axis', async () => {
    const widgets = [
      element('input#field', '0 100 400 50'),
      element('#keeper data-keeps-drags', '0 300 400 50'),
      element('input#range type="range"', '0 500 400 50'),
    ];
    const html = element('#list', '0 0 400 600 overflow-x:auto;overflow-y:auto', ...widgets);
    const { touch, scrollView } = scene({ scrolling: 'driven' }, html);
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

  test.each([
    ['contentOffset', (scrollView) => (scrollView.contentOffset = { x: 0, y: 40 })],
    ['the element', () => ($('list').scrollTop = 40)],
  ])('scrolling %s by script ends it', async (_, scroll) => {
    const { touch, scrollView } = scene({ scrolling: 'driven' });
    await touch.swipe(MIDDLE, 'up');
    scroll(scrollView);
    await touch.wait(100);
    expect([scrollView.contentOffset.y, scrollView.isDecelerating]).toEqual([40, false]);
  });

  test.each([
    ['grows', 9000, projectFlick(2300, 1000)],
    ['shrinks', 1000, 400],
  ])('follows content that %s in mid-flight', async (_, height, end) => {
    const { touch, scrollView } = scene({ scrolling: 'driven', contentOffset: { x: 0, y: 2150 } });
    await touch.swipe(MIDDLE, 'up');
    await touch.wait(32);
    setContent('list', 400, height);
    expect((await follow(touch, scrollView)).at(-1)).toBeCloseTo(end);
  });

  test('an inner view scrolls on its own axis, and hands over at its end', async () => {
    const { touch, scrollView } = scene(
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

  test.each([
    'scrollViewWillBeginDragging',
    'scrollViewDidScroll',
    'scrollViewWillEndDragging',
    'scrollViewDidEndDragging',
  ])('leaves nothing moving if %s throws or removes the view', async (method) => {
    for (const mischief of [() => JSON.parse('{'), () => $('list')?.remove()]) {
      document.body.innerHTML = '';
      const { touch, win, scrollView } = scene({ scrolling: 'driven', delegate: { [method]: () => void mischief() } });
      await touch.swipe(MIDDLE, 'up');
      await touch.wait(4000);
      expect([scrollView.isDragging, scrollView.isDecelerating]).toEqual([false, false]);
      expect(takeErrors().every((message) => message.includes('JSON'))).toBe(true);
      touch.dispose();
      win.detach();
    }
  });
});

test('bad input is refused by its cause, and leaves the element free', async () => {
  const { touch } = mount(table);
  expect(() => new ScrollView($('list'), { scrolling: 'smooth' })).toThrow(
    /scrolling must be one of native, driven, not "smooth"/,
  );
  const scrollView = new ScrollView($('list'), { scrolling: 'driven' });
  for (const rate of [-0.1, 1, NaN, '0.9']) {
    expect(() => (scrollView.decelerationRate = rate)).toThrow(/decelerationRate must be a number from 0/);
  }
  expect(() => (scrollView.contentOffset = { x: 0, y: Infinity })).toThrow(
    /y of contentOffset must be a finite number/,
  );
  expect(() => projectFlick(0, NaN)).toThrow(/the velocity must be a finite number/);
  expect(() => rubberBand(10, -1)).toThrow(/the length must be a number of 0 or more/);

  scrollView.delegate = { scrollViewWillEndDragging: () => ({ x: 0, y: NaN }) };
  await touch.swipe(MIDDLE, 'up');
  await touch.wait(4000);
  expect(takeErrors()).toEqual([
    expect.stringMatching(/y of the target that scrollViewWillEndDragging returns must be a finite number/),
  ]);
  expect(scrollView.contentOffset.y).toBeCloseTo(projectFlick(150, 1000));
});

test('the arithmetic is symmetric, and knows its limits', () => {
  expect([projectFlick(10, -750), projectFlick(10, 5), projectFlick(10, 750, 0)].map(Math.round)).toEqual([
    -360, 10, 10,
  ]);
  expect([rubberBand(-590, 852), rubberBand(0, 0), rubberBand(1e12, 100)].map(Math.round)).toEqual([-235, 0, 100]);
});

test('a view that overrides touchesMoved on its instance has its listener before the finger, outside a scroller only', () => {
  mount(view('#pad', '0 600 400 100') + table);
  const spies = ['pad', 'row'].map((id) => vi.spyOn($(id), 'addEventListener'));
  for (const id of ['pad', 'row']) View.for($(id)).touchesMoved = () => {};
  expect(spies.map((spy) => spy.mock.calls.map(([type]) => type))).toEqual([['touchmove'], []]);
});

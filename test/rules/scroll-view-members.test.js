// Paging, moving by code, insets and zoom, on the virtual clock.
import { PanGestureRecognizer, ScrollView } from 'touchchain';
import { describe, expect, test, vi } from 'vitest';
import { $, element, log, mount, recognize, take, takeErrors, takeRuns, view } from '../support/mount.js';

const MIDDLE = { x: 200, y: 300 };
const ANIMATED = { animated: true };
const slowly = (x, y) => ({ by: { x, y }, holdAfter: 150 });

/** A scroller of 400 by 600 around `#photo`. jsdom lays nothing out, so the size of the content is given. */
function scene(options, [width, height] = [400, 3000], ViewClass = ScrollView) {
  const scroller = element('#list', '0 0 400 600 overflow-x:auto;overflow-y:auto', element('#photo', '0 0 400 600'));
  const mounted = mount(view('#page', '0 0 400 600', scroller));
  Object.defineProperties($('list'), { scrollWidth: { value: width }, scrollHeight: { value: height } });
  return { ...mounted, scrollView: new ViewClass($('list'), options) };
}

const rounded = ({ x, y }) => [Math.round(x) + 0, Math.round(y) + 0];

describe('paging', () => {
  test.each([
    ['a lift above 300 px/s goes on', 310, 60, 800],
    ['a slower one goes back', 290, 60, 400],
    ['a slower one past the middle goes on', 290, 230, 800],
    ['a hard flick goes no further than one page', 8000, 200, 800],
  ])('%s', async (_, velocity, distance, end) => {
    const { touch, scrollView } = scene({ isPagingEnabled: true, contentOffset: { x: 400, y: 0 } }, [2400, 600]);
    await touch.swipe({ x: 350, y: 300 }, 'left', { velocity, distance });
    await touch.wait(520);
    expect([scrollView.contentOffset.x, scrollView.isDecelerating]).toEqual([end, false]);
  });

  test('three quick flicks turn three pages, and a short last page can be reached', async () => {
    const { touch, scrollView } = scene({ isPagingEnabled: true }, [1700, 600]);
    for (let count = 0; count < 3; count++) await touch.swipe(MIDDLE, 'left', { distance: 80 });
    await touch.wait(600);
    expect(scrollView.contentOffset.x).toBe(1200);
    await touch.drag(MIDDLE, slowly(-80, 0));
    await touch.wait(600);
    expect(scrollView.contentOffset.x).toBe(1300);
  });
});

describe('moving by code', () => {
  const delegate = {
    scrollViewDidScroll: () => log('scroll'),
    scrollViewDidEndDragging: () => log('end'),
    scrollViewWillBeginDecelerating: () => log('glide'),
    scrollViewDidEndDecelerating: () => log('rest'),
    scrollViewDidEndScrollingAnimation: ({ contentOffset }) => log(`arrived at ${contentOffset.y}`),
  };

  test('an animation takes 300 ms along half a cosine', async () => {
    const { touch, scrollView } = scene({ delegate });
    scrollView.setContentOffset({ x: 0, y: 1000 }, ANIMATED);
    for (const time of [96, 192, 288]) {
      await touch.wait(96);
      expect(scrollView.contentOffset.y).toBeCloseTo(500 * (1 - Math.cos((Math.PI * time) / 300)));
    }
    expect([takeRuns(), scrollView.isDecelerating]).toEqual([['scroll'], false]);
    await touch.wait(16);
    expect(take()).toEqual(['scroll', 'arrived at 1000']);
  });

  test('an animation gives way to a finger, and does not report its end', async () => {
    const { touch, scrollView } = scene({ delegate });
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
    const { touch, scrollView } = scene({ delegate, isScrollEnabled: false });
    scrollView.setContentOffset({ x: 0, y: 1000 }, ANIMATED);
    await touch.wait(96);
    await touch.tap(MIDDLE);
    await touch.wait(300);
    expect(takeRuns()).toEqual(['scroll', 'arrived at 1000']);
  });

  test('a finger that catches an animation cannot drag along an axis whose overflow is hidden', async () => {
    const { touch, scrollView } = scene({ scrolling: 'driven' }, [3000, 3000]);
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

  test('setContentOffset stops a glide where it is', async () => {
    const { touch, scrollView } = scene({ scrolling: 'driven', delegate });
    await touch.swipe(MIDDLE, 'up');
    scrollView.setContentOffset(scrollView.contentOffset);
    await touch.wait(500);
    expect([takeRuns(), rounded(scrollView.contentOffset)]).toEqual([
      ['scroll', 'end', 'glide', 'rest'],
      [0, 150],
    ]);
  });

  test('nothing is animated under prefers-reduced-motion, and the delegate still hears the end', () => {
    const { scrollView } = scene({ delegate });
    vi.stubGlobal('matchMedia', () => ({ matches: true }));
    scrollView.setContentOffset({ x: 0, y: 1000 }, ANIMATED);
    vi.unstubAllGlobals();
    expect(take()).toEqual(['scroll', 'arrived at 1000']);
  });

  test('scrollRectToVisible moves as little as it can, and keeps clear of the insets', () => {
    const { scrollView } = scene({ contentInset: { top: 50, bottom: 100 } });
    const offsets = [
      [1000, 100],
      [700, 100],
      [200, 100],
      [100, 2000],
      [400, 2000],
    ].map(([y, height]) => {
      scrollView.scrollRectToVisible({ x: 0, y, width: 400, height });
      return scrollView.contentOffset.y;
    });
    expect([offsets, scrollView.contentSize]).toEqual([[600, 600, 150, 150, 350], { width: 400, height: 3000 }]);
  });
});

describe('room', () => {
  test('an inset lengthens the range at both ends, and keeps the start or the place', () => {
    const { scrollView } = scene({ contentInset: { top: 60, bottom: 80 } });
    const offsets = [scrollView.contentOffset.y];
    for (const change of [
      { contentOffset: { x: 0, y: 9999 } },
      { contentInset: { top: 10, bottom: 80 } },
      { contentInset: {} },
    ]) {
      offsets.push(Object.assign(scrollView, change).contentOffset.y);
    }
    expect([offsets, scrollView.contentInset]).toEqual([
      [-60, 2480, 2480, 2400],
      { top: 0, right: 0, bottom: 0, left: 0 },
    ]);
  });

  test.each([
    ['alwaysBounceVertical', [0, -93]],
    ['alwaysBounceHorizontal', [0, 0]],
  ])('with %s, content that fits is pulled down to %j', async (option, pulled) => {
    const { touch, scrollView } = scene({ scrolling: 'driven', [option]: true }, [400, 600]);
    const finger = await touch.down({ x: 200, y: 100 });
    await finger.moveBy({ x: 0, y: 210 }, { duration: 200 });
    expect(rounded(scrollView.contentOffset)).toEqual(pulled);
    scrollView.contentInset = { top: pulled[1] ? 56 : 0 };
    expect(rounded(scrollView.contentOffset)).toEqual(pulled);
    await touch.wait(150);
    await finger.up();
    await touch.wait(1000);
    expect(rounded(scrollView.contentOffset)).toEqual([0, pulled[1] ? -56 : 0]);
  });

  test.each([
    ['along an axis stays on it', [-20, -100], [0, 1]],
    ['on a diagonal stays free', [-100, -100], [1, 1]],
  ])('with a directional lock, a drag that starts %s', async (_, [x, y], moved) => {
    const { touch, scrollView } = scene({ scrolling: 'driven', isDirectionalLockEnabled: true }, [3000, 3000]);
    await touch.drag(MIDDLE, {
      path: [
        { x: 200 + x, y: 300 + y },
        { x: 0, y: 200 },
      ],
    });
    await touch.wait(3000);
    expect(rounded(scrollView.contentOffset).map(Math.sign)).toEqual(moved);
  });
});

describe('zoom', () => {
  const delegate = {
    viewForZooming: () => $('photo'),
    scrollViewWillBeginZooming: (_, zoomed) => log(`begin ${zoomed.element.id}`),
    scrollViewDidZoom: () => log('zoom'),
    scrollViewDidEndZooming: (_, zoomed, scale) => log(`end ${zoomed.element.id} ${scale.toFixed(1)}`),
  };
  const zoomable = (options) => scene({ maximumZoomScale: 3, delegate, ...options }, [400, 600]);

  test('needs both a range and something to zoom', async () => {
    const { touch, scrollView } = scene({ delegate });
    const pinches = [scrollView.pinchGestureRecognizer];
    Object.assign(scrollView, { maximumZoomScale: 3, delegate: {} });
    pinches.push(scrollView.pinchGestureRecognizer);
    await touch.pinch(MIDDLE, { scale: 2 });
    scrollView.zoomScale = 2;
    expect([pinches, scrollView.zoomScale]).toEqual([[null, null], 1]);
    scrollView.delegate = delegate;
    expect(scrollView.pinchGestureRecognizer.name).toBe('zoom');
  });

  test('a pinch zooms about its middle, and tells the delegate', async () => {
    const { touch, scrollView } = zoomable();
    await touch.pinch({ x: 150, y: 200 }, { scale: 2, holdAfter: 150 });
    expect([takeRuns(), rounded(scrollView.contentOffset)]).toEqual([
      ['begin photo', 'zoom', 'end photo 2.0'],
      [150, 200],
    ]);
    expect(scrollView.contentSize).toEqual({ width: expect.closeTo(800), height: expect.closeTo(1200) });
  });

  test.each([
    [true, [3.7, true]],
    [false, [3, false]],
  ])('with bouncesZoom %s, a pinch past the limit ends at it', async (bouncesZoom, atLift) => {
    const { touch, scrollView } = zoomable({ bouncesZoom });
    await touch.pinch(MIDDLE, { scale: 6, holdAfter: 150 });
    expect([Number(scrollView.zoomScale.toFixed(1)), scrollView.isZoomBouncing]).toEqual(atLift);
    await touch.wait(320);
    expect([takeRuns(), scrollView.isZoomBouncing, rounded(scrollView.contentOffset)]).toEqual([
      ['begin photo', 'zoom', 'end photo 3.0'],
      false,
      [400, 600],
    ]);
  });

  test('a drag can turn into a pinch, and a pinch into a drag, with no jump', async () => {
    const { touch, scrollView } = zoomable({ zoomScale: 2 });
    const first = await touch.down(MIDDLE);
    await first.moveBy({ x: 0, y: -110 }, { duration: 100 });
    const second = await touch.down({ x: 200, y: 390 });
    await second.moveBy({ x: 0, y: 100 }, { duration: 100 });
    expect([scrollView.isZooming, scrollView.zoomScale, rounded(scrollView.contentOffset)]).toEqual([
      true,
      expect.closeTo(3),
      [400, 695],
    ]);
    await second.up();
    await first.moveBy({ x: 50, y: 0 }, { duration: 100 });
    expect([scrollView.isZooming, rounded(scrollView.contentOffset)]).toEqual([false, [350, 695]]);
  });

  test('content that fits leaves one finger to a pan around it, and zoomed content keeps it', async () => {
    const { touch, scrollView } = zoomable();
    recognize('page', PanGestureRecognizer, 'page');
    await touch.drag(MIDDLE, slowly(0, 100));
    scrollView.zoomScale = 2;
    await touch.drag(MIDDLE, slowly(0, 110));
    expect([take(), rounded(scrollView.contentOffset)]).toEqual([
      ['page: began', 'page: ended', 'zoom'],
      [200, 200],
    ]);
  });

  test('zoomToRect shows a rectangle as near the middle as the edges allow, and can be animated', async () => {
    const { touch, scrollView } = zoomable();
    scrollView.zoomToRect({ x: 0, y: 250, width: 200, height: 100 }, ANIMATED);
    await touch.wait(160);
    expect(scrollView.zoomScale).toBeCloseTo(1.55);
    await touch.wait(160);
    expect([takeRuns(), rounded(scrollView.contentOffset)]).toEqual([
      ['begin photo', 'zoom', 'end photo 2.0'],
      [0, 300],
    ]);
  });

  test('a view that was given no frame zooms to a strip as far as it may', () => {
    mount('<div id="list" style="overflow:auto"><img id="photo"></div>');
    const scrollView = new ScrollView($('list'), { maximumZoomScale: 3, delegate });
    scrollView.zoomToRect({ x: 0, y: 0, width: 100, height: 0 });
    expect([scrollView.zoomScale, take()]).toEqual([3, ['zoom']]);
  });

  test('the scale keeps to limits that change', () => {
    const { scrollView } = zoomable({ zoomScale: 9 });
    const scales = [
      scrollView.zoomScale,
      ...[2, 1].map((maximumZoomScale) => Object.assign(scrollView, { maximumZoomScale }).zoomScale),
    ];
    expect([scales, takeRuns(), $('photo').style.scale]).toEqual([[3, 2, 1], ['zoom'], '']);
  });

  test.each(['scrollViewWillBeginZooming', 'scrollViewDidZoom', 'scrollViewDidEndZooming'])(
    'nothing is left moving if %s disposes of the view',
    async (method) => {
      const { touch, scrollView } = zoomable({
        delegate: { viewForZooming: () => $('photo'), [method]: (it) => it.dispose() },
      });
      await touch.pinch(MIDDLE, { scale: 6 });
      await touch.wait(1000);
      expect([scrollView.isZooming, scrollView.isZoomBouncing, $('photo').style.scale]).toEqual([false, false, '']);
    },
  );
});

test('a bad value is refused by its name, and changes nothing', () => {
  const { scrollView } = scene({ contentInset: { top: 5 } });
  for (const [name, value, message] of [
    ['isPagingEnabled', 'yes', /isPagingEnabled must be true or false/],
    ['keyboardDismissMode', 'interactive', /keyboardDismissMode must be one of none, onDrag/],
    ['minimumZoomScale', 0, /minimumZoomScale must be a finite number above 0/],
    ['maximumZoomScale', Infinity, /maximumZoomScale must be a finite number above 0/],
    ['zoomScale', NaN, /zoomScale must be a finite number above 0/],
    ['contentInset', 20, /contentInset must be an object such as/],
    ['contentInset', { top: 9, left: -1 }, /left of contentInset must be a number of 0 or more/],
    ['contentInset', { up: 1 }, /a side of contentInset must be one of top, right, bottom, left/],
    ['contentSize', {}, /contentSize can only be read/],
  ]) {
    const before = scrollView[name];
    expect(() => (scrollView[name] = value)).toThrow(message);
    expect(scrollView[name]).toEqual(before);
  }
  expect(() => scrollView.setContentOffset({ x: 0, y: 9 }, true)).toThrow(/the options must be an object such as/);
  expect(() => scrollView.zoomToRect({ x: 0, y: 0, width: -1, height: 1 })).toThrow(/width of the rectangle must be/);

  Object.assign(scrollView, { maximumZoomScale: 2, delegate: { viewForZooming: () => $('page') } });
  expect([scrollView.pinchGestureRecognizer, takeErrors()]).toEqual([
    null,
    [expect.stringMatching(/what viewForZooming returns must be a view or an element inside/)],
  ]);
});

test('a subclass keeps members of its own by the same names', async () => {
  class Old extends ScrollView {
    isPagingEnabled = true;

    constructor(...parameters) {
      super(...parameters);
      Object.assign(this, { zoomScale: 3, contentInset: 20, contentSize: 'large', isTracking: 'maybe' });
    }

    setContentOffset(y) {
      this.contentOffset = { x: 0, y };
    }
  }
  const { touch, scrollView } = scene({ scrolling: 'driven' }, undefined, Old);
  scrollView.setContentOffset(50);
  await touch.drag(MIDDLE, slowly(0, -110));
  await touch.wait(1000);
  expect(scrollView).toMatchObject({ zoomScale: 3, contentInset: 20, contentSize: 'large', isTracking: 'maybe' });
  expect(rounded(scrollView.contentOffset)).toEqual([0, 150]);
});

test('a list that was given no frame can still be pulled', async () => {
  const { touch } = mount('<div id="list" style="overflow-y:auto"><p>Mail</p></div>');
  const scrollView = new ScrollView($('list'), { scrolling: 'driven', alwaysBounceVertical: true });
  const finger = await touch.down('#list');
  await finger.moveBy({ x: 0, y: 250 }, { duration: 200 });
  expect(scrollView.contentOffset.y).toBeLessThan(-100);
  await finger.up();
});

test('an animation that a promise starts runs within the next wait', async () => {
  const { touch, scrollView } = scene();
  const load = async () => await Promise.resolve();
  const scrolling = load()
    .finally(() => {})
    .then(() => scrollView.setContentOffset({ x: 0, y: 500 }, ANIMATED));
  await touch.wait(400);
  expect(scrollView.contentOffset.y).toBe(500);
  await scrolling;
});

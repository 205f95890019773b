// The values that a scroll view refuses, and the names that it leaves to a subclass.
import { projectFlick, rubberBand, ScrollView, TapGestureRecognizer } from 'touchchain';
import { expect, test } from 'vitest';
import { $, MIDDLE, mount, recognize, slowly, take, takeErrors } from '../support/mount.js';
import { mountScroller, rounded, table } from '../support/scroll-view.js';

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

test('a bad value is refused by its name, and changes nothing', () => {
  const { scrollView } = mountScroller({ contentInset: { top: 5 } });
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
    isPagingEnabled = 'on demand';

    constructor(...parameters) {
      super(...parameters);
      Object.assign(this, { zoomScale: 3, contentInset: 20, contentSize: 'large', isTracking: 'maybe' });
    }

    setContentOffset(y) {
      this.contentOffset = { x: 0, y };
    }
  }
  const { touch, scrollView } = mountScroller({ scrolling: 'driven' }, undefined, Old);
  scrollView.setContentOffset(50);
  await touch.drag(MIDDLE, slowly(0, -110));
  await touch.wait(1000);
  expect(scrollView).toMatchObject({
    isPagingEnabled: 'on demand',
    zoomScale: 3,
    contentInset: 20,
    contentSize: 'large',
    isTracking: 'maybe',
  });
  expect(rounded(scrollView.contentOffset)).toEqual([0, 150]);
});

test('a subclass’s fields set the options of their names, in any order and at once', async () => {
  class Viewer extends ScrollView {
    zoomScale = 2;
    isPagingEnabled = true;
    maximumZoomScale = 4;
    delegate = { viewForZooming: () => $('photo') };
  }
  const { touch, scrollView } = mountScroller({}, [400, 600], Viewer);
  scrollView.setContentOffset({ x: 0, y: 0 });
  expect($('photo').style.scale).toBe('2');
  await touch.drag(MIDDLE, slowly(-260, 0));
  await touch.wait(1000);
  expect(scrollView.contentOffset.x).toBe(400);
});

test.each([{ contentOffset: { x: 0 } }, { zoomScale: 0 }, { contentInset: { top: 9 }, contentOffset: 5 }])(
  'the bad options %j leave the element its recognizers',
  async (options) => {
    const { touch } = mount(table);
    recognize('list', TapGestureRecognizer, 'tap');
    expect(() => new ScrollView($('list'), options)).toThrow(/must be/);
    await touch.tap('#list');
    expect(take()).toEqual(['tap: ended']);
  },
);

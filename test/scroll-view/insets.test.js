// The room around a scroll view’s content, and past its ends.
import { ScrollView } from 'touchchain';
import { describe, expect, test } from 'vitest';
import { $, MIDDLE, mount } from '../support/mount.js';
import { mountScroller, rounded } from '../support/scroll-view.js';

describe('room', () => {
  test('an inset lengthens the range at both ends, and keeps the start or the place', () => {
    const { scrollView } = mountScroller({ contentInset: { top: 60, bottom: 80 } });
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
    const { touch, scrollView } = mountScroller({ scrolling: 'driven', [option]: true }, [400, 600]);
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
    const { touch, scrollView } = mountScroller({ scrolling: 'driven', isDirectionalLockEnabled: true }, [3000, 3000]);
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

test('a list that was given no frame can still be pulled', async () => {
  const { touch } = mount('<div id="list" style="overflow-y:auto"><p>Mail</p></div>');
  const scrollView = new ScrollView($('list'), { scrolling: 'driven', alwaysBounceVertical: true });
  const finger = await touch.down('#list');
  await finger.moveBy({ x: 0, y: 250 }, { duration: 200 });
  expect(scrollView.contentOffset.y).toBeLessThan(-100);
  await finger.up();
});

// Moving a scroll view by code, on the virtual clock.
import { describe, expect, test, vi } from 'vitest';
import { MIDDLE, take, takeRuns } from '../support/mount.js';
import { ANIMATED, animationLogger, mountScroller, rounded } from '../support/scroll-view.js';

describe('moving by code', () => {
  test('an animation takes 300 ms along half a cosine', async () => {
    const { touch, scrollView } = mountScroller({ delegate: animationLogger });
    scrollView.setContentOffset({ x: 0, y: 1000 }, ANIMATED);
    for (const time of [96, 192, 288]) {
      await touch.wait(96);
      expect(scrollView.contentOffset.y).toBeCloseTo(500 * (1 - Math.cos((Math.PI * time) / 300)));
    }
    expect([takeRuns(), scrollView.isDecelerating]).toEqual([['scroll'], false]);
    await touch.wait(16);
    expect(take()).toEqual(['scroll', 'arrived at 1000']);
  });

  test('setContentOffset stops a glide where it is', async () => {
    const { touch, scrollView } = mountScroller({ scrolling: 'driven', delegate: animationLogger });
    await touch.swipe(MIDDLE, 'up');
    scrollView.setContentOffset(scrollView.contentOffset);
    await touch.wait(500);
    expect([takeRuns(), rounded(scrollView.contentOffset)]).toEqual([
      ['scroll', 'end', 'glide', 'rest'],
      [0, 150],
    ]);
  });

  test('nothing is animated under prefers-reduced-motion, and the delegate still hears the end', () => {
    const { scrollView } = mountScroller({ delegate: animationLogger });
    vi.stubGlobal('matchMedia', () => ({ matches: true }));
    scrollView.setContentOffset({ x: 0, y: 1000 }, ANIMATED);
    vi.unstubAllGlobals();
    expect(take()).toEqual(['scroll', 'arrived at 1000']);
  });

  test('scrollRectToVisible moves as little as it can, and keeps clear of the insets', () => {
    const { scrollView } = mountScroller({ contentInset: { top: 50, bottom: 100 } });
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

test('an animation that a promise starts runs within the next wait', async () => {
  const { touch, scrollView } = mountScroller();
  const load = async () => await Promise.resolve();
  const scrolling = load()
    .finally(() => {})
    .then(() => scrollView.setContentOffset({ x: 0, y: 500 }, ANIMATED));
  await touch.wait(400);
  expect(scrollView.contentOffset.y).toBe(500);
  await scrolling;
});

// Paging, on the virtual clock.
import { describe, expect, test } from 'vitest';
import { MIDDLE, slowly } from '../support/mount.js';
import { mountScroller } from '../support/scroll-view.js';

describe('paging', () => {
  test('three quick flicks turn three pages, and a short last page can be reached', async () => {
    const { touch, scrollView } = mountScroller({ isPagingEnabled: true }, [1700, 600]);
    for (let count = 0; count < 3; count++) await touch.swipe(MIDDLE, 'left', { distance: 80 });
    await touch.wait(600);
    expect(scrollView.contentOffset.x).toBe(1200);
    await touch.drag(MIDDLE, slowly(-80, 0));
    await touch.wait(600);
    expect(scrollView.contentOffset.x).toBe(1300);
  });
});

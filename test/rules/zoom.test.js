// Who gets the fingers on a scroll view that zooms.
import { PanGestureRecognizer } from 'touchchain';
import { describe, expect, test } from 'vitest';
import { MIDDLE, recognize, slowly, take, takeRuns } from '../support/mount.js';
import { rounded, zoomable } from '../support/scroll-view.js';

describe('zoom', () => {
  test('a pinch zooms about its middle, and tells the delegate', async () => {
    const { touch, scrollView } = zoomable();
    await touch.pinch({ x: 150, y: 200 }, { scale: 2, holdAfter: 150 });
    expect([takeRuns(), rounded(scrollView.contentOffset)]).toEqual([
      ['begin photo', 'zoom', 'end photo 2.0'],
      [150, 200],
    ]);
    expect(scrollView.contentSize).toEqual({ width: expect.closeTo(800), height: expect.closeTo(1200) });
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
});

// The limits and animations of a zoom, on the virtual clock.
import { ScrollView } from 'touchchain';
import { describe, expect, test } from 'vitest';
import { $, MIDDLE, mount, take, takeRuns } from '../support/mount.js';
import { ANIMATED, mountScroller, rounded, zoomable, zoomLogger } from '../support/scroll-view.js';

describe('zoom', () => {
  test('needs both a range and something to zoom', async () => {
    const { touch, scrollView } = mountScroller({ delegate: zoomLogger });
    const pinches = [scrollView.pinchGestureRecognizer];
    Object.assign(scrollView, { maximumZoomScale: 3, delegate: {} });
    pinches.push(scrollView.pinchGestureRecognizer);
    await touch.pinch(MIDDLE, { scale: 2 });
    scrollView.zoomScale = 2;
    expect([pinches, scrollView.zoomScale]).toEqual([[null, null], 1]);
    scrollView.delegate = zoomLogger;
    expect(scrollView.pinchGestureRecognizer.name).toBe('zoom');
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
    const scrollView = new ScrollView($('list'), { maximumZoomScale: 3, delegate: zoomLogger });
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

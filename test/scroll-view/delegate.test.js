// Delegates that call back into their scroll view, on the virtual clock.
import { ScrollView } from 'touchchain';
import { expect, test } from 'vitest';
import { $, element, log, MIDDLE, take, takeRuns } from '../support/mount.js';
import { ANIMATED, mountScroller, setContent, zoomable, zoomLogger } from '../support/scroll-view.js';

const glideLogger = {
  scrollViewWillBeginDecelerating: () => log('glide'),
  scrollViewDidEndDecelerating: ({ contentOffset }) => log(`rest at ${contentOffset.x}`),
};

test('a pinch can catch the zoom that the delegate began at the end of the last', async () => {
  const scrollViewDidEndZooming = (view) => view.setZoomScale(1, ANIMATED);
  const { touch, scrollView } = zoomable({ delegate: { ...zoomLogger, scrollViewDidEndZooming } });
  for (const rest of [50, 2000]) {
    await touch.pinch(MIDDLE, { scale: 2 });
    await touch.wait(rest);
  }
  const rested = scrollView.zoomScale;
  await touch.pinch(MIDDLE, { scale: 2 });
  expect([rested, scrollView.zoomScale]).toEqual([1, expect.closeTo(2)]);
});

test('setting the scale that it has cuts short neither a pinch, its bounce nor an animation', async () => {
  const scrollViewDidZoom = (view) => Object.assign(view, { zoomScale: view.zoomScale });
  const { touch, scrollView } = zoomable({ delegate: { ...zoomLogger, scrollViewDidZoom } });
  await touch.pinch(MIDDLE, { scale: 6 });
  await touch.wait(400);
  scrollView.setZoomScale(1.5, ANIMATED);
  await touch.wait(400);
  expect(take()).toEqual(['begin photo', 'end photo 3.0', 'begin photo', 'end photo 1.5']);
});

test('two views can mirror each other', async () => {
  const { touch, scrollView } = zoomable();
  const html = element('#other', '500 0 400 600 overflow-x:auto;overflow-y:auto', element('#copy', '0 0 400 600'));
  document.body.insertAdjacentHTML('beforeend', html);
  setContent('other', 400, 600);
  const other = new ScrollView($('other'), { maximumZoomScale: 3 });
  const mirror = (to, id) => ({
    viewForZooming: () => $(id),
    scrollViewDidZoom: ({ zoomScale }) => (to.zoomScale = zoomScale),
  });
  scrollView.delegate = { ...zoomLogger, ...mirror(other, 'photo') };
  other.delegate = mirror(scrollView, 'copy');
  await touch.pinch(MIDDLE, { scale: 2 });
  expect([take(), other.zoomScale]).toEqual([['begin photo', 'end photo 2.0'], scrollView.zoomScale]);
});

test('a pager loops when its delegate moves the offset in mid-turn', async () => {
  const scrollViewDidScroll = (view) => {
    if (view.contentOffset.x < 200) view.contentOffset = { x: view.contentOffset.x + 1200, y: 0 };
  };
  const delegate = { ...glideLogger, scrollViewDidScroll };
  const { touch } = mountScroller({ isPagingEnabled: true, contentOffset: { x: 400, y: 0 }, delegate }, [2000, 600]);
  await touch.swipe(MIDDLE, 'right', { distance: 80 });
  await touch.wait(1000);
  expect(take()).toEqual(['glide', 'rest at 1200']);
});

test('a tap in mid-turn ends one glide and begins another', async () => {
  const { touch } = mountScroller({ isPagingEnabled: true, delegate: glideLogger }, [2000, 600]);
  await touch.swipe(MIDDLE, 'left', { distance: 250 });
  await touch.tap(MIDDLE);
  await touch.wait(1000);
  expect(take()).toEqual(['glide', expect.stringMatching(/^rest at [23]/), 'glide', 'rest at 400']);
});

test('the scale outlasts limits that are equal, and a delegate that has lost its view until the next touch', async () => {
  const { touch, scrollView } = zoomable({ zoomScale: 3 });
  take();
  Object.assign(scrollView, { minimumZoomScale: 3 }, { maximumZoomScale: 8 });
  scrollView.delegate = { ...zoomLogger };
  scrollView.delegate.viewForZooming = () => null;
  expect([scrollView.pinchGestureRecognizer, scrollView.zoomScale, take()]).toEqual([null, 3, []]);
  await touch.tap(MIDDLE);
  expect([scrollView.zoomScale, takeRuns()]).toEqual([1, ['zoom']]);
});

test('a delegate that answers each report with a change does not hang the page', () => {
  const scrollViewDidScroll = (view) => (view.contentOffset = { x: 0, y: view.contentOffset.y === 10 ? 20 : 10 });
  const { scrollView } = mountScroller({ delegate: { scrollViewDidScroll } });
  scrollView.contentOffset = { x: 0, y: 10 };
  expect([10, 20]).toContain(scrollView.contentOffset.y);
});

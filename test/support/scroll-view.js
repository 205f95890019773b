// Scroll views in jsdom, which lays nothing out, so the size of the content is given.
import { ScrollView } from 'touchchain';
import { $, element, list, log, mount, view } from './mount.js';

export function setContent(id, scrollWidth, scrollHeight) {
  Object.defineProperties($(id), {
    scrollWidth: { value: scrollWidth, configurable: true },
    scrollHeight: { value: scrollHeight, configurable: true },
  });
}

export const table = view('#page', '0 0 400 600', list('#list', view('#row', '0 0 400 3000')));

/** A scroller of 400 by 600 around `#row`, which is 3,000 px high. */
export function mountList(options, html = table) {
  const mounted = mount(html);
  setContent('list', 400, 3000);
  return { ...mounted, scrollView: new ScrollView($('list'), options) };
}

/** One around `#photo`, which scrolls both ways. */
export function mountScroller(options, [width, height] = [400, 3000], ViewClass = ScrollView) {
  const scroller = element('#list', '0 0 400 600 overflow-x:auto;overflow-y:auto', element('#photo', '0 0 400 600'));
  const mounted = mount(view('#page', '0 0 400 600', scroller));
  setContent('list', width, height);
  return { ...mounted, scrollView: new ViewClass($('list'), options) };
}

export const logger = {
  scrollViewWillBeginDragging: () => log('begin'),
  scrollViewDidScroll: () => log('scroll'),
  scrollViewDidEndDragging: (_, willDecelerate) => log(`end ${willDecelerate}`),
  scrollViewDidEndDecelerating: () => log('rest'),
};

export const ANIMATED = { animated: true };

export const rounded = ({ x, y }) => [Math.round(x) + 0, Math.round(y) + 0];

/** Lets time pass until the view rests, and returns the offset at each millisecond's frame. */
export async function follow(touch, scrollView) {
  const offsets = [];
  while (scrollView.isDecelerating) {
    await touch.wait(1);
    offsets.push(scrollView.contentOffset.y);
  }
  return offsets;
}

export const animationLogger = {
  scrollViewDidScroll: () => log('scroll'),
  scrollViewDidEndDragging: () => log('end'),
  scrollViewWillBeginDecelerating: () => log('glide'),
  scrollViewDidEndDecelerating: () => log('rest'),
  scrollViewDidEndScrollingAnimation: ({ contentOffset }) => log(`arrived at ${contentOffset.y}`),
};

export const zoomLogger = {
  viewForZooming: () => $('photo'),
  scrollViewWillBeginZooming: (_, zoomed) => log(`begin ${zoomed.element.id}`),
  scrollViewDidZoom: () => log('zoom'),
  scrollViewDidEndZooming: (_, zoomed, scale) => log(`end ${zoomed.element.id} ${scale.toFixed(1)}`),
};

export const zoomable = (options) =>
  mountScroller({ maximumZoomScale: 3, delegate: zoomLogger, ...options }, [400, 600]);

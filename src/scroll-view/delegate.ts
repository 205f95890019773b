import type { Point } from '../core/point.js';
import type { View } from '../dom/views/view.js';
import type { ScrollView } from './scroll-view.js';

export interface ScrollViewDelegate {
  scrollViewWillBeginDragging?(view: ScrollView): void;
  /** Runs once for each change of `contentOffset`. While the view drives, it runs before the frame is painted. */
  scrollViewDidScroll?(view: ScrollView): void;
  /** Only while the view drives. `velocity` is the offset's, in pixels per second. Return a point to end up there instead. */
  scrollViewWillEndDragging?(view: ScrollView, velocity: Point, target: Point): Point | null | void;
  scrollViewDidEndDragging?(view: ScrollView, willDecelerate: boolean): void;
  /** Follows `scrollViewDidEndDragging` if the content goes on moving. */
  scrollViewWillBeginDecelerating?(view: ScrollView): void;
  scrollViewDidEndDecelerating?(view: ScrollView): void;
  /** An animated `setContentOffset` or `scrollRectToVisible` has arrived. It does not run for one that was cut short. */
  scrollViewDidEndScrollingAnimation?(view: ScrollView): void;

  /** What to zoom: a view or an element inside the scroll view. */
  viewForZooming?(view: ScrollView): View | Element | null | undefined;
  /** A pinch or an animated zoom is about to start. */
  scrollViewWillBeginZooming?(view: ScrollView, zoomedView: View): void;
  /** Runs once for each change of `zoomScale`. */
  scrollViewDidZoom?(view: ScrollView): void;
  /** The pinch or the animation is over, and so is any bounce. */
  scrollViewDidEndZooming?(view: ScrollView, zoomedView: View, scale: number): void;
}

export const DELEGATE_METHODS: readonly (keyof ScrollViewDelegate)[] = [
  'scrollViewWillBeginDragging',
  'scrollViewDidScroll',
  'scrollViewWillEndDragging',
  'scrollViewDidEndDragging',
  'scrollViewWillBeginDecelerating',
  'scrollViewDidEndDecelerating',
  'scrollViewDidEndScrollingAnimation',
  'viewForZooming',
  'scrollViewWillBeginZooming',
  'scrollViewDidZoom',
  'scrollViewDidEndZooming',
];

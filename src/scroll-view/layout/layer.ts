import type { Point } from '../../core/point.js';
import type { Insets } from '../settings.js';

/** What the app has asked of a scroll view's layout. */
export interface Plan {
  readonly insets: Insets;
  /** The element's own offset where `contentOffset` is 0. */
  readonly origin: Point;
  /** Whether the content must keep its size under an inset, as pages must. */
  readonly keepsSizes: boolean;
  readonly zoomed: Element | undefined;
  readonly scale: number;
}

/** Styles that a scroll view lays over the page's own. A layer measures as it is put on, and knows of no other. */
export interface Layer {
  putOn(plan: Plan): void;
  takeOff(): void;
  /** Brings the scroller's range up to date, and moves nothing. Call it while nothing is stretched. */
  fitRange(): void;
}

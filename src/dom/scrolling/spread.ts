import { centroid, distance } from '../../core/point.js';
import { PINCH_DISTANCE } from '../../core/thresholds.js';
import type { ScrollDecision } from './decision.js';
import { allowsZoom, pinchZoomOf } from './scrollers.js';

export const travelOf = ({ point, start }: ScrollDecision): number => distance(point, start);

/**
 * Whether two fingers mean to zoom the page: they move apart, or together on a page that is zoomed in. One
 * of them may rest, if `mayRest` says that it is not just a thumb that holds the phone.
 */
export function isZooming(first: ScrollDecision, second: ScrollDecision, mayRest: boolean): boolean {
  const spread = distance(first.point, second.point) - distance(first.start, second.start);
  if (spread <= 0 && pinchZoomOf(first.target) === 1) return false;

  const shift = distance(centroid([first.point, second.point]), centroid([first.start, second.start]));
  // A finger that moves straight away from a resting one spreads them by twice the shift of their centre.
  const bothMove = Math.abs(spread) > 3 * shift;
  const oneRests = mayRest && Math.abs(spread) >= PINCH_DISTANCE && Math.abs(spread) > 1.5 * shift;
  return (bothMove || oneRests) && allowsZoom(first.target) && allowsZoom(second.target);
}

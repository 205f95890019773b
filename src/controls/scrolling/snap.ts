import { clamp } from '../../core/point.js';
import type { Snapping } from '../../dom/scrolling/snap-points.js';

/** Where CSS scroll snapping has content come to rest, on its way from `position` to `landing`. */
export function snapped(position: number, landing: number, snapping: Snapping | undefined): number {
  if (!snapping) return landing;
  const rests = snapping.areas.map((area) => ({ area, offset: clamp(landing, area.least, area.most) }));
  const byDistanceFrom =
    (point: number) =>
    (a: { offset: number }, b: { offset: number }): number =>
      Math.abs(a.offset - point) - Math.abs(b.offset - point);

  const isPassed = (offset: number): boolean =>
    (offset - position) * (landing - offset) > 0 && Math.abs(offset - position) >= 1;
  const [stop] = rests
    .filter(({ area, offset }) => area.stopsAlways && isPassed(offset))
    .sort(byDistanceFrom(position));
  if (stop) return stop.offset;
  const nearest = rests.sort(byDistanceFrom(landing))[0]!.offset;
  return Math.abs(nearest - landing) <= snapping.reach ? nearest : landing;
}

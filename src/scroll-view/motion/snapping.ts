// Where CSS scroll snapping has content come to rest.

import { clamp } from '../../core/point.js';
import { TURNING_SPEED } from '../../core/thresholds.js';
import { styleOf } from '../../dom/layout/style.js';
import { measuring } from '../../dom/measuring.js';
import { portLengthOf, scrollOffsetOf, type OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import { passesSnapsOn, snapAreaOf, snapReachOf, spanInContent, type Span } from '../../dom/scrolling/snap-points.js';
import { childrenOf } from '../../dom/tree/flat-tree.js';
import { pathInside } from '../measures.js';
import type { Aim } from './physics.js';

/** A way along one axis that content would go if nothing snapped. */
export interface Flight {
  readonly from: number;
  readonly landing: number;
  readonly velocity: number;
}

export interface SnappingScroller {
  readonly scroller: Element;
  readonly snapType: string;
  /** An element in sight, from which the search spreads. */
  readonly landmark: Element | undefined;
}

interface Stop {
  readonly element: Element;
  /** The offsets at which it lets the scroller rest. */
  readonly area: Span;
}

/** How many stops beyond a flight are looked at on each side, since the DOM's order may not be quite the screen's. */
const SPARE_STOPS = 8;

/** The aim of a flight, if snapping has one for it. It follows its element wherever that moves. */
export function snapAim(snapping: SnappingScroller, axis: OffsetAxis, flight: Flight): Aim | undefined {
  const { scroller, snapType } = snapping;
  const reach = snapReachOf(scroller, axis, snapType);
  if (!reach) return undefined;
  const stop = measuring(() => chooseStop(stopsAround(snapping, axis, flight), flight, reach));
  // Anywhere within an element that is larger than the scroller will do.
  if (!stop || (flight.landing > stop.area[0] && flight.landing < stop.area[1])) return undefined;

  const end = flight.landing <= stop.area[0] ? 0 : 1;
  const endOfArea = (): number | undefined => measuring(() => snapAreaOf(stop.element, scroller, axis))?.[end];
  // A stop may be only a part of its element's area.
  const inset = stop.area[end] - endOfArea()!;
  return () => {
    const place = endOfArea();
    return place === undefined ? undefined : place + inset;
  };
}

function chooseStop(stops: readonly Stop[], { from, landing, velocity }: Flight, reach: number): Stop | undefined {
  const restAt = ({ area }: Stop): number => clamp(landing, ...area);
  const nearestTo = (offset: number, some: readonly Stop[]): Stop | undefined =>
    [...some].sort((a, b) => Math.abs(restAt(a) - offset) - Math.abs(restAt(b) - offset))[0];
  const direction = Math.sign(landing - from);
  const ahead = stops.filter((stop) => direction * (restAt(stop) - from) >= 1);

  const barriers = ahead.filter(
    (stop) => direction * (landing - restAt(stop)) > 0 && styleOf(stop.element).scrollSnapStop === 'always',
  );
  if (barriers.length) return nearestTo(from, barriers);
  // A flick never falls back to where it came from.
  const mustGoOn = Math.abs(velocity) > TURNING_SPEED && reach === Infinity && ahead.length > 0;
  const nearest = nearestTo(landing, mustGoOn ? ahead : stops);
  return nearest && Math.abs(restAt(nearest) - landing) <= reach ? nearest : undefined;
}

/** The stops along a flight, and a few on each side. The rest of a long list is left unmeasured. */
function stopsAround({ scroller, landmark }: SnappingScroller, axis: OffsetAxis, { from, landing }: Flight): Stop[] {
  const stopOf = (element: Element): Stop | undefined => {
    const area = snapAreaOf(element, scroller, axis);
    return area && { element, area };
  };
  const stopsIn = (element: Element): Stop[] => {
    const stop = stopOf(element);
    if (stop && !isInSightAcross(element, scroller, axis)) return [];
    if (stop && stop.area[0] === stop.area[1]) return [stop];
    const inner = passesSnapsOn(element) ? childrenOf(element).flatMap(stopsIn) : [];
    return stop ? [...partsAround(stop, inner, scroller, axis), ...inner] : inner;
  };

  const inside = pathInside(scroller, landmark);
  // The search starts from the outermost element that snaps, or that keeps its own content's snapping to itself.
  const path = inside.slice(
    Math.max(
      0,
      inside.findLastIndex((each) => stopOf(each) ?? !passesSnapsOn(each)),
    ),
  );
  if (!path[0]) return childrenOf(scroller).flatMap(stopsIn);

  const isBeyond = ({ area }: Stop): boolean =>
    area[1] <= Math.min(from, landing) || area[0] >= Math.max(from, landing);
  const stops = stopsIn(path[0]);
  for (const side of ['previousElementSibling', 'nextElementSibling'] as const) {
    // In a grid, the stops of one row count as one.
    const spares = new Set<number>();
    for (const level of path) {
      for (let sibling = level[side]; sibling && spares.size < SPARE_STOPS; sibling = sibling[side]) {
        for (const stop of stopsIn(sibling)) {
          stops.push(stop);
          if (isBeyond(stop)) spares.add(stop.area[0]);
        }
      }
    }
  }
  return stops;
}

/** A browser snaps to nothing that lies out of sight along the other axis. */
function isInSightAcross(element: Element, scroller: Element, axis: OffsetAxis): boolean {
  const across = axis === 'x' ? 'y' : 'x';
  const [start, end] = spanInContent(element, scroller, across);
  const offset = scrollOffsetOf(scroller)[across];
  return end >= offset && start <= offset + portLengthOf(scroller, across);
}

/** In an element that is larger than it, a scroller may rest at the start, and wherever no inner stop is in sight. */
function partsAround({ element, area }: Stop, inner: readonly Stop[], scroller: Element, axis: OffsetAxis): Stop[] {
  const port = portLengthOf(scroller, axis);
  let parts: Span[] = [area];
  for (const stop of inner) {
    const [start, end] = spanInContent(stop.element, scroller, axis);
    const cut = ([least, most]: Span): Span[] => [
      [least, Math.min(most, start - port)],
      [Math.max(least, end), most],
    ];
    parts = parts.flatMap(cut).filter(([least, most]) => least <= most);
  }
  return [...parts, [area[0], area[0]] as const].map((part): Stop => ({ element, area: part }));
}

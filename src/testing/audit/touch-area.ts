// Measures the area that really takes a target's touches, by asking the hit test.

import { centreOf, rectContains, sidesOf, type Point, type Rect } from '../../core/point.js';
import { fragmentsOf, frameOf, isEmpty } from '../../dom/layout/frame.js';
import { styleOf } from '../../dom/layout/style.js';
import type { OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import { closest, descendantsOf, parentOf } from '../../dom/tree/flat-tree.js';
import { labelledBy } from '../../dom/tree/native-controls.js';
import { labelsOf } from '../diagnosis/aim.js';
import { ownViewOf } from '../diagnosis/refusal.js';
import { gridIn, ringAround } from '../diagnosis/shape.js';
import { isOffScreen, LENGTHS } from '../diagnosis/sight.js';
import { isControl, isPartOf } from './controls.js';
import { quickHitAt } from './quick-hit.js';

/** Pixels to which an edge is found. */
const PRECISION = 0.25;

/** Pixels. A browser may find a box this far outside its edge, and so take as much from its neighbour. */
const BLUR = 1.01;

/** Pixels by which an area may fall short, since layout rounds. */
const TOLERANCE = 0.5;

/** Pixels. */
const HAIRLINE = 1;

/** How many points are tried on a circle. */
const CIRCLE_POINTS = 8;

/** Cells along each side of the grid in which a large box is searched, and overflowing children that are tried. */
const MOST_CELLS = 8;
const MOST_CHILDREN = 8;

/** The result of a measurement. `best` is the widest part that was found. */
export type Size =
  | { readonly verdict: 'enough' }
  | { readonly verdict: 'none' }
  | { readonly verdict: 'too small'; readonly best: Rect };

type Span = readonly [start: number, end: number];

const thicknessOf = ({ width, height }: Rect): number => Math.min(width, height);

export class TouchArea {
  readonly #target: Element;
  readonly #diameter: number;

  /** `diameter` is that of the circle that the area should hold. */
  constructor(target: Element, diameter: number) {
    this.#target = target;
    this.#diameter = diameter;
  }

  /** Whether a touch on an element would be the target's. A control inside it keeps its own. */
  owns(hit: Element): boolean {
    const target = this.#target;
    if (labelledBy(hit) === target) return true;
    return closest(hit, (each) => each === target || (isControl(each) && !isPartOf(each, target))) === target;
  }

  readonly takes = (point: Point): boolean => {
    const hit = isOffScreen(this.#target, point) ? undefined : quickHitAt(this.#target, point);
    return hit !== undefined && this.owns(hit);
  };

  measure(): Size {
    const tried: Rect[] = [];
    for (const [start, box] of this.#starts()) {
      if (tried.some((rect) => this.#isHopeless(rect) && rectContains(rect, start)) || !this.takes(start)) continue;
      if (this.#holdsCircleAt(start, TOLERANCE / 2)) return { verdict: 'enough' };
      const rect = this.#stretchFrom(start, box);
      if (!this.#isHopeless(rect) && this.#holdsCircleAt(centreOf(rect), BLUR)) return { verdict: 'enough' };
      tried.push(rect);
    }
    const [best] = tried.sort((a, b) => thicknessOf(b) - thicknessOf(a));
    return best ? { verdict: 'too small', best } : { verdict: 'none' };
  }

  /** Points to search from, the likeliest first, each with the box that probably bounds the area there. */
  *#starts(): Generator<readonly [Point, Rect]> {
    const target = this.#target;
    const boxes = [target, ...labelsOf(target)].flatMap(boxesOf).filter((box) => !isEmpty(box));
    for (const box of boxes.sort((a, b) => thicknessOf(b) - thicknessOf(a))) yield [centreOf(box), box];

    const own = frameOf(target);
    const overflows = (box: Rect): boolean => !isEmpty(box) && !rectContains(own, centreOf(box));
    const children = descendantsOf(target).map(frameOf).filter(overflows).slice(0, MOST_CHILDREN);
    for (const box of children) yield [centreOf(box), box];

    const cellsIn = (length: number): number =>
      Math.min(MOST_CELLS, Math.max(3, Math.ceil((2 * length) / this.#diameter)));
    for (const box of boxes) {
      for (const point of gridIn(box, cellsIn(box.width), cellsIn(box.height))) yield [point, box];
    }
  }

  #isHopeless(rect: Rect): boolean {
    return thicknessOf(rect) < this.#diameter - TOLERANCE;
  }

  /** `leeway` is taken off the radius. */
  #holdsCircleAt(centre: Point, leeway: number): boolean {
    return ringAround(centre, Math.max(0, this.#diameter / 2 - leeway), CIRCLE_POINTS).every(this.takes);
  }

  /** How far the area reaches across and down from near a point, up to a diameter each way. */
  #stretchFrom(start: Point, box: Rect): Rect {
    const middleOf = ([from, to]: Span): number => (from + to) / 2;
    let across = this.#spanThrough(start, 'x', box);
    const [top, bottom] = this.#spanThrough({ x: middleOf(across), y: start.y }, 'y', box);
    const y = middleOf([top, bottom]);
    // A round area is wider through its middle.
    if (Math.abs(y - start.y) > BLUR) across = this.#spanThrough({ x: middleOf(across), y }, 'x', box);
    return { x: across[0], y: top, width: across[1] - across[0], height: bottom - top };
  }

  #spanThrough(point: Point, axis: OffsetAxis, box: Rect): Span {
    const from = point[axis];
    const reachOf = (sign: number, guess: number): number =>
      this.#reach((way) => this.takes({ ...point, [axis]: from + sign * way }), guess);
    return [from - reachOf(-1, from - box[axis]), from + reachOf(1, box[axis] + box[LENGTHS[axis]] - from)];
  }

  /** How far a test holds. `guess` is where the box ends, which is nearly always the answer, and an exact one. */
  #reach(holdsAt: (way: number) => boolean, guess: number): number {
    const most = this.#diameter;
    if (guess > 0 && guess < most && holdsAt(guess - BLUR) && !holdsAt(guess + BLUR)) return guess;
    if (holdsAt(most / 2) && holdsAt(most)) return most;
    let [inside, outside] = [0, most];
    while (outside - inside > PRECISION) {
      const middle = (inside + outside) / 2;
      if (holdsAt(middle)) inside = middle;
      else outside = middle;
    }
    return outside;
  }
}

/** An element's boxes, with its slop if it is a view. */
function boxesOf(element: Element): Rect[] {
  const { top = 0, right = 0, bottom = 0, left = 0 } = sidesOf(ownViewOf(element)?.hitSlop ?? 0);
  const fragments = fragmentsOf(element);
  return (fragments.length > 1 ? fragments : [withDividers(element)]).map(({ x, y, width, height }) => ({
    x: x - left,
    y: y - top,
    width: width + left + right,
    height: height + top + bottom,
  }));
}

/** A control that fills a row of a list is as high as the row, though a hairline between the rows takes a pixel of it. */
function withDividers(element: Element): Rect {
  const frame = frameOf(element);
  for (let row = parentOf(element); row && frameOf(row).height <= frame.height + 2 * HAIRLINE; row = parentOf(row)) {
    const { y, height } = frameOf(row);
    const [top, bottom] = [styleOf(row).borderTopWidth, styleOf(row).borderBottomWidth].map((width) =>
      parseFloat(width),
    );
    const isFilled = Math.abs(y + top! - frame.y) + Math.abs(height - top! - bottom! - frame.height) < PRECISION;
    if (isFilled && height > frame.height) return { ...frame, y, height };
  }
  return frame;
}

/** What follows the name of a target whose widest part is `best`. */
export function describeSmallArea(best: Rect, diameter: number): string {
  const room =
    thicknessOf(best) >= diameter - TOLERANCE
      ? 'with gaps or notches'
      : `about ${Math.round(thicknessOf(best))} px ${best.width < best.height ? 'wide' : 'high'}`;
  return (
    `takes touches in an area ${room}, which cannot hold a circle of ${diameter} px. ` +
    'Make it larger, add to that area with padding, a pseudo-element or data-hit-slop, or move whatever overlaps it.'
  );
}

import { add, clamp, ORIGIN, subtract, type Point, type Rect } from '../../core/point.js';
import { frameOf, hasLayout } from '../../dom/layout/frame.js';
import { isReversed } from '../../dom/scrolling/scroll-range.js';
import type { Span } from '../../dom/scrolling/snap-points.js';
import { AXES, boundedBy, EDGES, isNear, isSamePoint, mapAxes, type PerAxis } from '../axes.js';
import { portOf, spacingOf, spanOf } from '../measures.js';
import { hasInsets, totalOf, type Insets } from '../settings.js';

/** The content along one axis at a scale of 1, and the room that it has, in the scroller's own offsets. */
interface AxisLayout {
  /** Where the page has put it. */
  readonly start: number;
  /** The share of any free room that goes before it. */
  readonly alignment: number;
  /** Where the room inside the scroller's padding and the inset starts, and its length. */
  readonly roomStart: number;
  readonly room: number;
  readonly countsDown: boolean;
}

/** The share by which the proportions of two sizes may differ, and still be those of one picture. */
const SAME_SHAPE = 0.02;

const shapeOf = ({ x, y }: Point): number => Math.min(x, y) / Math.max(x, y);

/** One measurement of the element that a scroll view zooms, and the arithmetic of where it goes at any scale. */
export class ZoomedContent {
  declare readonly element: Element;
  /** At a scale of 1. */
  declare readonly size: Point;
  declare readonly port: Point;
  /** The scroller's padding and the inset, on both sides together. */
  declare readonly surround: Point;
  /** That at which it was last drawn. */
  scale = 1;

  readonly #axes: PerAxis<AxisLayout>;
  readonly #hasInsets: boolean;
  /** The middle of the room, in the scroller's port. */
  readonly #middle: Point;

  /** It only reads the page, which must have none of the scroll view's styles on the element. */
  constructor(scroller: Element, element: Element, insets: Insets) {
    const port = portOf(scroller);
    // In jsdom, content that was given no size fills the view.
    const { width, height } = frameOf(element);
    const given = hasLayout(scroller) ? ORIGIN : { x: width || port.x, y: height || port.y };
    const spans = mapAxes((axis) => (given[axis] ? ([0, given[axis]] as const) : spanOf(element, scroller, axis)));
    // Measuring through a transform is off by a hair.
    const size = mapAxes((axis) => Math.round(64 * (spans[axis][1] - spans[axis][0])) / 64);
    const axes = mapAxes((axis): AxisLayout => {
      const [start] = spans[axis];
      const [before, after] = spacingOf(scroller, 'padding', axis);
      const free = port[axis] - before - after - size[axis];
      return {
        start,
        // Content keeps the alignment that CSS gave it, and is centred if it filled the view.
        alignment: free < 1 ? 0.5 : clamp((start - before) / free, 0, 1),
        roomStart: before + insets[EDGES[axis][0]],
        room: port[axis] - before - after - totalOf(insets)[axis],
        countsDown: isReversed(scroller, axis),
      };
    });
    this.element = element;
    this.size = size;
    this.port = port;
    this.surround = mapAxes((axis) => port[axis] - axes[axis].room);
    this.#axes = axes;
    this.#hasInsets = hasInsets(insets);
    this.#middle = mapAxes((axis) => axes[axis].roomStart + axes[axis].room / 2);
  }

  /** Whether it is where the page has put it, at some scale. */
  isUntouchedAt(scale: number): boolean {
    return scale === 1 && !this.#hasInsets;
  }

  /**
   * The scroller's offset that has the same in the middle as `offset` had for an earlier measurement. It gives nothing
   * if the content has only grown or shrunk, since the offset then holds the reader's place as it does with no zoom.
   */
  offsetAfter(old: ZoomedContent, offset: Point, wasHidden: boolean): Point | undefined {
    if (this.scale === 1 && old.scale === 1) return undefined;
    const isSameView = !wasHidden && this.scale === old.scale && isSamePoint(this.port, old.port);
    if (isSameView && !this.#isRescaled(old)) return undefined;
    return this.offsetToCentre(this.pointLike(old.pointInMiddle(offset), old), this.scale);
  }

  /** The point that shows what `point` did in an earlier measurement. */
  pointLike(point: Point, old: ZoomedContent): Point {
    if (isSamePoint(this.port, old.port) && !this.#isRescaled(old)) return point;
    return mapAxes((axis) => this.size[axis] * (old.size[axis] ? point[axis] / old.size[axis] : 0.5));
  }

  /** The greatest scale at which a rectangle of it fits. A side with no length, or no room, sets no limit. */
  scaleToShow({ width, height }: Rect): number {
    return Math.min(this.#axes.x.room / width || Infinity, this.#axes.y.room / height || Infinity);
  }

  /** The point of the content that is in the middle, while the scroller has an offset. */
  pointInMiddle(offset: Point): Point {
    return this.pointAt(add(offset, this.#middle));
  }

  /** The scroller's offset that brings a point as near the middle as the edges allow, at some scale. */
  offsetToCentre(point: Point, scale: number): Point {
    return this.bounded(subtract(this.offsetOf(point, scale), this.#middle), scale);
  }

  /** The point of the content that lies at an offset. */
  pointAt(offset: Point): Point {
    const corner = this.offsetOf(ORIGIN);
    return mapAxes((axis) => (offset[axis] - corner[axis]) / this.scale);
  }

  /** The offset at which a point of the content lies, at some scale. */
  offsetOf(point: Point, scale: number = this.scale): Point {
    return mapAxes((axis) => {
      const { start, alignment, roomStart, room, countsDown } = this.#axes[axis];
      if (this.isUntouchedAt(scale)) return start + point[axis];
      const free = room - scale * this.size[axis];
      const overflowBefore = countsDown ? free : 0;
      return roomStart + (free < 0 ? overflowBefore : free * alignment) + scale * point[axis];
    });
  }

  /** The scroller's own offsets at some scale. */
  rangesAt(scale: number): PerAxis<Span> {
    return mapAxes((axis) => {
      const { room, countsDown } = this.#axes[axis];
      const length = Math.max(0, scale * this.size[axis] - room);
      return countsDown ? [-length, 0] : [0, length];
    });
  }

  /** The nearest offset that the scroller can have at some scale. */
  bounded(offset: Point, scale: number): Point {
    return boundedBy(this.rangesAt(scale), offset);
  }

  /** Whether it is another element than before, or has been scaled or turned as a whole. */
  #isRescaled(old: ZoomedContent): boolean {
    if (this.element !== old.element || !old.size.x || !old.size.y) return true;
    const hasNewSides = AXES.every((axis) => !isNear(this.size[axis], old.size[axis]));
    return hasNewSides && Math.abs(shapeOf(this.size) / shapeOf(old.size) - 1) < SAME_SHAPE;
  }
}

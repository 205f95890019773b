import { add, clamp, ORIGIN, subtract, type Point, type Rect } from '../../core/point.js';
import { frameOf, hasLayout } from '../../dom/layout/frame.js';
import { isSet, scrollsOn, styleOf } from '../../dom/layout/style.js';
import { together, type CleanUp } from '../../dom/listen.js';
import { isReversed, type OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import { SIDES, spanInContent } from '../../dom/scrolling/snap-points.js';
import { AXES, EDGES, isSamePoint, mapAxes, type PerAxis } from '../axes.js';
import { overrideStyle } from '../override-style.js';
import { contentLengthsOf, isUndrawn, portOf } from '../scroller.js';
import { holdRangeOpen } from '../stretch/strut.js';

/** How the content lies along one axis at a scale of 1, in the scroller's own offsets. */
interface Lie {
  readonly start: number;
  readonly length: number;
  /** Where the room inside the scroller's padding starts, and its length. */
  readonly roomStart: number;
  readonly room: number;
  /** Those of both sides together. */
  readonly padding: number;
  readonly margins: number;
  readonly isReversed: boolean;
}

/** The element that a scroll view zooms. It is drawn at a scale, and placed so that the range is exactly its size. */
export class ZoomedContent {
  readonly element: Element;
  /** At a scale of 1. */
  readonly size: Point;

  readonly #scroller: Element;
  readonly #lies: PerAxis<Lie>;
  /** The size of the scroller inside its padding, and the middle of that in its port. */
  readonly #room: Point;
  readonly #middle: Point;
  /** The factors of the page's own `scale`, which may mirror it. */
  readonly #ownScale: string[];
  #scale = 1;
  #undo: CleanUp | undefined;

  constructor(scroller: Element, element: Element) {
    const { scale } = styleOf(element);
    this.element = element;
    this.#scroller = scroller;
    this.#ownScale = isSet(scale) ? scale.split(' ') : ['1'];
    const lies = this.#measure();
    this.#lies = lies;
    this.size = mapAxes((axis) => lies[axis].length);
    this.#room = mapAxes((axis) => lies[axis].room);
    this.#middle = mapAxes((axis) => lies[axis].roomStart + lies[axis].room / 2);
  }

  /** Whether it was drawn as large as an earlier measurement, in as much room. */
  looksLike(old: ZoomedContent): boolean {
    return this.#scale === old.#scale && isSamePoint(this.size, old.size) && isSamePoint(this.#room, old.#room);
  }

  /** The point that lies as far across it as `point` did in an earlier measurement. */
  pointLike(point: Point, { size }: ZoomedContent): Point {
    return mapAxes((axis) => (size[axis] ? point[axis] * (this.size[axis] / size[axis]) : this.size[axis] / 2));
  }

  /** The greatest scale at which a rectangle of it fits. A side with no length, or no room, sets no limit. */
  scaleToShow({ width, height }: Rect): number {
    return Math.min(this.#room.x / width || Infinity, this.#room.y / height || Infinity);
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
    return mapAxes((axis) => (offset[axis] - this.#startAt(axis, this.#scale)) / this.#scale);
  }

  /** The offset at which a point of the content lies, at some scale. */
  offsetOf(point: Point, scale: number = this.#scale): Point {
    return mapAxes((axis) => this.#startAt(axis, scale) + scale * point[axis]);
  }

  /** The nearest offset that the scroller can have at some scale. */
  bounded(offset: Point, scale: number): Point {
    return mapAxes((axis) => {
      const { length, room, isReversed: countsDown } = this.#lies[axis];
      const range = Math.max(0, scale * length - room);
      return countsDown ? clamp(offset[axis], -range, 0) : clamp(offset[axis], 0, range);
    });
  }

  /** Leaves the element as the page has it. */
  undraw(): void {
    this.#undo?.();
    this.#undo = undefined;
  }

  draw(scale: number): void {
    const [element, scroller, lies] = [this.element, this.#scroller, this.#lies];
    // There is nothing to measure. It stays as it was last seen, until it is fitted again.
    if (scale !== 1 && isUndrawn(scroller)) return;
    this.undraw();
    this.#scale = scale;
    if (scale === 1) return;

    const undos = [overrideStyle(element, 'scale', this.#ownScale.map((own) => Number(own) * scale).join(' '))];
    if (hasLayout(scroller)) {
      for (const axis of AXES) undos.push(...this.#tuckAway(axis, scale));
      // Where the scale has put it depends on the page's own origin and transform, so that is measured.
      undos.push(overrideStyle(element, 'translate', 'none'));
      const shift = AXES.map((axis) => `${this.#startAt(axis, scale) - spanInContent(element, scroller, axis)[0]}px`);
      // A stretch adds to this with an animation, which an important value would overrule.
      undos.push(overrideStyle(element, 'translate', shift.join(' '), ''));
      undos.push(
        holdRangeOpen(
          scroller,
          mapAxes((axis) => Math.floor(scale * lies[axis].length + lies[axis].padding)),
        ),
      );
    }
    this.#undo = together(...undos.reverse());
  }

  /**
   * The box that the content has at a scale of 1 still takes up room, and WebKit scales its margin too. Whatever of
   * these would lengthen the range goes before the start, where nothing scrolls.
   */
  #tuckAway(axis: OffsetAxis, scale: number): (CleanUp | undefined)[] {
    const { length, room, margins, isReversed: countsDown } = this.#lies[axis];
    const excess = scale < 1 && length > room + 1 ? (1 - scale) * length : 0;
    if (!excess && !margins) return [];
    const [start, end] = countsDown ? [...EDGES[axis]].reverse() : EDGES[axis];
    return [
      overrideStyle(this.element, `margin-${start}`, `${margins - excess}px`),
      overrideStyle(this.element, `margin-${end}`, '0'),
    ];
  }

  /** Content that is smaller than the room keeps the alignment that CSS gave it, and is centred if it filled the room. */
  #startAt(axis: OffsetAxis, scale: number): number {
    const { start, length, roomStart, room, isReversed: countsDown } = this.#lies[axis];
    if (scale === 1) return start;
    const free = room - scale * length;
    if (free < 0) return countsDown ? roomStart + free : roomStart;
    return roomStart + free * (length > room - 1 ? 0.5 : clamp((start - roomStart) / (room - length), 0, 1));
  }

  #measure(): PerAxis<Lie> {
    const [element, scroller] = [this.element, this.#scroller];
    const port = portOf(scroller);
    // In jsdom, content that was given no size fills the view.
    const { width, height } = frameOf(element);
    const given = hasLayout(scroller) ? ORIGIN : { x: width || port.x, y: height || port.y };
    return mapAxes((axis) => {
      const [start, end] = given[axis] ? [0, given[axis]] : spanInContent(element, scroller, axis);
      const [before = 0, after = 0] = SIDES[axis].map((side) => parseFloat(styleOf(scroller)[`padding${side}`]) || 0);
      const padding = before + after;
      // Measuring through a transform is off by a hair, which must not pass for a new size.
      return {
        start,
        length: Math.round(64 * (end - start)) / 64,
        roomStart: before,
        room: port[axis] - padding,
        padding,
        margins: SIDES[axis].reduce((sum, side) => sum + (parseFloat(styleOf(element)[`margin${side}`]) || 0), 0),
        isReversed: isReversed(scroller, axis),
      };
    });
  }
}

/**
 * Keeps the scrollbars that a scroller has now, and returns the undo. Those that a zoom brings on may take room from
 * the content, which has to be measured with them.
 */
export function holdScrollbars(scroller: Element): CleanUp {
  const [content, port] = [contentLengthsOf(scroller), portOf(scroller)];
  const barred = AXES.filter((axis) => content[axis] > port[axis] && scrollsOn(scroller, axis));
  return together(...barred.map((axis) => overrideStyle(scroller, `overflow-${axis}`, 'scroll')));
}

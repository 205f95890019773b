import { clamp, ORIGIN, type Point } from '../../core/point.js';
import { frameOf, hasLayout } from '../../dom/layout/frame.js';
import { styleOf } from '../../dom/layout/style.js';
import { together, type CleanUp } from '../../dom/listen.js';
import { isReversed, type OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import { SIDES, spanInContent } from '../../dom/scrolling/snap-points.js';
import { AXES, EDGES, mapAxes, type PerAxis } from '../axes.js';
import { overrideStyle } from '../override-style.js';
import { portOf } from '../scroller.js';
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
  readonly #scroller: Element;
  readonly #lies: PerAxis<Lie>;
  #scale = 1;
  #undo: CleanUp | undefined;

  constructor(scroller: Element, element: Element) {
    this.element = element;
    this.#scroller = scroller;
    this.#lies = this.#measure();
  }

  /** At a scale of 1. */
  get size(): Point {
    return mapAxes((axis) => this.#lies[axis].length);
  }

  /** The size of the scroller, inside its padding. */
  get room(): Point {
    return mapAxes((axis) => this.#lies[axis].room);
  }

  /** The middle of that room, in the scroller's port. */
  get middle(): Point {
    return mapAxes((axis) => this.#lies[axis].roomStart + this.#lies[axis].room / 2);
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

  draw(scale: number): void {
    const [element, scroller, lies] = [this.element, this.#scroller, this.#lies];
    this.#undo?.();
    this.#undo = undefined;
    this.#scale = scale;
    if (scale === 1) return;

    const undos = [overrideStyle(element, 'scale', `${scale}`)];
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

import { ORIGIN, subtract, type Point } from '../../core/point.js';
import { hasLayout } from '../../dom/layout/frame.js';
import { isSet, styleOf } from '../../dom/layout/style.js';
import { together, type CleanUp } from '../../dom/listen.js';
import { isReversed } from '../../dom/scrolling/scroll-range.js';
import { spanInContent } from '../../dom/scrolling/snap-points.js';
import { childrenOf } from '../../dom/tree/flat-tree.js';
import { AXES, EDGES, LENGTHS, mapAxes } from '../axes.js';
import { overrideStyle } from '../override-style.js';
import { contentLengthsOf, contentParentOf, outerSizeOf, portOf } from '../scroller.js';
import { NO_INSETS, type Insets } from '../settings.js';
import { holdRangeOpen } from '../stretch/strut.js';
import { isAbsolute, watchRows, watchSizes } from './watch.js';

/** Real room around a scroller's content. It is padding, so wheels reach it and sticky headers stop below it. */
export class Inset {
  sides = NO_INSETS;
  /** The element's own offset where `contentOffset` is 0. */
  origin = ORIGIN;

  readonly #scroller: Element;
  readonly #didGoStale: () => void;
  #undos: (CleanUp | undefined)[] = [];

  /** `didGoStale` runs when the page has changed something that the room was measured by. Set it again then. */
  constructor(scroller: Element, didGoStale: () => void) {
    this.#scroller = scroller;
    this.#didGoStale = didGoStale;
  }

  /** That of both sides of each axis. */
  get total(): Point {
    return mapAxes((axis) => this.sides[EDGES[axis][0]] + this.sides[EDGES[axis][1]]);
  }

  /** The size of the content, given that which the element reports. jsdom's never has the inset in it. */
  without(lengths: Point): Point {
    return hasLayout(this.#scroller) ? subtract(lengths, this.total) : lengths;
  }

  set(sides: Insets): void {
    const scroller = this.#scroller;
    together(...this.#undos.reverse())();
    this.#undos = [];
    this.sides = sides;
    this.origin = mapAxes((axis) => (isReversed(scroller, axis) ? 0 - sides[EDGES[axis][1]] : sides[EDGES[axis][0]]));
    if (hasLayout(scroller) && AXES.some((axis) => this.total[axis] > 0)) this.#makeRoom();
  }

  #makeRoom(): void {
    const { origin, total } = this;
    const scroller = this.#scroller;
    const parent = contentParentOf(scroller);
    const placeOf = (row: Element): Point => mapAxes((axis) => spanInContent(row, scroller, axis)[0]);
    const positioned = childrenOf(parent).filter(isAbsolute);
    const [places, content] = [positioned.map(placeOf), contentLengthsOf(scroller)];
    const isSizeFixed = this.#keepSize();
    for (const [side, length] of Object.entries(this.sides).filter(([, each]) => each > 0)) {
      this.#add(scroller, `padding-${side}`, length);
      this.#add(scroller, `scroll-padding-${side}`, length);
    }

    // Padding moves nothing that is positioned against the scroller itself, and adds no room after it.
    const moves = positioned.map((row, index) => subtract(placeOf(row), places[index]!));
    for (const axis of AXES.filter((each) => origin[each])) {
      const leftBehind = positioned.filter((_, index) => Math.abs(moves[index]![axis]) < 0.5);
      const margin = `margin-${EDGES[axis][origin[axis] > 0 ? 0 : 1]}`;
      for (const row of leftBehind) this.#add(row, margin, Math.abs(origin[axis]));
    }
    const port = portOf(scroller);
    const range = mapAxes((axis) => (content[axis] > port[axis] ? content[axis] + total[axis] : 0));
    this.#undos.push(
      holdRangeOpen(scroller, range),
      watchRows(parent, positioned.length, this.#didGoStale),
      watchSizes(scroller, isSizeFixed, this.#didGoStale),
    );
  }

  /** The scroller must not grow by its padding. Returns whether that took a size in pixels. */
  #keepSize(): boolean {
    const scroller = this.#scroller;
    const before = outerSizeOf(scroller);
    this.#undos.push(overrideStyle(scroller, 'box-sizing', 'border-box'));
    const after = outerSizeOf(scroller);
    const changed = AXES.filter((axis) => after[axis] !== before[axis]);
    for (const axis of changed) this.#undos.push(overrideStyle(scroller, LENGTHS[axis], `${before[axis]}px`));
    return changed.length > 0;
  }

  #add(element: Element, property: string, length: number): void {
    const own = styleOf(element).getPropertyValue(property);
    this.#undos.push(overrideStyle(element, property, `calc(${isSet(own) ? own : '0px'} + ${length}px)`));
  }
}

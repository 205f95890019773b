import { ORIGIN, subtract, type Point } from '../core/point.js';
import { hasLayout } from '../dom/layout/frame.js';
import { isSet, styleOf } from '../dom/layout/style.js';
import { together, windowOf, type CleanUp } from '../dom/listen.js';
import { isReversed, portLengthOf } from '../dom/scrolling/scroll-range.js';
import { spanInContent } from '../dom/scrolling/snap-points.js';
import { childrenOf, isElement } from '../dom/tree/flat-tree.js';
import { AXES, EDGES, mapAxes } from './axes.js';
import { overrideStyle } from './override-style.js';
import { contentLengthsOf, contentParentOf } from './scroller.js';
import { NO_INSETS, type Insets } from './settings.js';
import { holdRangeOpen } from './stretch/strut.js';

const isAbsolute = (node: Node): boolean => isElement(node) && styleOf(node).position === 'absolute';

/** The declarations in a `style` attribute that place and size an element. */
const placeIn = (style: string | null): string =>
  String(style?.match(/(^| )(top|left|right|bottom|width|height):[^;]*/g));

const hasMovedRow = ({ target, oldValue }: MutationRecord, parent: Element): boolean =>
  target.parentNode === parent &&
  isAbsolute(target) &&
  placeIn(oldValue) !== placeIn((target as Element).getAttribute('style'));

/** Real room around a scroller's content. It is padding, so wheels reach it and sticky headers stop below it. */
export class Inset {
  sides = NO_INSETS;
  /** The element's own offset where `contentOffset` is 0. */
  origin = ORIGIN;

  readonly #scroller: Element;
  #undos: (CleanUp | undefined)[] = [];

  constructor(scroller: Element) {
    this.#scroller = scroller;
  }

  /** That of both sides of each axis. */
  get total(): Point {
    return mapAxes((axis) => this.sides[EDGES[axis][0]] + this.sides[EDGES[axis][1]]);
  }

  /** The size of the content, given that which the element reports. jsdom's never has the inset in it. */
  without(lengths: Point): Point {
    return hasLayout(this.#scroller) ? subtract(lengths, this.total) : lengths;
  }

  /** `didChangeRows` runs when a positioned row comes, goes or moves. It has to be given its room by setting this again. */
  set(sides: Insets, didChangeRows?: () => void): void {
    const scroller = this.#scroller;
    together(...this.#undos.reverse())();
    this.#undos = [];
    this.sides = sides;
    this.origin = mapAxes((axis) => (isReversed(scroller, axis) ? 0 - sides[EDGES[axis][1]] : sides[EDGES[axis][0]]));
    if (!hasLayout(scroller) || AXES.every((axis) => this.total[axis] === 0)) return;

    const parent = contentParentOf(scroller);
    const placesOf = (row: Element): Point => mapAxes((axis) => spanInContent(row, scroller, axis)[0]);
    const positioned = childrenOf(parent).filter(isAbsolute);
    const [places, content] = [positioned.map(placesOf), contentLengthsOf(scroller)];
    this.#pad();

    // Padding moves nothing that is positioned against the scroller itself, and adds no room after it.
    const moved = positioned.map(placesOf);
    positioned.forEach((row, index) => {
      for (const axis of AXES.filter(
        (each) => this.origin[each] && Math.abs(moved[index]![each] - places[index]![each]) < 0.5,
      )) {
        this.#add(row, `margin-${EDGES[axis][this.origin[axis] > 0 ? 0 : 1]}`, Math.abs(this.origin[axis]));
      }
    });
    const overflows = mapAxes((axis) => content[axis] > portLengthOf(scroller, axis));
    this.#undos.push(
      holdRangeOpen(
        scroller,
        mapAxes((axis) => (overflows[axis] ? content[axis] + this.total[axis] : 0)),
      ),
    );

    const matters = (record: MutationRecord): boolean => {
      if (record.type === 'attributes') return hasMovedRow(record, parent);
      return record.target === parent && (positioned.length > 1 || [...record.addedNodes].some(isAbsolute));
    };
    const observer = new (windowOf(scroller).MutationObserver)((records) => {
      if (records.some(matters)) didChangeRows?.();
    });
    const styles = { subtree: true, attributeFilter: ['style'], attributeOldValue: true };
    observer.observe(parent, { childList: true, ...(positioned.length ? styles : {}) });
    this.#undos.push(() => observer.disconnect());
  }

  #pad(): void {
    const scroller = this.#scroller as HTMLElement;
    const sizeNow = (): number[] => [scroller.offsetWidth, scroller.offsetHeight];
    // The scroller itself must not grow by its padding.
    const before = sizeNow();
    this.#undos.push(overrideStyle(scroller, 'box-sizing', 'border-box'));
    sizeNow().forEach((length, index) => {
      if (length !== before[index]) {
        this.#undos.push(overrideStyle(scroller, index ? 'height' : 'width', `${before[index]}px`));
      }
    });
    for (const [side, length] of Object.entries(this.sides).filter(([, each]) => each > 0)) {
      this.#add(scroller, `padding-${side}`, length);
      this.#add(scroller, `scroll-padding-${side}`, length);
    }
  }

  #add(element: Element, property: string, length: number): void {
    const own = styleOf(element).getPropertyValue(property);
    this.#undos.push(overrideStyle(element, property, `calc(${isSet(own) ? own : '0px'} + ${length}px)`));
  }
}

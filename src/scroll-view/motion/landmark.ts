import { centreOf, type Point } from '../../core/point.js';
import { elementsAt } from '../../dom/hit-testing/element-stack.js';
import { frameOf, hasLayout, isEmpty, viewportOf } from '../../dom/layout/frame.js';
import { styleOf } from '../../dom/layout/style.js';
import { measuring } from '../../dom/measuring.js';
import { isDocumentScroller, scrollOffsetOf } from '../../dom/scrolling/scroll-range.js';
import { spanInContent, type Span } from '../../dom/scrolling/snap-points.js';
import { isPage } from '../../dom/tree/flat-tree.js';
import { AXES, mapAxes, type PerAxis } from '../axes.js';
import { pathInside, portOf } from '../measures.js';

/** How many siblings on each side are searched for one in sight. It is more than a frame can pass. */
const SEARCHED = 60;

/**
 * An element in sight, and where it lies in the scroller's content. Scrolling never changes that place, so a change
 * shows that the page has moved its content. Measure it only while nothing is stretched.
 */
export class Landmark {
  declare element: Element | undefined;

  readonly #scroller: Element;
  #spans: PerAxis<Span> | undefined;
  #isStale = false;

  /** `touched` saves a search, if it is in the content. */
  constructor(scroller: Element, touched: Element | undefined) {
    this.#scroller = scroller;
    this.element = touched;
    this.renew();
  }

  /** Whether the page has taken it away. */
  get isGone(): boolean {
    return !!this.element && isEmpty(frameOf(this.element));
  }

  /** How far its two ends have moved in the content along each axis, since it was renewed. */
  shifts(): PerAxis<readonly number[]> {
    const [element, before] = [this.element, this.#spans];
    if (!element || !before || this.isGone) return mapAxes(() => []);
    const spans = measuring(() => this.#spansOf(element));
    return mapAxes((axis) => spans[axis].map((end, index) => end - before[axis][index]!));
  }

  /** Moves on to a neighbour if it has been scrolled out of sight. Otherwise nothing is measured. */
  keepInSight(offset: Point, port: Point): void {
    if (this.#isStale || (this.#spans && !isInSight(this.#spans, offset, port))) this.renew();
  }

  /** The content has been scaled. It is measured again when it is next needed. */
  forget(): void {
    this.#spans = undefined;
    this.#isStale = true;
  }

  renew(): void {
    this.#isStale = false;
    if (!hasLayout(this.#scroller)) return;
    measuring(() => {
      const element = this.#near(this.element) ?? this.#near(this.#inMiddle());
      this.element = element;
      this.#spans = element && this.#spansOf(element);
    });
  }

  /** The first that is in sight of an element, its siblings, its parent and so on. */
  #near(start: Element | undefined): Element | undefined {
    const scroller = this.#scroller;
    const inside = pathInside(scroller, start).filter((each) => !isPage(each));
    const offset = scrollOffsetOf(scroller);
    const port = portOf(scroller);
    const serves = (element: Element | null | undefined): boolean =>
      !!element && !isEmpty(frameOf(element)) && isInSight(this.#spansOf(element), offset, port) && !isPinned(element);

    // Nothing inside a pinned element moves with the content.
    for (const element of inside.slice(Math.max(0, inside.findLastIndex(isPinned)))) {
      let [before, after]: (Element | null | undefined)[] = [element, element.nextElementSibling];
      for (let count = 0; count < SEARCHED && (before ?? after); count++) {
        const found = [before, after].find(serves);
        if (found) return found;
        [before, after] = [before?.previousElementSibling, after?.nextElementSibling];
      }
    }
    return undefined;
  }

  #spansOf(element: Element): PerAxis<Span> {
    return mapAxes((axis) => spanInContent(element, this.#scroller, axis));
  }

  #inMiddle(): Element | undefined {
    const scroller = this.#scroller;
    const port = isDocumentScroller(scroller) ? viewportOf(scroller) : frameOf(scroller);
    return elementsAt(scroller, centreOf(port)).find((each) => pathInside(scroller, each).length > 0);
  }
}

export const isPinned = (element: Element): boolean => ['fixed', 'sticky'].includes(styleOf(element).position);

const isInSight = (spans: PerAxis<Span>, offset: Point, port: Point): boolean =>
  AXES.every((axis) => spans[axis][1] > offset[axis] && spans[axis][0] < offset[axis] + port[axis]);

import type { OffsetAxis } from '../../../dom/scrolling/scroll-range.js';
import { isScroller, touchActionOf } from '../../../dom/scrolling/scrollers.js';
import { pathOf } from '../../../dom/tree/flat-tree.js';

const AXES: readonly OffsetAxis[] = ['x', 'y'];

/** The values that forbid something. Safari drops one with any other keyword, such as `pan-left`. */
const RESTRICTION = /^(none|pan-x|pan-y|pinch-zoom| )+$/;

/** What `touch-action` lets the system do with one sequence of touches. */
export class TouchAction {
  /** Each value that applies to any of the fingers. */
  readonly #values: string[] = [];

  /** The axes of the window along which the fingers may scroll. */
  get panAxes(): OffsetAxis[] {
    return AXES.filter((axis) => this.#allows(`pan-${axis}`));
  }

  get allowsZoom(): boolean {
    return this.#allows('pinch-zoom');
  }

  get isNone(): boolean {
    return !this.panAxes.length && !this.allowsZoom;
  }

  get isManipulation(): boolean {
    return this.#values.includes('manipulation') && !this.#values.some((value) => RESTRICTION.test(value));
  }

  /**
   * Call it before the page hears of the finger. Values come down from parents however those are positioned, and
   * start afresh at each scroller.
   */
  noteLanding(target: Element): void {
    for (const element of pathOf(target)) {
      this.#values.push(touchActionOf(element));
      if (AXES.some((axis) => isScroller(element, axis))) return;
    }
  }

  #allows(keyword: string): boolean {
    return this.#values.every((value) => !RESTRICTION.test(value) || value.includes(keyword));
  }
}

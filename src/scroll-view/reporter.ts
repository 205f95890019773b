import { checkPoint } from '../core/checks.js';
import { guard } from '../core/guard.js';
import { distance, type Point } from '../core/point.js';
import type { ScrollView } from './scroll-view.js';
import { isUndrawn } from './scroller.js';

/** Tells a scroll view's delegate what happens, once each, whoever moves the content. Nothing here throws. */
export class Reporter {
  readonly #view: ScrollView;
  /** The offset that the delegate last heard of. Unknown at first, since reading it would force a layout. */
  #reported?: Point;
  #isReporting = false;

  constructor(view: ScrollView) {
    this.#view = view;
  }

  /** Whether the delegate is hearing of a new offset at this moment. */
  get isReporting(): boolean {
    return this.#isReporting;
  }

  /** Notes the offset before a change, unless that is known. */
  willScroll(): void {
    this.#reported ??= this.#view.contentOffset;
  }

  didScroll(): void {
    if (this.#isReporting || isUndrawn(this.#view.element)) return;
    this.#isReporting = true;
    this.#reportChange();
    // The delegate may have set the offset. It hears of that too, but cannot start an endless round.
    this.#reportChange();
    this.#isReporting = false;
  }

  willBeginDragging(): void {
    this.willScroll();
    guard(() => this.#view.delegate?.scrollViewWillBeginDragging?.(this.#view));
  }

  willEndDragging(velocity: Point, target: Point): Point | undefined {
    return guard(() => {
      const answer = this.#view.delegate?.scrollViewWillEndDragging?.(this.#view, velocity, { ...target });
      return answer == null ? undefined : checkPoint('the target that scrollViewWillEndDragging returns', answer);
    });
  }

  didEndDragging(willDecelerate: boolean): void {
    guard(() => this.#view.delegate?.scrollViewDidEndDragging?.(this.#view, willDecelerate));
  }

  didEndDecelerating(): void {
    this.didScroll();
    guard(() => this.#view.delegate?.scrollViewDidEndDecelerating?.(this.#view));
  }

  #reportChange(): void {
    const offset = this.#view.contentOffset;
    if (this.#reported && distance(offset, this.#reported) === 0) return;
    this.#reported = offset;
    guard(() => this.#view.delegate?.scrollViewDidScroll?.(this.#view));
  }
}

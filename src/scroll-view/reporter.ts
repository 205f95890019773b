import { guard } from '../core/guard.js';
import type { Point } from '../core/point.js';
import { isSamePoint } from './axes.js';
import type { ScrollViewDelegate } from './delegate.js';
import type { ScrollView } from './scroll-view.js';
import { isUndrawn } from './scroller.js';

type Method<Name extends keyof ScrollViewDelegate> = NonNullable<ScrollViewDelegate[Name]>;

/** A method's parameters, after the view. */
type Details<Name extends keyof ScrollViewDelegate> =
  Parameters<Method<Name>> extends [unknown, ...infer Rest] ? Rest : never;

/** Tells a scroll view's delegate what happens, once each, whoever moves the content. Nothing here throws. */
export class Reporter {
  /** Whether the delegate is hearing of a new offset at this moment. */
  isReporting = false;

  readonly #view: ScrollView;
  /** The offset that the delegate last heard of. Unknown at first, since reading it would force a layout. */
  #reported?: Point;

  constructor(view: ScrollView) {
    this.#view = view;
  }

  tell<Name extends keyof ScrollViewDelegate>(
    name: Name,
    ...details: Details<Name>
  ): ReturnType<Method<Name>> | undefined {
    const { delegate } = this.#view;
    const method = delegate?.[name] as ((...all: unknown[]) => ReturnType<Method<Name>>) | undefined;
    return guard(() => method?.call(delegate, this.#view, ...details));
  }

  /** Notes the offset before a change, unless that is known. */
  willScroll(): void {
    this.#reported ??= this.#view.contentOffset;
  }

  didScroll(): void {
    if (this.isReporting || isUndrawn(this.#view.element)) return;
    this.isReporting = true;
    this.#reportChange();
    // The delegate may have set the offset. It hears of that too, but cannot start an endless round.
    this.#reportChange();
    this.isReporting = false;
  }

  didEndDragging(isDecelerating: () => boolean): void {
    const willDecelerate = isDecelerating();
    this.tell('scrollViewDidEndDragging', willDecelerate);
    if (willDecelerate && isDecelerating()) this.tell('scrollViewWillBeginDecelerating');
  }

  didEndDecelerating(): void {
    this.didScroll();
    this.tell('scrollViewDidEndDecelerating');
  }

  #reportChange(): void {
    const offset = this.#view.contentOffset;
    if (this.#reported && isSamePoint(offset, this.#reported)) return;
    this.#reported = offset;
    this.tell('scrollViewDidScroll');
  }
}

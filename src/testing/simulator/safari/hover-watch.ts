import { centreOf, rectsOverlap } from '../../../core/point.js';
import { frameOf, isFrameless, viewportOf } from '../../../dom/layout/frame.js';
import { isClipped } from '../../../dom/layout/geometry.js';
import { isHidden, opacityWithin } from '../../../dom/layout/style.js';
import { measuring } from '../../../dom/measuring.js';
import { descendantsOf } from '../../../dom/tree/flat-tree.js';
import { CLICK_EVENTS, hearersOf, isClickableByNature, isControl, type Spot } from './clickable.js';
import type { Listeners } from './listeners.js';

const HOVER_EVENTS = ['mouseover', 'mouseenter', 'mousemove'];

/** Watches whether a tap's mouse move brings up something clickable, such as a menu. The tap is then only a hover. */
export class HoverWatch {
  readonly #root: Element;
  readonly #listeners: Listeners;
  readonly #before: ReadonlySet<Element>;

  /** Call it before the mouse move. Returns nothing for a control, which is always clicked, or if nothing hears the move. */
  static begin({ element, owner }: Spot, listeners: Listeners): HoverWatch | undefined {
    const mayBeHeard = !listeners.isComplete || hearersOf(element).some((each) => listeners.has(each, HOVER_EVENTS));
    if (isControl(owner) || !mayBeHeard) return undefined;
    return new HoverWatch(element.ownerDocument.documentElement, listeners);
  }

  private constructor(root: Element, listeners: Listeners) {
    this.#root = root;
    this.#listeners = listeners;
    this.#before = new Set(measuring(() => this.#clickables().filter(isInSight)));
  }

  get hasNewContent(): boolean {
    return measuring(() => this.#clickables().some((element) => !this.#before.has(element) && isInSight(element)));
  }

  #clickables(): Element[] {
    return descendantsOf(this.#root).filter(
      (element) => isClickableByNature(element) || this.#listeners.has(element, CLICK_EVENTS),
    );
  }
}

/** Safari overlooks what is only a pixel wide or high. */
function isInSight(element: Element): boolean {
  const frame = frameOf(element);
  const hasRoom =
    isFrameless(element) ||
    (Math.min(frame.width, frame.height) > 1 &&
      rectsOverlap(frame, viewportOf(element)) &&
      !isClipped(element, centreOf(frame)));
  return hasRoom && !isHidden(element) && opacityWithin(element, null) > 0;
}

// An audit asks about thousands of points. At most of them nothing could make touchchain's hit test differ from the
// browser's, which is many times as fast.

import type { View } from '../../core/host.js';
import { rectContains, rectsOverlap, type Point, type Rect } from '../../core/point.js';
import { probeOn } from '../../dom/hit-testing/probe.js';
import { frameOf, hasLayout, viewportOf } from '../../dom/layout/frame.js';
import { boxContains, fromWindow, isNear } from '../../dom/layout/geometry.js';
import { remembered } from '../../dom/measuring.js';
import { contains, descendantsOf } from '../../dom/tree/flat-tree.js';
import { factsFor } from '../diagnosis/any-copy.js';
import { hitAt } from '../diagnosis/reach.js';
import { overrides, ownViewOf, whyUntouchable } from '../diagnosis/refusal.js';

interface Nearby {
  readonly element: Element;
  readonly frame: Rect;
  readonly slop: View['hitSlop'];
}

/** The views that could have a say on the screen. Null if the app overrides hit testing, and so could answer anything. */
const nearbyViewsOf = remembered((root: Element): Nearby[] | null => {
  const views = [root, ...descendantsOf(root)].flatMap((each) => probeOn(each)?.window ?? ownViewOf(each) ?? []);
  if (views.some((view) => overrides(view, 'hitTest') || overrides(view, 'pointInside'))) return null;
  return views
    .filter((view) => view !== view.window)
    .map(({ element, hitSlop }) => ({ element, frame: frameOf(element), slop: hitSlop }))
    .filter(({ frame, slop }) => slop || rectsOverlap(frame, viewportOf(root)));
});

/** The views around an element, from the inside out. Null if any of them, or their window, takes no touches. */
const viewsAround = remembered((element: Element): Element[] | null => {
  const around: Element[] = [];
  for (let view: View | null | undefined = factsFor(element)?.viewAround(element); view; view = view.superview) {
    if (whyUntouchable(view)) return null;
    if (view !== view.window) around.push(view.element);
  }
  return around;
});

/** As `hitAt`. Call it while `measuring`. */
export function quickHitAt(aim: Element, point: Point): Element | undefined {
  const isReadable = hasLayout(aim) && (aim.getRootNode() as Partial<ShadowRoot>).mode !== 'closed';
  const top = isReadable ? topAt(aim.ownerDocument, point) : null;
  return top && isUndisputed(top, point) ? top : hitAt(aim, point);
}

/** Null where a shadow root answers with its own host, as it does for text in a slot. */
function topAt(scope: Document | ShadowRoot, point: Point): Element | null {
  const top = scope.elementFromPoint(point.x, point.y);
  if (!top?.shadowRoot) return top;
  return top.shadowRoot === scope ? null : topAt(top.shadowRoot, point);
}

/** Whether no other view is near a point, and it is in each superview. Content may spill out of its own view. */
function isUndisputed(top: Element, point: Point): boolean {
  const nearby = nearbyViewsOf(top.ownerDocument.documentElement);
  const around = nearby && viewsAround(top);
  if (!around?.slice(1).every((view) => boxContains(view, fromWindow(view, point)))) return false;
  return !nearby!.some(
    ({ element, frame, slop }) =>
      (slop ? isNear(element, point, slop) : rectContains(frame, point)) && !contains(element, top),
  );
}

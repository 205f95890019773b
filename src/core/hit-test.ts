import type { View } from './host.js';
import type { Point } from './point.js';
import type { ResponderEvent } from './responder-event.js';
import { MINIMUM_ALPHA } from './thresholds.js';
import { tracers } from './trace.js';

/** UIKit's hit test: the view that gets a touch at `point`, which is in the coordinates of `view`. */
export function hitTest(view: View, point: Point, event: ResponderEvent | null): View | null {
  if (!view.isUserInteractionEnabled) return null;
  if (isInvisible(view) || !view.pointInside(point, event)) {
    // Null, unless a dialog or the like has escaped from this view to the point.
    return view.hitTestOverlays(point, event);
  }

  for (const subview of view.subviewsAt(point)) {
    const hit = ask(subview, view.convertPoint(point, subview), event);
    if (hit) return hit;
  }
  return view.isSolidAt(point) ? view : null;
}

/** Calls a view's `hitTest`, which the app may have overridden, in sight of the tracers. */
export function ask(view: View, point: Point, event: ResponderEvent | null): View | null {
  const answer = view.hitTest(point, event) ?? null;
  for (const tracer of tracers) tracer.answered?.(view, point, answer);
  return answer;
}

/** Whether a view is hidden or transparent. */
export const isInvisible = (view: View): boolean => view.isHidden || view.alpha <= MINIMUM_ALPHA;

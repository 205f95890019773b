import { ask, isInvisible } from '../../core/hit-test.js';
import type { View } from '../../core/host.js';
import type { Point } from '../../core/point.js';
import type { ResponderEvent } from '../../core/responder-event.js';
import { isTopLayer, overlayOf } from '../layout/style.js';
import { closest, contains, pathOf } from '../tree/flat-tree.js';
import { sceneOf } from './scene.js';

/** Hit-tests the dialogs, popovers and fixed content inside a view that has refused a point. They escape its bounds. */
export function hitTestOverlays(view: View, point: Point, event: ResponderEvent | null): View | null {
  const { element } = view;
  const { layers, aroundOverlays, content } = sceneOf(view, point);
  // Each row of a long list may refuse the point, and must not cost a search of all the others.
  if (!aroundOverlays.has(element)) return null;
  // Fixed content escapes only the bounds. The top layer also escapes opacity and inertness.
  const escapeOf = isInvisible(view) ? (each: Element) => closest(each, isTopLayer) : overlayOf;
  const escapees = layers.filter((layer) => escapeOf(layer) !== escapeOf(element) && contains(element, layer));
  const holders = new Set(escapees.flatMap(pathOf));

  for (const subview of view.subviewsAt(point)) {
    if (!holders.has(subview.element)) continue;
    const hit = ask(subview, view.convertPoint(point, subview), event);
    if (hit) return hit;
  }
  return escapees.includes(content.get(element)!) ? view : null;
}

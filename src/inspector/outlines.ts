import type { TouchWindow, View } from '../core/host.js';
import { centreOf, cornersOf, rectsOverlap, sidesOf, type Sides } from '../core/point.js';
import { frameOf, isEmpty } from '../dom/layout/frame.js';
import { isClipped } from '../dom/layout/geometry.js';
import { measuring } from '../dom/measuring.js';
import { nameOfElement } from '../testing/diagnosis/names.js';
import { whyUntouchable } from '../testing/diagnosis/refusal.js';
import { makeSvg } from './elements.js';

/** Draws each view that is on screen, and its slop, where it really is. `hit` is drawn filled, and named. */
export function renderOutlines(window: TouchWindow, hit?: View): SVGElement[] {
  const { bounds } = window;
  const { x, y } = bounds;
  const viewsIn = (view: View): View[] => view.subviews.flatMap((subview) => [subview, ...viewsIn(subview)]);
  const isOnScreen = ({ element }: View): boolean => {
    const frame = frameOf(element);
    return rectsOverlap(frame, bounds) && !isEmpty(frame) && !isClipped(element, centreOf(frame));
  };

  return measuring(() =>
    viewsIn(window)
      .filter(isOnScreen)
      .flatMap((view) => {
        const kind = view === hit ? 'hit' : whyUntouchable(view) ? 'off' : 'view';
        const corner = view.convertPoint({ x: 0, y: 0 });
        return [
          ...(view.hitSlop ? [polygon(view, sidesOf(view.hitSlop), 'slop')] : []),
          polygon(view, {}, kind),
          ...(view === hit
            ? [
                makeSvg(
                  'text',
                  { x: Math.max(corner.x, x + 4), y: Math.max(corner.y - 5, y + 13) },
                  nameOfElement(view.element),
                ),
              ]
            : []),
        ];
      }),
  );
}

function polygon(view: View, { top = 0, right = 0, bottom = 0, left = 0 }: Sides, kind: string): SVGElement {
  const { width, height } = view.bounds;
  const grown = { x: -left, y: -top, width: left + width + right, height: top + height + bottom };
  const corners = cornersOf(grown).map((corner) => view.convertPoint(corner));
  return makeSvg('polygon', { class: kind, points: corners.map(({ x, y }) => `${x || 0},${y || 0}`).join(' ') });
}

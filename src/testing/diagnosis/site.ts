// The middle of a target, where a finger lands if nothing speaks against it.

import { centreOf, ORIGIN, type Point, type Rect } from '../../core/point.js';
import { fragmentsOf, frameOf, isFrameless } from '../../dom/layout/frame.js';
import { boundsOf, toWindow } from '../../dom/layout/geometry.js';
import { measuring } from '../../dom/measuring.js';
import { closest, isPage } from '../../dom/tree/flat-tree.js';
import type { Site } from '../fingers/backend.js';
import { partToAimAt, screenOf } from './sight.js';

/** Pixels. A thinner part of wrapped text, such as that of a `<br>`, is lost when a browser rounds the point. */
const THINNEST_LINE = 2;

const siteIn = (rect: Rect): Site => ({ point: centreOf(rect), width: rect.width, height: rect.height });

export const areaOfSite = ({ point, width, height }: Site): Rect => ({
  x: point.x - width / 2,
  y: point.y - height / 2,
  width,
  height,
});

/**
 * A position in an element's own coordinates, or else its centre. For one that is too large to be seen whole, that is
 * the middle of the part in sight. `screen` is the part of the viewport that shows.
 */
export function siteOf(element: Element, position?: Point, screen: Rect = screenOf(element)): Site {
  return measuring(() => {
    if (isPage(element)) return { ...siteIn(screen), ...(position && { point: position }) };
    const frame = frameOf(element);
    const { width, height } = frame;
    if (position) return { point: toWindow(element, position), width, height };
    if (isFrameless(element)) {
      const framed = closest(element, (each) => !isFrameless(each));
      return { point: framed ? centreOf(frameOf(framed)) : ORIGIN, width, height };
    }
    // The centre of the rectangle around wrapped text may be in none of its lines.
    const fragments = fragmentsOf(element);
    const line = fragments.find((fragment) => Math.min(fragment.width, fragment.height) >= THINNEST_LINE);
    if (line && fragments.length > 1) return siteIn(partToAimAt(element, line, screen));

    const part = partToAimAt(element, frame, screen);
    if (part.width < width || part.height < height) return siteIn(part);
    return { point: toWindow(element, centreOf(boundsOf(element))), width, height };
  });
}

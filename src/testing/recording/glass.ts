import { add, subtract, type Point } from '../../core/point.js';
import { viewportOf } from '../../dom/layout/frame.js';
import { windowOf } from '../../dom/listen.js';
import { screenOf } from '../diagnosis/sight.js';
import { clientPointOf } from '../fingers/client-point.js';

/** A pointer event, or a finger of a touch event. */
export type Placed = Pick<MouseEvent, 'clientX' | 'clientY' | 'screenX' | 'screenY'>;

/**
 * Gives a way to read a finger's later places. A finger that zooms the page, or pans it while it is zoomed, takes the
 * viewport along and seems to stand still in it. So there it is followed on the glass, in the pixels of its landing.
 */
export function followOnGlass(target: Element, landing: Placed): (later: Placed) => Point {
  const visual = windowOf(target).visualViewport;
  if (!visual) return clientPointOf;
  const { scale } = visual;
  const wasZoomed = screenOf(target).width < viewportOf(target).width;
  const onGlass = ({ screenX, screenY }: Placed): Point => ({ x: screenX / scale, y: screenY / scale });
  const offset = subtract(clientPointOf(landing), onGlass(landing));
  return (later) => (wasZoomed || visual.scale !== scale ? add(onGlass(later), offset) : clientPointOf(later));
}

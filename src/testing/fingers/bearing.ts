import { centreOf, subtract, type Point, type Rect } from '../../core/point.js';
import { directionOf, type Direction } from '../../gestures/direction.js';

/** The side of an area toward which a point lies, allowing for the area's shape. */
export function bearingIn(area: Rect, point: Point): Direction {
  const { x, y } = subtract(point, centreOf(area));
  return directionOf({ x: x / area.width, y: y / area.height });
}

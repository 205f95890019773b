import type { Point } from '../../core/point.js';

/** Where a pointer event, or a finger of a touch event, is in the viewport. A script's may have no coordinates. */
export const clientPointOf = ({ clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Point => ({
  x: clientX || 0,
  y: clientY || 0,
});

import { modifierFlagsOf } from '../../core/modifier-flags.js';
import type { Sample } from '../../core/touch.js';

export const sampleOf = (event: PointerEvent, readings?: Sample['readings']): Sample => ({
  x: event.clientX || 0,
  y: event.clientY || 0,
  timestamp: event.timeStamp,
  force: event.pressure,
  majorRadius: Math.max(event.width, event.height) / 2 || 0,
  modifierFlags: modifierFlagsOf(event),
  tilt: event.pointerType === 'pen' ? tiltOf(event) : undefined,
  readings,
});

/** Older browsers give only the pen's lean along each axis, in degrees. */
function tiltOf({
  azimuthAngle = 0,
  altitudeAngle = Math.PI / 2,
  tiltX = 0,
  tiltY = 0,
}: Partial<PointerEvent>): Sample['tilt'] {
  if (altitudeAngle < Math.PI / 2 || !(tiltX || tiltY)) {
    return { azimuth: azimuthAngle, altitude: altitudeAngle };
  }
  const [x = 0, y = 0] = [tiltX, tiltY].map((degrees) => Math.tan((degrees * Math.PI) / 180));
  return { azimuth: Math.atan2(y, x), altitude: Math.atan2(1, Math.hypot(x, y)) };
}

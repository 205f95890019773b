// How the two fingers of a pinch or a rotation land.

import { checkFinite } from '../../core/checks.js';
import type { Sighting } from './backend.js';
import { checkPositive } from './checks.js';
import type { Line } from './scripts.js';
import type { TwoFingerOptions } from './vocabulary.js';

/** Pixels between two fingers at their widest, and the share of a smaller target that they may span. */
const WIDEST_SPAN = 240;
const SPAN_SHARE = 0.7;

/** Pixels below which two fingers would be one. */
const NARROWEST_SPAN = 16;

/** Checks the options, and gives the line between the fingers for any site. */
export function startLineFor(options: TwoFingerOptions, scale: number, turn: number): (sighting: Sighting) => Line {
  const { startDistance, startAngle: angle = 0 } = options;
  checkFinite('startAngle', angle);
  if (startDistance !== undefined) {
    checkPositive('startDistance', startDistance);
    return () => ({ length: startDistance, angle });
  }
  return (sighting) => {
    const { width, height } = sighting;
    const room = turn ? Math.min(width, height) : chordOf(width, height, angle);
    const wanted = Math.min(WIDEST_SPAN, room * SPAN_SHARE || WIDEST_SPAN) / Math.max(scale, 1);
    return { length: Math.min(wanted, Math.max(NARROWEST_SPAN, roomOnScreen(sighting, angle))), angle };
  };
}

/** The length of a line through the middle of a box. */
const chordOf = (width: number, height: number, angle: number): number =>
  Math.min(width / Math.abs(Math.cos(angle)), angle ? height / Math.abs(Math.sin(angle)) : Infinity);

/** The longest line around a site whose ends are a pixel inside the screen. */
function roomOnScreen({ point, screen }: Sighting, angle: number): number {
  if (!screen) return Infinity;
  const across = Math.min(point.x - screen.x, screen.x + screen.width - point.x);
  const down = Math.min(point.y - screen.y, screen.y + screen.height - point.y);
  return chordOf(2 * (across - 1), 2 * (down - 1), angle);
}

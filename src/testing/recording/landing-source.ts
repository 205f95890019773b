// Where a written verb lands: on what, and at what position if the middle will not do.

import { distance, ORIGIN, rectContains, subtract, add, type Point } from '../../core/point.js';
import { EDGE_WIDTH } from '../../core/thresholds.js';
import type { Recording } from '../fingers/recording.js';
import type { Notes, Place } from '../fingers/script.js';
import { locatorSource, pointSource, type Options } from './source.js';
import { round } from './tape.js';

/** Pixels from the middle of an element within which a finger was meant to be there. */
const NEAR_MIDDLE = 3;

export type Viewport = Recording['viewport'];

export interface Spot {
  /** In the viewport. */
  readonly point: Point;
  readonly place: Place | undefined;
}

export interface LandingSource {
  readonly target: string;
  readonly options: Options;
}

/** The source of the locator for what a finger landed on. */
export const elementOf = ({ target }: Notes): string | undefined => target && locatorSource(target.locator);

/** `by` is how far the finger goes on from there. */
export function landingSource({ point, place }: Spot, viewport: Viewport, by: Point = ORIGIN): LandingSource {
  if (!place) return { target: pointSource(point), options: {} };
  const target = locatorSource(place.locator);
  const position = willMiddleDo(point, place, viewport, by) ? undefined : positionSource(target, place, viewport);
  return { target, options: { position, force: place.isDisabled || undefined } };
}

function willMiddleDo(point: Point, { fromMiddle, isUniform }: Place, viewport: Viewport, by: Point): boolean {
  if (!fromMiddle) return false;
  if (distance(fromMiddle) <= NEAR_MIDDLE) return true;
  if (!isUniform || !viewport || !distance(by)) return isUniform === true;
  const screen = { ...ORIGIN, ...viewport };
  const isFromEdge = !rectContains(screen, point, -EDGE_WIDTH);
  return !isFromEdge && rectContains(screen, add(subtract(point, fromMiddle), by));
}

/** A share of the element's size holds on any screen. What is longer than the screen goes by its content instead. */
function positionSource(target: string, place: Place, viewport: Viewport): string {
  const along = (offset: number, length: number, room = Infinity, property = ''): string =>
    length > 0 && length <= room ? `${round(offset / length, 3)} * box.${property}` : String(round(offset, 0));
  const x = along(place.x, place.width, viewport?.width, 'clientWidth');
  const y = along(place.y, place.height, viewport?.height, 'clientHeight');
  const position = `{ x: ${x}, y: ${y} }`;
  return position.includes('box') ? `await ${target}.evaluate((box) => (${position}))` : position;
}

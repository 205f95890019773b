// Whether the person made the gesture that was asked for. If not, the try says nothing about the library.
//
// The limits here are stricter than the library's, so that no verdict rests on a gesture that could go either way.

import type { Point } from 'touchchain';
import type { EventLog, ScrollSample } from './event-log.js';
import { distance, type Stroke } from './strokes.js';

/** What was wrong with a gesture, in words for the person who made it. Undefined if nothing was. */
export type Slip = string | undefined;

type Direction = 'left' | 'right' | 'up' | 'down';

/** Pixels that a finger may roll and still be at rest. */
const REST = 9;
/** Pixels that a drag must go, and by which a pinch must change. */
const TRAVEL = 50;
/** Pixels between the taps of a double tap. */
const TAP_SEPARATION = 40;
/** Pixels that a list must coast, and pixels per millisecond at which it does not stop by itself. */
const COAST = 30;
const COAST_SPEED = 0.25;

// Milliseconds.
const LONGEST_TAP = 450;
const LONGEST_PAUSE = 300;
const HOLD = 520;
const EARLIEST_MENU = 300;
const END_OF_COAST = 50;

const TOO_MANY_FINGERS = 'Use one finger.';
const INTERRUPTED = 'The browser or the phone took that touch.';
const OFF_TARGET = 'Your finger landed beside the blue part.';
const NO_FINGER = 'That was not a finger. This check needs a touch screen.';

function slipInCount({ strokes, mostFingers }: EventLog, count: number): Slip {
  if (strokes.length === 0) return NO_FINGER;
  if (mostFingers > 1) return TOO_MANY_FINGERS;
  if (strokes.length !== count) return count === 1 ? 'Touch only once.' : 'Touch twice.';
  return undefined;
}

function slipInTapStroke(stroke: Stroke, target: string): Slip {
  if (!stroke.isOn(target)) return OFF_TARGET;
  if (stroke.state !== 'lifted') return INTERRUPTED;
  if (stroke.reach > REST) return 'Your finger moved too far for a tap.';
  if (stroke.timeWithin(REST) > LONGEST_TAP) return 'That was too long for a tap.';
  return undefined;
}

function heads({ x, y }: Point, from: Point, direction: Direction): boolean {
  const along = { left: from.x - x, right: x - from.x, up: from.y - y, down: y - from.y }[direction];
  const across = direction === 'left' || direction === 'right' ? y - from.y : x - from.x;
  return along > 2 * Math.abs(across);
}

/** The way in which a drag sets off decides who gets it, so the start has to be as straight as the whole. */
function slipInDragStroke(stroke: Stroke, directions: readonly Direction[]): Slip {
  const { first, points } = stroke;
  const farEnough = points.findIndex((point) => distance(point, first) >= TRAVEL);
  if (stroke.state !== 'lifted') return INTERRUPTED;
  if (farEnough < 0) return 'Drag further.';
  const start = points.slice(0, farEnough + 1).filter((point) => distance(point, first) > REST);
  const isStraight = directions.some((direction) => start.every((point) => heads(point, first, direction)));
  return isStraight ? undefined : `Drag straight ${directions.join(' or ')} from the start.`;
}

export function slipInTap(log: EventLog, target = '.target'): Slip {
  return slipInCount(log, 1) ?? slipInTapStroke(log.strokes[0]!, target);
}

export function slipInDoubleTap(log: EventLog): Slip {
  const [one, two] = log.strokes as [Stroke, Stroke];
  const slip = slipInCount(log, 2) ?? slipInTapStroke(one, '.target') ?? slipInTapStroke(two, '.target');
  if (slip) return slip;
  if (two.first.time - one.last.time > LONGEST_PAUSE) return 'The second tap came too late.';
  if (distance(one.first, two.first) > TAP_SEPARATION) return 'Tap the same spot twice.';
  return undefined;
}

export function slipInDrag(log: EventLog, target: string, ...directions: Direction[]): Slip {
  const stroke = log.strokes[0]!;
  return slipInCount(log, 1) ?? (stroke.isOn(target) ? slipInDragStroke(stroke, directions) : OFF_TARGET);
}

export function slipInHoldAndDrag(log: EventLog): Slip {
  const [stroke] = log.strokes;
  if (!stroke) return NO_FINGER;
  if (!stroke.isOn('.target')) return OFF_TARGET;
  if (log.mostFingers > 1) return TOO_MANY_FINGERS;
  // A link's menu that takes the finger is the very fault that the step looks for.
  const rest = stroke.timeWithin(REST);
  if (stroke.state === 'lost' || (stroke.state === 'cancelled' && rest >= EARLIEST_MENU)) return undefined;
  if (rest < HOLD) return 'Hold still for longer.';
  return slipInCount(log, 1) ?? (stroke.reach < TRAVEL ? 'Drag further.' : undefined);
}

/** iOS Safari and Firefox hide the finger that stops a coast. It shows only as a coast that ends at speed. */
export function slipInStoppedFlick(log: EventLog): Slip {
  const [flick, tap] = log.strokes as [Stroke, Stroke?];
  const slip = slipInCount(log, log.strokes.length > 1 ? 2 : 1) ?? slipInDragStroke(flick, ['up']);
  if (slip) return slip;
  const end = log.scrolls.at(-1);
  const atLift = log.scrolls.findLast(({ isAfterLift }) => !isAfterLift) ?? log.scrolls[0];
  if (!end || !atLift || end.offset - atLift.offset < COAST) return 'Flick harder, so that the list goes on by itself.';
  if (finalSpeedOf(log.scrolls) < COAST_SPEED) return 'Tap sooner, while the list is fast.';
  return tap && slipInTapStroke(tap, '.target');
}

function finalSpeedOf(scrolls: readonly ScrollSample[]): number {
  const end = scrolls.at(-1)!;
  const before = scrolls.findLast(({ time }) => time <= end.time - END_OF_COAST) ?? scrolls[0]!;
  return (end.offset - before.offset) / (end.time - before.time);
}

export function slipInSpread({ strokes, mostFingers }: EventLog): Slip {
  const [one, two] = strokes;
  if (!one) return NO_FINGER;
  if (mostFingers !== 2 || strokes.length > 2) return 'Use two fingers, once.';
  if (!two || !one.isOn('.target') || !two.isOn('.target')) return 'Put both fingers on the blue part.';
  if (one.state !== 'lifted' || two.state !== 'lifted') return INTERRUPTED;

  // Only the time in which both were down counts.
  const [start, end] = [two.first.time, Math.min(one.last.time, two.last.time)];
  const placeAt = (stroke: Stroke, time: number): Point => stroke.points.findLast((point) => point.time <= time)!;
  const gapAt = (time: number): number => distance(placeAt(one, time), placeAt(two, time));
  if (distance(placeAt(one, start), one.first) > REST) return 'Put both fingers down before you move them.';
  return end > start && gapAt(end) - gapAt(start) >= TRAVEL ? undefined : 'Spread your fingers further.';
}

export function slipInLocking(log: EventLog): Slip {
  const slip = slipInCount(log, 1);
  if (slip) return slip;
  const stroke = log.strokes[0]!;
  if (!stroke.isOn('.target')) return OFF_TARGET;
  if (stroke.state === 'lifted' || !log.find('visibilitychange')) return 'Keep holding until the screen is off.';
  return stroke.reach > REST ? 'Keep your finger still.' : undefined;
}

/** A screen reader sends a bare click, or a press with neither the size of a finger nor the pressure of a mouse. */
export function slipInScreenReader(log: EventLog): Slip {
  const press = log.find('pointerdown') as PointerEvent | undefined;
  const isPhysical = press && (press.pressure > 0 || (press.pointerType !== 'mouse' && press.width >= 1));
  const isActivation = Boolean(press ?? log.find('click'));
  return isActivation && !isPhysical && !log.find('keydown') ? undefined : 'That did not come from a screen reader.';
}

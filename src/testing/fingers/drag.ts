// A drag to targets, which its own hold may bring up or move.

import { subtract, type Point } from '../../core/point.js';
import type { Backend } from './backend.js';
import { isPoint } from './checks.js';
import { EdgeDrag } from './edge-drag.js';
import type { Hand } from './hand.js';
import { along, moves, step, type Timing } from './scripts.js';

/** Fingers side by side. */
export interface Row {
  readonly centre: Point;
  readonly points: readonly Point[];
}

interface Plan<Target> extends Row {
  readonly stops: readonly Target[];
  /** Whether the fingers may wait at an edge for a stop that is out of sight. */
  readonly mayScroll: boolean;
  readonly timing: Timing;
  readonly timeout: number | undefined;
}

export async function dragThrough<Target>(
  backend: Backend<Target>,
  hand: Hand<Target>,
  plan: Plan<Target>,
): Promise<void> {
  const { centre, points, stops, timing } = plan;
  const { duration, holdBefore = 0, holdAfter = 0 } = timing;
  const ids = new Map<number, number>();
  const land = async (): Promise<void> => {
    if (!ids.size) await hand.play([step(0, 'down', points)], ids);
  };

  // Without a hold, the fingers stay off the page until the whole way is known.
  if (holdBefore) {
    const waitsForPage = !(await areInSight(backend, stops));
    await land();
    await (waitsForPage ? backend.idle(holdBefore) : backend.wait(holdBefore));
  }

  const to = stops[0]!;
  const first = plan.mayScroll && !isPoint(to) ? await backend.survey(to) : undefined;
  if (first?.sighting === 'outOfSight') {
    await land();
    return new EdgeDrag(backend, hand, { centre, points, ids, to, first, timing }).play();
  }

  const offsets: Point[] = [];
  for (const stop of stops) {
    offsets.push(subtract(isPoint(stop) ? stop : await backend.centreOf(stop, plan.timeout), centre));
  }
  const motion = along(points, offsets);
  await land();
  await hand.play([...moves(motion, duration), step(duration + holdAfter, 'up', motion(1))], ids);
}

/** A stop that is not may be waiting for a timer of the page's own. Any error will come again, when it counts. */
async function areInSight<Target>(backend: Backend<Target>, stops: readonly Target[]): Promise<boolean> {
  for (const stop of stops) {
    const survey = isPoint(stop) ? { sighting: 'visible' } : await backend.survey(stop).catch(() => undefined);
    if (survey?.sighting !== 'visible' && survey?.sighting !== 'covered') return false;
  }
  return true;
}

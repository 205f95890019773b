import { add, centreOf, multiply, subtract } from '../../core/point.js';
import { isSideways, type Direction } from '../../gestures/direction.js';
import type { Backend, Survey } from './backend.js';
import { bearingIn } from './bearing.js';
import type { Hand } from './hand.js';
import { checkOnScreen } from './screen.js';
import type { Script } from './script.js';
import { along, stroke, UNIT_VECTORS } from './scripts.js';

/** The share of the scroller that one drag covers. Being under the whole, it cannot pass over a target. */
const STRIDE = 0.7;

/** Pixels of the shortest drag. A shorter one might be taken for a tap. */
const SHORTEST_STRIDE = 40;

/** The rest before the lift leaves no velocity. */
const TIMING = { duration: 96, holdAfter: 140 };

/** Milliseconds that a list gets to add content at its end, and between two looks at it. */
const PATIENCE = 1000;
const LOOK_INTERVAL = 100;

export interface Search<Target> {
  readonly target: Target;
  readonly within: Target | undefined;
  readonly direction: Direction | undefined;
  readonly maxDrags: number;
  /** Milliseconds to wait at the end of the content. */
  readonly timeout: number | undefined;
}

/** Drags a scroller, a part of its length at a time, until a target is in sight. */
export async function scrollUntilVisible<Target>(
  backend: Backend<Target>,
  hand: Hand<Target>,
  { target, within, direction, maxDrags, timeout = PATIENCE }: Search<Target>,
): Promise<void> {
  let lastFingerprint: string | undefined;
  let [drags, waited] = [0, 0];
  for (;;) {
    const survey = await backend.survey(target, { within });
    const way = wayOf(survey, direction);
    const isAtEnd = survey.ends.includes(way) || survey.fingerprint === lastFingerprint;
    if (survey.sighting === 'visible') return;
    // Whatever still covers the target is not something that scrolling gets it out from under.
    if (survey.sighting === 'covered' && (isAtEnd || isCentred(survey, way))) return;

    const count = drags === 1 ? '1 drag' : `${drags} drags`;
    if (isAtEnd) {
      if (waited >= timeout) {
        throw failure(
          survey,
          way,
          `at the end of its content, after ${count}`,
          'Check the target, within and direction.',
        );
      }
      await backend.idle(LOOK_INTERVAL);
      waited += LOOK_INTERVAL;
    } else {
      if (drags >= maxDrags) throw failure(survey, way, `after ${count}`, 'Check the target, or raise maxDrags.');
      const drag = dragToShow(survey, way);
      checkOnScreen(drag[0]!.fingers, survey.screen, `Scroll ${survey.scrollerName} itself into view first.`);
      await hand.play(drag);
      lastFingerprint = survey.fingerprint;
      drags++;
      waited = 0;
    }
  }
}

/** The way in which the wanted content lies. */
function wayOf({ sighting, beacon, area }: Survey, given: Direction | undefined): Direction {
  if (!beacon || (given && sighting !== 'covered')) return given ?? 'down';
  const offset = subtract(beacon, centreOf(area));
  if (sighting === 'covered' && (!given || !isSideways(UNIT_VECTORS[given]))) return offset.y < 0 ? 'up' : 'down';
  return bearingIn(area, beacon);
}

/** How far the target lies from the middle of the scroller, in the way of the search. */
function lead({ beacon, area }: Survey, way: Direction): number {
  if (!beacon) return Infinity;
  const [offset, unit] = [subtract(beacon, centreOf(area)), UNIT_VECTORS[way]];
  return offset.x * unit.x + offset.y * unit.y;
}

const isCentred = (survey: Survey, way: Direction): boolean => Math.abs(lead(survey, way)) < SHORTEST_STRIDE;

function dragToShow(survey: Survey, way: Direction): Script {
  const { area } = survey;
  const unit = UNIT_VECTORS[way];
  const fullStride = STRIDE * (isSideways(unit) ? area.width : area.height);
  const ahead = lead(survey, way);
  const stride = ahead > 0 ? Math.min(fullStride, ahead) : fullStride;
  const start = add(centreOf(area), multiply(unit, stride / 2));
  return stroke(along([start], [multiply(unit, -Math.max(stride, SHORTEST_STRIDE))]), TIMING);
}

function failure(
  { sighting, targetName, scrollerName, note }: Survey,
  way: Direction,
  when: string,
  remedy: string,
): Error {
  const state = sighting === 'absent' ? 'not there' : 'out of sight';
  return new Error(
    `touchchain: ${targetName} is still ${state} with ${scrollerName} scrolled ${way}, ${when}. ${remedy}${note}`,
  );
}

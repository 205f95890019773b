// A drag to a target that is out of sight. Sortable lists scroll themselves while a finger is at their edge.

import { add, centreOf, clamp, distance, multiply, subtract, type Point, type Rect } from '../../core/point.js';
import type { Backend, Survey } from './backend.js';
import { bearingIn } from './bearing.js';
import type { Hand } from './hand.js';
import { along, moves, step, UNIT_VECTORS, type Timing } from './scripts.js';

/** Pixels inside the edge at which the fingers wait. */
const EDGE_INSET = 12;

/** The share of the scroller, at each end, in which a finger may keep the page scrolling. */
const EDGE_SHARE = 0.25;

/** Milliseconds without any scrolling after which the fingers give up. */
const PATIENCE = 1000;

/** Milliseconds that the page gets to stop scrolling, once the fingers have left the edge. */
const SETTLING = 150;

/** Milliseconds after which a page that still scrolls is taken to do so by itself. */
const LONGEST_RUN_ON = 3000;

/** How often the fingers go back to an edge, if the page scrolls past the target. A busy page is slow to stop. */
const MOST_ATTEMPTS = 12;

/** Milliseconds that one look at the page lasts at least, and the moves that the fingers make in that time. */
const HOVER = 36;
const TREMORS = 4;

const TREMOR = { x: 1, y: 1 };

interface Plan<Target> {
  readonly centre: Point;
  readonly points: readonly Point[];
  /** The hand's ids of the fingers, which are down. */
  readonly ids: Map<number, number>;
  readonly to: Target;
  /** As things stood before the fingers moved. */
  readonly first: Survey;
  readonly timing: Timing;
}

/** The fingers of one such drag. */
export class EdgeDrag<Target> {
  readonly #backend: Backend<Target>;
  readonly #hand: Hand<Target>;
  readonly #plan: Plan<Target>;
  /** The middle of the fingers. */
  #place: Point;
  #survey: Survey;
  #area: Rect;

  constructor(backend: Backend<Target>, hand: Hand<Target>, plan: Plan<Target>) {
    this.#backend = backend;
    this.#hand = hand;
    this.#plan = plan;
    this.#place = plan.centre;
    this.#survey = plan.first;
    this.#area = plan.first.area;
  }

  async play(): Promise<void> {
    const { duration, holdAfter = 0 } = this.#plan.timing;
    for (let attempt = 0; attempt < MOST_ATTEMPTS && !this.#isInSight; attempt++) {
      await this.#waitAtEdge(attempt > 0);
      if (!this.#isInSight) break;
      await this.#hoverUntilStill(() => centreOf(this.#area));
      if (!this.#isInSight) continue;
      await this.#moveTo(this.#goal, duration);
      // The goal may lie so near an edge that the page scrolls again. The fingers then go along with it.
      await this.#hoverUntilStill(() => (this.#isInSight ? this.#goal : centreOf(this.#area)));
    }
    if (!this.#isInSight) {
      const { targetName, note } = this.#survey;
      throw new Error(
        `touchchain: a finger cannot move to ${targetName}, which is out of sight, and ${this.#plan.first.scrollerName} did not scroll there while the finger waited at its edge. Scroll it into view first, or move to a point.${note}`,
      );
    }
    await this.#moveTo(this.#goal, 0);
    await this.#backend.idle(Math.max(SETTLING, holdAfter));
    await this.#hand.play([step(0, 'up', this.#fingers)], this.#plan.ids);
  }

  get #fingers(): Point[] {
    const offset = subtract(this.#place, this.#plan.centre);
    return this.#plan.points.map((point) => add(point, offset));
  }

  get #goal(): Point {
    return goalOf(this.#plan.first, this.#survey);
  }

  get #isInSight(): boolean {
    return this.#survey.sighting === 'visible' || this.#survey.sighting === 'covered';
  }

  /**
   * Ends when the goal is well inside the scroller, or nothing has scrolled for a while. On a page that has
   * overshot once, the first sight of the goal will do.
   */
  async #waitAtEdge(hasOvershot: boolean): Promise<void> {
    let way = wayOut(this.#survey);
    await this.#moveTo(edgeOf(this.#area, way, this.#goal), this.#plan.timing.duration);
    for (let stillFor = 0; stillFor < PATIENCE;) {
      if (this.#survey.sighting === 'outOfSight') {
        this.#area = this.#survey.area;
        way = wayOut(this.#survey);
      } else if (hasOvershot || isClearOfEdge(this.#area, way, this.#goal)) return;
      stillFor = (await this.#hoverAt(edgeOf(this.#area, way, this.#goal))) ? 0 : stillFor + HOVER;
    }
  }

  /** Ends when the scrolling has stopped. */
  async #hoverUntilStill(placeNow: () => Point): Promise<void> {
    for (let stillFor = 0, waited = 0; stillFor < SETTLING && waited < LONGEST_RUN_ON; waited += HOVER) {
      stillFor = (await this.#hoverAt(placeNow())) ? 0 : stillFor + HOVER;
    }
  }

  /**
   * Trembles at a point, as a real finger does, during one look at the page. Some lists act only on a move, and heed
   * only some of those. Returns whether the content moved.
   */
  async #hoverAt(point: Point): Promise<boolean> {
    const before = this.#goal;
    const tremble = async (): Promise<void> => {
      await this.#moveTo(distance(point, this.#place) ? point : add(point, TREMOR), 0);
      await this.#backend.idle(HOVER / TREMORS);
    };
    const look = { isOver: false };
    const survey = this.#backend.survey(this.#plan.to);
    void Promise.allSettled([survey]).then(() => (look.isOver = true));
    for (let count = 0; count < TREMORS || !look.isOver; count++) await tremble();
    this.#survey = await survey;
    return distance(this.#goal, before) >= 1;
  }

  async #moveTo(goal: Point, duration: number): Promise<void> {
    await this.#hand.play(moves(along(this.#fingers, [subtract(goal, this.#place)]), duration), this.#plan.ids);
    this.#place = goal;
  }
}

/**
 * Rows make way for what is dragged over them. So the goal is the place that the target had, as it is for a target
 * in sight, unless the content moves by other means than scrolling.
 */
function goalOf(first: Survey, now: Survey): Point {
  const slot = subtract(first.point!, subtract(now.scrolled, first.scrolled));
  const isNear = !now.point || distance(now.point, slot) < Math.max(first.area.width, first.area.height) / 2;
  return isNear ? slot : now.point;
}

/** The edge of an area that faces `way`, as near as can be to a goal. */
function edgeOf({ x, y, width, height }: Rect, way: Point, goal: Point): Point {
  const far = add(goal, multiply(way, width + height));
  return {
    x: clamp(far.x, x + EDGE_INSET, x + width - EDGE_INSET),
    y: clamp(far.y, y + EDGE_INSET, y + height - EDGE_INSET),
  };
}

const wayOut = ({ area, beacon }: Survey): Point => UNIT_VECTORS[bearingIn(area, beacon!)];

function isClearOfEdge(area: Rect, way: Point, goal: Point): boolean {
  const { x, y } = subtract(goal, centreOf(area));
  return (x * way.x) / area.width + (y * way.y) / area.height < 0.5 - EDGE_SHARE;
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession } from '@playwright/test';
import { add, centroid, distance, multiply, subtract, type Point } from '../core/point.js';

export interface TouchPoint extends Point {
  readonly id: number;
  readonly force?: number;
}

/** What every event of one step carries: its time in seconds, and a bit for each key that is held. */
export interface Stamp {
  readonly timestamp: number;
  readonly modifiers: number;
}

/** The share by which the page's zoom may end up off. */
const TOLERANCE = 0.005;

const MOST_CORRECTIONS = 5;

/** Milliseconds that a move takes to show in the page's zoom. */
const ZOOM_DELAY = 50;

const spanOf = (points: readonly Point[]): number => distance(points[0]!, points[1]);

const scaleOf = async (session: CDPSession): Promise<number> =>
  (await session.send('Page.getLayoutMetrics')).cssVisualViewport.scale;

/** Makes two fingers that zoom the page do so by the factor by which they spread. */
export class Pinch {
  readonly #session: CDPSession;
  readonly #firstScale: number;
  readonly #firstSpan: number;

  static async begin(session: CDPSession, points: readonly Point[]): Promise<Pinch> {
    return new Pinch(session, await scaleOf(session), spanOf(points));
  }

  private constructor(session: CDPSession, scale: number, span: number) {
    this.#session = session;
    this.#firstScale = scale;
    this.#firstSpan = span;
  }

  /** The protocol multiplies points by the page's zoom. Left alone, each move would feed the next. */
  async onGlass(points: readonly TouchPoint[]): Promise<TouchPoint[]> {
    const zoom = await this.#zoom();
    return points.map((point) => ({ ...point, ...multiply(point, 1 / zoom) }));
  }

  /** Chromium ignores the start of a pinch. Before the lift, the fingers go on until the zoom has made up for that. */
  async settle(points: readonly TouchPoint[], stamp: Stamp): Promise<void> {
    const wanted = spanOf(points) / this.#firstSpan;
    const centre = centroid(points);
    let [spread, last] = [1, 1];
    for (let round = 0; round < MOST_CORRECTIONS && (await this.#zoom()) !== 1; round++) {
      await sleep(ZOOM_DELAY);
      const zoom = await this.#zoom();
      const isAtLimit = zoom === last;
      if (isAtLimit || Math.abs(wanted / zoom - 1) < TOLERANCE) return;
      last = zoom;
      spread *= wanted / zoom;
      const moved = points.map((point) => ({ ...point, ...add(centre, multiply(subtract(point, centre), spread)) }));
      const touchPoints = await this.onGlass(moved);
      await this.#session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints, ...stamp });
    }
  }

  /** By how much the page has been zoomed since the fingers landed. */
  async #zoom(): Promise<number> {
    return (await scaleOf(this.#session)) / this.#firstScale;
  }
}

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

/** Resolves once the moves that have been sent show in the page's zoom. */
export type AwaitZoom = () => Promise<void>;

/** The share by which the page's zoom may end up off. */
const TOLERANCE = 0.005;

const MOST_CORRECTIONS = 5;

/** Pixels by which the distance between two fingers changes before it could zoom anything. */
const LEAST_SPREAD = 1;

const spanOf = (points: readonly Point[]): number => distance(points[0]!, points[1]);

const dividedBy = (zoom: number, points: readonly TouchPoint[]): TouchPoint[] =>
  points.map((point) => ({ ...point, ...multiply(point, 1 / zoom) }));

const scaleOf = async (session: CDPSession): Promise<number> =>
  (await session.send('Page.getLayoutMetrics')).cssVisualViewport.scale;

/** Makes two fingers that zoom the page do so by the factor by which they spread. */
export class Pinch {
  readonly #session: CDPSession;
  readonly #awaitZoom: AwaitZoom;
  readonly #firstScale: number;
  readonly #firstSpan: number;
  #hasSpread = false;

  static async begin(session: CDPSession, awaitZoom: AwaitZoom, points: readonly Point[]): Promise<Pinch> {
    return new Pinch(session, awaitZoom, await scaleOf(session), spanOf(points));
  }

  private constructor(session: CDPSession, awaitZoom: AwaitZoom, scale: number, span: number) {
    this.#session = session;
    this.#awaitZoom = awaitZoom;
    this.#firstScale = scale;
    this.#firstSpan = span;
  }

  /** The protocol multiplies points by the page's zoom. Left alone, each move would feed the next. */
  async onGlass(points: readonly TouchPoint[]): Promise<TouchPoint[]> {
    const zoom = await this.#zoom();
    this.#hasSpread ||= points.length > 1 && Math.abs(spanOf(points) - this.#firstSpan) >= LEAST_SPREAD;
    return dividedBy(zoom, points);
  }

  /** Chromium ignores the start of a pinch. Before the lift, the fingers go on until the zoom has made up for that. */
  async settle(points: readonly TouchPoint[], stamp: Stamp): Promise<void> {
    const wanted = spanOf(points) / this.#firstSpan;
    const centre = centroid(points);
    let [spread, last] = [1, 1];
    for (let round = 0; round < MOST_CORRECTIONS; round++) {
      const zoom = await this.#zoom();
      // The zoom is at its limit, or is none of the fingers' doing.
      const isUnmoved = zoom === last;
      if (isUnmoved || Math.abs(wanted / zoom - 1) < TOLERANCE) return;
      last = zoom;
      spread *= wanted / zoom;
      const moved = points.map((point) => ({ ...point, ...add(centre, multiply(subtract(point, centre), spread)) }));
      const touchPoints = dividedBy(zoom, moved);
      await this.#session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints, ...stamp });
    }
  }

  /** By how much the page has been zoomed since the fingers landed. */
  async #zoom(): Promise<number> {
    // A zoom that changed between this reading and the next move would throw the fingers across the glass.
    if (this.#hasSpread) await this.#awaitZoom();
    return (await scaleOf(this.#session)) / this.#firstScale;
  }
}

import { centroid, distance, subtract, type Point } from '../../../core/point.js';
import { fireGesture } from '../events.js';
import type { Pointer } from '../pointer.js';

/** How two fingers have spread, and turned in degrees, since the second landed. */
interface Twist {
  readonly scale: number;
  readonly rotation: number;
}

const angleOf = ({ x, y }: Point): number => (Math.atan2(y, x) * 180) / Math.PI;

/** Safari's own events for two fingers, which come whatever the page has made of the fingers. */
export class GestureEvents {
  /** The two fingers, and the line between them as it was when the second landed. */
  #pair: { first: Pointer; second: Pointer; line: Point } | undefined;

  /** Touch events carry it too. */
  get twist(): Twist {
    if (!this.#pair) return { scale: 1, rotation: 0 };
    const { first, second, line } = this.#pair;
    const now = subtract(second.point, first.point);
    return { scale: distance(now) / (distance(line) || 1), rotation: angleOf(now) - angleOf(line) };
  }

  /** Like `change` and `end`, it returns false if the page prevented the default. */
  start(first: Pointer, second: Pointer, time: number): boolean {
    this.#pair = { first, second, line: subtract(second.point, first.point) };
    return this.#send('gesturestart', time);
  }

  change(time: number): boolean {
    return this.#send('gesturechange', time);
  }

  end(time: number): boolean {
    const isAllowed = this.#send('gestureend', time);
    this.#pair = undefined;
    return isAllowed;
  }

  #send(type: string, timeStamp: number): boolean {
    if (!this.#pair) return true;
    const { first, second } = this.#pair;
    return fireGesture(type, first, centroid([first.point, second.point]), { timeStamp, ...this.twist });
  }
}

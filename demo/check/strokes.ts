import type { Point } from 'touchchain';

export interface TimedPoint extends Point {
  readonly time: number;
}

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** What one finger did, by the browser's own touch events and whatever the library made of them. */
export class Stroke {
  readonly identifier: number;
  /** What lay under the finger as it landed. The event's target may be a button that the finger only came near. */
  readonly element: Element | null;
  readonly points: TimedPoint[];
  /** A finger is lost if the browser never says that it has gone. */
  state: 'down' | 'lifted' | 'cancelled' | 'lost' = 'down';

  constructor(identifier: number, landing: TimedPoint) {
    this.identifier = identifier;
    this.element = document.elementFromPoint(landing.x, landing.y);
    this.points = [landing];
  }

  get first(): TimedPoint {
    return this.points[0]!;
  }

  get last(): TimedPoint {
    return this.points.at(-1)!;
  }

  /** The farthest that it has been from where it landed. */
  get reach(): number {
    return Math.max(...this.points.map((point) => distance(point, this.first)));
  }

  /** Milliseconds for which it stayed within a radius of where it landed. */
  timeWithin(radius: number): number {
    const departure = this.points.find((point) => distance(point, this.first) > radius) ?? this.last;
    return departure.time - this.first.time;
  }

  isOn(selector: string): boolean {
    return Boolean(this.element?.closest(selector));
  }
}

/** Brings a list of strokes up to date with a touch event. */
export function follow(strokes: Stroke[], { type, timeStamp, changedTouches, touches }: TouchEvent): void {
  const down = strokes.filter(({ state }) => state === 'down');
  for (const { identifier, clientX, clientY } of Array.from(changedTouches)) {
    const point = { x: clientX, y: clientY, time: timeStamp };
    const stroke = down.find((each) => each.identifier === identifier);
    if (type === 'touchstart') {
      if (stroke) stroke.state = 'lost';
      strokes.push(new Stroke(identifier, point));
    } else if (stroke) {
      stroke.points.push(point);
      if (type !== 'touchmove') stroke.state = type === 'touchend' ? 'lifted' : 'cancelled';
    }
  }

  if (type !== 'touchstart') return;
  const present = Array.from(touches, ({ identifier }) => identifier);
  for (const stroke of down) if (!present.includes(stroke.identifier)) stroke.state = 'lost';
}

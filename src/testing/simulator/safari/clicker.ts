import { distance, type Point } from '../../../core/point.js';
import { listen, type CleanUp } from '../../../dom/listen.js';
import { browserPick } from '../../diagnosis/reach.js';
import { fireMouse } from '../events.js';
import { MouseEvents } from '../mouse-events.js';
import type { Pointer, Timekeeper } from '../pointer.js';
import { findClickable, findDoubleClickable, MOUSE_EVENTS, type Spot } from './clickable.js';
import { HoverWatch } from './hover-watch.js';
import type { Listeners } from './listeners.js';

/** Milliseconds and pixels within which a second tap makes a double click. */
const DOUBLE_TAP_INTERVAL = 350;
const DOUBLE_TAP_DISTANCE = 45;

/** Milliseconds for which Safari watches the page, between a tap's mouse move and its click. */
export const WATCH_DURATION = 32;

const MOUSE_ID = 1;

/**
 * - `hold`: the finger stayed long. Its click has the mouse's `pointerId`, and is never only a hover.
 * - `tap`: it may be half of a double tap.
 * - `single tap`: it may not, since it was under `touch-action: none`.
 */
export type PressKind = 'hold' | 'tap' | 'single tap';

/** Makes Safari's mouse events of a tap: late, and only where it finds something clickable both at the lift and then. */
export class Clicker {
  readonly #listeners: Listeners;
  readonly #time: Timekeeper;
  readonly #delay: number;
  readonly #mouseEvents = new MouseEvents();
  readonly #pending = new Map<CleanUp, number>();
  #firstTap: { point: Point; time: number } | undefined;

  constructor(listeners: Listeners, time: Timekeeper, delay: number) {
    this.#listeners = listeners;
    this.#time = time;
    this.#delay = delay;
  }

  get busyFor(): number {
    // A real timer may be a little late, so a click that is overdue still counts.
    return Math.max(0, ...Array.from(this.#pending.values(), (due) => Math.max(1, due - this.#time.now)));
  }

  /** The finger lifted at `time`. */
  press(lifted: Pointer, kind: PressKind, time: number): void {
    const finger = kind === 'hold' ? { ...lifted, id: MOUSE_ID } : lifted;
    const isSecond = this.#countTap(finger.start, kind, time);
    const findDouble = (): Spot | undefined => (isSecond ? findDoubleClickable(finger, this.#listeners) : undefined);
    const found = findClickable(finger, this.#listeners);
    if (!found && !findDouble()) return;
    const findAgain = (): Spot | undefined => {
      const spot = findClickable(finger, this.#listeners);
      return found && spot?.owner === found.owner ? spot : undefined;
    };

    let watch: HoverWatch | undefined;
    this.#after(Math.max(0, this.#delay - WATCH_DURATION), () => {
      const spot = findAgain();
      if (spot && kind !== 'hold') watch = HoverWatch.begin(spot, this.#listeners);
      if (spot) this.#moveMouse(spot, finger);
    });
    this.#after(this.#delay, () => {
      const double = findDouble();
      if (double) return this.#click(double, finger, 2);
      if (watch?.hasNewContent) return this.#followContent(found!, finger);
      const spot = findAgain();
      if (spot) this.#click(spot, finger, 1);
      // Only a listener that nobody saw can hear this one, and that would have made Safari send it.
      if (spot && isSecond && !this.#listeners.isComplete) {
        fireMouse(spot.element, 'dblclick', mouseAt(spot, finger), this.#time.now, 2);
      }
    });
  }

  dispose(): void {
    for (const stop of this.#pending.keys()) stop();
    this.#pending.clear();
  }

  /** Returns whether a press is the second of a double tap. */
  #countTap(point: Point, kind: PressKind, time: number): boolean {
    const first = kind === 'tap' ? this.#firstTap : undefined;
    const isSecond =
      first !== undefined &&
      time - first.time <= DOUBLE_TAP_INTERVAL &&
      distance(first.point, point) <= DOUBLE_TAP_DISTANCE;
    this.#firstTap = kind === 'tap' && !isSecond ? { point, time } : undefined;
    return isSecond;
  }

  #after(delay: number, task: () => void): void {
    const stop = this.#time.schedule(() => {
      this.#pending.delete(stop);
      task();
    }, delay);
    this.#pending.set(stop, this.#time.now + delay);
  }

  /** A prevented `pointerdown` calls off the press and the release, but not this. */
  #moveMouse(spot: Spot, finger: Pointer): void {
    const mouse = { ...mouseAt(spot, finger), isMouseless: false };
    sendTo(spot, () => this.#mouseEvents.arrive(spot.element, mouse, this.#time.now));
  }

  /** After a hover, the mouse moves on to whatever has come up under it. */
  #followContent(spot: Spot, finger: Pointer): void {
    const element = browserPick(finger.aim, spot.point);
    if (element !== spot.element) this.#moveMouse({ ...spot, element }, finger);
  }

  #click(spot: Spot, finger: Pointer, count: number): void {
    const mouse = mouseAt(spot, finger);
    const { now } = this.#time;
    sendTo(spot, () => {
      this.#mouseEvents.press(spot.element, mouse, now, count);
      this.#mouseEvents.release(spot.element, browserPick(finger.aim, spot.point), mouse, now);
    });
  }
}

const mouseAt = ({ point }: Spot, finger: Pointer): Pointer => ({
  ...finger,
  point: { x: Math.round(point.x), y: Math.round(point.y) },
});

/** Events for a listener that nobody saw are stopped short of the window, whose listeners make nothing clickable. */
function sendTo({ element, owner }: Spot, send: () => void): void {
  if (owner) return send();
  const types = MOUSE_EVENTS.join(' ');
  const stop = listen(element.ownerDocument, types, (event) => event.stopPropagation(), { capture: false });
  try {
    send();
  } finally {
    stop();
  }
}

import { add, distance, type Point } from '../../../core/point.js';
import { isFrameless } from '../../../dom/layout/frame.js';
import { listen, windowOf, type CleanUp } from '../../../dom/listen.js';
import { measuring } from '../../../dom/measuring.js';
import { isPage, pathOf, scopesOf } from '../../../dom/tree/flat-tree.js';
import { isFocusable } from '../../../dom/tree/native-controls.js';
import { browserPick } from '../../diagnosis/reach.js';
import { MouseEvents } from '../mouse-events.js';
import type { Pointer, Timekeeper } from '../pointer.js';
import type { Listeners } from './listeners.js';

const MOUSE_LISTENERS = ['click', 'mousedown', 'mouseup', 'mousemove', 'mouseover', 'mouseout'];

/** Pixels within which Safari moves a tap to something clickable. */
const NUDGE_RADII = [5, 10, 15];

/** Milliseconds and pixels within which a second tap makes a double click. */
const DOUBLE_TAP_INTERVAL = 350;
const DOUBLE_TAP_DISTANCE = 45;

/** Milliseconds from which a finger's stay is a hold. Its click then has the mouse's `pointerId`. */
const HOLD_DURATION = 500;
const MOUSE_ID = 1;

interface Spot {
  readonly point: Point;
  readonly element: Element;
  /** The element or ancestor that makes it clickable. */
  readonly clickable: EventTarget;
}

/** Makes Safari's click of a tap: late, and only where it finds something clickable both at the lift and then. */
export class Clicker {
  readonly #listeners: Listeners;
  readonly #time: Timekeeper;
  readonly #delay: number;
  readonly #mouseEvents = new MouseEvents();
  readonly #pending = new Map<CleanUp, number>();
  #lastTap: { point: Point; time: number } | undefined;

  constructor(listeners: Listeners, time: Timekeeper, delay: number) {
    this.#listeners = listeners;
    this.#time = time;
    this.#delay = delay;
  }

  get busyFor(): number {
    return Math.max(0, ...Array.from(this.#pending.values(), (due) => due - this.#time.now));
  }

  get isBusy(): boolean {
    return this.#pending.size > 0;
  }

  /** The finger was down from `startTime` until `time`. */
  tap(lifted: Pointer, startTime: number, time: number): void {
    const isHold = time - startTime >= HOLD_DURATION;
    const finger = isHold ? { ...lifted, id: MOUSE_ID } : lifted;
    const last = this.#lastTap;
    const isSecond =
      !isHold &&
      last !== undefined &&
      time - last.time <= DOUBLE_TAP_INTERVAL &&
      distance(last.point, finger.start) <= DOUBLE_TAP_DISTANCE;
    this.#lastTap = isSecond || isHold ? undefined : { point: finger.start, time };

    const found = this.#find(finger);
    if (!found && this.#listeners.isComplete) return;
    const stop = this.#time.schedule(() => {
      this.#pending.delete(stop);
      const spot = this.#find(finger);
      if (spot && spot.clickable === found?.clickable) this.#click(spot, finger, isSecond);
      else if (!spot && !found) this.#clickUnknownListeners(finger);
    }, this.#delay);
    this.#pending.set(stop, this.#time.now + this.#delay);
  }

  dispose(): void {
    for (const stop of this.#pending.keys()) stop();
    this.#pending.clear();
  }

  #find({ aim, start }: Pointer): Spot | undefined {
    const points = [start];
    for (const radius of isFrameless(aim) && !isPage(aim) ? [] : NUDGE_RADII) {
      for (let eighth = 0; eighth < 8; eighth++) {
        const angle = (eighth * Math.PI) / 4;
        points.push(add(start, { x: radius * Math.cos(angle), y: radius * Math.sin(angle) }));
      }
    }
    return measuring(() => {
      for (const point of points) {
        const element = browserPick(aim, point);
        const clickable = this.#clickableAround(element);
        if (clickable) return { point, element, clickable };
      }
      return undefined;
    });
  }

  /** The search ends at the document, so a listener on the window does not count. */
  #clickableAround(element: Element): EventTarget | undefined {
    const listens = (node: EventTarget): boolean => this.#listeners.has(node, MOUSE_LISTENERS);
    const inner = pathOf(element).find((each) => isFocusable(each) || each.localName === 'label' || listens(each));
    return inner ?? [...scopesOf(element)].find(listens);
  }

  #click({ point, element }: Spot, finger: Pointer, isSecond: boolean): void {
    const pointer = { ...finger, point: { x: Math.round(point.x), y: Math.round(point.y) } };
    const { now } = this.#time;
    const under = (): Element => browserPick(finger.aim, point);
    this.#mouseEvents.arrive(element, pointer, now);
    const pressed = under();
    const hearers = [...pathOf(pressed), ...scopesOf(pressed), windowOf(pressed)];
    const isWanted = hearers.some((each) => this.#listeners.has(each, ['dblclick']));
    this.#mouseEvents.press(pressed, pointer, now, isSecond && isWanted ? 2 : 1);
    this.#mouseEvents.release(pressed, under(), pointer, now);
  }

  /**
   * A listener that nobody saw being added would have made its node clickable. So the click is sent after
   * all, and stopped short of the window, whose listeners make nothing clickable.
   */
  #clickUnknownListeners(finger: Pointer): void {
    const element = browserPick(finger.aim, finger.start);
    const types = MOUSE_LISTENERS.join(' ');
    const stop = listen(element.ownerDocument, types, (event) => event.stopPropagation(), { capture: false });
    try {
      this.#click({ point: finger.start, element, clickable: element }, finger, false);
    } finally {
      stop();
    }
  }
}

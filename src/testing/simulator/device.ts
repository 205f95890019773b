import { distance } from '../../core/point.js';
import { browserPick } from '../diagnosis/reach.js';
import type { Action, FingerState } from '../fingers/script.js';
import { fireMouse, fireTouches } from './events.js';
import { MouseEvents } from './mouse-events.js';
import { beginNativeScroll, type NativeScroll } from './native-scroll.js';
import { PointerEvents } from './pointer-events.js';
import type { Pointer } from './pointer.js';

/** Pixels that one finger moves before Chromium sends a `touchmove` and stops counting it as a tap. */
const SLOP = 15;

/** Far above the ids of real pointers, which may be down at the same time. */
const FIRST_ID = 10_000;

/**
 * What the browser makes of the fingers that are down.
 *
 * - `tap`: one finger that has not left its slop.
 * - `drag`: the page gets the moves, and any that it lets through may start a scroll.
 * - `page`: the page prevented `touchstart`, so there will be no scroll and no click.
 * - A function: the browser has taken the fingers, and this scrolls with them.
 */
type Gesture = 'tap' | 'drag' | 'page' | NativeScroll;

/** A touch screen, a pen and a mouse made of script. They send a page the events that Chromium would, in its order. */
export class Device {
  readonly #document: Document;
  readonly #pointerEvents: PointerEvents;
  readonly #mouseEvents = new MouseEvents();
  readonly #pointers = new Map<number, Pointer>();
  #gesture: Gesture = 'tap';

  constructor(document: Document) {
    this.#document = document;
    this.#pointerEvents = new PointerEvents(document.defaultView!.Element.prototype);
  }

  /** `aim` is the element that landing fingers are meant for. It decides only where there are no frames. */
  send(
    action: Action,
    states: readonly FingerState[],
    time: number,
    aim: Element = this.#document.documentElement,
  ): void {
    if (action === 'down') return states.forEach((state) => this.#down(state, time, aim));
    const known = states.filter(({ id }) => this.#pointers.has(id));
    this.#move(known, time);
    if (action !== 'move') for (const { id } of known) this.#lift(id, action, time);
  }

  get #fingers(): Pointer[] {
    return [...this.#pointers.values()].filter((pointer) => pointer.type === 'touch');
  }

  #down(
    { id, x, y, type = 'touch', force = type === 'mouse' ? 0.5 : 1 }: FingerState,
    time: number,
    aim: Element,
  ): void {
    const point = { x, y };
    const target = browserPick(aim, point);
    const isPrimary = type !== 'touch' || !this.#fingers.length;
    const pointer = {
      id: FIRST_ID + id,
      type,
      isPrimary,
      target,
      aim,
      start: point,

      point,
      force,
      isMouseless: false,
    };
    this.#pointers.set(id, pointer);

    if (type === 'touch' && isPrimary) this.#gesture = 'tap';
    else if (type === 'touch' && this.#gesture === 'tap') this.#gesture = 'drag';
    const isScrolling = type === 'touch' && typeof this.#gesture === 'function';
    if (!isScrolling) pointer.isMouseless = !this.#pointerEvents.down(pointer, time);
    if (type !== 'touch') this.#mouseEvents.press(target, pointer, time);
    else if (!fireTouches('touchstart', [pointer], this.#fingers, time, !isScrolling)) this.#gesture = 'page';
  }

  #move(states: readonly FingerState[], time: number): void {
    const moved = states.flatMap(({ id, x, y, force }) => {
      const pointer = this.#pointers.get(id)!;
      const hasChanged = distance(pointer.point, { x, y }) || (force && force !== pointer.force);
      return hasChanged ? Object.assign(pointer, { point: { x, y }, force: force || pointer.force }) : [];
    });
    for (const pointer of moved) {
      const target = this.#pointerEvents.send('pointermove', pointer, time);
      if (target && pointer.type !== 'touch' && !pointer.isMouseless) fireMouse(target, 'mousemove', pointer, time);
    }

    const fingers = moved.filter((pointer) => pointer.type === 'touch');
    if (!fingers.length || (this.#gesture === 'tap' && distance(fingers[0]!.point, fingers[0]!.start) <= SLOP)) return;
    if (this.#gesture === 'tap') this.#gesture = 'drag';
    const isLetThrough = fireTouches('touchmove', fingers, this.#fingers, time, typeof this.#gesture !== 'function');
    if (isLetThrough && this.#gesture === 'drag') this.#offerToBrowser(time);
    if (typeof this.#gesture === 'function') this.#gesture(this.#fingers);
  }

  #offerToBrowser(time: number): void {
    const scroll = this.#fingers.length ? beginNativeScroll(this.#fingers, SLOP) : null;
    if (!scroll) return;
    this.#gesture = scroll;
    for (const finger of this.#fingers) this.#pointerEvents.send('pointercancel', finger, time);
  }

  #lift(id: number, action: 'up' | 'cancel', time: number): void {
    const pointer = this.#pointers.get(id);
    if (!pointer) return;
    this.#pointers.delete(id);
    const released = this.#pointerEvents.send(`pointer${action}`, pointer, time);
    if (pointer.type !== 'touch') {
      if (action === 'up' && released) this.#mouseEvents.release(pointer.target, released, pointer, time);
      return;
    }

    const cancelable = action === 'up' && typeof this.#gesture !== 'function';
    const isAllowed = fireTouches(
      action === 'up' ? 'touchend' : 'touchcancel',
      [pointer],
      this.#fingers,
      time,
      cancelable,
    );
    if (action === 'cancel' || !isAllowed || this.#gesture !== 'tap') return;
    // The browser looks afresh for each of these, since the one before may have changed the page.
    const under = (): Element => browserPick(pointer.aim, pointer.start);
    this.#mouseEvents.arrive(under(), pointer, time);
    const pressed = under();
    this.#mouseEvents.press(pressed, pointer, time);
    this.#mouseEvents.release(pressed, under(), pointer, time);
  }
}

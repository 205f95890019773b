import { distance } from '../../core/point.js';
import { axisIn } from '../../dom/scrolling/scroll-range.js';
import { allowsPan, allowsZoom, scrollerFor } from '../../dom/scrolling/scrollers.js';
import { browserPick } from '../diagnosis/reach.js';
import { fireTouches } from './events.js';
import type { MouseEvents } from './mouse-events.js';
import { movementOf, NativeScroll } from './native-scroll.js';
import type { PointerEvents } from './pointer-events.js';
import type { Pointer, TouchScreen } from './pointer.js';

/** Pixels that one finger moves before Chromium sends a `touchmove` and stops counting it as a tap. */
const SLOP = 15;

/**
 * What the browser makes of the fingers that are down.
 *
 * - `tap`: one finger that has not left its slop.
 * - `drag`: the page gets the moves, and any that it lets through may start a scroll.
 * - `page`: the page prevented `touchstart`, so there will be no scroll and no click.
 * - A scroll: the browser has taken the fingers.
 */
type Gesture = 'tap' | 'drag' | 'page' | NativeScroll;

/** Sends a page the events that Chromium would for fingers, in its order. It does not fling. */
export class ChromiumScreen implements TouchScreen {
  readonly busyFor = 0;
  readonly #pointerEvents: PointerEvents;
  readonly #mouseEvents: MouseEvents;
  #fingers: Pointer[] = [];
  #gesture: Gesture = 'tap';

  constructor(pointerEvents: PointerEvents, mouseEvents: MouseEvents) {
    this.#pointerEvents = pointerEvents;
    this.#mouseEvents = mouseEvents;
  }

  get #scroll(): NativeScroll | undefined {
    return this.#gesture instanceof NativeScroll ? this.#gesture : undefined;
  }

  down(finger: Pointer, time: number): void {
    finger.isPrimary = !this.#fingers.length;
    this.#fingers = [...this.#fingers, finger];
    if (finger.isPrimary) this.#gesture = 'tap';
    else if (this.#gesture === 'tap') this.#gesture = 'drag';

    if (!this.#scroll) finger.isMouseless = !this.#pointerEvents.down(finger, time);
    if (!fireTouches('touchstart', [finger], this.#fingers, time, !this.#scroll)) this.#gesture = 'page';
  }

  move(fingers: readonly Pointer[], time: number): void {
    for (const finger of fingers) this.#pointerEvents.send('pointermove', finger, time);
    if (this.#gesture === 'tap' && distance(fingers[0]!.point, fingers[0]!.start) <= SLOP) return;
    if (this.#gesture === 'tap') this.#gesture = 'drag';
    const isLetThrough = fireTouches('touchmove', fingers, this.#fingers, time, !this.#scroll);
    if (isLetThrough && this.#gesture === 'drag') this.#offerToBrowser(time);
    this.#scroll?.follow(this.#fingers, time);
  }

  lift(finger: Pointer, action: 'up' | 'cancel', time: number): void {
    this.#fingers = this.#fingers.filter((other) => other !== finger);
    this.#pointerEvents.send(`pointer${action}`, finger, time);
    const type = action === 'up' ? 'touchend' : 'touchcancel';
    const isAllowed = fireTouches(type, [finger], this.#fingers, time, action === 'up' && !this.#scroll);
    if (!this.#fingers.length) this.#scroll?.announceEnd();
    if (action === 'cancel' || !isAllowed || this.#gesture !== 'tap') return;

    // The browser looks afresh for each of these, since the one before may have changed the page.
    const under = (): Element => browserPick(finger.aim, finger.start);
    this.#mouseEvents.arrive(under(), finger, time);
    const pressed = under();
    this.#mouseEvents.press(pressed, finger, time);
    this.#mouseEvents.release(pressed, under(), finger, time);
  }

  dispose(): void {}

  #offerToBrowser(time: number): void {
    const scroll = this.#fingers.length ? beginScroll(this.#fingers) : null;
    if (!scroll) return;
    this.#gesture = scroll;
    for (const finger of this.#fingers) this.#pointerEvents.send('pointercancel', finger, time);
  }
}

/** Chromium scrolls along one axis. Returns null if it would leave the fingers to the page. */
function beginScroll(fingers: readonly Pointer[]): NativeScroll | null {
  const movement = movementOf(fingers);
  const isAllowed = fingers.every(({ target }) =>
    fingers.length > 1 ? allowsZoom(target) : allowsPan(target, movement),
  );
  if (!isAllowed) return null;
  const scroller = scrollerFor(fingers[0]!.target, movement);
  return NativeScroll.begin(fingers, scroller && { scroller, axes: [axisIn(scroller, movement)] }, SLOP);
}

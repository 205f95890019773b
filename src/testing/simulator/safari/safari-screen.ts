// A model of iOS Safari, written from WebKit's public source and layout tests. It was not checked on a phone.

import { centroid, distance, subtract, type Point } from '../../../core/point.js';
import { touchActionOf } from '../../../dom/scrolling/scrollers.js';
import { isPage, pathOf } from '../../../dom/tree/flat-tree.js';
import type { DeviceOptions } from '../device.js';
import { fireGesture, fireTouches } from '../events.js';
import { NativeScroll } from '../native-scroll.js';
import type { PointerEvents } from '../pointer-events.js';
import type { Pointer, Timekeeper, TouchScreen } from '../pointer.js';
import { Clicker } from './clicker.js';
import { Fling } from './fling.js';
import { Listeners } from './listeners.js';
import { ScriptWaits, type Preventable } from './script-waits.js';

/** Pixels that a finger travels before the system scrolls with it, and stops counting it as a tap. */
const SLOP = 10;

/** Milliseconds that the hand rests after stopping a fling, as a real one would before its next touch. */
const REST_AFTER_CATCH = 120;

/**
 * What the system makes of the fingers that are down.
 *
 * - `tap`: one finger that has not left its slop.
 * - `drag`: it will not click, and will scroll or zoom as soon as it can.
 * - `page`: the page prevented the start or the first move. There will be no scroll, no zoom and no click.
 * - A scroll: the system has taken the fingers.
 */
type Gesture = 'tap' | 'drag' | 'page' | NativeScroll;

export class SafariScreen implements TouchScreen {
  readonly #pointerEvents: PointerEvents;
  readonly #time: Timekeeper;
  readonly #isTouchFirst: boolean;
  readonly #listeners: Listeners;
  readonly #clicker: Clicker;
  #fingers: Pointer[] = [];
  #gesture: Gesture = 'tap';
  /** Whether the fingers stopped a fling. The page then hears nothing of them. */
  #isSilent = false;
  #waits: ScriptWaits;
  /** When the first of the fingers landed. */
  #startTime = 0;
  #awaitsFirstMove = true;
  /** The line between two fingers, as it was when the second landed. */
  #firstLine: Point | undefined;
  #fling: Fling | undefined;
  #restsUntil = 0;

  constructor(
    document: Document,
    pointerEvents: PointerEvents,
    time: Timekeeper,
    { clickDelay = 32, eventOrder }: DeviceOptions,
  ) {
    this.#pointerEvents = pointerEvents;
    this.#time = time;
    this.#isTouchFirst = eventOrder === 'touch-first';
    this.#listeners = Listeners.watch(document);
    this.#waits = new ScriptWaits(this.#listeners);
    this.#clicker = new Clicker(this.#listeners, time, clickDelay);
  }

  get busyFor(): number {
    // A real timer may be a little late, so a click that is overdue still counts.
    return Math.max(this.#clicker.busyFor, this.#clicker.isBusy ? 1 : 0, this.#restsUntil - this.#time.now);
  }

  get #scroll(): NativeScroll | undefined {
    return this.#gesture instanceof NativeScroll ? this.#gesture : undefined;
  }

  down(finger: Pointer, time: number): void {
    finger.isPrimary = !this.#fingers.length;
    if (finger.isPrimary) this.#beginSequence(finger, time);
    else if (this.#gesture === 'tap') this.#gesture = 'drag';
    this.#fingers = [...this.#fingers, finger];
    this.#awaitsFirstMove = true;
    if (this.#isSilent) return;

    this.#waits.noteLanding(finger.target, time);
    const isAllowed = this.#sendPair(
      () => (finger.isMouseless = !this.#pointerEvents.down(finger, time)),
      () => fireTouches('touchstart', [finger], this.#fingers, time, this.#canPrevent('touchstart')),
    );
    if (!isAllowed) this.#gesture = 'page';
    if (this.#fingers.length === 2) this.#sendGesture('gesturestart', time);
  }

  move(fingers: readonly Pointer[], time: number): void {
    if (!this.#isSilent) {
      const isAllowed = this.#sendPair(
        () => fingers.forEach((finger) => this.#pointerEvents.send('pointermove', finger, time)),
        () => fireTouches('touchmove', fingers, this.#fingers, time, this.#canPrevent('touchmove')),
      );
      if (!isAllowed && this.#awaitsFirstMove) this.#gesture = 'page';
      else if (!isAllowed && this.#gesture === 'tap') this.#gesture = 'drag';
      this.#awaitsFirstMove = false;
      this.#sendGesture('gesturechange', time);
    }

    const hasLeftSlop = this.#fingers.some(({ point, start }) => distance(point, start) > SLOP);
    if (hasLeftSlop && (this.#gesture === 'tap' || this.#gesture === 'drag')) this.#offerToSystem(time);
    this.#scroll?.follow(this.#fingers, time);
  }

  lift(finger: Pointer, action: 'up' | 'cancel', time: number): void {
    this.#sendGesture('gestureend', time);
    this.#fingers = this.#fingers.filter((other) => other !== finger);
    if (this.#isSilent) this.#restsUntil = this.#time.now + REST_AFTER_CATCH;
    else {
      const type = action === 'up' ? 'touchend' : 'touchcancel';
      const isAllowed = this.#sendPair(
        () => this.#pointerEvents.send(`pointer${action}`, finger, time),
        () => fireTouches(type, [finger], this.#fingers, time, action === 'up' && this.#canPrevent('touchend')),
      );
      if (action === 'up' && isAllowed && this.#gesture === 'tap') this.#clicker.tap(finger, this.#startTime, time);
    }

    // The oldest finger that is still down is the primary one.
    const [oldest] = this.#fingers;
    const scroll = this.#scroll;
    if (oldest) oldest.isPrimary = true;
    else if (scroll && action === 'up') this.#fling = new Fling(scroll, scroll.velocityAt(time), this.#time.schedule);
  }

  dispose(): void {
    this.#fling?.stop();
    this.#clicker.dispose();
    this.#listeners.release();
  }

  #beginSequence({ target }: Pointer, time: number): void {
    this.#gesture = 'tap';
    this.#startTime = time;
    this.#waits = new ScriptWaits(this.#listeners);
    this.#isSilent = this.#fling?.isUnder(target) ?? false;
    if (this.#isSilent) this.#fling?.stop();
  }

  #canPrevent(type: Preventable): boolean {
    return !this.#scroll && this.#waits.has(type);
  }

  /** Returns false if the page prevented the touch event. */
  #sendPair(sendPointer: () => unknown, sendTouch: () => boolean): boolean {
    if (!this.#isTouchFirst) sendPointer();
    const isAllowed = sendTouch();
    if (this.#isTouchFirst) sendPointer();
    return isAllowed;
  }

  /** These come whenever two fingers are down, whatever the page has made of them. */
  #sendGesture(type: 'gesturestart' | 'gesturechange' | 'gestureend', time: number): void {
    const [first, second] = this.#fingers;
    if (!first || !second || this.#isSilent) return;
    const line = subtract(second.point, first.point);
    if (type === 'gesturestart') this.#firstLine = line;
    const firstLine = this.#firstLine;
    if (!firstLine) return;
    if (type === 'gestureend') this.#firstLine = undefined;

    const scale = distance(line) / (distance(firstLine) || 1);
    const rotation = ((Math.atan2(line.y, line.x) - Math.atan2(firstLine.y, firstLine.x)) * 180) / Math.PI;
    const isAllowed = fireGesture(type, first, centroid([first.point, second.point]), {
      timeStamp: time,
      scale,
      rotation,
    });
    if (!isAllowed && !this.#scroll) this.#gesture = 'page';
  }

  #offerToSystem(time: number): void {
    const scroll = NativeScroll.begin(this.#fingers, SLOP, true);
    this.#gesture = scroll ?? 'drag';
    if (!scroll) return;
    for (const finger of this.#fingers) {
      if (keepsPointer(finger, scroll)) continue;
      this.#pointerEvents.send('pointercancel', finger, time, { clientX: 0, clientY: 0, screenX: 0, screenY: 0 });
    }
  }
}

/** Under `touch-action: manipulation`, an element scrolls without the pointer being cancelled. */
function keepsPointer({ target }: Pointer, { scroller }: NativeScroll): boolean {
  if (!scroller || isPage(scroller)) return false;
  return pathOf(target).some((element) => touchActionOf(element) === 'manipulation');
}

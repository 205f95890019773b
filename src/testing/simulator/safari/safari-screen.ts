// A model of iOS Safari, written from WebKit's public source and layout tests. It was not checked on a phone.

import { distance } from '../../../core/point.js';
import type { CleanUp } from '../../../dom/listen.js';
import { lightDismissFor } from '../../../dom/page-events/light-dismiss.js';
import { layOver } from '../../../dom/page-events/replay.js';
import { isPage } from '../../../dom/tree/flat-tree.js';
import type { DeviceOptions } from '../device.js';
import { fireTouches } from '../events.js';
import { movementOf, NativeScroll } from '../native-scroll.js';
import type { PointerEvents } from '../pointer-events.js';
import type { Pointer, Timekeeper, TouchScreen } from '../pointer.js';
import { calloutOwnerOf, keepCalloutStyles, mayRefuseCallout, offerCalloutStyle } from './callout.js';
import { Clicker, WATCH_DURATION, type PressKind } from './clicker.js';
import { Flings } from './flings.js';
import { GestureEvents } from './gesture-events.js';
import { Listeners } from './listeners.js';
import { AFTER_SCROLL, fieldsOf } from './pointer-fields.js';
import { ScriptWaits } from './script-waits.js';
import { scrollTargetFor, startingAxesOf } from './scroll-target.js';
import { TouchAction } from './touch-action.js';

/** Pixels that a finger travels before the system scrolls with it, and stops counting it as a tap. */
const SLOP = 10;

/** Milliseconds from which a finger's stay is a hold. */
const HOLD_DURATION = 500;

/** Milliseconds that the hand rests after a touch that the page did not hear, as a real one would before its next. */
const REST_AFTER_SILENCE = 120;

/**
 * What the system makes of the fingers that are down.
 *
 * - `tap`: one finger that has not left its slop.
 * - `drag`: it will not click, and will scroll or zoom as soon as it can.
 * - `forbidden`: it set off in a way that `touch-action` forbids, and stays the page's until another finger lands.
 * - `page`: the page prevented an event that decides. There will be no scroll, no zoom, no callout and no click.
 * - A scroll: the system has taken the fingers.
 */
type Gesture = 'tap' | 'drag' | 'forbidden' | 'page' | NativeScroll;

export class SafariScreen implements TouchScreen {
  readonly #pointerEvents: PointerEvents;
  readonly #time: Timekeeper;
  readonly #isTouchFirst: boolean;
  readonly #listeners: Listeners;
  readonly #clicker: Clicker;
  readonly #flings: Flings;
  readonly #gestureEvents = new GestureEvents();
  readonly #stopKeepingStyles: CleanUp;
  #fingers: Pointer[] = [];
  #gesture: Gesture = 'tap';
  /** Whether the fingers stopped a fling or opened a callout. The page then hears no more of them. */
  #isSilent = false;
  #waits: ScriptWaits;
  #touchAction = new TouchAction();
  /** When the first of the fingers landed. */
  #startTime = 0;
  #awaitsFirstMove = true;
  #stopCalloutTimer: CleanUp | undefined;
  #restsUntil = 0;

  constructor(
    document: Document,
    pointerEvents: PointerEvents,
    time: Timekeeper,
    { clickDelay = WATCH_DURATION, eventOrder }: DeviceOptions,
  ) {
    this.#pointerEvents = pointerEvents;
    this.#time = time;
    this.#isTouchFirst = eventOrder === 'touch-first';
    this.#listeners = Listeners.watch(document);
    this.#waits = new ScriptWaits(this.#listeners);
    this.#clicker = new Clicker(this.#listeners, time, clickDelay);
    this.#flings = new Flings(time.schedule);
    this.#stopKeepingStyles = keepCalloutStyles(document.defaultView!);
  }

  get busyFor(): number {
    return Math.max(this.#clicker.busyFor, this.#restsUntil - this.#time.now);
  }

  get #scroll(): NativeScroll | undefined {
    return this.#gesture instanceof NativeScroll ? this.#gesture : undefined;
  }

  down(finger: Pointer, time: number): void {
    finger.isPrimary = !this.#fingers.length;
    if (finger.isPrimary) this.#beginSequence(finger, time);
    else if (this.#gesture === 'tap' || this.#gesture === 'forbidden') this.#gesture = 'drag';
    this.#fingers = [...this.#fingers, finger];
    this.#awaitsFirstMove = true;
    this.#touchAction.noteLanding(finger.target);
    if (this.#isSilent) return;

    this.#waits.noteLanding(finger.target, time);
    const isAllowed = this.#sendPair('touchstart', [finger], time, () => {
      finger.isMouseless = !this.#pointerEvents.down(finger, time);
    });
    this.#heed(isAllowed);
    if (this.#fingers.length === 2) this.#heed(this.#gestureEvents.start(this.#fingers[0]!, finger, time));
  }

  move(fingers: readonly Pointer[], time: number): void {
    if (!this.#isSilent) {
      const isAllowed = this.#sendPair('touchmove', fingers, time, () => {
        for (const finger of fingers) this.#sendPointer('pointermove', finger, time);
      });
      // The system waits only for the first move. A later one that is prevented costs no more than the tap.
      if (this.#awaitsFirstMove) this.#heed(isAllowed);
      else if (!isAllowed && this.#gesture === 'tap') this.#gesture = 'drag';
      this.#awaitsFirstMove = false;
      this.#heed(this.#gestureEvents.change(time));
    }

    const hasLeftSlop = this.#fingers.some(({ point, start }) => distance(point, start) > SLOP);
    if (hasLeftSlop && (this.#gesture === 'tap' || this.#gesture === 'drag')) this.#offerToSystem(time);
    this.#scroll?.follow(this.#fingers, time);
  }

  lift(finger: Pointer, action: 'up' | 'cancel', time: number): void {
    this.#stopCalloutTimer?.();
    this.#heed(this.#gestureEvents.end(time));
    this.#fingers = this.#fingers.filter((other) => other !== finger);
    if (this.#isSilent) this.#restsUntil = this.#time.now + REST_AFTER_SILENCE;
    else if (action === 'cancel') this.#sendCancel(finger, time);
    else this.#sendEnd(finger, time);

    // The oldest finger that is still down is the primary one.
    const [oldest] = this.#fingers;
    const scroll = this.#scroll;
    if (oldest) oldest.isPrimary = true;
    else if (scroll && action === 'up') this.#flings.coast(scroll, scroll.velocityAt(time));
  }

  dispose(): void {
    this.#stopCalloutTimer?.();
    this.#stopKeepingStyles();
    this.#flings.stopAll();
    this.#clicker.dispose();
    this.#listeners.release();
  }

  #beginSequence(finger: Pointer, time: number): void {
    this.#gesture = 'tap';
    this.#startTime = time;
    this.#waits = new ScriptWaits(this.#listeners);
    this.#touchAction = new TouchAction();
    this.#isSilent = this.#flings.catchAt(finger.target);
    if (!this.#isSilent) this.#timeCallout(finger);
  }

  /** A hold on a link or an image opens the system's menu, which cancels the touch. */
  #timeCallout(finger: Pointer): void {
    const owner = calloutOwnerOf(finger.target);
    if (!owner || !offerCalloutStyle(finger.target)) return;
    this.#stopCalloutTimer = this.#time.schedule(() => {
      if (this.#gesture !== 'tap' || mayRefuseCallout(owner)) return;
      this.#gesture = 'page';
      this.#isSilent = true;
      this.#sendCancel(finger, this.#startTime + HOLD_DURATION);
    }, HOLD_DURATION);
  }

  /** One prevented event keeps the system from the whole sequence, unless it has the fingers already. */
  #heed(isAllowed: boolean): void {
    if (!isAllowed && !this.#scroll) this.#gesture = 'page';
  }

  #sendEnd(finger: Pointer, time: number): void {
    const isAllowed = this.#sendPair('touchend', [finger], time, () => {
      // A browser closes popovers only for its own pointers, so the model has to.
      if (!this.#scroll) finger.device.run(() => lightDismissFor(finger.target)?.settle());
      this.#sendPointer('pointerup', finger, time);
    });
    this.#heed(isAllowed);
    if (this.#gesture === 'tap') this.#clicker.press(finger, this.#kindOfPress(time), time);
  }

  #kindOfPress(time: number): PressKind {
    if (time - this.#startTime >= HOLD_DURATION) return 'hold';
    return this.#touchAction.isNone ? 'single tap' : 'tap';
  }

  #sendCancel(finger: Pointer, time: number): void {
    this.#sendPair('touchcancel', [finger], time, () => this.#sendPointer('pointercancel', finger, time));
  }

  #sendPointer(type: 'pointermove' | 'pointerup' | 'pointercancel', finger: Pointer, time: number): void {
    this.#pointerEvents.send(type, finger, time, fieldsOf(type, finger));
  }

  /** Sends a touch event and its pointer events. Returns false if the page prevented the touch event. */
  #sendPair(type: string, changed: readonly Pointer[], time: number, sendPointers: () => void): boolean {
    if (!this.#isTouchFirst) sendPointers();
    const down = this.#isSilent ? [] : this.#fingers;
    const isAllowed = fireTouches(type, changed, down, time, !this.#scroll && this.#waits.mayWait(type), (event) => {
      layOver(event, this.#gestureEvents.twist);
      this.#waits.restrict(event);
    });
    if (this.#isTouchFirst) sendPointers();
    return isAllowed;
  }

  #offerToSystem(time: number): void {
    const fingers = this.#fingers;
    const movement = movementOf(fingers);
    const { panAxes, allowsZoom, isManipulation } = this.#touchAction;
    if (fingers.length > 1 ? !allowsZoom : !startingAxesOf(movement, panAxes).length) {
      this.#gesture = 'forbidden';
      return;
    }
    const scroll = NativeScroll.begin(fingers, scrollTargetFor(fingers[0]!.target, movement, panAxes), SLOP, true);
    this.#gesture = scroll ?? 'drag';
    // Under `touch-action: manipulation`, an element scrolls without the pointer being cancelled.
    if (!scroll || (isManipulation && scroll.scroller && !isPage(scroll.scroller))) return;
    for (const finger of fingers) this.#pointerEvents.send('pointercancel', finger, time, AFTER_SCROLL);
  }
}

import { distance, type Point } from '../../core/point.js';
import type { TouchType } from '../../core/touch.js';
import { deviceOf } from '../../dom/device.js';
import { isOnScrollbar } from '../../dom/input/begin-touch.js';
import { listen, together, windowOf, type CleanUp } from '../../dom/listen.js';
import { isPress, TOUCH_EVENTS } from '../../dom/page-events/event-kinds.js';
import { isReplay, type DomTouch } from '../../dom/page-events/replay.js';
import { closest, contains, isPage, targetOf } from '../../dom/tree/flat-tree.js';
import { clientPointOf } from '../fingers/client-point.js';
import type { Action, FingerState, Notes } from '../fingers/script.js';
import { followOnGlass, type Placed } from './glass.js';
import { noteGroup, noteLanding, noteLift, type Landing } from './notes.js';
import { overhear } from './overhear.js';
import type { Reading } from './tape.js';

const EVENTS = `pointerover pointerdown pointermove pointerup pointercancel ${TOUCH_EVENTS}`;

/** Pixels by which pointer events and touch events may disagree on a place, since they round differently. */
const ROUNDING = 1;

interface Sample extends Point {
  readonly force: number | undefined;
}

/** A finger, pen or mouse that is down. A browser may tell of it in pointer events, in touch events, or in both. */
interface Finger {
  readonly id: number;
  readonly type: TouchType;
  readonly landing: Landing;
  /** The event that told of it first. */
  readonly press: Event;
  readonly stopListening: CleanUp;
  readonly pointOf: (placed: Placed) => Point;
  sample: Sample;
  pointerId?: number;
  identifier?: number;
  /** Whether the browser has ended its pointer events, to scroll or zoom. */
  isTaken?: boolean;
}

/** Follows the fingers that land in an element, by the page's own events. It changes none of them. */
export class FingerWatch {
  readonly stop: CleanUp;
  readonly #root: Element;
  readonly #report: (reading: Reading) => void;
  readonly #takes: (type: TouchType) => boolean;
  readonly #fingers = new Set<Finger>();
  readonly #heard = new WeakSet<Event>();
  #nextId = 0;
  /** Whether a real or simulated device has pressed. From then on, other events are only echoes of its own. */
  #hasDevice = false;
  /** A finger's `pointerover` comes before the page or the library can answer the touch, and change the element. */
  #foreseen: Landing | undefined;

  constructor(root: Element, report: (reading: Reading) => void, takes: (type: TouchType) => boolean = () => true) {
    this.#root = root;
    this.#report = report;
    this.#takes = takes;
    this.stop = together(
      overhear(windowOf(root), EVENTS, this.#hear),
      // The window cannot see into a closed shadow root, nor into a tree that is not in the document.
      listen(root, EVENTS, this.#hear),
      () => this.#fingers.forEach((finger) => finger.stopListening()),
    );
  }

  readonly #hear = (event: Event): void => {
    const isEcho = !deviceOf(event) && (this.#hasDevice || isReplay(event));
    const isArrival = isPress(event.type) || event.type === 'pointerover';
    if (isEcho || this.#heard.has(event) || (isArrival && !this.#covers(targetOf(event)))) return;
    this.#heard.add(event);
    this.#hasDevice ||= isPress(event.type) && deviceOf(event) !== undefined;
    if (event.type.startsWith('pointer')) return this.#hearPointer(event as PointerEvent);
    for (const touch of Array.from((event as TouchEvent).changedTouches ?? [])) {
      this.#hearTouch(event as TouchEvent, touch);
    }
  };

  #covers(target: Element | undefined): boolean {
    if (!target || closest(target, ({ localName }) => localName === 'touchchain-inspector')) return false;
    return contains(this.#root, target) || (isPage(this.#root) && isPage(target));
  }

  #hearPointer(event: PointerEvent): void {
    const finger = this.#find(({ pointerId, isTaken }) => !isTaken && pointerId === event.pointerId);
    if (event.type === 'pointerdown') return this.#pointerDown(event, finger);
    const sample = { ...(finger?.pointOf ?? clientPointOf)(event), force: event.pressure };
    if (!finger) {
      const isLanding = event.type === 'pointerover' && event.pointerType === 'touch';
      if (isLanding) this.#foreseen = noteLanding(targetOf(event)!, sample);
    } else if (event.type === 'pointerup') {
      this.#end(finger, 'up', event, sample);
    } else if (event.type === 'pointercancel') {
      // Touch events go on through a scroll, and say how it ends.
      if (finger.identifier === undefined) this.#end(finger, 'cancel', event);
      else finger.isTaken = true;
    } else if (event.type === 'pointermove') {
      const isHeld = finger.type === 'touch' || !holdsButton(finger.press) || holdsButton(event);
      if (isHeld) this.#move(finger, event, sample);
      // With another button held, the main one's release comes as a move. Otherwise it was lost.
      else this.#end(finger, event.buttons ? 'up' : 'cancel', event);
    }
  }

  /** `lost` is an earlier press of the same pointer, whose release never came. */
  #pointerDown(event: PointerEvent, lost: Finger | undefined): void {
    if (event.button > 0 || isOnScrollbar(event, targetOf(event)!)) return;
    if (lost) this.#end(lost, 'cancel', event);
    const type = (event.pointerType || 'touch') as TouchType;
    const finger = this.#halfKnown('pointerId', event) ?? this.#land(event, type, event, event.pressure);
    if (finger) finger.pointerId = event.pointerId;
  }

  #hearTouch(event: TouchEvent, touch: DomTouch): void {
    if (event.type === 'touchstart') return this.#touchStart(event, touch);
    const finger = this.#find(({ identifier }) => identifier === touch.identifier);
    if (!finger) return;
    const point = finger.pointOf(touch);
    const place = distance(point, finger.sample) < ROUNDING ? finger.sample : point;
    if (event.type === 'touchmove') this.#move(finger, event, { ...place, force: finger.sample.force });
    else if (event.type === 'touchend') this.#end(finger, 'up', event, { ...place, force: undefined });
    else this.#end(finger, 'cancel', event);
  }

  #touchStart(event: TouchEvent, touch: DomTouch): void {
    // Fingers that land together may be listed in each other's events.
    const isOwnEvent = !touch.target || touch.target === event.target || touch.target === targetOf(event);
    const same = this.#find(({ identifier }) => identifier === touch.identifier);
    if (!isOwnEvent || same?.press.timeStamp === event.timeStamp) return;

    const others = Array.from(event.touches ?? [], ({ identifier }) => identifier);
    for (const old of this.#fingers) {
      const isMissing = old.identifier !== undefined && !others.includes(old.identifier);
      if (old === same || (isMissing && deviceOf(old.press) === deviceOf(event))) this.#end(old, 'cancel', event);
    }
    const type = (touch as { touchType?: string }).touchType === 'stylus' ? 'pen' : 'touch';
    const finger = this.#halfKnown('identifier', touch) ?? this.#land(event, type, touch, touch.force);
    if (finger) finger.identifier = touch.identifier;
  }

  #find(test: (finger: Finger) => boolean): Finger | undefined {
    return [...this.#fingers].find(test);
  }

  /** The finger at a point that only the other kind of event has told of so far. */
  #halfKnown(missing: 'pointerId' | 'identifier', placed: Placed): Finger | undefined {
    const point = clientPointOf(placed);
    return this.#find(
      (finger) => finger.type !== 'mouse' && finger[missing] === undefined && isSamePlace(finger.sample, point),
    );
  }

  #land(press: Event, type: TouchType, placed: Placed, force: number): Finger | undefined {
    const target = targetOf(press)!;
    const sample = { ...clientPointOf(placed), force };
    const foreseen = this.#foreseen;
    this.#foreseen = undefined;
    if (!this.#takes(type)) return undefined;
    const landing = foreseen && isSamePlace(foreseen.point, sample) ? foreseen : noteLanding(target, sample);
    // If the target is removed, its touch events go on there and no longer reach the window.
    const stopListening = listen(target, TOUCH_EVENTS, (event) => this.#hear(event));
    const pointOf = followOnGlass(target, placed);
    const finger: Finger = { id: this.#nextId++, type, landing, press, sample, stopListening, pointOf };
    this.#fingers.add(finger);
    const group = noteGroup(Array.from(this.#fingers, (each) => each.landing));
    this.#tell('down', finger, press, { ...(type !== 'touch' && { type }), ...landing.notes, ...group });
    return finger;
  }

  #move(finger: Finger, event: Event, sample: Sample): void {
    if (distance(sample, finger.sample) === 0 && sample.force === finger.sample.force) return;
    finger.sample = sample;
    this.#tell('move', finger, event);
  }

  #end(finger: Finger, action: 'up' | 'cancel', event: Event, sample = finger.sample): void {
    finger.sample = sample;
    finger.stopListening();
    this.#fingers.delete(finger);
    this.#tell(action, finger, event, action === 'up' && !finger.isTaken ? noteLift(finger.landing, sample) : {});
  }

  #tell(action: Action, finger: Finger, event: Event, more: Notes & Pick<FingerState, 'type'> = {}): void {
    this.#report({ action, timestamp: event.timeStamp, finger: { id: finger.id, ...finger.sample, ...more } });
  }
}

const isSamePlace = (a: Point, b: Point): boolean => distance(a, b) < 2 * ROUNDING;

const holdsButton = (event: Event): boolean => ((event as PointerEvent).buttons & 1) === 1;

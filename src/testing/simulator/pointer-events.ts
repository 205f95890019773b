import { pathOf } from '../../dom/tree/flat-tree.js';
import { browserPick } from '../diagnosis/reach.js';
import { Captures } from './captures.js';
import { firePointer } from './events.js';
import type { Pointer } from './pointer.js';

/** Whether a cancelled pointer first loses its capture, as in Chromium, or first leaves its element, as in Safari. */
export type CancelOrder = 'release-first' | 'leave-first';

/** Sends a pointer's own events, with the capture and boundary events that go around them. */
export class PointerEvents {
  readonly #captures: Captures;
  readonly #cancelOrder: CancelOrder;
  /** For each pointer that has not ended: the element that it is over, and whether that has been told of a capture. */
  readonly #places = new Map<Pointer, { over: Element | null; captor: Element | null }>();

  constructor(prototype: Element, cancelOrder: CancelOrder) {
    this.#cancelOrder = cancelOrder;
    this.#captures = new Captures(prototype);
  }

  /** Returns false if the page prevented the default. */
  down(pointer: Pointer, time: number): boolean {
    // A finger is captured by what it lands on.
    this.#captures.add(pointer.id, pointer.type === 'touch' ? pointer.target : null);
    this.#places.set(pointer, { over: null, captor: null });
    this.#cross(pointer, pointer.target, time);
    return firePointer(pointer.target, 'pointerdown', pointer, time);
  }

  /** Returns the element that got the event, or null if the pointer had already ended. */
  send(
    type: 'pointermove' | 'pointerup' | 'pointercancel',
    pointer: Pointer,
    time: number,
    init?: PointerEventInit,
  ): Element | null {
    if (!this.#places.has(pointer)) return null;
    if (type === 'pointermove') return this.#deliver(type, pointer, time, init);
    try {
      const target = this.#deliver(type, pointer, time, init);
      const isLeftFirst = type === 'pointercancel' && this.#cancelOrder === 'leave-first';
      if (isLeftFirst) this.#cross(pointer, null, time);
      this.#capture(pointer, null, time);
      if (pointer.type === 'touch' || type === 'pointercancel') this.#cross(pointer, null, time);
      return target;
    } finally {
      // An event wrapper may throw, as `act` does for a render that fails.
      this.#places.delete(pointer);
      this.#captures.delete(pointer.id);
    }
  }

  /** Forgets the pointers that have not ended, and sends nothing. */
  dispose(): void {
    this.#places.clear();
    this.#captures.clear();
  }

  #deliver(type: string, pointer: Pointer, time: number, init?: PointerEventInit): Element {
    const captor = this.#captures.get(pointer.id);
    const target = captor ?? browserPick(pointer.aim, pointer.point);
    this.#cross(pointer, target, time);
    this.#capture(pointer, captor, time);
    firePointer(target, type, pointer, time, init);
    return target;
  }

  #capture(pointer: Pointer, captor: Element | null, time: number): void {
    const place = this.#places.get(pointer);
    if (!place || place.captor === captor) return;
    if (place.captor) firePointer(place.captor, 'lostpointercapture', pointer, time);
    place.captor = captor;
    if (captor) firePointer(captor, 'gotpointercapture', pointer, time);
  }

  #cross(pointer: Pointer, target: Element | null, time: number): void {
    const place = this.#places.get(pointer);
    if (!place || place.over === target) return;
    const { over } = place;
    const [left, entered] = [pathOf(over), pathOf(target)];
    place.over = target;
    if (over) firePointer(over, 'pointerout', pointer, time, { relatedTarget: target });
    for (const element of left) {
      if (!entered.includes(element)) firePointer(element, 'pointerleave', pointer, time, { relatedTarget: target });
    }
    if (target) firePointer(target, 'pointerover', pointer, time, { relatedTarget: over });
    for (const element of entered.reverse()) {
      if (!left.includes(element)) firePointer(element, 'pointerenter', pointer, time, { relatedTarget: over });
    }
  }
}

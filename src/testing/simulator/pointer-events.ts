import { pathOf } from '../../dom/tree/flat-tree.js';
import { browserPick } from '../diagnosis/reach.js';
import { Captures } from './captures.js';
import { firePointer, type PointerFields } from './events.js';
import type { DeviceName, Pointer } from './pointer.js';

/** Sends a pointer's own events, with the capture and boundary events that go around them. */
export class PointerEvents {
  readonly #captures: Captures;
  readonly #isSafari: boolean;
  /** For each pointer that has not ended: the element that it is over, and whether that has been told of a capture. */
  readonly #places = new Map<Pointer, { over: Element | null; captor: Element | null }>();

  constructor(page: Window & typeof globalThis, device: DeviceName) {
    this.#isSafari = device === 'ios-safari';
    this.#captures = new Captures(page, this.#isSafari);
  }

  /** Returns false if the page prevented the default. */
  down(pointer: Pointer, time: number): boolean {
    // A finger is captured by what it lands on.
    this.#captures.add(pointer.id, pointer.type === 'touch' ? pointer.target : null);
    this.#places.set(pointer, { over: null, captor: null });
    this.#cross(pointer, pointer.target, time);
    return firePointer(pointer.target, 'pointerdown', pointer, time);
  }

  /**
   * Returns the element that got the event, or null if the pointer had already ended. The `init` of a pointer's last
   * event is also that of the boundary events after it.
   */
  send(
    type: 'pointermove' | 'pointerup' | 'pointercancel',
    pointer: Pointer,
    time: number,
    init?: PointerFields,
  ): Element | null {
    if (!this.#places.has(pointer)) return null;
    if (type === 'pointermove') return this.#deliver(type, pointer, time, init);
    try {
      const target = this.#deliver(type, pointer, time, init);
      // In Safari a cancelled pointer leaves its element before it loses its capture.
      if (type === 'pointercancel' && this.#isSafari) this.#cross(pointer, null, time, init);
      this.#capture(pointer, null, time);
      if (pointer.type === 'touch' || type === 'pointercancel') this.#cross(pointer, null, time, init);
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

  #deliver(type: string, pointer: Pointer, time: number, init?: PointerFields): Element {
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

  #cross(pointer: Pointer, target: Element | null, time: number, init?: PointerFields): void {
    const place = this.#places.get(pointer);
    if (!place || place.over === target) return;
    const { over } = place;
    const [left, entered] = [pathOf(over), pathOf(target)];
    place.over = target;
    const leaving = { ...init, relatedTarget: target };
    if (over) firePointer(over, 'pointerout', pointer, time, leaving);
    for (const element of left) {
      if (!entered.includes(element)) firePointer(element, 'pointerleave', pointer, time, leaving);
    }
    if (target) firePointer(target, 'pointerover', pointer, time, { relatedTarget: over });
    for (const element of entered.reverse()) {
      if (!left.includes(element)) firePointer(element, 'pointerenter', pointer, time, { relatedTarget: over });
    }
  }
}

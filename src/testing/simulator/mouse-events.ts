import { distance, type Point } from '../../core/point.js';
import { closest, contains, pathOf } from '../../dom/tree/flat-tree.js';
import { focusFor, isDisabled } from '../../dom/tree/native-controls.js';
import { fireMouse, firePointer } from './events.js';
import type { Pointer } from './pointer.js';

/** Milliseconds and pixels within which Chromium counts a second click as part of a double click. */
const DOUBLE_CLICK_INTERVAL = 400;
const DOUBLE_CLICK_DISTANCE = 20;

/** Sends the mouse events, focus and click that come of a mouse's press, or follow a finger's tap. */
export class MouseEvents {
  #last?: { point: Point; time: number; count: number };
  #over?: WeakRef<Element>;

  /** A tap moves an imaginary mouse to its place first. */
  arrive(target: Element, pointer: Pointer, time: number): void {
    const old = this.#over?.deref() ?? null;
    if (pointer.isMouseless) return;
    if (old !== target) {
      if (old) fireMouse(old, 'mouseout', pointer, time);
      for (const element of pathOf(old)) {
        if (!contains(element, target)) fireMouse(element, 'mouseleave', pointer, time);
      }
      fireMouse(target, 'mouseover', pointer, time);
      for (const element of pathOf(target).reverse()) {
        if (!contains(element, old)) fireMouse(element, 'mouseenter', pointer, time);
      }
    }
    this.#over = new WeakRef(target);
    fireMouse(target, 'mousemove', pointer, time);
  }

  /** `count` is the click's `detail`, where the browser does not work that out from the press before. */
  press(target: Element, pointer: Pointer, time: number, count?: number): void {
    const last = this.#last;
    const isRepeat =
      last && time - last.time < DOUBLE_CLICK_INTERVAL && distance(last.point, pointer.point) < DOUBLE_CLICK_DISTANCE;
    this.#last = { point: pointer.point, time, count: count ?? (isRepeat ? last.count + 1 : 1) };
    if (
      !pointer.isMouseless &&
      !isDisabled(target) &&
      fireMouse(target, 'mousedown', pointer, time, this.#last.count)
    ) {
      pointer.device.run(() => focusFor(target));
    }
  }

  /** The click goes to the nearest element that holds both the press and the release. */
  release(pressed: Element, released: Element, pointer: Pointer, time: number): void {
    const detail = this.#last?.count ?? 1;
    if (!pointer.isMouseless && !isDisabled(released)) fireMouse(released, 'mouseup', pointer, time, detail);
    const target = closest(pressed, (element) => contains(element, released));
    if (!target?.isConnected || isDisabled(target)) return;
    firePointer(target, 'click', pointer, time, { detail });
    if (detail === 2) fireMouse(target, 'dblclick', pointer, time, detail);
  }
}

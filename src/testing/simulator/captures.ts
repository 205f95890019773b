import { together, type CleanUp } from '../../dom/listen.js';
import { patchMethod } from './patch.js';

type CaptureMethods = Pick<Element, 'setPointerCapture' | 'releasePointerCapture' | 'hasPointerCapture'>;

/**
 * Pointer capture for pointers that the browser does not know. It would throw for their ids, and
 * jsdom has no capture at all, so the three methods are wrapped for as long as one of them is down.
 */
export class Captures {
  readonly #prototype: Element;
  /** For each pointer that is down: the element that has asked for it. */
  readonly #wanted = new Map<number, Element | null>();
  #unwrap?: CleanUp;

  constructor(prototype: Element) {
    this.#prototype = prototype;
  }

  get(id: number): Element | null {
    const element = this.#wanted.get(id);
    return element?.isConnected ? element : null;
  }

  add(id: number, element: Element | null): void {
    this.#wanted.set(id, element);
    this.#unwrap ??= this.#wrap();
  }

  delete(id: number): void {
    this.#wanted.delete(id);
    if (!this.#wanted.size) this.clear();
  }

  clear(): void {
    this.#wanted.clear();
    this.#unwrap?.();
    this.#unwrap = undefined;
  }

  #wrap(): CleanUp {
    const wanted = this.#wanted;
    const behaviours: Record<keyof CaptureMethods, (element: Element, id: number) => unknown> = {
      setPointerCapture: (element, id) => void wanted.set(id, element),
      releasePointerCapture: (element, id) => {
        if (wanted.get(id) === element) wanted.set(id, null);
      },
      hasPointerCapture: (element, id) => wanted.get(id) === element,
    };
    const unwraps = Object.entries(behaviours).map(([name, behaviour]) =>
      patchMethod<Element, [number]>(this.#prototype, name, (element, [id], callOriginal) =>
        wanted.has(id) ? behaviour(element, id) : callOriginal([id]),
      ),
    );
    return together(...unwraps);
  }
}

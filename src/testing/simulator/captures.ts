import { together, type CleanUp } from '../../dom/listen.js';
import { patchMethod } from './patch.js';

type CaptureMethods = Pick<Element, 'setPointerCapture' | 'releasePointerCapture' | 'hasPointerCapture'>;

/**
 * Pointer capture for pointers that the browser does not know. It would throw for their ids, and
 * jsdom has no capture at all, so the three methods are wrapped for as long as one of them is down.
 */
export class Captures {
  readonly #page: Window & typeof globalThis;
  readonly #isStrict: boolean;
  /** For each pointer that is down: the element that has asked for it. */
  readonly #wanted = new Map<number, Element | null>();
  #unwrap?: CleanUp;

  /** If `isStrict`, a call throws wherever a browser's would. */
  constructor(page: Window & typeof globalThis, isStrict: boolean) {
    this.#page = page;
    this.#isStrict = isStrict;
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
      setPointerCapture: (element, id) => {
        if (!element.isConnected) this.#refuse('InvalidStateError', 'The element is not in a document.');
        wanted.set(id, element);
      },
      releasePointerCapture: (element, id) => {
        if (wanted.get(id) === element) wanted.set(id, null);
      },
      hasPointerCapture: (element, id) => wanted.get(id) === element,
    };
    const { prototype } = this.#page.Element;
    const unwraps = Object.entries(behaviours).map(([name, behaviour]) => {
      const knowsNoOthers = !(name in prototype) && name !== 'hasPointerCapture';
      return patchMethod<Element, [number]>(prototype, name, (element, [id], callOriginal) => {
        if (wanted.has(id)) return behaviour(element, id);
        if (knowsNoOthers) this.#refuse('NotFoundError', `No pointer with the id ${id} is down.`);
        return callOriginal([id]);
      });
    });
    return together(...unwraps);
  }

  #refuse(name: string, reason: string): void {
    if (this.#isStrict) throw new this.#page.DOMException(reason, name);
  }
}

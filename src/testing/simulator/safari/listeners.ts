// Safari's conduct depends on which listeners a page has, and the DOM offers no way to ask. jsdom's own
// records can be read. Elsewhere `addEventListener` is watched, so earlier listeners stay unknown.

import { probeOn } from '../../../dom/hit-testing/probe.js';
import { together, type CleanUp } from '../../../dom/listen.js';

interface Listener {
  readonly type: string;
  readonly callback: unknown;
  readonly capture: boolean;
  readonly passive: boolean;
  readonly signal: AbortSignal | undefined;
}

/** The little that is read of the object behind a jsdom node. */
interface JsdomInside {
  readonly _globalObject?: object;
  readonly _eventListeners?: Record<string, { passive?: boolean; options?: { passive?: boolean } }[]>;
}

function insideOf(target: object | undefined): JsdomInside | undefined {
  const key = Object.getOwnPropertySymbols(target ?? {}).find(({ description }) => description === 'impl');
  return key && (target as Record<symbol, JsdomInside>)[key];
}

const censuses = new WeakMap<Document, Listeners>();

export class Listeners {
  /** Whether every listener of the page is known. */
  readonly isComplete: boolean;
  readonly #document: Document;
  readonly #seen = new WeakMap<object, Listener[]>();
  #users = 0;
  #unwrap: CleanUp | undefined;

  /** Starts to watch a document, or joins those who do. Call `release` once for each call of this. */
  static watch(document: Document): Listeners {
    const listeners = censuses.get(document) ?? new Listeners(document);
    censuses.set(document, listeners);
    listeners.#users++;
    return listeners;
  }

  private constructor(document: Document) {
    const isJsdom = insideOf(document)?._eventListeners !== undefined;
    this.#document = document;
    this.isComplete = isJsdom || !document.documentElement;
    if (isJsdom) return;
    this.#unwrap = this.#wrap(document.defaultView!.EventTarget.prototype);
    for (const element of document.querySelectorAll('*')) probeOn(element)?.syncListeners();
  }

  release(): void {
    this.#users--;
    if (this.#users > 0) return;
    this.#unwrap?.();
    censuses.delete(this.#document);
  }

  /** Whether a target listens for any of some types. `isBlocking` leaves passive listeners out. */
  has(target: EventTarget, types: readonly string[], isBlocking = false): boolean {
    const counts = (passive: boolean | undefined): boolean => !(isBlocking && passive);
    return types.some((type) => {
      const handler = (target as unknown as Record<string, unknown>)[`on${type}`];
      if (handler && counts(this.#isPassiveByDefault(target, type))) return true;
      return this.#passivenessOf(target, type).some(counts);
    });
  }

  /** For each listener of a type: whether it is passive. */
  #passivenessOf(target: EventTarget, type: string): (boolean | undefined)[] {
    if (this.#unwrap) {
      const known = this.#seen.get(target) ?? [];
      return known.filter((each) => each.type === type && !each.signal?.aborted).map(({ passive }) => passive);
    }
    // A test runner may put its own object in place of jsdom's window.
    const real = target === this.#document.defaultView ? insideOf(this.#document)?._globalObject : target;
    return (insideOf(real)?._eventListeners?.[type] ?? []).map((each) => each.passive ?? each.options?.passive);
  }

  #isPassiveByDefault(target: EventTarget, type: string): boolean {
    const { defaultView, documentElement, body } = this.#document;
    const tops: unknown[] = [defaultView, this.#document, documentElement, body];
    return (type === 'touchstart' || type === 'touchmove') && tops.includes(target);
  }

  #wrap(prototype: EventTarget): CleanUp {
    const note = (
      method: string,
      target: EventTarget,
      [type, callback, given]: Parameters<EventTarget['addEventListener']>,
    ): void => {
      const options = typeof given === 'object' && given ? given : { capture: given };
      const capture = Boolean(options.capture);
      const isSame = (each: Listener): boolean =>
        each.type === type && each.callback === callback && each.capture === capture;
      const others = (this.#seen.get(target) ?? []).filter((each) => !isSame(each));
      const passive = options.passive ?? this.#isPassiveByDefault(target, type);
      const listener = { type, callback, capture, passive, signal: options.signal };
      if (method === 'addEventListener' && callback) others.push(listener);
      this.#seen.set(target, others);
    };
    const page = this.#document.defaultView!;

    const unwraps = (['addEventListener', 'removeEventListener'] as const).map((method) => {
      const original = Reflect.get(prototype, method);
      function wrapper(
        this: EventTarget | undefined,
        ...parameters: Parameters<EventTarget['addEventListener']>
      ): void {
        original.apply(this ?? page, parameters);
        note(method, this ?? page, parameters);
      }
      Reflect.set(prototype, method, wrapper);
      return () => {
        // Another library may have wrapped ours in turn.
        if (Reflect.get(prototype, method) === wrapper) Reflect.set(prototype, method, original);
      };
    });
    return together(...unwraps);
  }
}

import { together, type CleanUp } from '../../../dom/listen.js';
import { patchMethod } from '../patch.js';
import type { RecordedListener } from './jsdom-listeners.js';

type Call = Parameters<EventTarget['addEventListener']>;

interface SeenListener extends RecordedListener {
  readonly type: string;
  readonly signal: AbortSignal | undefined;
  /** For a `once` listener: one of ours, which hears the event that uses it up. */
  companion?: () => void;
}

const optionsOf = ([, , given]: Call): AddEventListenerOptions =>
  typeof given === 'object' && given ? given : { capture: given };

/** Playwright puts a blocking listener for most input on the window of a page that it drives. No phone has that. */
const isPlaywrights = (callback: unknown): boolean =>
  typeof callback === 'function' && Function.prototype.toString.call(callback).includes('_hitTargetInterceptor');

/** Learns of a page's listeners by watching them being added and removed. */
export class ListenerWatch {
  readonly stop: CleanUp;
  readonly #page: EventTarget;
  readonly #seen = new WeakMap<EventTarget, SeenListener[]>();
  readonly #companions = new WeakSet<object>();

  constructor(page: Window & typeof globalThis) {
    this.#page = page;
    // A test runner may give the window methods of its own, which bypass the prototype's.
    const owners = [page.EventTarget.prototype, ...(Object.hasOwn(page, 'addEventListener') ? [page] : [])];
    const watch = (owner: object, method: string, note: (target: EventTarget, call: Call) => void): CleanUp =>
      patchMethod<EventTarget | undefined, Call>(owner, method, (self, call, callOriginal) => {
        callOriginal();
        note(owner === page ? page : (self ?? page), call);
      });
    this.stop = together(
      ...owners.map((owner) => watch(owner, 'addEventListener', (target, call) => this.#noteAdded(target, call))),
      ...owners.map((owner) => watch(owner, 'removeEventListener', (target, call) => this.#noteRemoved(target, call))),
    );
  }

  listenersOf(target: EventTarget, type: string): SeenListener[] {
    return this.#allOf(target).filter((each) => each.type === type);
  }

  #allOf(target: EventTarget): SeenListener[] {
    return (this.#seen.get(target) ?? []).filter(({ signal }) => !signal?.aborted);
  }

  #find(target: EventTarget, call: Call): SeenListener | undefined {
    const [type, callback] = call;
    const capture = Boolean(optionsOf(call).capture);
    return this.listenersOf(target, type).find((each) => each.callback === callback && each.capture === capture);
  }

  #noteAdded(target: EventTarget, call: Call): void {
    const [type, callback] = call;
    if (!callback || this.#companions.has(callback)) return;
    if (target === this.#page && isPlaywrights(callback)) return;
    // The DOM ignores a listener that it has already, whatever its options.
    if (this.#find(target, call)) return;
    const { capture = false, passive, once, signal } = optionsOf(call);
    const listener: SeenListener = { type, callback, capture: Boolean(capture), passive, signal };
    this.#seen.set(target, [...this.#allOf(target), listener]);
    if (!once) return;
    listener.companion = () => this.#forget(target, listener);
    this.#companions.add(listener.companion);
    target.addEventListener(type, listener.companion, { capture, passive: true, signal });
  }

  #noteRemoved(target: EventTarget, call: Call): void {
    const listener = this.#find(target, call);
    if (listener) this.#forget(target, listener);
  }

  #forget(target: EventTarget, listener: SeenListener): void {
    const others = this.#allOf(target).filter((each) => each !== listener);
    this.#seen.set(target, others);
    if (listener.companion) target.removeEventListener(listener.type, listener.companion, listener.capture);
  }
}

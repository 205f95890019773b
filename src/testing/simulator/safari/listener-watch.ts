import { hasLayout } from '../../../dom/layout/frame.js';
import { together, type CleanUp } from '../../../dom/listen.js';
import { patchMethod } from '../patch.js';
import { isPassiveByDefault } from './passive-default.js';

type Call = Parameters<EventTarget['addEventListener']>;

interface SeenListener {
  readonly type: string;
  readonly callback: unknown;
  readonly capture: boolean;
  /** Undefined if the page left it to the default. */
  readonly passive: boolean | undefined;
  readonly signal: AbortSignal | undefined;
  readonly escort: Escort | undefined;
}

/** Two listeners of ours, which run just before one of the page's and just after it. */
interface Escort {
  readonly before: (event: Event) => void;
  readonly after: (event: Event) => void;
}

const optionsOf = ([, , given]: Call): AddEventListenerOptions =>
  typeof given === 'object' && given ? given : { capture: given };

/** Playwright puts a blocking listener for most input on the window of a page that it drives. No phone has that. */
const isPlaywrights = (callback: unknown): boolean =>
  typeof callback === 'function' && Function.prototype.toString.call(callback).includes('_hitTargetInterceptor');

/** The prototype that gives nodes their listener methods. In happy-dom it is not that of the window's `EventTarget`. */
function eventTargetPrototypeOf(document: Document): object {
  let found: object = document;
  for (let each: object | null = document; each; each = Object.getPrototypeOf(each) as object | null) {
    if (Object.hasOwn(each, 'addEventListener')) found = each;
  }
  return found;
}

/** Learns of a page's listeners by watching them being added and removed. */
export class ListenerWatch {
  readonly stop: CleanUp;
  readonly #page: Window;
  readonly #seen = new WeakMap<EventTarget, SeenListener[]>();
  readonly #followedTypes: readonly string[];
  readonly #escorts = new WeakSet<object>();
  readonly #running = new WeakMap<Event, { target: EventTarget; listener: SeenListener }>();

  /** `listenerHandling` can be asked about events of the `followedTypes`. */
  constructor(page: Window, followedTypes: readonly string[]) {
    this.#page = page;
    this.#followedTypes = followedTypes;
    // A test runner may give the window methods of its own, which bypass the prototype's.
    const owners = [eventTargetPrototypeOf(page.document), ...(Object.hasOwn(page, 'addEventListener') ? [page] : [])];
    this.stop = together(...owners.map((owner) => this.#watch(owner)));
  }

  listenersOf(target: EventTarget, type: string): SeenListener[] {
    return this.#allOf(target).filter((each) => each.type === type);
  }

  /** The listener that is running for an event, if it was seen being added. */
  listenerHandling(event: Event): SeenListener | undefined {
    const running = this.#running.get(event);
    return running?.target === event.currentTarget ? running.listener : undefined;
  }

  #watch(owner: object): CleanUp {
    const targetOf = (self: EventTarget | undefined): EventTarget => (owner !== this.#page && self) || this.#page;
    return together(
      patchMethod<EventTarget | undefined, Call>(owner, 'addEventListener', (self, call, callOriginal) => {
        const escort = this.#noteAdded(targetOf(self), call)?.escort;
        const { capture, signal } = optionsOf(call);
        if (escort) callOriginal([call[0], escort.before, { capture, signal, passive: true }]);
        callOriginal(this.#withDefaults(targetOf(self), call));
        if (escort) callOriginal([call[0], escort.after, { capture, signal, passive: true }]);
      }),
      patchMethod<EventTarget | undefined, Call>(owner, 'removeEventListener', (self, call, callOriginal) => {
        callOriginal(call);
        this.#noteRemoved(targetOf(self), call);
      }),
    );
  }

  /** happy-dom, and the jsdom that Jest has, make no listener passive unless they are told to. */
  #withDefaults(target: EventTarget, call: Call): Call {
    const [type, callback] = call;
    const { document } = this.#page;
    const isBrowser = !document.documentElement || hasLayout(document.documentElement);
    if (isBrowser || !isPassiveByDefault(document, target, type)) return call;
    const { capture, once, passive = true, signal } = optionsOf(call);
    return [type, callback, { capture, once, passive, signal }];
  }

  #allOf(target: EventTarget): SeenListener[] {
    return (this.#seen.get(target) ?? []).filter(({ signal }) => !signal?.aborted);
  }

  #find(target: EventTarget, call: Call): SeenListener | undefined {
    const [type, callback] = call;
    const capture = Boolean(optionsOf(call).capture);
    return this.listenersOf(target, type).find((each) => each.callback === callback && each.capture === capture);
  }

  /** Returns the listener, if it is a new one of the page's. */
  #noteAdded(target: EventTarget, call: Call): SeenListener | undefined {
    const [type, callback] = call;
    if (!callback || this.#escorts.has(callback)) return undefined;
    if (target === this.#page && isPlaywrights(callback)) return undefined;
    // The DOM ignores a listener that it has already, whatever its options.
    if (this.#find(target, call)) return undefined;
    const { capture, passive, once, signal } = optionsOf(call);
    const before = (event: Event): void => void this.#running.set(event, { target, listener });
    const after = (event: Event): void => {
      this.#running.delete(event);
      if (once) this.#forget(target, listener);
    };
    const escort = once || this.#followedTypes.includes(type) ? { before, after } : undefined;
    const listener: SeenListener = { type, callback, capture: Boolean(capture), passive, signal, escort };
    this.#seen.set(target, [...this.#allOf(target), listener]);
    if (escort) this.#escorts.add(before).add(after);
    return listener;
  }

  #noteRemoved(target: EventTarget, call: Call): void {
    const listener = this.#find(target, call);
    if (listener) this.#forget(target, listener);
  }

  #forget(target: EventTarget, listener: SeenListener): void {
    const others = this.#allOf(target).filter((each) => each !== listener);
    this.#seen.set(target, others);
    const { type, capture, escort } = listener;
    if (escort) for (const each of [escort.before, escort.after]) target.removeEventListener(type, each, capture);
  }
}

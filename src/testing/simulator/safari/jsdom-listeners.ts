// Reads jsdom's own records of a page's listeners.

/** The little that is read of a listener. jsdom 26, which Jest has, keeps `options`. */
interface JsdomListener {
  readonly callback: { readonly objectReference?: unknown };
  readonly capture?: boolean;
  readonly passive?: boolean;
  readonly options?: { readonly capture?: boolean; readonly passive?: boolean };
}

/** The little that is read of the object behind a node. */
interface JsdomInside {
  readonly _globalObject?: object;
  readonly _eventListeners?: Record<string, JsdomListener[]>;
}

export interface RecordedListener {
  readonly callback: unknown;
  readonly capture: boolean;
  /** Undefined if the page left it to the default. */
  readonly passive: boolean | undefined;
}

function insideOf(target: object | undefined): JsdomInside | undefined {
  const key = Object.getOwnPropertySymbols(target ?? {}).find(({ description }) => description === 'impl');
  return key && (target as Record<symbol, JsdomInside>)[key];
}

export const isJsdom = (document: Document): boolean => insideOf(document)?._eventListeners !== undefined;

/** Whether this jsdom records `{ capture: true }`, or any object without `passive`, as `{ passive: false }`. */
export function forgetsDefaults(document: Document): boolean {
  const sample = document.createElement('span');
  sample.addEventListener('click', () => {}, {});
  return insideOf(sample)?._eventListeners?.['click']?.[0]?.options?.passive === false;
}

export function recordedListenersOf(document: Document, target: EventTarget, type: string): RecordedListener[] {
  // A test runner may put its own object in place of jsdom's window.
  const real = target === document.defaultView ? insideOf(document)?._globalObject : target;
  return (insideOf(real)?._eventListeners?.[type] ?? []).map((listener) => {
    const { capture, passive } = listener.options ?? listener;
    return { callback: listener.callback.objectReference, capture: Boolean(capture), passive };
  });
}

// Reads jsdom's own records of a page's listeners.

/** The little that is read of a listener. jsdom 26, which Jest has, keeps `options`. */
interface JsdomListener {
  readonly passive?: boolean;
  readonly options?: { readonly passive?: boolean };
}

/** The little that is read of the object behind a node. */
interface JsdomInside {
  readonly _globalObject?: object;
  readonly _eventListeners?: Record<string, JsdomListener[]>;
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

/** For each listener of a type: whether it is passive, or undefined if that was left to the default. */
export function recordedPassiveness(document: Document, target: EventTarget, type: string): (boolean | undefined)[] {
  // A test runner may put its own object in place of jsdom's window.
  const real = target === document.defaultView ? insideOf(document)?._globalObject : target;
  return (insideOf(real)?._eventListeners?.[type] ?? []).map((each) => each.passive ?? each.options?.passive);
}

/** The copies that are being dispatched, innermost last. */
const copies: Event[] = [];

/** Whether the library is dispatching this event itself. */
export const isReplay = (event: Event): boolean => copies.includes(event);

/** A finger in a touch event, as against the library's own `Touch`. */
export type DomTouch = globalThis.Touch;

export type TouchListName = 'touches' | 'targetTouches' | 'changedTouches';

const TOUCH_LISTS: TouchListName[] = ['touches', 'targetTouches', 'changedTouches'];

/** Makes an array pass for a `TouchList`. */
export const asTouchList = (touches: object[]): object =>
  Object.assign(touches, { item: (index: number) => touches[index] ?? null });

/** Every enumerable property, inherited ones included, which is where DOM objects keep theirs. */
export function propertiesOf(source: object): Record<string, unknown> {
  const properties: Record<string, unknown> = {};
  for (const name in source) properties[name] = source[name as never];
  return properties;
}

/** Gives an event properties that its constructor would not take. They are enumerable, as a real event's are. */
export function layOver(event: Event, properties: object): void {
  for (const [name, value] of Object.entries(properties)) {
    Object.defineProperty(event, name, { value, enumerable: true, configurable: true });
  }
}

/**
 * Dispatches a copy of an event, perhaps as another type. `editTouches` gives the fingers to show in
 * each list of a touch event. Returns false if the page prevented the copy's default.
 */
export function replay(
  original: Event,
  target: Element,
  type: string,
  editTouches: (touches: DomTouch[], list: TouchListName) => DomTouch[],
): boolean {
  const init = propertiesOf(original);
  const overrides: Record<string, unknown> = { timeStamp: original.timeStamp };
  // A test tool defines its data on the event itself, and may give it more than its class knows of.
  const plain = new Event(type);
  for (const name of Object.getOwnPropertyNames(original)) {
    if (!(name in plain)) overrides[name] = original[name as never];
  }
  // Safari and jsdom cannot construct a `Touch`, so the lists are laid over the finished event.
  for (const list of TOUCH_LISTS) {
    if (!init[list]) continue;
    const touches = editTouches(Array.from(init[list] as TouchList), list);
    overrides[list] = asTouchList(touches);
    delete init[list];
  }
  const copy = new (original.constructor as typeof Event)(type, {
    ...init,
    cancelable: original.cancelable && !type.endsWith('cancel'),
  });
  layOver(copy, overrides);
  copies.push(copy);
  const isAllowed = target.dispatchEvent(copy);
  copies.pop();
  return isAllowed;
}

export const withTarget = (touch: DomTouch, target: Element): DomTouch =>
  ({ ...propertiesOf(touch), target }) as unknown as DomTouch;

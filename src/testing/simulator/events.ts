// Builds and dispatches the events that a browser would. Each returns false if the page prevented the default.

import type { Point } from '../../core/point.js';
import { DEVICE_KEY } from '../../dom/device.js';
import { hasLayout } from '../../dom/layout/frame.js';
import { windowOf } from '../../dom/listen.js';
import { asTouchList, layOver } from '../../dom/page-events/replay.js';
import { scrollEventSourceOf } from '../../dom/scrolling/scroll-range.js';
import type { Pointer, Sender } from './pointer.js';

/** Pixels across a fingertip. */
const FINGER_WIDTH = 20;

const CAPTURE = ['gotpointercapture', 'lostpointercapture'];
const STAYING = ['pointerenter', 'pointerleave', 'mouseenter', 'mouseleave'];
const UNCANCELABLE = ['pointercancel', 'touchcancel', ...CAPTURE];
const WHILE_DOWN = ['pointerover', 'pointerenter', 'pointerdown', 'pointermove', 'gotpointercapture'];
const WITHOUT_BUTTON = ['pointermove', ...CAPTURE];

const STAND_INS = {
  PointerEvent: ['PointerEvent', 'MouseEvent'],
  MouseEvent: ['MouseEvent'],
  TouchEvent: ['TouchEvent', 'UIEvent'],
  UIEvent: ['UIEvent'],
} as const;

type EventKind = keyof typeof STAND_INS;

export interface PointerFields extends PointerEventInit {
  /** Whether `getCoalescedEvents` gives a copy of the event. */
  isCoalesced?: boolean;
}

export const widthOf = ({ type }: Pointer): number => (type === 'touch' ? FINGER_WIDTH : 1);

const coordinatesOf = ({ x, y }: Point): MouseEventInit => ({ clientX: x, clientY: y, screenX: x, screenY: y });

function create(target: Element, kind: EventKind, type: string, init: PointerEventInit, extras: object): Event {
  const page = windowOf(target);
  const travels = !STAYING.includes(type);
  // Test runners wrap jsdom's window, and jsdom then refuses it as a `view`.
  const view = hasLayout(target) ? page : null;
  const event = new (classOf(page, kind))(type, {
    bubbles: travels,
    composed: travels,
    cancelable: travels && !UNCANCELABLE.includes(type),
    view,
    ...init,
  });
  Object.defineProperty(event, 'view', { value: page });
  // A DOM without layout may drop what its class does not know, round coordinates or leave out `pageX`.
  const wanted = hasLayout(target) ? [] : Object.entries({ ...init, ...pagePointOf(target, init) });
  for (const [name, value] of wanted) if (Reflect.get(event, name) !== value) layOver(event, { [name]: value });
  layOver(event, extras);
  return event;
}

/** The best class that a DOM has for a kind of event. Desktop browsers lack `TouchEvent`, and older jsdom `PointerEvent`. */
function classOf(page: Window & typeof globalThis, kind: EventKind): typeof UIEvent {
  const found = STAND_INS[kind].map((name) => page[name] as typeof UIEvent | undefined).find(Boolean);
  if (found) return found;
  throw new Error(
    `touchchain: this DOM cannot carry a ${kind}, since it has no ${STAND_INS[kind].join(' or ')}. Use jsdom, happy-dom or a browser.`,
  );
}

function pagePointOf(target: Element, { clientX, clientY }: MouseEventInit): object {
  if (clientX === undefined || clientY === undefined) return {};
  const { scrollX, scrollY } = windowOf(target);
  return { pageX: clientX + scrollX, pageY: clientY + scrollY };
}

const send = (target: EventTarget, event: Event, device: Sender): boolean =>
  device.run(() => target.dispatchEvent(Object.defineProperty(event, DEVICE_KEY, { value: device })));

export function fireScroll(scroller: Element, type: 'scroll' | 'scrollend', { device }: Pointer): void {
  const source = scrollEventSourceOf(scroller);
  send(source, new (windowOf(scroller).Event)(type, { bubbles: source !== scroller }), device);
}

/** Safari's own report of two fingers. `scale` and `rotation`, in degrees, count from their landing. */
export function fireGesture(type: string, pointer: Pointer, centre: Point, details: object): boolean {
  const { target, device } = pointer;
  return send(
    target,
    create(target, 'UIEvent', type, {}, { ...coordinatesOf(centre), ...device.keys, ...details }),
    device,
  );
}

export function firePointer(
  target: Element,
  type: string,
  pointer: Pointer,
  timeStamp: number,
  { isCoalesced, ...init }: PointerFields = {},
): boolean {
  const isDown = WHILE_DOWN.includes(type);
  const width = isDown ? widthOf(pointer) : 1;
  const own = {
    ...coordinatesOf(pointer.point),
    ...pointer.device.keys,
    pointerId: pointer.id,
    pointerType: pointer.type,
    isPrimary: pointer.isPrimary,
    button: WITHOUT_BUTTON.includes(type) ? -1 : 0,
    buttons: Number(isDown),
    pressure: isDown ? pointer.force : 0,
    width,
    height: width,
  };
  const make = (more?: EventInit): Event =>
    create(target, 'PointerEvent', type, { ...own, ...init, ...more }, { timeStamp });
  const event = make();
  if (isCoalesced) layOver(event, { getCoalescedEvents: () => [make({ bubbles: false, cancelable: false })] });
  return send(target, event, pointer.device);
}

export function fireMouse(target: Element, type: string, pointer: Pointer, timeStamp: number, detail = 0): boolean {
  const buttons = Number(type === 'mousedown' || (type === 'mousemove' && pointer.type !== 'touch'));
  const init = { ...coordinatesOf(pointer.point), ...pointer.device.keys, detail, buttons };
  return send(target, create(target, 'MouseEvent', type, init, { timeStamp }), pointer.device);
}

/**
 * Sends one touch event to each element that a changed finger landed on. `down` is the fingers still down.
 * `prepare` gets each event just before the page does.
 */
export function fireTouches(
  type: string,
  changed: readonly Pointer[],
  down: readonly Pointer[],
  timeStamp: number,
  cancelable: boolean,
  prepare?: (event: Event) => void,
): boolean {
  const { device } = changed[0]!;
  const results = [...new Set(changed.map((pointer) => pointer.target))].map((target) => {
    const targetTouches = listOf(down.filter((pointer) => pointer.target === target));
    const lists = { touches: listOf(down), targetTouches, changedTouches: listOf(changed) };
    const event = create(target, 'TouchEvent', type, { cancelable }, { timeStamp, ...device.keys, ...lists });
    prepare?.(event);
    return send(target, event, device);
  });
  return results.every(Boolean);
}

/** Plain objects, since Safari and jsdom cannot construct a `Touch`. */
function listOf(pointers: readonly Pointer[]): object {
  const touches = pointers.map((pointer) => {
    const { id, type, target, point, force } = pointer;
    const { scrollX, scrollY } = windowOf(target);
    const radius = widthOf(pointer) / 2;
    const shape = { radiusX: radius, radiusY: radius, rotationAngle: 0, force };
    return {
      identifier: id,
      touchType: type === 'pen' ? 'stylus' : 'direct',
      target,
      ...coordinatesOf(point),
      pageX: point.x + scrollX,
      pageY: point.y + scrollY,
      ...shape,
    };
  });
  return asTouchList(touches);
}

import { report } from './guard.js';
import type { ResponderEvent } from './responder-event.js';
import type { Responder } from './responder.js';
import type { Touch } from './touch.js';
import { tracers } from './trace.js';

export const TOUCH_METHODS = {
  began: 'touchesBegan',
  moved: 'touchesMoved',
  ended: 'touchesEnded',
  cancelled: 'touchesCancelled',
} as const;

type TouchMethod = (typeof TOUCH_METHODS)[keyof typeof TOUCH_METHODS];

/**
 * To whom each responder forwarded a touch when it began. The rest of the touch follows the same
 * links, so that all who saw it begin see it end, however the views have moved since.
 */
const links = new WeakMap<Touch, Map<Responder, Responder | null>>();

const confinements = new WeakMap<Touch, readonly Responder[]>();

/** The responders that are forwarding at this moment. */
const forwarders = new Set<Responder>();

const cycleError = (responder: Responder): Error =>
  new Error(
    `touchchain: nextResponder forms a cycle through a ${responder.constructor.name}. Make the chain end at the window or at null.`,
  );

/** Yields `first` and every responder after it. */
export function* chainFrom(first: Responder | null): Generator<Responder> {
  const seen = new Set<Responder>();
  for (let responder = first; responder; responder = responder.nextResponder) {
    if (seen.has(responder)) throw cycleError(responder);
    seen.add(responder);
    yield responder;
  }
}

/** Hands a message from one responder to the next, unless the next has had it already. */
export function forward(from: Responder, send: (next: Partial<Responder>) => void, next = from.nextResponder): void {
  if (!next) return;
  forwarders.add(from);
  try {
    if (forwarders.has(next)) report(cycleError(next));
    else send(next);
  } finally {
    forwarders.delete(from);
  }
}

/** Keeps a touch from all but some responders. It stops so at a native control, as it does at a `UIControl`. */
export function confine(touch: Touch, responders: readonly Responder[]): void {
  confinements.set(touch, responders);
}

export const mayReach = (touch: Touch, responder: Responder): boolean =>
  confinements.get(touch)?.includes(responder) ?? true;

function nextFor(touch: Touch, from: Responder, method: TouchMethod): Responder | null {
  const known = links.get(touch) ?? new Map<Responder, Responder | null>();
  const next = known.has(from) ? known.get(from) : from.nextResponder;
  links.set(touch, known);
  // A link that closes a cycle is not kept, so the cycle is reported once.
  const isKept = method === 'touchesBegan' && next && next !== from && !forwarders.has(next);
  if (method !== 'touchesMoved') known.set(from, isKept ? next : null);
  // One that is outside the control has been given the touch by hand, and from there it climbs freely.
  const isLeavingControl = next && mayReach(touch, from) && !mayReach(touch, next);
  return isLeavingControl ? null : (next ?? null);
}

export function forwardTouches(
  from: Responder,
  method: TouchMethod,
  touches: readonly Touch[],
  event: ResponderEvent,
): void {
  const nexts = touches.map((touch) => nextFor(touch, from, method));
  for (const next of new Set(nexts)) {
    const group = touches.filter((_, index) => nexts[index] === next);
    forward(from, () => callResponder(next!, method, group, event), next);
  }
}

/** Calls a `touches…` method. If it throws, those further up the chain still hear the rest of the touch. */
export function callResponder(
  responder: Responder,
  method: TouchMethod,
  touches: readonly Touch[],
  event: ResponderEvent,
): void {
  for (const tracer of tracers) tracer.called?.(responder, method, touches, event);
  try {
    // The app delegate may be a plain object that lacks the method.
    (responder as Partial<Responder>)[method]?.(touches, event);
  } catch (error) {
    report(error);
    if (method === 'touchesEnded' || method === 'touchesCancelled') {
      const owed = touches.filter((touch) => links.get(touch)?.get(responder));
      forwardTouches(responder, method, owed, event);
    }
  }
}

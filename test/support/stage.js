// Helpers that write what happens in a page to one ordered log. They run in jsdom and in browsers alike.
import { View } from 'touchchain';

const entries = [];

export const log = (entry) => void entries.push(String(entry));

/** Returns the log so far, and starts a new one. */
export const take = () => entries.splice(0);

/** The same, with each run of equal entries cut down to one. */
export const takeRuns = () => take().filter((entry, index, all) => entry !== all[index - 1]);

export const $ = (id) => document.getElementById(id);

export const viewOf = (id) => View.for($(id));

/** Logs `name began` and so on, once for each touch, and lets the responder go on as before. */
export function watch(name, { responder = viewOf(name), moves = false } = {}) {
  const phases = {
    touchesBegan: 'began',
    touchesEnded: 'ended',
    touchesCancelled: 'cancelled',
    ...(moves && { touchesMoved: 'moved' }),
  };
  for (const [method, phase] of Object.entries(phases)) {
    const original = responder[method].bind(responder);
    responder[method] = (touches, event) => {
      for (let count = touches.length; count; count--) log(`${name} ${phase}`);
      original(touches, event);
    };
  }
  return responder;
}

/** Adds a recognizer that logs `name: state` for each state but `changed`. */
export function recognize(id, Recognizer, name, options) {
  const recognizer = new Recognizer(({ state }) => state === 'changed' || log(`${name}: ${state}`), {
    name,
    ...options,
  });
  viewOf(id).addGestureRecognizer(recognizer);
  return recognizer;
}

/** Whether an event is the browser's own, or that of a simulated device that stands in for the browser. */
export const isOriginal = (event) => event.isTrusted || Symbol.for('touchchain.device') in event;

/** Logs `type at id` for DOM events that reach an element, and marks a copy made by script with `*` if asked. */
export function hear(id, types, { trust = false } = {}) {
  for (const type of types.split(' ')) {
    $(id).addEventListener(type, (event) => log(`${type}${trust && !isOriginal(event) ? '*' : ''} at ${id}`));
  }
}

/** Logs a control's events by name. */
export function hearControl(control, names) {
  for (const name of names.split(' ')) control.addAction(() => log(name), name);
  return control;
}

/** The id of the view hit at each `[x, y]`. */
export const hitIds = (win, ...points) =>
  points
    .map(([x, y]) => win.hitTest({ x, y }, null))
    .map((hit) => (hit === win ? 'window' : (hit?.element.id ?? null)));

/** Dispatches one pointer event, as a script that knows nothing of the synthesizer would. */
export function pointer(target, type, x, y, init = {}) {
  const { timeStamp, ...rest } = init;
  const buttons = type === 'down' || type === 'move' ? 1 : 0;
  const all = {
    bubbles: true,
    cancelable: true,
    composed: true,
    pointerId: 1,
    pointerType: 'touch',
    clientX: x,
    clientY: y,
    buttons,
    ...rest,
  };
  const event = new PointerEvent(`pointer${type}`, all);
  if (timeStamp !== undefined) Object.defineProperty(event, 'timeStamp', { value: timeStamp });
  return (typeof target === 'string' ? $(target) : target).dispatchEvent(event);
}

// Plays one scenario, and watches for what must never happen.
import * as touchchain from 'touchchain';
import { Device } from '../../src/testing/simulator/device.js';
import { pointer } from '../support/stage.js';

const { attach, Control, GestureRecognizer, ScrollView, TapGestureRecognizer, View } = touchchain;

/** Sets whatever states it is given, legal or not. */
class Erratic extends GestureRecognizer {
  touchesBegan() {
    this.state = this.plan.shift() ?? 'possible';
  }
  touchesMoved() {
    this.touchesBegan();
  }
  touchesEnded() {
    this.touchesBegan();
  }
  touchesCancelled() {}
}

const CLASSES = { ...touchchain, ErraticGestureRecognizer: Erratic };

const NEXT_STATES = {
  possible: ['began', 'ended'],
  began: ['changed', 'ended', 'cancelled'],
  changed: ['changed', 'ended', 'cancelled'],
};

const FAKE_TIME = {
  schedule(callback, delay) {
    const handle = setTimeout(() => callback(), delay);
    return () => clearTimeout(handle);
  },
  get now() {
    return Date.now();
  },
};

const pickFrom = (list, at) => list[at % list.length];

/** Returns the promises that were broken. `clock` is the fake one that is installed. */
export function play(plan, clock) {
  document.body.replaceChildren();
  const win = attach();
  const faults = [];
  const fingers = new Map();
  const views = [];
  const recognizers = [];
  /** For each responder: the touches that have begun there and not ended. */
  const open = new Map();
  const winners = new Map();

  let nextId = 1;

  const track = (owner, key, isStart, isEnd) => {
    const keys = open.get(owner) ?? open.set(owner, new Set()).get(owner);
    if (keys.has(key) === isStart) {
      faults.push(isStart ? 'a touch began twice' : 'a touch went on that had not begun, or had ended');
    }
    if (isStart) keys.add(key);
    if (isEnd) keys.delete(key);
  };
  const device = plan.deviceOptions && new Device(document, FAKE_TIME, plan.deviceOptions);
  // A browser finishes one event before it starts the next, whatever the callbacks have the fingers do.
  const backlog = [];
  const send = (type, { id, x, y, element }) => {
    const target = element.isConnected ? element : document.body;
    if (!device) return pointer(target, type, x, y, { pointerId: id, timeStamp: Date.now() });
    if (backlog.push(() => device.send(type, [{ id, x, y }], Date.now(), target)) > 1) return;
    for (const step of backlog) step();
    backlog.length = 0;
  };
  const lift = (finger, type = 'up') => {
    const state = fingers.get(finger);
    if (fingers.delete(finger)) send(type, state);
  };
  const land = ({ finger, view }, id = nextId++) => {
    fingers.set(finger, { id, x: 100 + 30 * finger, y: 100, element: pickFrom(views, view).element });
    send('down', fingers.get(finger));
  };

  const ACTIONS = {
    press: (step) => (fingers.has(step.finger) ? lift(step.finger) : land(step)),
    tap: (step) => (lift(step.finger), land(step), lift(step.finger)),
    move: ({ finger, x, y }) =>
      fingers.has(finger) && send('move', Object.assign(fingers.get(finger), { x: 200 + x, y: 100 + y })),
    wait: ({ duration }) => clock.tick(duration),
    cancel: ({ finger }) => lift(finger, 'cancel'),
    'down again': (step) => (device ? ACTIONS.tap(step) : land(step, fingers.get(step.finger)?.id)),
    blur: () => window.dispatchEvent(new Event('blur')),
    throw: () => {},
    remove: ({ target }) => pickFrom(views, target).element.remove(),
    dispose: ({ target }) => pickFrom(views, target).dispose(),
    toggle: ({ target }) =>
      recognizers.length && [false, true].forEach((isEnabled) => (pickFrom(recognizers, target).isEnabled = isEnabled)),
    disable: ({ target }) => recognizers.length && (pickFrom(recognizers, target).isEnabled = false),
    drop: ({ target }) => pickFrom(recognizers, target)?.view?.removeGestureRecognizer(pickFrom(recognizers, target)),
    detach: () => win.detach(),
    lift: ({ target }) => lift(target % 3),
    click: ({ target }) => pickFrom(views, target).element.click(),
  };
  const arm = (armed) => {
    let calls = 0;
    return () => {
      if (armed?.after !== calls++) return;
      if (armed.mischief.kind === 'throw') throw new Error('planned');
      ACTIONS[armed.mischief.kind](armed.mischief);
    };
  };
  const observe = (responder, spring) => {
    for (const method of ['touchesBegan', 'touchesMoved', 'touchesEnded', 'touchesCancelled']) {
      const original = responder[method].bind(responder);
      responder[method] = (touches, event) => {
        for (const touch of touches) track(responder, touch, method === 'touchesBegan', /Ended|Cancelled/.test(method));
        original(touches, event);
        spring();
      };
    }
  };

  const scrollDelegate = (spring) => ({
    scrollViewWillBeginDragging: (view) => (track(view, 'drag', true, false), spring()),
    scrollViewDidScroll(view) {
      if (!Number.isFinite(view.contentOffset.x + view.contentOffset.y)) faults.push('an offset is not finite');
      spring();
    },
    scrollViewWillEndDragging: () => void spring(),
    scrollViewDidEndDragging: (view) => (track(view, 'drag', false, true), spring()),
    scrollViewDidEndDecelerating: spring,
  });

  observe(win, () => {});
  for (const { parent, kind, trap: armed, ...options } of plan.views) {
    const element = pickFrom([win, ...views], parent).element.appendChild(document.createElement('div'));
    const spring = arm(armed);
    if (kind === 'view' || kind === 'control') views.push(new (kind === 'control' ? Control : View)(element, options));
    else {
      element.style.cssText = 'overflow-x:auto;overflow-y:auto';
      views.push(new ScrollView(element, { ...options, scrolling: kind, delegate: scrollDelegate(spring) }));
    }
    observe(views.at(-1), spring);
  }
  for (const { kind, view, flags, plan: states, waitsFor, isSociable, refuses, trap: armed } of plan.recognizers) {
    const recognizer = new CLASSES[`${kind[0]}GestureRecognizer`](null, { ...kind[1], ...flags });
    const spring = arm(armed);
    let state = 'possible';
    Object.assign(recognizer, { plan: [...states], isSociable, kind: kind[0] });
    recognizer.delegate = {
      shouldRecognizeSimultaneously: () => !!isSociable,
      shouldRequireFailureOf: (_, other) => waitsFor !== null && other === pickFrom(recognizers, waitsFor),
      shouldBegin: () => (spring(), refuses !== 'shouldBegin'),
      shouldReceiveTouch: () => (spring(), refuses !== 'shouldReceiveTouch'),
    };
    recognizer.addTarget(() => {
      if (!NEXT_STATES[state]?.includes(recognizer.state)) {
        faults.push(`a recognizer went from ${state} to ${recognizer.state}`);
      }
      state = recognizer.state;
      for (const touch of recognizer.attempt.touches) {
        const others = winners.get(touch) ?? winners.set(touch, new Set()).get(touch);
        if ([...others].some((other) => areExclusive(recognizer, other))) {
          faults.push('two exclusive recognizers won one touch');
        }
        others.add(recognizer);
      }
      spring();
    });
    const reset = recognizer.reset.bind(recognizer);
    recognizer.reset = () => {
      if (state === 'began' || state === 'changed') faults.push('a gesture was reset without an end');
      state = 'possible';
      reset();
    };
    recognizer.isAtRest = () => state === 'possible' && !recognizer.attempt;
    pickFrom([...views, win], view).addGestureRecognizer(recognizer);
    recognizers.push(recognizer);
  }
  plan.recognizers.forEach(
    ({ requires }, at) =>
      requires !== null &&
      requires % recognizers.length < at &&
      recognizers[at].requireToFail(pickFrom(recognizers, requires)),
  );

  const checkTimers = () => {
    const isIdle = !fingers.size && recognizers.every((recognizer) => recognizer.isAtRest());
    if (isIdle && clock.countTimers()) faults.push('a timer is left');
  };
  for (const step of plan.steps) {
    ACTIONS[step.kind](step);
    // A device's clicks and flings are still to come, so its timers are checked at the end.
    if (!device && !views.some((view) => view.isDecelerating)) checkTimers();
  }
  for (const finger of [0, 1, 2]) lift(finger);
  clock.tick(20_000);

  if ([...open.values()].some((keys) => keys.size)) faults.push('a touch never ended');
  if (!recognizers.every((recognizer) => recognizer.isAtRest())) faults.push('a recognizer is stuck');
  if (views.some((view) => view.isDragging || view.isDecelerating)) faults.push('a scroll view is still moving');
  checkTimers();
  faults.push(
    ...globalThis.reportedErrors.splice(0).flatMap(({ message, stack }) => (message === 'planned' ? [] : stack)),
  );
  if (!plainTapWorks(win, send, clock, Boolean(device))) faults.push('a plain tap no longer works');
  device?.dispose();
  for (const view of views) view.dispose();
  return faults;
}

const areExclusive = (a, b) =>
  a !== b &&
  !a.isSociable &&
  !b.isSociable &&
  !(a.kind === 'Tap' && b.kind === 'Tap' && a.numberOfTapsRequired !== b.numberOfTapsRequired);

/** A tap is one activation, and from a device one click. */
function plainTapWorks(old, send, clock, makesClicks) {
  const win = old.window ?? attach();
  const element = document.body.appendChild(document.createElement('p'));
  let [taps, clicks] = [0, 0];
  element.addEventListener('click', () => clicks++);
  for (const recognizer of win.gestureRecognizers) win.removeGestureRecognizer(recognizer);
  View.for(element).addGestureRecognizer(new TapGestureRecognizer(() => taps++, { cancelsTouchesInView: false }));
  for (const type of ['down', 'up']) send(type, { id: 999, x: 100, y: 100, element });
  clock.tick(10_000);
  View.for(element).dispose();
  win.detach();
  return taps === 1 && clicks === Number(makesClicks);
}

import {
  GestureRecognizer,
  LongPressGestureRecognizer as LongPress,
  PanGestureRecognizer as Pan,
  TapGestureRecognizer,
  TapGestureRecognizer as Tap,
} from 'touchchain';
import { describe, expect, test } from 'vitest';
import { $, halves, log, mount, nested, recognize, take, takeErrors, viewOf, watch } from '../support/mount.js';

const right = { by: { x: 60, y: 0 } };

describe('one winner', () => {
  test('is the deepest, and there the last added', async () => {
    const { touch } = mount(nested);
    recognize('inner', Tap, 'first');
    recognize('inner', Tap, 'last');
    recognize('outer', Tap, 'outer');
    await touch.tap('#inner');
    expect(take()).toEqual(['last: ended']);
  });

  test('is the earliest, however shallow', async () => {
    const { touch } = mount(nested);
    recognize('inner', Tap, 'tap');
    recognize('outer', LongPress, 'press');
    await touch.longPress('#inner');
    expect(take()).toEqual(['press: began', 'press: ended']);
  });

  test('also takes a finger that lands later', async () => {
    const { touch } = mount(nested);
    recognize('outer', Pan, 'pan');
    recognize('inner', Tap, 'tap');
    const finger = await touch.down({ x: 10, y: 10 });
    await finger.moveBy(right.by);
    await touch.tap('#inner');
    await finger.up();
    expect(take()).toEqual(['pan: began', 'pan: ended']);
  });

  test('gets a new finger, when two exclusive pans are under way with different ones', async () => {
    const { touch } = mount(nested);
    const inner = recognize('inner', Pan, 'inner');
    await (await touch.down('#inner')).moveBy(right.by);
    const outer = recognize('outer', Pan, 'outer');
    await (await touch.down({ x: 10, y: 10 })).moveBy(right.by);
    await touch.down('#inner');
    expect([take(), inner.numberOfTouches, outer.numberOfTouches]).toEqual([['inner: began', 'outer: began'], 2, 1]);
  });

  test('leaves unrelated views alone', async () => {
    const { touch } = mount(halves);
    recognize('left', Pan, 'pan');
    recognize('right', Tap, 'tap');
    const finger = await touch.down('#left');
    await finger.moveBy(right.by);
    await touch.tap('#right');
    await finger.up();
    expect(take()).toEqual(['pan: began', 'tap: ended', 'pan: ended']);
  });
});

describe('running together', () => {
  test.each([
    ['the winner’s delegate', (inner) => (inner.delegate = { shouldRecognizeSimultaneously: () => true })],
    ['the other’s delegate', (_, outer) => (outer.delegate = { shouldRecognizeSimultaneously: () => true })],
    ['canPrevent', (inner) => (inner.canPrevent = () => false)],
    ['canBePreventedBy', (_, outer) => (outer.canBePreventedBy = () => false)],
  ])('is allowed by %s', async (_, allow) => {
    const { touch } = mount(nested);
    allow(recognize('inner', Pan, 'inner'), recognize('outer', Pan, 'outer'));
    await touch.drag('#inner', right);
    expect(take()).toEqual(['inner: began', 'outer: began', 'inner: ended', 'outer: ended']);
  });

  test('a tap never prevents one that needs more taps', async () => {
    const { touch } = mount(nested);
    recognize('inner', Tap, 'single');
    recognize('outer', Tap, 'double', { numberOfTapsRequired: 2 });
    await touch.doubleTap('#inner');
    expect(take()).toEqual(['single: ended', 'single: ended', 'double: ended']);
  });
});

describe.each([
  ['requireToFail', (single, double) => single.requireToFail(double)],
  [
    'shouldRequireFailureOf',
    (single, double) => (single.delegate = { shouldRequireFailureOf: (_, other) => other === double }),
  ],
  [
    'shouldBeRequiredToFailBy',
    (single, double) => (double.delegate = { shouldBeRequiredToFailBy: (_, other) => other === single }),
  ],
])('a requirement through %s', (_, require) => {
  function scene() {
    const { touch } = mount(nested);
    const single = recognize('inner', Tap, 'single');
    const double = recognize('inner', Tap, 'double', { numberOfTapsRequired: 2 });
    require(single, double);
    return { touch, single, double };
  }

  test('waits, and goes on when the other fails', async () => {
    const { touch, single } = scene();
    await touch.tap('#inner');
    await touch.wait(349);
    log(single.state);
    await touch.wait(1);
    expect(take()).toEqual(['possible', 'single: ended']);
  });

  test('fails when the other recognizes', async () => {
    const { touch } = scene();
    await touch.doubleTap('#inner');
    await touch.wait(1000);
    expect(take()).toEqual(['double: ended']);
  });

  test('loses neither of two quick taps that are far apart', async () => {
    const { touch } = scene();
    await touch.tap('#inner');
    await touch.tap('#inner', { position: { x: 5, y: 5 } });
    await touch.wait(350);
    expect(take()).toEqual(['single: ended', 'single: ended']);
  });

  test.each([
    ['disabled', (double) => (double.isEnabled = false)],
    ['removed', (double) => double.view.removeGestureRecognizer(double)],
  ])('is freed when the other is %s', async (_, drop) => {
    const { touch, double } = scene();
    await touch.tap('#inner');
    drop(double);
    expect(take()).toEqual(['single: ended']);
    await touch.tap('#inner');
    expect(take()).toEqual(['single: ended']);
  });
});

describe('requirements', () => {
  test('replay a whole gesture that finished while it waited', async () => {
    const { touch } = mount(nested);
    const blocker = recognize('inner', GestureRecognizer, 'blocker');
    const pan = new Pan(({ state }) => log(state));
    viewOf('inner').addGestureRecognizer(pan);
    pan.requireToFail(blocker);
    await touch.drag('#inner', right);
    log('lifted');
    blocker.state = 'failed';
    expect(take()).toEqual(['lifted', 'began', 'changed', 'ended']);
  });

  test('do not wait for a recognizer that is busy with another touch', async () => {
    const { touch } = mount(halves);
    recognize('left', Tap, 'tap').requireToFail(recognize('right', LongPress, 'press'));
    await touch.down('#right');
    await touch.tap('#left');
    expect(take()).toEqual(['tap: ended']);
  });

  test('do not give a freed recognizer the touch that another has just won', async () => {
    const { touch } = mount(nested);
    recognize('inner', Tap, 'single').requireToFail(recognize('inner', Tap, 'double', { numberOfTapsRequired: 2 }));
    await touch.tap('#inner');
    const eager = recognize('outer', GestureRecognizer, 'eager');
    eager.touchesBegan = () => (eager.state = 'ended');
    await touch.tap('#inner');
    await touch.wait(1000);
    expect(take()).toEqual(['eager: ended', 'single: ended']);
  });

  test('may not form a static cycle', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((name) => new Tap(null, { name }));
    a.requireToFail(b);
    b.requireToFail(c);
    expect(() => c.requireToFail(a)).toThrow(/cycle, as a already waits for c/);
    expect(() => a.requireToFail(a)).toThrow(/cycle/);
    expect(() => a.requireToFail(null)).toThrow(/must be a GestureRecognizer/);
  });

  test('that form a dynamic cycle give one winner', async () => {
    const { touch } = mount(nested);
    for (const id of ['inner', 'outer']) recognize(id, Tap, id, { delegate: { shouldRequireFailureOf: () => true } });
    await touch.tap('#inner');
    expect(take()).toEqual(['inner: ended']);
  });
});

describe('refusals', () => {
  test.each([
    ['shouldReceiveTouch', (tap) => (tap.delegate = { shouldReceiveTouch: (_, touch) => touch.view !== tap.view })],
    ['shouldBegin', (tap) => (tap.delegate = { shouldBegin: () => false })],
    ['gestureRecognizerShouldBegin', (tap) => (tap.view.gestureRecognizerShouldBegin = (other) => other !== tap)],
    ['allowedTouchTypes', (tap) => (tap.allowedTouchTypes = ['pen'])],
    ['isEnabled', (tap) => (tap.isEnabled = false)],
  ])('%s hands the tap to the ancestor', async (_, refuse) => {
    const { touch } = mount(nested);
    recognize('outer', Tap, 'outer');
    refuse(recognize('inner', Tap, 'inner'));
    await touch.tap('#inner');
    expect(take()).toEqual(['outer: ended']);
  });
});

describe('in the middle of a gesture', () => {
  test.each([
    ['disabling', (pan) => (pan.isEnabled = false)],
    ['removing', (pan) => pan.view.removeGestureRecognizer(pan)],
    ['removing its view', (pan) => pan.view.element.remove()],
    ['detaching', (pan) => pan.view.window.detach()],
    ['setting failed', (pan) => (pan.state = 'failed')],
  ])('%s cancels it once, even from its own action', async (_, interrupt) => {
    const { touch } = mount(nested);
    const pan = recognize('inner', Pan, 'pan');
    pan.addTarget(({ state }) => state === 'changed' && interrupt(pan));
    await touch.drag('#inner', right);
    expect([take(), pan.state]).toEqual([['pan: began', 'pan: cancelled'], 'possible']);
  });

  test('toggling isEnabled ends the gesture, and the next one works', async () => {
    const { touch } = mount(nested);
    const pan = recognize('inner', Pan, 'pan');
    const finger = await touch.down('#inner');
    await finger.moveBy(right.by);
    pan.isEnabled = false;
    pan.isEnabled = true;
    await finger.moveBy(right.by);
    await finger.up();
    await touch.drag('#inner', right);
    expect(take()).toEqual(['pan: began', 'pan: cancelled', 'pan: began', 'pan: ended']);
  });
});

describe('a subclass', () => {
  class Logger extends GestureRecognizer {
    touchesBegan = () => log('recognizer began');
    touchesEnded = () => log('recognizer ended');
    reset = () => log('reset');
  }

  test('hears each event first, is reset once, and then hears no more of the touch', async () => {
    const { touch } = mount(nested);
    watch('inner');
    const recognizer = recognize('outer', Logger, 'action');
    recognizer.touchesMoved = () => (recognizer.state = 'ended');
    await touch.drag('#inner', right);
    expect(take()).toEqual(['recognizer began', 'inner began', 'action: ended', 'inner cancelled', 'reset']);
  });

  test('runs no action when it fails', async () => {
    const { touch } = mount(nested);
    const recognizer = recognize('outer', Logger, 'action');
    recognizer.touchesMoved = () => (recognizer.state = 'failed');
    await touch.drag('#inner', right);
    expect(take()).toEqual(['recognizer began', 'reset']);
  });

  test('leaves an ignored touch to its view', async () => {
    const { touch } = mount(nested);
    watch('inner');
    const recognizer = recognize('outer', Logger, 'action', { delaysTouchesBegan: true });
    recognizer.touchesBegan = ([each]) => recognizer.ignore(each);
    await touch.tap('#inner');
    expect(take()).toEqual(['reset', 'inner began', 'inner ended']);
  });

  test('that sets an unknown state is told so, and is not left stuck', async () => {
    const { touch } = mount(nested);
    const recognizer = recognize('outer', Logger, 'action');
    recognizer.touchesEnded = () => (recognizer.state = 'recognized');
    $('inner').onclick = () => log('click');
    await touch.tap('#inner');
    await touch.wait(1000);
    expect(takeErrors()).toEqual([expect.stringMatching(/state must be one of possible, began/)]);
    expect(take()).toEqual(['recognizer began', 'click', 'reset']);
  });
});

test.each(['shouldRequireFailureOf', 'shouldBeRequiredToFailBy'])('a recognizer’s own %s counts', async (method) => {
  const { touch } = mount(nested);
  const single = recognize('inner', TapGestureRecognizer, 'single');
  const double = recognize('inner', TapGestureRecognizer, 'double', { numberOfTapsRequired: 2 });
  const [owner, other] = method === 'shouldRequireFailureOf' ? [single, double] : [double, single];
  owner[method] = (each) => each === other;
  await touch.doubleTap('#inner');
  expect(take()).toEqual(['double: ended']);
});

test('a recognizer that is its own delegate is asked as a delegate only', async () => {
  const { touch } = mount(nested);
  const tap = recognize('inner', TapGestureRecognizer, 'tap');
  Object.assign(tap, { delegate: tap, shouldRequireFailureOf: (_, other) => other.name === 'double' });
  recognize('inner', TapGestureRecognizer, 'double', { numberOfTapsRequired: 2 });
  await touch.doubleTap('#inner');
  expect(take()).toEqual(['double: ended']);
});

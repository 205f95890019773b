// What code ported from UIKit expects to find.
import {
  Control,
  LongPressGestureRecognizer,
  PanGestureRecognizer,
  ScreenEdgePanGestureRecognizer,
  TapGestureRecognizer,
  TouchWindow,
  attach,
  View,
  ViewController,
} from 'touchchain';
import { createSynthesizer } from 'touchchain/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  $,
  device,
  element,
  hear,
  log,
  mount,
  nested,
  pointer,
  recognize,
  take,
  takeErrors,
  view,
  viewOf,
  watch,
} from '../support/mount.js';

describe('a window that answers null', () => {
  class PassThrough extends TouchWindow {
    hitTest(point, event) {
      const hit = super.hitTest(point, event);
      return hit === this ? null : hit;
    }
  }

  test.each([true, false])('lets the touch through, with a window beneath: %s', async (hasWindow) => {
    document.body.innerHTML =
      element('#main', '0 0 400 700', view('button#go', '0 0 100 100')) +
      element('#toasts', '0 0 400 700', view('#toast', '0 600 400 60'));
    const windows = [new PassThrough($('toasts')), ...(hasWindow ? [attach($('main'))] : [])];
    const touch = createSynthesizer(document, device);
    onTestFinished(() => [touch, ...windows].forEach((each) => each.dispose()));
    for (const id of ['go', 'toasts']) hear(id, 'click');
    recognize('go', PanGestureRecognizer, 'pan');
    recognize('toast', TapGestureRecognizer, 'toast');
    await touch.tap('#toast');
    await touch.tap('#go');
    await touch.drag('#go', { by: { x: 60, y: 0 } });
    expect(take()).toEqual(['toast: ended', 'click at go', ...(hasWindow ? ['pan: began', 'pan: ended'] : [])]);
  });
});

test('what a button forwards by hand climbs the whole chain', async () => {
  const { win, touch } = mount(view('#root', '0 0 400 600', element('button#go', '0 0 100 100')));
  const control = new Control($('go'));
  for (const method of ['touchesBegan', 'touchesEnded']) {
    control[method] = (...parameters) => control.nextResponder[method](...parameters);
  }
  watch('controller', { responder: new ViewController(viewOf('root')) });
  watch('window', { responder: win });
  await touch.tap('#go');
  expect(take()).toEqual(['controller began', 'window began', 'controller ended', 'window ended']);
});

test('touchesFor a window gives all its touches', async () => {
  const { win, touch } = mount(nested);
  viewOf('inner').touchesBegan = (_, event) =>
    log([win, viewOf('inner'), viewOf('outer')].map((each) => event.touchesFor(each).length));
  await touch.down('#inner');
  expect(take()).toEqual(['1,1,0']);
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

test.each([
  [TapGestureRecognizer, 'tap', ['130,170']],
  [LongPressGestureRecognizer, 'longPress', ['130,170', '170']],
])('%o knows where each finger is', async (Recognizer, verb, expected) => {
  const { touch } = mount(nested);
  const places = (each) =>
    Array.from({ length: each.numberOfTouches }, (_, index) => each.locationOfTouch(index, each.view).x);
  const recognizer = new Recognizer((each) => log(places(each)), { numberOfTouchesRequired: 2 });
  viewOf('inner').addGestureRecognizer(recognizer);
  await touch[verb]('#inner', { fingers: 2 });
  expect(take()).toEqual(expected);
  expect(() => recognizer.locationOfTouch(0)).toThrow(/below numberOfTouches, which is 0, not 0/);
});

test('an edge pan ignores its second finger', async () => {
  const { touch } = mount(nested);
  recognize('outer', ScreenEdgePanGestureRecognizer, 'edge').addTarget(
    (pan) => pan.state === 'ended' && log(pan.translation().x),
  );
  const first = await touch.down({ x: 5, y: 50 });
  await first.moveBy({ x: 30, y: 0 });
  const second = await touch.down({ x: 300, y: 50 });
  await second.moveBy({ x: 50, y: 0 });
  await first.up();
  expect(take()).toEqual(['edge: began', 'edge: ended', '20']);
});

test('a control’s targets are reached through its sendAction, and it can be selected', async () => {
  const { touch } = mount(element('button#go', '0 0 100 100'));
  const control = new (class extends Control {
    sendAction(action, options) {
      log(`${action} ${options.event.type}`);
      super.sendAction(action, options);
    }
  })($('go'), { isSelected: true });
  control.addTarget({ save: () => log('saved') }, 'save', 'touchUpInside');
  await touch.tap('#go');
  expect([take(), control.isSelected, $('go').hasAttribute('data-selected')]).toEqual([
    ['save touches', 'saved'],
    true,
    true,
  ]);
});

test('a view knows its frame, its centre and its ancestors', () => {
  const { win } = mount(view('#outer', '10 20 400 600', view('#inner', '50 100 300 400')));
  const [outer, inner] = [viewOf('outer'), viewOf('inner')];
  expect([inner.frame, inner.center, inner.convertRect({ x: 1, y: 2, width: 3, height: 4 })]).toEqual([
    { x: 50, y: 100, width: 300, height: 400 },
    { x: 200, y: 300 },
    { x: 61, y: 122, width: 3, height: 4 },
  ]);
  expect([inner.isDescendantOf(inner), inner.isDescendantOf(win), outer.isDescendantOf(inner)]).toEqual([
    true,
    true,
    false,
  ]);
});

test('a subclass may still keep its own frame and center', () => {
  const knob = Object.assign(new View(document.createElement('p')), { frame: 7, center: 'mine' });
  expect([knob.frame, knob.center]).toEqual([7, 'mine']);
});

test('endEditing dismisses a field inside the view only, and can insist', () => {
  mount(view('#form', '0 0 99 99', '<input id="field">') + view('#other', '0 99 99 99'));
  $('field').focus();
  viewOf('field').canResignFirstResponder = false;
  const outcomes = [
    ['other', false],
    ['form', false],
    ['form', true],
  ].map(([id, force]) => `${viewOf(id).endEditing(force)} ${document.activeElement.localName}`);
  expect(outcomes).toEqual(['true input', 'false input', 'true body']);
});

test('a recognizer has the modifier keys, and a pen its angles and predictions', () => {
  mount(nested);
  viewOf('inner').addGestureRecognizer(new TapGestureRecognizer((tap) => log(tap.modifierFlags)));
  viewOf('inner').touchesMoved = ([pen], event) => {
    log([pen.azimuthAngle(), pen.altitudeAngle].map((angle) => Math.round((180 * angle) / Math.PI)));
    log(event.predictedTouches(pen).map((each) => `${each.previousLocation().x}>${each.location().x}`));
  };
  const pen = { pointerType: 'pen', tiltY: -30 };
  pointer('inner', 'down', 200, 300, pen);
  pointer('inner', 'move', 202, 300, { ...pen, predictedEvents: [new PointerEvent('pointermove', { clientX: 205 })] });
  pointer('inner', 'up', 202, 300, { ...pen, shiftKey: true, metaKey: true });
  expect([take(), takeErrors()]).toEqual([['270,60', '202>205', 'shift,command'], []]);
});

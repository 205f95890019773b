import { Control, LongPressGestureRecognizer, TapGestureRecognizer, View, ViewController } from 'touchchain';
import { describe, expect, test } from 'vitest';
import {
  $,
  element,
  hear,
  hearControl,
  log,
  mount,
  recognize,
  take,
  takeRuns,
  view,
  viewOf,
  watch,
} from '../support/mount.js';

const ALL =
  'touchDown touchDownRepeat touchDragInside touchDragOutside touchDragEnter touchDragExit touchUpInside touchUpOutside touchCancel primaryActionTriggered';

function scene(tag = 'div', events = ALL) {
  const mounted = mount(view('#root', '0 0 400 600 touch-action:none', element(`${tag}#control`, '0 0 100 100')));
  return { ...mounted, control: hearControl(new Control($('control')), events) };
}

describe('tracking', () => {
  test('sends a tap’s events, a repeat from the second, and forwards nothing', async () => {
    const { touch } = scene();
    watch('root');
    await touch.doubleTap('#control');
    expect(take()).toEqual([
      'touchDown',
      'touchUpInside',
      'primaryActionTriggered',
      'touchDown',
      'touchDownRepeat',
      'touchUpInside',
      'primaryActionTriggered',
    ]);
  });

  test('reaches 70 px past the edge, and shows it in the highlight', async () => {
    const { touch, control } = scene();
    const finger = await touch.down('#control');
    for (const x of [169, 171, 180, 160, 200]) {
      await finger.moveTo({ x, y: 50 });
      log(`${control.isTracking} ${control.isTouchInside} ${$('control').hasAttribute('data-highlighted')}`);
    }
    await finger.up();
    const [inside, outside] = ['true true true', 'true false false'];
    expect(takeRuns()).toEqual([
      'touchDown',
      'touchDragInside',
      inside,
      'touchDragExit',
      outside,
      'touchDragOutside',
      outside,
      'touchDragEnter',
      inside,
      'touchDragExit',
      outside,
      'touchUpOutside',
    ]);
    expect(control.isTracking).toBe(false);
  });

  test('calls the four tracking methods, which can refuse', async () => {
    const { touch, control } = scene('div', 'touchUpInside');
    for (const name of ['beginTracking', 'continueTracking', 'endTracking', 'cancelTracking']) {
      control[name] = () => (log(name), true);
    }
    await touch.drag('#control', { by: { x: 5, y: 0 }, duration: 16 });
    await (await touch.down('#control')).cancel();
    control.beginTracking = () => false;
    await touch.tap('#control');
    expect(take()).toEqual([
      'beginTracking',
      'continueTracking',
      'endTracking',
      'touchUpInside',
      'beginTracking',
      'cancelTracking',
    ]);
  });

  test.each([
    ['div', 'aria-disabled'],
    ['button', 'disabled'],
  ])('a disabled %s is cancelled, marked %s and not hit', async (tag, attribute) => {
    const { touch, control } = scene(tag);
    watch('root');
    const finger = await touch.down('#control');
    control.isEnabled = false;
    await finger.up();
    await touch.tap('#control', { force: true });
    expect([take(), $('control').hasAttribute(attribute), control.isHighlighted]).toEqual([
      ['touchDown', 'touchCancel', 'root began', 'root ended'],
      true,
      false,
    ]);
  });
});

describe('a native control and an ancestor’s recognizer', () => {
  const card = (head) =>
    mount(view('#card', '0 0 400 600', element(head, '0 0 100 100', element('span#text', '0 0 100 100'))));

  test.each(['button#it', 'a#it href="#"', 'label#it', 'summary#it', '#it role="switch"', '#it contenteditable'])(
    '%s beats a single tap',
    async (head) => {
      const { touch } = card(head);
      hear('it', 'click');
      recognize('card', TapGestureRecognizer, 'tap');
      await touch.tap('#text');
      expect(take()).toEqual(['click at it']);
    },
  );

  test.each([
    [
      'a tap that does not cancel',
      'card',
      TapGestureRecognizer,
      { cancelsTouchesInView: false },
      'tap',
      ['it: ended', 'click at it'],
    ],
    ['a tap on the button', 'it', TapGestureRecognizer, {}, 'tap', ['it: ended']],
    ['a double tap', 'card', TapGestureRecognizer, { numberOfTapsRequired: 2 }, 'doubleTap', ['it: ended']],
    ['a long press', 'card', LongPressGestureRecognizer, {}, 'longPress', ['it: began', 'it: ended']],
  ])('%s is not beaten', async (_, id, Recognizer, options, verb, expected) => {
    const { touch } = card('button#it');
    hear('it', 'click');
    recognize(id, Recognizer, 'it', options);
    await touch[verb]('#text');
    expect(take()).toEqual(expected);
  });

  test.each([
    ['div', ['touchDown', 'tap: ended', 'touchCancel']],
    ['button', ['touchDown', 'touchUpInside', 'primaryActionTriggered']],
  ])('a Control on a %s', async (tag, expected) => {
    const { touch } = scene(tag);
    recognize('root', TapGestureRecognizer, 'tap');
    await touch.tap('#control');
    expect(take()).toEqual(expected);
  });
});

describe('targets and actions', () => {
  test('are added once, get the sender and the event, and can be removed', async () => {
    const { touch, control } = scene('div', 'valueChanged');
    const target = { save: (sender, event) => log(`save ${sender === control} ${event.type}`) };
    const action = () => log('action');
    for (let times = 0; times < 2; times++) {
      control.addTarget(target, 'save', 'touchUpInside');
      control.addAction(action, ['touchDown', 'touchUpInside']);
    }
    await touch.tap('#control');
    control.removeTarget(target, 'save', 'touchUpInside');
    control.removeAction(action, 'touchDown');
    control.sendActions(['touchDown', 'touchUpInside', 'valueChanged']);
    expect(take()).toEqual(['action', 'save true touches', 'action', 'action', 'valueChanged']);
  });

  test('with no target climb from the first responder, else from the sender, to one that can perform them', () => {
    const { win, control } = scene();
    const side = new View(document.body.appendChild(document.createElement('p')));
    const controller = Object.assign(new ViewController(side), { save: () => log('controller') });
    control.addTarget(null, 'save', 'valueChanged');
    viewOf('root').save = () => log('root');
    win.application.delegate = { save: () => log('delegate') };

    control.sendActions('valueChanged');
    side.canBecomeFirstResponder = true;
    side.becomeFirstResponder();
    control.sendActions('valueChanged');
    controller.canPerformAction = () => false;
    control.sendActions('valueChanged');
    side.targetForAction = () => viewOf('root');
    control.sendActions('valueChanged');
    expect(take()).toEqual(['root', 'controller', 'delegate', 'root']);
  });

  test('with no target leave focus with the first responder', async () => {
    const { touch, control } = scene('button', 'valueChanged');
    const field = document.body.appendChild(document.createElement('input'));
    control.addTarget(null, 'bold', 'touchUpInside');
    field.focus();
    await touch.tap('#control');
    expect(document.activeElement).toBe(field);
  });

  test('say whether anyone handled them', () => {
    const { win } = scene();
    win.ping = () => {};
    expect(['ping', 'pong'].map((action) => win.application.sendAction(action))).toEqual([true, false]);
  });

  test('that are unknown are refused by name', () => {
    const { win, control } = scene();
    expect(() => control.addAction(() => {}, 'click')).toThrow(
      /control event must be one of touchDown, .* not "click"/,
    );
    expect(() => control.sendActions(['tap'])).toThrow(/not "tap"/);
    expect(() => control.addTarget({}, 'save', 'touchDown')).toThrow(/name of a method of its target.* not "save"/);
    expect(() => win.application.sendAction('save', { to: control })).toThrow(/its target \(a Control\), not "save"/);
  });
});

test('a tap that does not yield to controls beats one, for a finger and for a key', async () => {
  const { touch } = mount(view('#list', '0 0 400 600', element('button#it', '0 0 400 100')));
  hearControl(new Control($('it')), 'touchCancel primaryActionTriggered');
  const tap = recognize('list', TapGestureRecognizer, 'close', { yieldsToControls: false });
  for (const isEnabled of [true, false]) {
    tap.isEnabled = isEnabled;
    await touch.tap('#it');
    $('it').click();
  }
  expect(take()).toEqual([
    'close: ended',
    'touchCancel',
    'close: ended',
    'primaryActionTriggered',
    'primaryActionTriggered',
  ]);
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

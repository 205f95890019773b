import { enableRemoteControl, enableShake, View } from 'touchchain';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { $, log, mount, take, view, viewOf } from './support/mount.js';

const form = '<div id="form" data-view><input id="name"><input id="city"><div id="canvas" data-view></div></div>';

const key = (type, init) =>
  document.activeElement.dispatchEvent(new KeyboardEvent(type, { bubbles: true, key: 'a', code: 'KeyA', ...init }));

function stub(object, name, value) {
  Object.defineProperty(object, name, { value, configurable: true });
  onTestFinished(() => delete object[name]);
}

describe('the first responder', () => {
  test('follows focus, without making the field a view', () => {
    const { win } = mount(form);
    expect(win.firstResponder).toBeNull();
    $('name').focus();
    expect([win.firstResponder.element.id, win.firstResponder.nextResponder.element.id]).toEqual(['name', 'form']);
    expect(viewOf('form').subviews).toEqual([viewOf('canvas')]);
    $('name').blur();
    expect(win.firstResponder).toBeNull();
  });

  test('moves focus', () => {
    const { win } = mount(form);
    expect([viewOf('city').becomeFirstResponder(), document.activeElement.id, viewOf('city').isFirstResponder]).toEqual(
      [true, 'city', true],
    );
    expect([win.application.sendAction('resignFirstResponder'), document.activeElement]).toEqual([true, document.body]);
  });

  test('must be able to become it, and have the holder’s consent', () => {
    const { win } = mount(form);
    const canvas = viewOf('canvas');
    $('name').focus();
    expect(canvas.becomeFirstResponder()).toBe(false);
    canvas.canBecomeFirstResponder = true;
    viewOf('name').canResignFirstResponder = false;
    expect([canvas.becomeFirstResponder(), viewOf('name').resignFirstResponder(), document.activeElement.id]).toEqual([
      false,
      false,
      'name',
    ]);
    viewOf('name').canResignFirstResponder = true;
    expect([canvas.becomeFirstResponder(), win.firstResponder === canvas, document.activeElement]).toEqual([
      true,
      true,
      document.body,
    ]);
  });

  test('hears of focus moving through its overrides, once each', () => {
    mount(form);
    class Field extends View {
      becomeFirstResponder() {
        log(`${this.element.id} becomes`);
        return super.becomeFirstResponder();
      }
      resignFirstResponder() {
        log(`${this.element.id} resigns`);
        return super.resignFirstResponder();
      }
    }
    const [name] = ['name', 'city'].map((id) => new Field($(id)));
    name.becomeFirstResponder();
    $('city').focus();
    expect(take()).toEqual(['name becomes', 'name resigns', 'city becomes']);
  });
});

describe('key presses', () => {
  function watchPresses(name, responder) {
    for (const phase of ['Began', 'Changed', 'Ended', 'Cancelled']) {
      responder[`presses${phase}`] = ([press]) => log(`${name} ${press.phase} ${press.key}`);
    }
  }

  test('climb from the first responder, and end where they began', () => {
    const { win } = mount(form + '<input id="outside">');
    watchPresses('form', viewOf('form'));
    watchPresses('window', win);
    $('name').focus();
    key('keydown');
    key('keydown', { repeat: true });
    $('outside').focus();
    key('keyup');
    key('keydown');
    window.dispatchEvent(new Event('blur'));
    key('keyup');
    expect(take()).toEqual(['form began a', 'form changed a', 'form ended a', 'window began a', 'window cancelled a']);
  });
});

describe('shakes', () => {
  const jolt = (x) =>
    window.dispatchEvent(Object.assign(new Event('devicemotion'), { acceleration: { x, y: 0, z: 0 } }));

  function shakeScene() {
    vi.useFakeTimers();
    const { win } = mount(form);
    for (const phase of ['Began', 'Ended', 'Cancelled']) {
      viewOf('form')[`motion${phase}`] = (motion) => log(`${motion} ${phase}`);
    }
    $('name').focus();
    const play = (...jolts) => {
      jolts.forEach(jolt);
      vi.advanceTimersByTime(300);
      return take();
    };
    return { win, play };
  }

  test('are opt-in, need to go back and forth, and can be turned off', async () => {
    const { win, play } = shakeScene();
    expect(play(20, -20, 20)).toEqual([]);
    const stop = await enableShake(win);
    expect(play(3, -3, 3)).toEqual([]);
    expect(play(20, 25)).toEqual(['shake Began', 'shake Cancelled']);
    expect(play(20, -20, 20)).toEqual(['shake Began', 'shake Ended']);
    stop();
    expect(play(20, -20, 20)).toEqual([]);
  });

  test('ask for permission at once, while the tap still counts, and reject on a refusal', async () => {
    const { win, play } = shakeScene();
    stub(window, 'DeviceMotionEvent', { requestPermission: async () => (log('asked'), 'denied') });
    const enabled = enableShake(win);
    expect(take()).toEqual(['asked']);
    await expect(enabled).rejects.toThrow(/access to motion was denied/);
    expect(play(20, -20, 20)).toEqual([]);
  });
});

test('remote-control commands climb from the first responder until the window is detached', () => {
  const handlers = {};
  stub(navigator, 'mediaSession', { setActionHandler: (action, handler) => (handlers[action] = handler) });
  const { win } = mount(form);
  viewOf('form').remoteControlReceived = ({ subtype, seconds }) => log(`${subtype} ${seconds}`);
  $('name').focus();
  enableRemoteControl(win, ['nextTrack', 'seekTo']);
  handlers.nexttrack({});
  handlers.seekto({ seekTime: 42 });
  expect(take()).toEqual(['nextTrack undefined', 'seekTo 42']);
  expect(() => enableRemoteControl(win, ['rewind'])).toThrow(/not "rewind"/);
  win.detach();
  expect(handlers).toEqual({ nexttrack: null, seekto: null });
});

test('system events reach the app delegate in the order that iOS uses', () => {
  const names = [
    'DidBecomeActive',
    'WillResignActive',
    'DidEnterBackground',
    'WillEnterForeground',
    'DidChangeOrientation',
  ];
  mount(form, { delegate: Object.fromEntries(names.map((name) => [`application${name}`, () => log(name)])) });
  for (const state of ['hidden', 'visible']) {
    stub(document, 'visibilityState', state);
    document.dispatchEvent(new Event('visibilitychange'));
  }
  for (const type of ['focus', 'orientationchange', 'blur']) window.dispatchEvent(new Event(type));
  expect(take()).toEqual([
    'WillResignActive',
    'DidEnterBackground',
    'WillEnterForeground',
    'DidBecomeActive',
    'DidChangeOrientation',
    'WillResignActive',
  ]);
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

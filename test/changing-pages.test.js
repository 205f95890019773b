import { attach, Control, PanGestureRecognizer, TapGestureRecognizer, TouchWindow } from 'touchchain';
import { expect, onTestFinished, test, vi } from 'vitest';
import { $, hearControl, log, mount, nested, pointer, recognize, take } from './support/mount.js';

/** Replaces the body, as Turbo does, for the length of a test. */
async function visit(html) {
  const shared = document.body;
  shared.replaceWith(Object.assign(document.createElement('body'), { innerHTML: html }));
  onTestFinished(() => document.body.replaceWith(shared));
  await Promise.resolve();
}

test('a window follows the body, with its recognizers', async () => {
  const { win, touch } = mount('');
  win.addGestureRecognizer(new PanGestureRecognizer(({ state }) => state === 'ended' && log('pan')));
  await visit(nested);
  recognize('inner', TapGestureRecognizer, 'tap');
  await touch.tap('#inner');
  await touch.drag('#inner', { by: { x: 50, y: 0 } });
  expect([take(), win.element, TouchWindow.of($('inner'))]).toEqual([['tap: ended', 'pan'], document.body, win]);
});

test('and gives way to an app that attaches after each visit', async () => {
  const { win } = mount('');
  await visit(nested);
  const fresh = attach();
  expect([win.window, TouchWindow.of()]).toEqual([null, fresh]);
  fresh.detach();
  expect(TouchWindow.of()).toBe(null);
});

test('a second copy of the library is refused, and can find the window', async () => {
  const { win } = mount(nested);
  vi.resetModules();
  const copy = await import('touchchain');
  for (const root of [$('inner'), document.body, document.documentElement]) {
    expect(() => copy.attach(root)).toThrow(/already attached by another copy of touchchain.*TouchWindow\.of/);
  }
  expect(copy.TouchWindow.of()).toBe(win);
});

test('a click whose pointerdown never came activates a control', () => {
  mount('<button id="go"></button>');
  hearControl(new Control($('go')), 'primaryActionTriggered');
  pointer('go', 'up', 5, 5);
  $('go').dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 1, clientX: 5, clientY: 5 }));
  expect(take()).toEqual(['primaryActionTriggered']);
});

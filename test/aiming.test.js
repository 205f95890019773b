// Where the synthesizer's fingers land when there is no layout. `e2e/playwright/aiming.spec.js` has real layout.
import { PinchGestureRecognizer } from 'touchchain';
import { expect, test, vi } from 'vitest';
import { $, element, list, log, mount, nested, take, viewOf } from './support/mount.js';

const logLandings = () => $('list').addEventListener('pointerdown', ({ clientX, clientY }) => log([clientX, clientY]));

test('a target that is too large for its list is touched in the middle of what shows', async () => {
  const { touch } = mount(list('#list'));
  logLandings();
  $('list').scrollTop = 2700;
  await touch.tap('#content');
  expect([take(), $('list').scrollTop]).toEqual([['200,150'], 2700]);
});

test('a hidden checkbox is ticked through its label, unless that is hidden too', async () => {
  const { touch } = mount('<input id="agree" type="checkbox" hidden><label id="label" for="agree">Agree</label>');
  await touch.tap('#agree');
  expect($('agree').checked).toBe(true);
  $('label').hidden = true;
  await expect(touch.tap('#agree')).rejects.toThrow(/input#agree is hidden/);
});

test('there is no screen to be off, and no viewport for a replay to differ from', async () => {
  const { touch } = mount(element('#list', '5000 0 100 100'));
  const warn = vi.spyOn(console, 'warn');
  logLandings();
  await touch.tap({ x: 5050, y: 50 });
  await touch.replay({ format: 'touchchain-recording', version: 1, viewport: { width: 1, height: 1 }, steps: [] });
  expect([take(), warn.mock.calls]).toEqual([['5050,50'], []]);
});

test('a modifier key goes with the touch from its keydown until its keyup, or until the window loses the focus', async () => {
  const { touch } = mount('<button id="go"></button>');
  for (const type of ['pointerdown', 'touchstart', 'click']) {
    $('go').addEventListener(type, ({ shiftKey, metaKey }) => log(`${+shiftKey}${+metaKey}`));
  }
  const key = (type, name) => $('go').dispatchEvent(new KeyboardEvent(type, { key: name, bubbles: true }));
  const tapAfter = async (change) => (change(), await touch.tap('#go'), [...new Set(take())].join());
  expect([
    await tapAfter(() => ['Shift', 'a', 'Meta'].forEach((name) => key('keydown', name))),
    await tapAfter(() => key('keyup', 'Shift')),
    await tapAfter(() => window.dispatchEvent(new Event('blur'))),
  ]).toEqual(['11', '01', '00']);
});

test('a pinch along another line has the same scale, and a bad start is refused', async () => {
  const { touch } = mount(nested);
  const pinch = new PinchGestureRecognizer(({ state }) => state === 'ended' && log(pinch.scale.toFixed(1)));
  viewOf('inner').addGestureRecognizer(pinch);
  for (const startAngle of [0, 1, Math.PI / 2, Math.PI]) await touch.pinch('#inner', { scale: 2, startAngle });
  expect(take()).toEqual(['2.0', '2.0', '2.0', '2.0']);
  await expect(touch.pinch('#inner', { scale: 2, startDistance: 0 })).rejects.toThrow(/startDistance must be/);
  await expect(touch.rotate('#inner', { angle: 1, startAngle: 'up' })).rejects.toThrow(/startAngle must be/);
});

// What the model of iOS Safari makes of a tap.
import { expect, test } from 'vitest';
import { $, element, hear, log, take } from '../support/mount.js';
import { listenOn, onSafari, row, wobble } from './helpers.js';

test.each([
  ['pointer-first', 'pointerdown touchstart pointerup touchend'],
  ['touch-first', 'touchstart pointerdown touchend pointerup'],
])('sends a tap %s, with no force, and its click late', async (eventOrder, order) => {
  const { touch } = onSafari(row, { eventOrder, clickDelay: 300 });
  const events = [];
  for (const type of `${order} mousedown mouseup click`.split(' ')) {
    $('go').addEventListener(type, (event) => events.push(event));
  }
  await touch.tap('#go');
  expect(events.map(({ type }) => type).join(' ')).toBe(`${order} mousedown mouseup click`);
  expect([
    events.find(({ type }) => type === 'pointerdown').pressure,
    events[6].timeStamp - events[3].timeStamp,
  ]).toEqual([0, 300]);
});

test('clicks only what is clickable, or near it, and a listener on the window does not count', async () => {
  const { touch } = onSafari(element('#tile', '0 0 100 100') + element('button#go', '200 0 100 100'));
  listenOn(window, 'click', ({ target }) => log(target.id));
  await touch.tap('#tile');
  await touch.tap({ x: 190, y: 50 });
  $('tile').addEventListener('mousedown', () => {});
  await touch.tap('#tile');
  expect(take()).toEqual(['go', 'tile']);
});

test.each(['touchstart', 'touchmove', 'touchend'])('loses the click to a prevented %s', async (type) => {
  const { touch } = onSafari(row);
  hear('go', 'click');
  await touch.drag('#go', wobble);
  $('go').addEventListener(type, (event) => event.preventDefault());
  await touch.drag('#go', wobble);
  expect(take()).toEqual(['click at go']);
});

test('loses the click to a later move that is prevented, though the list may still scroll', async () => {
  const { touch } = onSafari(row);
  hear('go', 'click');
  let moves = 0;
  $('go').addEventListener('touchmove', (event) => ++moves === 2 && event.preventDefault());
  await touch.drag('#go', { by: { x: 4, y: 0 }, duration: 32 });
  expect([take(), moves]).toEqual([[], 2]);
});

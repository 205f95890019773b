// What the model of iOS Safari makes of a tap.
import { expect, test } from 'vitest';
import { $, element, hear, log, take } from '../support/mount.js';
import { listenOn, onSafari, plainPage, prevent, row, wobble } from './helpers.js';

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

test('a prevented pointerdown loses the press and the release, and keeps the mouse move and the click', async () => {
  const touch = plainPage(row);
  $('go').addEventListener('pointerdown', prevent);
  hear('go', 'mouseover mousemove mousedown mouseup click');
  await touch.tap('#go');
  expect(take()).toEqual(['mouseover at go', 'mousemove at go', 'click at go']);
});

test.each([
  [0, 0],
  [32, 0],
  [300, 268],
])('with a clickDelay of %i, the mouse moves %i ms after the lift', async (clickDelay, moveDelay) => {
  const touch = plainPage(row, { clickDelay });
  let lift;
  $('go').addEventListener('touchend', ({ timeStamp }) => (lift = timeStamp));
  for (const type of ['mousemove', 'click']) {
    $('go').addEventListener(type, ({ timeStamp }) => log(`${type} ${timeStamp - lift}`));
  }
  await touch.tap('#go');
  expect(take()).toEqual([`mousemove ${moveDelay}`, `click ${clickDelay}`]);
});

test('does not click what has taken the place of the element that was found at the lift', async () => {
  const touch = plainPage(element('button#under', '0 0 100 100') + element('button#over', '0 0 100 100'));
  $('over').addEventListener('touchend', () => queueMicrotask(() => $('over').remove()));
  hear('under', 'mousemove click');
  await touch.tap('#over');
  log('again');
  await touch.tap('#under');
  expect(take()).toEqual(['again', 'mousemove at under', 'click at under']);
});

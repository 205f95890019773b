// What the model of iOS Safari makes of a double tap.
import { expect, test } from 'vitest';
import { $, element, hear, log, take } from '../support/mount.js';
import { listenOn, onSafari, plainPage, row } from './helpers.js';

const tile = element('#outer', '0 0 200 200', element('#tile', '0 0 100 100'));

test('counts a second click only where something listens for a double click', async () => {
  const { touch } = onSafari(row);
  const logDetail = ({ type, detail }) => log(`${type} ${detail}`);
  $('go').addEventListener('click', logDetail);
  await touch.doubleTap('#go');
  $('go').addEventListener('dblclick', logDetail);
  await touch.doubleTap('#go');
  expect(take()).toEqual(['click 1', 'click 1', 'click 1', 'click 2', 'dblclick 2']);
});

test('needs no click listener', async () => {
  const touch = plainPage(tile);
  hear('tile', 'pointerdown pointerup dblclick');
  await touch.doubleTap('#tile');
  const press = ['pointerdown at tile', 'pointerup at tile'];
  expect(take()).toEqual([...press, ...press, 'dblclick at tile']);
});

test('a listener on the window is enough', async () => {
  const touch = plainPage(tile);
  listenOn(window, 'dblclick', ({ target }) => log(target.id));
  await touch.doubleTap('#tile');
  expect(take()).toEqual(['tile']);
});

test.each([
  ['none', ['click at tile', 'click at tile']],
  ['manipulation', ['click at tile', 'click at tile', 'dblclick at tile']],
  ['pan-y', ['click at tile', 'click at tile', 'dblclick at tile']],
])('under touch-action: %s', async (touchAction, expected) => {
  const touch = plainPage(tile);
  $('outer').style.touchAction = touchAction;
  hear('tile', 'click dblclick');
  await touch.doubleTap('#tile');
  expect(take()).toEqual(expected);
});

test('goes to what the first click has put under the finger', async () => {
  const touch = plainPage(tile);
  $('tile').addEventListener('click', () => {
    $('outer').innerHTML = element('#new', '0 0 100 100');
    hear('new', 'dblclick');
  });
  await touch.doubleTap({ x: 50, y: 50 });
  expect(take()).toEqual(['dblclick at new']);
});

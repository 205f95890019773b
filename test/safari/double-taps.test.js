// What the model of iOS Safari makes of a double tap.
import { expect, test } from 'vitest';
import { $, log, take } from '../support/mount.js';
import { onSafari, row } from './helpers.js';

test('counts a second click only where something listens for a double click', async () => {
  const { touch } = onSafari(row);
  const logDetail = ({ type, detail }) => log(`${type} ${detail}`);
  $('go').addEventListener('click', logDetail);
  await touch.doubleTap('#go');
  $('go').addEventListener('dblclick', logDetail);
  await touch.doubleTap('#go');
  expect(take()).toEqual(['click 1', 'click 1', 'click 1', 'click 2', 'dblclick 2']);
});

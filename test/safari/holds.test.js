// What the model of iOS Safari makes of a hold.
import { LongPressGestureRecognizer } from 'touchchain';
import { expect, test, vi } from 'vitest';
import { $, element, hear, log, recognize, take, view } from '../support/mount.js';
import { onSafari, row } from './helpers.js';

test('gives the click of a hold to the mouse, and never makes it part of a double click', async () => {
  const { touch } = onSafari(row);
  let finger;
  $('go').addEventListener('pointerdown', ({ pointerId }) => (finger = pointerId));
  $('go').addEventListener('click', ({ pointerId }) => log(pointerId === finger ? 'finger' : pointerId));
  hear('go', 'dblclick');
  await touch.longPress('#go');
  await touch.tap('#go');
  expect(take()).toEqual(['1', 'finger']);
});

test('the callout is turned off on the link around the touched element', async () => {
  const { touch } = onSafari(
    view('#card', '0 0 400 400', element('a#link href="#"', '0 0 100 100', element('span#text', '0 0 100 100'))),
  );
  recognize('card', LongPressGestureRecognizer, 'press');
  for (const id of ['link', 'text']) {
    $(id).style.webkitTouchCallout = '';
    vi.spyOn($(id).style, 'setProperty').mockImplementation((name, value) => log(`${id} ${name} ${value}`));
  }
  await touch.down('#text');
  expect(take()).toEqual([
    'text -webkit-touch-callout none',
    'link -webkit-touch-callout none',
    'text -webkit-user-select none',
  ]);
});

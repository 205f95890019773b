// Which widgets keep their drags from a pan around them.
import { attach, PanGestureRecognizer } from 'touchchain';
import { expect, test } from 'vitest';
import { $, element, mount, recognize, take, takeErrors, view } from '../support/mount.js';

const box = (head, ...children) => element(head, '0 100 300 30', ...children);
const thumb = (head, ...children) => element(head, '0 0 20 30', ...children);

test.each([
  ['a range', box('input#it type="range"'), ''],
  ['a slider', box('#it role="slider"'), ''],
  ['a scrollbar', box('#it role="scrollbar"'), ''],
  ['the track beside a slider’s thumb', box('#root', element('#it', '0 0 300 30'), thumb('#thumb role="slider"')), ''],
  ['a thumb that hides a range', box('#root', element('#it', '140 0 20 30', '<input type="range">')), ''],
  ['a labelled row with a slider in it', box('#it', 'Volume', thumb('#thumb role="slider"')), 'xy'],
  ['a disabled slider', box('#it role="slider" aria-disabled="true"'), 'xy'],
  ['a switch', box('#it role="switch"'), 'y'],
  ['a checkbox that is a switch', box('input#it type="checkbox" switch'), 'y'],
  ['a disabled switch', box('#it role="switch" aria-disabled="true"'), 'xy'],
  ['what the selector names', box('#root class="sliding"', element('#it', '0 0 300 30')), ''],
  ['a field', box('input#it'), 'xy'],
  ['a field that has the focus', box('textarea#it data-focus'), ''],
  ['a select', box('select#it'), 'xy'],
  ['data-keeps-drags', box('#root data-keeps-drags', element('#it', '0 0 300 30')), ''],
  ['data-keeps-drags="x"', box('#it data-keeps-drags="x"'), 'y'],
  ['data-keeps-drags="y"', box('#it data-keeps-drags="y"'), 'x'],
  ['touch-action: none', element('#it', '0 100 300 30 touch-action:none'), 'xy'],
])('%s', async (_, html, pannedAxes) => {
  const { touch } = mount(view('#drawer', '0 0 400 600', html), { keepsDrags: '.sliding' });
  document.querySelector('[data-focus]')?.focus();
  recognize('drawer', PanGestureRecognizer, 'pan');
  let panned = '';
  for (const axis of 'xy') {
    await touch.drag('#it', { by: { x: 0, y: 0, [axis]: 60 } });
    if (take().length) panned += axis;
  }
  expect(panned).toBe(pannedAxes);
});

test('a widget’s own pan is not kept from it, and a bad value is reported once', async () => {
  const { touch } = mount(view('#drawer', '0 0 400 600', box('#it data-keeps-drags')));
  recognize('it', PanGestureRecognizer, 'own');
  await touch.drag('#it', { by: { x: 60, y: 0 } });
  $('it').dataset.keepsDrags = 'sideways';
  recognize('drawer', PanGestureRecognizer, 'drawer', { delegate: { shouldRecognizeSimultaneously: () => true } });
  await touch.drag('#it', { by: { x: 60, y: 0 } });
  expect(take()).toEqual(['own: began', 'own: ended', 'own: began', 'drawer: began', 'own: ended', 'drawer: ended']);
  expect(takeErrors()).toEqual(['touchchain: data-keeps-drags of <div#it> must be empty, x or y, not "sideways".']);
});

test('the selector can be changed, and a bad one is refused by name', async () => {
  const message = 'touchchain: keepsDrags must be a valid CSS selector, not "..row".';
  expect(() => attach(document.body, { keepsDrags: '..row' })).toThrow(message);
  const { win, touch } = mount(view('#drawer', '0 0 400 600', box('#it')));
  recognize('drawer', PanGestureRecognizer, 'pan');
  await touch.drag('#it', { by: { x: 60, y: 0 } });
  win.keepsDrags = '#it';
  expect(() => (win.keepsDrags = '..row')).toThrow(message);
  await touch.drag('#it', { by: { x: 60, y: 0 } });
  expect(take()).toEqual(['pan: began', 'pan: ended']);
});

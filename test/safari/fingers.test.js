// What the model of iOS Safari tells of each finger, and of two together.
import { expect, test } from 'vitest';
import { $, element, hear, log, take } from '../support/mount.js';
import { plainPage, prevent, row, scroll, wobble } from './helpers.js';

const pad = element('#pad', '0 0 400 400 touch-action:none');

/** Logs the type of each event at an element, and some of its fields. */
function hearFields(id, types, names) {
  for (const type of types.split(' ')) {
    $(id).addEventListener(type, (event) => log([type, ...names.map((name) => event[name])].join(' ')));
  }
}

test('a finger keeps its size to the end, and has no pressure', async () => {
  const touch = plainPage(pad);
  hearFields('pad', 'pointerdown pointermove pointerup pointerout', ['button', 'buttons', 'width', 'pressure']);
  await touch.drag('#pad', wobble);
  expect(take()).toEqual([
    'pointerdown 0 1 20 0',
    'pointermove -1 1 20 0',
    'pointerup 0 0 20 0',
    'pointerout 0 0 20 0',
  ]);
});

test('a scroll ends the pointer without coordinates', async () => {
  const touch = plainPage(row);
  hearFields('go', 'pointercancel pointerout pointerleave', ['button', 'buttons', 'clientX', 'clientY']);
  await touch.drag('#go', scroll);
  expect(take()).toEqual(['pointercancel 0 0 0 0', 'pointerout 0 0 0 0', 'pointerleave 0 0 0 0']);
});

test('a move is its own only coalesced event', async () => {
  const touch = plainPage(pad);
  $('pad').addEventListener('pointermove', (event) => {
    for (const { type, clientX, bubbles } of event.getCoalescedEvents()) log(`${type} ${clientX} ${bubbles}`);
  });
  await touch.drag('#pad', wobble);
  expect(take()).toEqual(['pointermove 203 false']);
});

test('capture is refused to a detached element and for an unknown id, and stays where it was', async () => {
  const touch = plainPage(pad);
  $('pad').addEventListener('pointerdown', ({ pointerId }) => {
    const calls = [
      () => document.createElement('div').setPointerCapture(pointerId),
      () => $('pad').setPointerCapture(pointerId + 1),
      () => $('pad').releasePointerCapture(pointerId + 1),
    ];
    for (const call of calls) {
      try {
        call();
      } catch ({ name }) {
        log(name);
      }
    }
  });
  hear('pad', 'gotpointercapture');
  await touch.tap('#pad');
  expect(take()).toEqual(['InvalidStateError', 'NotFoundError', 'NotFoundError', 'gotpointercapture at pad']);
});

test('a second finger is not primary, and the resting one gets no move', async () => {
  const touch = plainPage(pad);
  hearFields('pad', 'pointerdown pointermove', ['isPrimary']);
  await touch.down({ x: 100, y: 100 });
  const second = await touch.down({ x: 200, y: 100 });
  await second.moveBy({ x: 50, y: 0 }, { duration: 16 });
  expect(take()).toEqual(['pointerdown true', 'pointerdown false', 'pointermove false']);
});

test('touch events and gesture events carry a scale, even after a prevented start', async () => {
  const touch = plainPage(pad);
  $('pad').addEventListener('touchstart', prevent);
  hearFields('pad', 'touchstart touchmove gesturestart gesturechange gestureend', ['scale', 'rotation']);
  await touch.down({ x: 100, y: 100 });
  const second = await touch.down({ x: 200, y: 100 });
  await second.moveTo({ x: 100, y: 300 }, { duration: 16 });
  await second.up();
  expect(take()).toEqual([
    'touchstart 1 0',
    'touchstart 1 0',
    'gesturestart 1 0',
    'touchmove 2 90',
    'gesturechange 2 90',
    'gestureend 2 90',
  ]);
});

test.each([
  ['the first move after it lands', 'touchmove'],
  ['its end', 'touchend'],
])('a second finger keeps the first from scrolling, if the page prevents %s', async (_, type) => {
  const touch = plainPage(row);
  let isPreventing = false;
  $('row').addEventListener(type, (event) => isPreventing && event.preventDefault());
  hear('row', 'pointercancel');
  const first = await touch.down('#go');
  await first.moveBy({ x: 0, y: -2 }, { duration: 16 });
  const second = await touch.down({ x: 300, y: 300 });
  isPreventing = true;
  await second.moveBy({ x: 0, y: -2 }, { duration: 16 });
  await second.up();
  isPreventing = false;
  await first.moveBy({ x: 0, y: -100 });
  expect([take(), $('list').scrollTop]).toEqual([[], 0]);
});

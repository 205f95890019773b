// When the model of iOS Safari scrolls, and what.
import { expect, test } from 'vitest';
import { $, hear, take } from '../support/mount.js';
import { onSafari, row, scroll } from './helpers.js';

test.each([
  ['the first move', (prevent) => $('go').addEventListener('touchmove', prevent, { once: true }), 0],
  [
    'a later move',
    (prevent) => $('go').addEventListener('touchmove', () => $('row').addEventListener('touchmove', prevent, true)),
    90,
  ],
  [
    'a listener that came after the finger',
    (prevent) =>
      $('go').addEventListener('pointerdown', () => $('go').addEventListener('touchmove', prevent), {
        passive: true,
      }),
    90,
  ],
])('preventing by %s decides whether the list scrolls', async (_, setUp, scrollTop) => {
  const { touch } = onSafari(row);
  setUp((event) => event.preventDefault());
  await touch.drag('#go', scroll);
  expect($('list').scrollTop).toBeCloseTo(scrollTop);
});

test('leaves a pointer that it scrolls with before it takes the capture away', async () => {
  const { touch } = onSafari(row);
  hear('go', 'pointercancel pointerout pointerleave lostpointercapture');
  await touch.drag('#go', scroll);
  expect(take()).toEqual([
    'pointercancel at go',
    'pointerout at go',
    'pointerleave at go',
    'lostpointercapture at go',
  ]);
});

test('flings, and says nothing of the touch that stops it', async () => {
  const { touch } = onSafari(row);
  await touch.swipe({ x: 300, y: 500 }, 'up');
  await touch.wait(200);
  hear('list', 'pointerdown touchstart click');
  await touch.tap({ x: 300, y: 300 });
  const { scrollTop } = $('list');
  await touch.wait(1000);
  expect([take(), scrollTop > 280, $('list').scrollTop]).toEqual([[], true, scrollTop]);
});

// Which touch events the model of iOS Safari lets a page prevent.
import { describe, expect, test } from 'vitest';
import { $, hear, log, take } from '../support/mount.js';
import { plainPage, prevent, row, scroll } from './helpers.js';

describe.each(['pointer-first', 'touch-first'])('%s', (eventOrder) => {
  test.each(['pointerdown', 'touchstart', 'pointermove'])(
    'a touchmove listener that is added in %s counts only for the next touch',
    async (type) => {
      const touch = plainPage(row, { eventOrder });
      const passive = type === 'pointermove';
      $('go').addEventListener(type, () => $('go').addEventListener('touchmove', prevent), { passive });
      for (let round = 0; round < 2; round++) {
        await touch.drag('#go', scroll);
        log(Math.round($('list').scrollTop));
      }
      expect(take()).toEqual(['90', '90']);
    },
  );

  test.each([
    ['touchstart', 'touchstart'],
    ['pointerdown', 'touchstart'],
    ['pointerover', 'touchstart'],
    ['pointerenter', 'touchstart'],
    ['gesturestart', 'touchstart'],
    ['touchmove', 'touchmove'],
    ['pointermove', 'touchmove'],
    ['gesturechange', 'touchmove'],
    ['touchend', 'touchend'],
    ['pointerup', 'touchend'],
    ['pointerout', 'touchend'],
    ['pointerleave', 'touchend'],
    ['gestureend', 'touchend'],
    ['mousedown', 'nothing'],
    ['mousemove', 'nothing'],
    ['mouseup', 'nothing'],
  ])('a blocking %s listener makes %s wait, and no more', async (blocking, waiting) => {
    const touch = plainPage(row, { eventOrder });
    $('list').addEventListener(blocking, () => {});
    for (const type of ['touchstart', 'touchmove', 'touchend']) {
      $('go').addEventListener(type, ({ cancelable }) => cancelable && log(type), { passive: true });
    }
    await touch.drag('#go', { by: { x: 3, y: 0 }, duration: 16 });
    expect(take().join() || 'nothing').toBe(waiting);
  });

  test('a touchend listener that came after the finger cannot stop its click', async () => {
    const touch = plainPage(row, { eventOrder });
    hear('go', 'click');
    $('go').addEventListener('touchstart', () => $('go').addEventListener('touchend', prevent));
    await touch.tap('#go');
    log('again');
    await touch.tap('#go');
    expect(take()).toEqual(['click at go', 'again']);
  });

  test('a listener that the first of two fingers adds is too late for one that lands with it', async () => {
    const touch = plainPage(row, { eventOrder });
    const noteMove = ({ cancelable }) => log(`cancelable ${cancelable}`);
    $('go').addEventListener('pointerdown', () => $('go').addEventListener('touchmove', noteMove));
    await touch.drag('#go', { by: { x: 3, y: 0 }, duration: 16, fingers: 2 });
    expect(take()).toEqual(['cancelable false']);
  });
});

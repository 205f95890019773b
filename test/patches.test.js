// What the synthesizer wraps, it puts back.
import { createSynthesizer } from 'touchchain/testing';
import { expect, onTestFinished, test } from 'vitest';
import { $, halves, log, take } from './support/mount.js';

const captureMethods = () =>
  ['setPointerCapture', 'releasePointerCapture', 'hasPointerCapture'].filter((name) => name in Element.prototype);

function synthesizer(options) {
  const touch = createSynthesizer(document, options);
  onTestFinished(() => touch.dispose());
  return touch;
}

test.each([
  ['first', [0, 1]],
  ['last', [1, 0]],
])('two synthesizers overlap, and the earlier one lifts %s', async (_, order) => {
  document.body.innerHTML = halves;
  const fingers = [await synthesizer().down('#left'), await synthesizer({ device: 'ios-safari' }).down('#right')];
  for (const id of ['left', 'right']) {
    $(id).addEventListener('pointerup', ({ pointerId }) => log(`${id} ${$(id).hasPointerCapture(pointerId)}`));
  }
  for (const index of order) await fingers[index].up();
  expect([take(), captureMethods()]).toEqual([order.map((index) => ['left true', 'right true'][index]), []]);
});

test('a method that the page has put in place meanwhile stays', async () => {
  document.body.innerHTML = halves;
  const finger = await synthesizer().down('#left');
  Element.prototype.setPointerCapture = () => log('the page’s own');
  onTestFinished(() => delete Element.prototype.setPointerCapture);
  await finger.up();
  $('left').setPointerCapture(1);
  expect([take(), captureMethods()]).toEqual([['the page’s own'], ['setPointerCapture']]);
});

test('an event wrapper throws at the lift', async () => {
  document.body.innerHTML = halves;
  let isBroken = false;
  const touch = synthesizer({
    eventWrapper(task) {
      task();
      if (isBroken) throw new Error('The render failed.');
    },
  });
  $('left').addEventListener('pointerup', () => (isBroken = true));
  await expect(touch.tap('#left')).rejects.toThrow('The render failed.');
  expect(captureMethods()).toEqual([]);
});

test('the page disposes the synthesizer between two fingers', async () => {
  document.body.innerHTML = halves;
  const touch = synthesizer();
  $('left').addEventListener('pointerdown', () => (log('pointerdown'), touch.dispose()));
  await touch.tap('#left', { fingers: 2 });
  expect([take(), captureMethods()]).toEqual([['pointerdown'], []]);
});

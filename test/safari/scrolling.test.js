// When the model of iOS Safari scrolls, and what.
import { describe, expect, test } from 'vitest';
import { $, element, hear, log, take } from '../support/mount.js';
import { onSafari, plainPage, row, scroll } from './helpers.js';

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
  expect(take()).toEqual(['pointercancel at go', 'pointerout at go', 'pointerleave at go', 'lostpointercapture at go']);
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

test('two lists coast at once, and a touch stops only its own', async () => {
  const column = (id, left) => element(`#${id}`, `${left} 0 200 600 overflow-y:auto`);
  const touch = plainPage(column('left', 0) + column('right', 200));
  for (const id of ['left', 'right']) await touch.swipe(`#${id}`, 'up');
  hear('left', 'pointerdown');
  await touch.tap('#left');
  const [left, right] = [$('left').scrollTop, $('right').scrollTop];
  await touch.wait(200);
  expect([take(), $('left').scrollTop > left, $('right').scrollTop > right]).toEqual([[], false, true]);
});

describe('in a scroller with two axes', () => {
  function map(touchAction) {
    const touch = plainPage(element('#map', '0 0 400 400 overflow:auto', element('#pad', '0 0 3000 3000')));
    $('pad').style.touchAction = touchAction;
    for (const type of ['pointercancel', 'pointerup']) $('pad').addEventListener(type, () => log(type));
    return touch;
  }

  const logAxes = () => log(`scrolled ${$('map').scrollLeft ? 'x' : '-'}${$('map').scrollTop ? 'y' : '-'}`);
  const START = { x: 300, y: 300 };
  const slant = { by: { x: -100, y: -70 }, holdAfter: 150 };

  test.each([
    ['auto', 'pointercancel', 'xy'],
    ['pan-x pan-y', 'pointercancel', 'xy'],
    ['pan-x', 'pointercancel', 'x-'],
    ['pan-y', 'pointercancel', '-y'],
    ['pan-left', 'pointercancel', 'xy'],
    ['manipulation', 'pointerup', 'xy'],
    ['pinch-zoom', 'pointerup', '--'],
    ['none', 'pointerup', '--'],
  ])('a slanting drag under touch-action: %s', async (touchAction, ending, axes) => {
    await map(touchAction).drag(START, slant);
    logAxes();
    expect(take()).toEqual([ending, `scrolled ${axes}`]);
  });

  test.each([
    ['pan-y', 'pointerup', '--'],
    ['pan-x', 'pointercancel', 'x-'],
    ['auto', 'pointercancel', 'xy'],
  ])('a drag that sets off sideways and turns, under touch-action: %s', async (touchAction, ending, axes) => {
    const path = [
      { x: 260, y: 297 },
      { x: 260, y: 50 },
    ];
    await map(touchAction).drag(START, { path, holdAfter: 150 });
    logAxes();
    expect(take()).toEqual([ending, `scrolled ${axes}`]);
  });

  test('the values of an element and its parent both apply', async () => {
    const touch = map('pan-x');
    $('map').style.touchAction = 'pan-y';
    await touch.drag(START, slant);
    logAxes();
    expect(take()).toEqual(['pointerup', 'scrolled --']);
  });

  test('a value from outside the scroller does not apply, nor one that is set after the landing', async () => {
    const touch = map('auto');
    document.body.style.touchAction = 'none';
    $('pad').addEventListener('pointerdown', () => ($('pad').style.touchAction = 'none'));
    await touch.drag(START, slant);
    logAxes();
    expect(take()).toEqual(['pointercancel', 'scrolled xy']);
  });

  test('a fling goes on along both axes, and along one when the other is at its end', async () => {
    const touch = map('auto');
    Object.defineProperty($('map'), 'scrollWidth', { value: 600 });
    await touch.drag(START, { by: { x: -100, y: -100 }, duration: 100 });
    await touch.wait(5000);
    expect([$('map').scrollLeft, $('map').scrollTop > 500]).toEqual([200, true]);
  });
});

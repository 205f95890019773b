import { GestureRecognizer, LongPressGestureRecognizer, PanGestureRecognizer, TapGestureRecognizer } from 'touchchain';
import { describe, expect, test } from 'vitest';
import {
  $,
  element,
  hear,
  log,
  mount,
  nested,
  recognize,
  take,
  takeRuns,
  view,
  viewOf,
  watch,
} from '../support/mount.js';

function scene(Recognizer, options, moves = false) {
  const { touch } = mount(nested);
  watch('inner', { moves });
  recognize('outer', Recognizer, 'gesture', options);
  return touch;
}

describe('cancelsTouchesInView', () => {
  test('runs the action, then cancels the view, which hears no more', async () => {
    await scene(PanGestureRecognizer, {}, true).drag('#inner', { by: { x: 60, y: 0 } });
    expect(takeRuns()).toEqual(['inner began', 'inner moved', 'gesture: began', 'inner cancelled', 'gesture: ended']);
  });

  test('when off, gives the view each callback after the action for the same event', async () => {
    const { touch } = mount(nested);
    watch('inner', { moves: true });
    viewOf('outer').addGestureRecognizer(
      new PanGestureRecognizer(({ state }) => log(state), { cancelsTouchesInView: false }),
    );
    await touch.drag('#inner', { by: { x: 40, y: 0 }, duration: 32 });
    expect(take()).toEqual(['inner began', 'began', 'inner moved', 'changed', 'inner moved', 'ended', 'inner ended']);
  });

  test('shows the view a cancelled touch, and the recognizer a live one', async () => {
    const { touch } = mount(nested);
    viewOf('inner').touchesCancelled = ([{ phase }]) => log(`view sees ${phase}`);
    viewOf('outer').addGestureRecognizer(
      new PanGestureRecognizer((pan) => log(`${pan.state} with ${pan.numberOfTouches}`)),
    );
    await touch.drag('#inner', { by: { x: 40, y: 0 }, duration: 32 });
    expect(take()).toEqual(['began with 1', 'view sees cancelled', 'changed with 1', 'ended with 0']);
  });

  test('is not the business of a recognizer on a covered sibling', async () => {
    const { touch } = mount(view('#below', '0 0 100 100') + view('#above', '0 0 100 100'));
    watch('above');
    recognize('below', TapGestureRecognizer, 'tap');
    await touch.tap('#above');
    expect(take()).toEqual(['above began', 'above ended']);
  });
});

describe('delaysTouchesBegan', () => {
  test.each([true, false])(
    'drops the touch on recognition, with cancelsTouchesInView %s',
    async (cancelsTouchesInView) => {
      await scene(TapGestureRecognizer, { delaysTouchesBegan: true, cancelsTouchesInView }).tap('#inner');
      expect(take()).toEqual(['gesture: ended']);
    },
  );

  test('on failure gives the landing, one catch-up move and the lift, each as it was', async () => {
    const { touch } = mount(nested);
    for (const method of ['touchesBegan', 'touchesMoved', 'touchesEnded']) {
      viewOf('inner')[method] = ([each]) => log(`${each.phase} ${each.previousLocation().x}>${each.location().x}`);
    }
    recognize('outer', LongPressGestureRecognizer, 'press', { delaysTouchesBegan: true });
    const finger = await touch.down('#inner');
    await finger.moveBy({ x: 8, y: 0 }, { duration: 64 });
    log('lift');
    await finger.up();
    expect(take()).toEqual(['lift', 'began 200>200', 'moved 200>208', 'ended 208>208']);
  });

  test('drops a held touch that the system cancels', async () => {
    const finger = await scene(TapGestureRecognizer, { delaysTouchesBegan: true }).down('#inner');
    await finger.cancel();
    expect(take()).toEqual([]);
  });
});

describe('delaysTouchesEnded', () => {
  test('ends a lone tap 350 ms late under a double tap', async () => {
    const touch = scene(TapGestureRecognizer, { numberOfTapsRequired: 2 });
    await touch.tap('#inner');
    await touch.wait(349);
    expect(take()).toEqual(['inner began']);
    await touch.wait(1);
    expect(take()).toEqual(['inner ended']);
  });

  test.each([
    [{}, ['inner began', 'inner began', 'gesture: ended', 'inner cancelled', 'inner cancelled']],
    [{ delaysTouchesEnded: false }, ['inner began', 'inner ended', 'inner began', 'gesture: ended', 'inner cancelled']],
    [{ cancelsTouchesInView: false }, ['inner began', 'inner began', 'gesture: ended', 'inner ended', 'inner ended']],
  ])('a double tap with %o', async (options, expected) => {
    await scene(TapGestureRecognizer, { numberOfTapsRequired: 2, ...options }).doubleTap('#inner');
    expect(take()).toEqual(expected);
  });

  test('holds for at most a second under a recognizer that never decides', async () => {
    const touch = scene(GestureRecognizer);
    await touch.tap('#inner');
    await touch.wait(999);
    log('deadline');
    await touch.wait(1);
    expect(take()).toEqual(['inner began', 'deadline', 'inner ended']);
  });
});

test('a copy of a touch event lists its finger', async () => {
  const touch = scene(TapGestureRecognizer);
  viewOf('inner').element.addEventListener('touchcancel', ({ changedTouches }) => log(changedTouches[0].clientX));
  await touch.tap('#inner');
  expect(take()).toEqual(['inner began', 'gesture: ended', 'inner cancelled', '200']);
});

test('a menu that is drawn some time after a hold that does not cancel is not clicked', async () => {
  const { touch } = mount(view('#card', '0 0 400 400') + element('button#erase', '100 100 200 200 display:none'));
  recognize('card', LongPressGestureRecognizer, 'hold', { cancelsTouchesInView: false, minimumPressDuration: 100 });
  hear('card', 'click');
  hear('erase', 'click');
  const finger = await touch.down({ x: 200, y: 200 });
  await touch.wait(150);
  $('erase').style.display = '';
  await finger.up();
  await touch.wait(500);
  expect(take()).toEqual(['hold: began', 'hold: ended']);
});

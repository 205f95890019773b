// Input from Testing Library's user-event, whose events are not quite a browser's.
import { userEvent } from '@testing-library/user-event';
import { TapGestureRecognizer } from 'touchchain';
import { expect, test } from 'vitest';
import { $, halves, log, mount, pointer, recognize, take, watch } from './support/mount.js';

test('a copy has the data of its original', async () => {
  mount(halves);
  const double = recognize('left', TapGestureRecognizer, 'double', {
    numberOfTapsRequired: 2,
    delaysTouchesBegan: true,
  });
  for (const type of ['pointerdown', 'pointerup']) {
    $('left').addEventListener(type, (event) => log([type, event.pointerType, event.clientX, event.shiftKey].join()));
  }
  const user = userEvent.setup({ delay: null });
  await user.keyboard('{Shift>}');
  await user.pointer({ keys: '[TouchA]', target: $('left'), coords: { clientX: 30, clientY: 40 } });
  double.isEnabled = false;
  expect(take()).toEqual(['pointerdown,touch,30,true', 'pointerup,touch,30,true']);
});

test.each(['[/TouchA][/TouchB]', '[/TouchB][/TouchA]'])('a tap works after one pointerup for %s', async (lifts) => {
  mount(halves);
  recognize('left', TapGestureRecognizer, 'tap');
  const user = userEvent.setup({ delay: null });
  const target = $('left');
  await user.pointer([{ keys: '[TouchA>][TouchB>]', target }, { keys: lifts }]);
  log('next');
  await user.pointer({ keys: '[TouchC]', target });
  expect(take()).toEqual(['next', 'tap: ended']);
});

test('a script that calls every finger primary still has two fingers', () => {
  mount(halves);
  watch('left');
  watch('right');
  pointer('left', 'down', 100, 100, { pointerId: 1, isPrimary: true });
  pointer('right', 'down', 300, 100, { pointerId: 2, isPrimary: true });
  pointer('left', 'up', 100, 100, { pointerId: 1, isPrimary: true });
  expect(take()).toEqual(['left began', 'right began', 'left ended']);
});

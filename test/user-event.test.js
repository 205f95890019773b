// Input from Testing Library's user-event, whose events are not quite a browser's.
import { userEvent } from '@testing-library/user-event';
import { TapGestureRecognizer } from 'touchchain';
import { expect, test } from 'vitest';
import { $, halves, log, mount, recognize, take } from './support/mount.js';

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

// A velocity that is read between events, while a finger rests.
import { PanGestureRecognizer, PinchGestureRecognizer } from 'touchchain';
import { expect, test } from 'vitest';
import { log, mount, nested, recognize, take } from './support/mount.js';

test('a pan’s falls to zero after 80 ms of rest, and comes back with the next move', async () => {
  const { touch } = mount(nested);
  const pan = recognize('inner', PanGestureRecognizer, 'pan');
  const finger = await touch.down({ x: 60, y: 300 });
  for (let round = 0; round < 2; round++) {
    await finger.moveBy({ x: 130, y: 0 }, { duration: 130 });
    for (const rest of [79, 2, 2000]) {
      await touch.wait(rest);
      log(Math.round(pan.velocity().x));
    }
  }
  await finger.up();
  expect(take().join()).toBe('pan: began,1000,0,0,1000,0,0,pan: ended');
});

test.each([16, 48, 80, 96, 160, 176, 400])('the 80 ms count from the end of a move of %i ms', async (duration) => {
  const { touch } = mount(nested);
  const pan = recognize('inner', PanGestureRecognizer, 'pan');
  const finger = await touch.down({ x: 60, y: 300 });
  await finger.moveBy({ x: duration, y: 0 }, { duration });
  for (const rest of [79, 1]) {
    await touch.wait(rest);
    log(Math.round(pan.velocity().x));
  }
  await finger.up();
  expect(take()).toEqual(['pan: began', '1000', '0', 'pan: ended']);
});

test('a pinch’s falls to zero too', async () => {
  const { touch } = mount(nested);
  const pinch = recognize('inner', PinchGestureRecognizer, 'pinch');
  const [still, moving] = [await touch.down({ x: 100, y: 300 }), await touch.down({ x: 150, y: 300 })];
  await moving.moveBy({ x: 100, y: 0 }, { duration: 100 });
  log(pinch.velocity > 0);
  await touch.wait(81);
  log(pinch.velocity);
  for (const finger of [still, moving]) await finger.up();
  expect(take()).toEqual(['pinch: began', 'true', '0', 'pinch: ended']);
});

// A pinch or a rotation with more than two fingers on it.
import { LongPressGestureRecognizer, PinchGestureRecognizer, RotationGestureRecognizer } from 'touchchain';
import { expect, test } from 'vitest';
import { log, mount, recognize, take, view, watch } from '../support/mount.js';

const photo = view('#photo', '0 0 400 600', view('#badge', '300 500 100 100'));

async function land(touch, ...points) {
  const fingers = [];
  for (const [x, y] of points) fingers.push(await touch.down({ x, y }));
  return fingers;
}

test.each([
  ['pinch', PinchGestureRecognizer, { x: 100, y: 0 }, 'scale', 2],
  ['rotation', RotationGestureRecognizer, { x: 0, y: 100 }, 'rotation', Math.PI / 4],
])('a %s begins with the two fingers that a thumb leaves', async (_name, Recognizer, movement, property, value) => {
  const { touch } = mount(photo);
  const recognizer = recognize('photo', Recognizer, 'gesture');
  const [thumb, first, second] = await land(touch, [50, 550], [100, 300], [200, 300]);
  await thumb.up();
  await second.moveBy(movement);
  expect(recognizer[property]).toBeCloseTo(value);
  await first.up();
  await second.up();
  expect(take()).toEqual(['gesture: began', 'gesture: ended']);
});

test('a pinch that has begun takes a spare finger from its view, and does not jump', async () => {
  const { touch } = mount(photo);
  const pinch = recognize('photo', PinchGestureRecognizer, 'pinch');
  watch('badge');
  const [first, second] = await land(touch, [150, 550], [200, 550]);
  await second.moveBy({ x: 50, y: 0 });
  const [spare] = await land(touch, [320, 550]);
  log('lift');
  await first.up();
  log(`${pinch.numberOfTouches} fingers at ${pinch.scale.toFixed(2)}`);
  await spare.moveBy({ x: 70, y: 0 });
  log(pinch.scale.toFixed(2));
  expect(take()).toEqual(['pinch: began', 'badge began', 'lift', 'badge cancelled', '2 fingers at 2.00', '4.00']);
});

test('it passes over a spare finger that has lifted, or that another gesture has', async () => {
  const { touch } = mount(photo);
  const pinch = recognize('photo', PinchGestureRecognizer, 'pinch');
  recognize('badge', LongPressGestureRecognizer, 'press');
  const [first, , brief] = await land(touch, [100, 300], [200, 300], [50, 50], [350, 550]);
  await brief.up();
  await touch.wait(600);
  await first.up();
  expect([take(), pinch.numberOfTouches]).toEqual([['press: began'], 1]);
});

test('it takes none if it is turned off at the lift', async () => {
  const { touch } = mount(photo);
  const pinch = recognize('photo', PinchGestureRecognizer, 'pinch');
  const [first, second] = await land(touch, [100, 300], [200, 300], [50, 50]);
  await second.moveBy({ x: 50, y: 0 });
  pinch.touchesEnded = (...parts) => {
    PinchGestureRecognizer.prototype.touchesEnded.apply(pinch, parts);
    pinch.isEnabled = false;
  };
  await first.up();
  expect([take(), pinch.numberOfTouches]).toEqual([['pinch: began', 'pinch: cancelled'], 0]);
});

import {
  LongPressGestureRecognizer,
  LongPressGestureRecognizer as LongPress,
  PanGestureRecognizer as Pan,
  PinchGestureRecognizer as Pinch,
  RotationGestureRecognizer as Rotation,
  ScreenEdgePanGestureRecognizer,
  ScreenEdgePanGestureRecognizer as EdgePan,
  SwipeGestureRecognizer as Swipe,
  TapGestureRecognizer,
  TapGestureRecognizer as Tap,
} from 'touchchain';
import { describe, expect, test } from 'vitest';
import { $, by, log, mount, nested, pointer, recognize, take, viewOf } from '../support/mount.js';

/** Mounts one recognizer. `readings` collects what `read` gives at each of its actions. */
function scene(Recognizer, options, read = () => {}) {
  const { touch } = mount(nested);
  const recognizer = recognize('inner', Recognizer, 'it', options);
  const readings = [];
  recognizer.addTarget(() => readings.push(read(recognizer)));
  return { touch, recognizer, readings };
}

describe('tap', () => {
  test('reports where the first tap landed, and its fingers', async () => {
    const { touch, readings } = scene(Tap, { numberOfTapsRequired: 2, numberOfTouchesRequired: 2 }, (tap) => [
      tap.location(tap.view),
      tap.numberOfTouches,
    ]);
    await touch.tap('#inner', { fingers: 2 });
    await touch.tap('#inner', { fingers: 2, position: { x: 160, y: 210 } });
    expect(readings).toEqual([[{ x: 150, y: 200 }, 2]]);
  });

  test.each([
    ['a wobble', 1, (touch) => touch.drag('#inner', by(12))],
    ['a hold of 1.4 s', 1, (touch) => touch.longPress('#inner', { duration: 1400 })],
    ['a hold of 1.6 s', 0, (touch) => touch.longPress('#inner', { duration: 1600 })],
    ['travel', 0, (touch) => touch.drag('#inner', by(30))],
    ['travel there and back', 0, (touch) => touch.drag('#inner', { path: [{ x: 260, y: 300 }, '#inner'] })],
    ['two fingers', 0, (touch) => touch.tap('#inner', { fingers: 2 })],
    ['three fingers', 0, (touch) => touch.tap('#inner', { fingers: 3 })],
  ])('after %s it has fired %i times', async (_, count, gesture) => {
    await gesture(scene(Tap).touch);
    expect(take()).toHaveLength(count);
  });

  test('needs all its taps in time, and all its fingers', async () => {
    const { touch, recognizer } = scene(Tap, { numberOfTapsRequired: 3 });
    await touch.doubleTap('#inner');
    await touch.wait(351);
    await touch.tap('#inner', { count: 3 });
    Object.assign(recognizer, { numberOfTapsRequired: 1, numberOfTouchesRequired: 2 });
    await touch.tap('#inner');
    expect(take()).toEqual(['it: ended']);
  });
});

describe('long press', () => {
  test('begins at 500 ms, and then moves freely', async () => {
    const { touch, readings } = scene(LongPress, {}, (press) => `${press.state} ${press.location().x}`);
    const finger = await touch.down('#inner');
    await finger.moveBy({ x: 10, y: 0 });
    await touch.wait(483);
    expect(readings).toEqual([]);
    await touch.wait(1);
    await finger.moveBy({ x: 100, y: 0 });
    await finger.up();
    expect(readings).toEqual(['began 210', 'changed 310', 'ended 310']);
  });

  test('fails on early movement, an early lift or a second finger', async () => {
    const { touch } = scene(LongPress);
    await touch.drag('#inner', { ...by(11), duration: 50, holdAfter: 1000 });
    await touch.longPress('#inner', { duration: 499 });
    await touch.longPress('#inner', { fingers: 2 });
    expect(take()).toEqual([]);
  });

  test('begins at once with no duration, and by the timestamps if its timer is late', () => {
    const { recognizer } = scene(LongPress, { minimumPressDuration: 0 });
    pointer('inner', 'down', 200, 300, { timeStamp: 0 });
    log('landed');
    pointer('inner', 'up', 200, 300, { timeStamp: 1 });
    recognizer.minimumPressDuration = 50;
    pointer('inner', 'down', 200, 300, { timeStamp: 1000 });
    pointer('inner', 'up', 200, 300, { timeStamp: 1060 });
    expect(take()).toEqual(['it: began', 'landed', 'it: ended', 'it: began', 'it: ended']);
  });

  test('can need taps first, and several fingers', async () => {
    const { touch } = scene(LongPress, { numberOfTapsRequired: 1, numberOfTouchesRequired: 2 });
    await touch.longPress('#inner', { fingers: 2 });
    log('now with a tap');
    await touch.tap('#inner', { fingers: 2 });
    await touch.longPress('#inner', { fingers: 2 });
    expect(take()).toEqual(['now with a tap', 'it: began', 'it: ended']);
  });
});

describe('pan', () => {
  test('begins after 10 px, which it leaves out', async () => {
    const { touch, readings } = scene(Pan, {}, (pan) => `${pan.state} ${pan.translation().x}`);
    await touch.drag('#inner', { ...by(20), duration: 64 });
    expect(readings).toEqual(['began 0', 'changed 5', 'changed 10', 'ended 10']);
  });

  test('shows shouldBegin the movement so far', async () => {
    const delegate = { shouldBegin: (pan) => (log(`${pan.translation().x} at ${pan.velocity().x}`), true) };
    await scene(Pan, { delegate }).touch.drag('#inner', { ...by(-20), duration: 32 });
    expect(take()[0]).toBe('-10 at -625');
  });

  test('counts on from setTranslation', async () => {
    const { touch, readings } = scene(Pan, {}, (pan) => {
      const { x } = pan.translation(pan.view);
      pan.setTranslation({ x: 0, y: 0 }, pan.view);
      return x;
    });
    await touch.drag('#inner', { ...by(60), duration: 48 });
    expect(readings).toEqual([10, 20, 20, 0]);
  });

  test.each([
    ['a steady drag', { duration: 200 }, 500],
    ['a flick after a hold', { holdBefore: 900, duration: 50 }, 2000],
    ['a lift one frame after the last move', { duration: 200, holdAfter: 16 }, 500],
    ['a rest before the lift', { duration: 200, holdAfter: 100 }, 0],
  ])('has the right velocity after %s', async (_, timing, expected) => {
    const { touch, readings } = scene(Pan, {}, (pan) => pan.velocity(pan.view).x);
    await touch.drag('#inner', { ...by(100), ...timing });
    expect(readings.at(-1)).toBeCloseTo(expected);
  });

  test.each([[[5, 5, 5, 5]], [[50, 40, 30, 20]], [[0, 10, 5, 10]]])(
    'has a finite velocity for timestamps %j',
    (times) => {
      const { readings } = scene(Pan, {}, (pan) => pan.velocity().x);
      ['down', 'move', 'move', 'up'].forEach((type, index) =>
        pointer('inner', type, 100 + index * 20, 200, { timeStamp: times[index] }),
      );
      expect(readings.length).toBeGreaterThan(2);
      expect(readings.filter((speed) => !(speed >= 0 && speed < Infinity))).toEqual([]);
    },
  );

  test('does not jump when a finger lands or lifts', async () => {
    const { touch, readings } = scene(Pan, {}, (pan) => pan.translation().x);
    const first = await touch.down({ x: 100, y: 200 });
    await first.moveBy({ x: 30, y: 0 });
    const second = await touch.down({ x: 300, y: 400 });
    await second.moveBy({ x: 10, y: 0 });
    await first.up();
    await second.moveBy({ x: 10, y: 0 });
    await second.up();
    expect(readings).toEqual([20, 25, 35, 35]);
  });

  test.each([
    [{ axis: 'x' }, by(60, 20), 2],
    [{ axis: 'x' }, by(20, 60), 0],
    [{ axis: 'y' }, by(20, -60), 2],
    [{ minimumNumberOfTouches: 2 }, by(60), 0],
    [{ minimumNumberOfTouches: 2 }, { ...by(60), fingers: 2 }, 2],
    [{ maximumNumberOfTouches: 1 }, { ...by(60), fingers: 2 }, 0],
    [{ minimumDistance: 70 }, by(60), 0],
  ])('with %j, a drag %j gives %i states', async (options, drag, count) => {
    await scene(Pan, options).touch.drag('#inner', drag);
    expect(take()).toHaveLength(count);
  });

  test('never mixes a pen with a finger', () => {
    const { readings } = scene(Pan, {}, (pan) => pan.numberOfTouches);
    pointer('inner', 'down', 100, 200, { pointerType: 'pen' });
    pointer('inner', 'down', 200, 200, { pointerId: 2 });
    pointer('inner', 'move', 150, 200, { pointerType: 'pen' });
    pointer('inner', 'move', 250, 200, { pointerId: 2 });
    expect(readings).toEqual([1]);
  });
});

describe('swipe', () => {
  test('fires once, in its directions only, from where it started', async () => {
    const { touch, readings } = scene(Swipe, { direction: ['left', 'up'] }, (swipe) => swipe.location());
    for (const direction of ['left', 'right', 'up', 'down']) await touch.swipe('#inner', direction);
    expect(readings).toEqual([
      { x: 200, y: 300 },
      { x: 200, y: 300 },
    ]);
  });

  test('needs speed, length and the right number of fingers', async () => {
    const { touch, recognizer } = scene(Swipe);
    await touch.swipe('#inner', 'right', { velocity: 100 });
    await touch.swipe('#inner', 'right', { distance: 40 });
    await touch.swipe('#inner', 'right', { fingers: 2 });
    log('two required');
    recognizer.numberOfTouchesRequired = 2;
    await touch.swipe('#inner', 'right', { fingers: 2 });
    expect(take()).toEqual(['two required', 'it: ended']);
  });

  test.each([1000, 20_000])('loses to a pan on its view at %i px/s, though added last', async (velocity) => {
    const { touch } = scene(Pan);
    recognize('inner', Swipe, 'swipe');
    await touch.swipe('#inner', 'right', { velocity });
    expect(take()).toEqual(['it: began', 'it: ended']);
  });
});

describe('pinch and rotation', () => {
  test.each([0.5, 3])('a pinch reaches a scale of %f, with a velocity to match', async (scale) => {
    const { touch, readings } = scene(Pinch, {}, (pinch) => [pinch.scale, pinch.velocity]);
    await touch.pinch('#inner', { scale, duration: 500 });
    expect(readings.at(-1)).toEqual([expect.closeTo(scale), expect.closeTo((scale - 1) * 2)]);
  });

  test('a rotation adds up past half a turn, either way', async () => {
    const { touch, readings } = scene(Rotation, {}, (rotation) => [rotation.rotation, rotation.velocity]);
    await touch.rotate('#inner', { angle: -7, duration: 1000 });
    expect(readings.at(-1)).toEqual([expect.closeTo(-7), expect.closeTo(-7)]);
  });

  test('scale counts on from what the action writes', async () => {
    let total = 1;
    const { touch } = scene(Pinch, {}, (pinch) => {
      total *= pinch.scale;
      pinch.scale = 1;
    });
    await touch.pinch('#inner', { scale: 2 });
    expect(total).toBeCloseTo(2);
  });

  test('scale does not jump when a finger is replaced', async () => {
    const { touch, readings } = scene(Pinch, {}, (pinch) => pinch.scale);
    const anchor = await touch.down({ x: 100, y: 300 });
    const first = await touch.down({ x: 150, y: 300 });
    await first.moveBy({ x: 50, y: 0 });
    await first.up();
    const second = await touch.down({ x: 300, y: 300 });
    await second.moveBy({ x: -100, y: 0 });
    await second.up();
    await anchor.up();
    expect(readings).toEqual([2, 1, 1]);
  });

  test('a fast two-finger pan is neither', async () => {
    const { touch } = scene(Pan);
    recognize('inner', Pinch, 'pinch');
    recognize('inner', Rotation, 'rotation');
    await touch.drag('#inner', { ...by(90, 90), fingers: 2, duration: 48 });
    expect(take()).toEqual(['it: began', 'it: ended']);
  });
});

describe('screen-edge pan', () => {
  const { innerWidth } = window;
  function edgeScene(options) {
    const { win, touch } = mount('');
    win.addGestureRecognizer(new EdgePan(({ state }) => state === 'ended' && log('edge'), options));
    return async (x, y, dx, dy = 0) => (await touch.drag({ x, y }, by(dx, dy)), take().length);
  }

  test('starts at its edge and moves away from it', async () => {
    const drag = edgeScene({ edges: ['left', 'top'] });
    expect([
      await drag(5, 300, 80),
      await drag(40, 300, 80),
      await drag(5, 300, 0, 80),
      await drag(300, 5, 0, 80),
      await drag(innerWidth - 5, 300, -80),
    ]).toEqual([1, 0, 0, 1, 0]);
  });

  test('leads from the right where text does', async () => {
    const drag = edgeScene({ edges: 'leading' });
    document.body.style.direction = 'rtl';
    const counts = [await drag(5, 300, 80), await drag(innerWidth - 5, 300, -80)];
    document.body.style.direction = '';
    expect(counts).toEqual([0, 1]);
  });
});

describe('the mouse', () => {
  test('is a finger with its primary button only, and only if its type is wanted', () => {
    const { win } = mount(nested);
    recognize('inner', Tap, 'tap');
    const click = (button) =>
      ['down', 'up'].forEach((type) => pointer('inner', type, 200, 300, { pointerType: 'mouse', button }));
    [0, 1, 2].forEach(click);
    win.pointerTypes = ['touch'];
    click(0);
    $('inner').dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 1 }));
    expect(take()).toEqual(['tap: ended']);
  });
});

describe('bad options', () => {
  test.each([
    [Tap, 'numberOfTapsRequired', [0, -1, 1.5, NaN, '2']],
    [Tap, 'numberOfTouchesRequired', [0, NaN]],
    [Tap, 'allowableMovement', [-1, NaN]],
    [Tap, 'allowedTouchTypes', [['direct']]],
    [LongPress, 'minimumPressDuration', [-1, NaN, null]],
    [LongPress, 'allowableMovement', [-1, NaN]],
    [LongPress, 'numberOfTapsRequired', [-1, NaN]],
    [Pan, 'minimumNumberOfTouches', [-1, NaN]],
    [Pan, 'maximumNumberOfTouches', [0, NaN]],
    [Pan, 'axis', ['z', ['x']]],
    [Swipe, 'direction', ['north', ['left', 'back']]],
    [EdgePan, 'edges', ['middle']],
    [Pinch, 'minimumDistance', [-1, NaN]],
    [Rotation, 'minimumAngle', [-1, NaN]],
  ])('case %#: are refused by name, as an option and as a property', (Recognizer, name, values) => {
    const recognizer = new Recognizer();
    const before = recognizer[name];
    for (const value of values) {
      expect(() => new Recognizer(null, { [name]: value })).toThrow(`${name} must be`);
      expect(() => (recognizer[name] = value)).toThrow(`${name} must be`);
    }
    expect(recognizer[name]).toEqual(before);
  });

  test('so are options in the place of the action, and a class in the place of a recognizer', () => {
    mount(nested);
    expect(() => new Tap({ numberOfTapsRequired: 2 })).toThrow(/options come second/);
    expect(() => viewOf('inner').addGestureRecognizer(Tap)).toThrow(
      /must be a GestureRecognizer, not the class or function TapGestureRecognizer/,
    );
  });
});

test.each([
  [TapGestureRecognizer, 'tap', ['130,170']],
  [LongPressGestureRecognizer, 'longPress', ['130,170', '170']],
])('%o knows where each finger is', async (Recognizer, verb, expected) => {
  const { touch } = mount(nested);
  const places = (each) =>
    Array.from({ length: each.numberOfTouches }, (_, index) => each.locationOfTouch(index, each.view).x);
  const recognizer = new Recognizer((each) => log(places(each)), { numberOfTouchesRequired: 2 });
  viewOf('inner').addGestureRecognizer(recognizer);
  await touch[verb]('#inner', { fingers: 2 });
  expect(take()).toEqual(expected);
  expect(() => recognizer.locationOfTouch(0)).toThrow(/below numberOfTouches, which is 0, not 0/);
});

test('an edge pan ignores its second finger', async () => {
  const { touch } = mount(nested);
  recognize('outer', ScreenEdgePanGestureRecognizer, 'edge').addTarget(
    (pan) => pan.state === 'ended' && log(pan.translation().x),
  );
  const first = await touch.down({ x: 5, y: 50 });
  await first.moveBy({ x: 30, y: 0 });
  const second = await touch.down({ x: 300, y: 50 });
  await second.moveBy({ x: 50, y: 0 });
  await first.up();
  expect(take()).toEqual(['edge: began', 'edge: ended', '20']);
});

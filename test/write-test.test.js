import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { writeTest } from 'touchchain/testing';
import { expect, test } from 'vitest';
import { between, settingsFor } from '../e2e/support/random.js';
import { runWritten, statementsIn } from '../e2e/support/written-test.js';
import { mount, nested } from './support/mount.js';

const PAD = "page.getByTestId('pad')";

/** A place on an element that fills a screen of 400 by 700. */
const onPad = (x, y, more) => ({
  locator: [{ by: 'testId', value: 'pad' }],
  x,
  y,
  width: 400,
  height: 700,
  fromMiddle: { x: x - 200, y: y - 350 },
  isUniform: true,
  ...more,
});

/** Each finger is a list of `[time, x, y]`, from its landing to its lift, and then any notes. */
function recordingOf(...fingers) {
  const steps = fingers.flatMap((finger, id) => {
    const moments = finger.filter(Array.isArray);
    const notes = { target: onPad(moments[0][1], moments[0][2]), ...finger.find((each) => !Array.isArray(each)) };
    return moments.map(([time, x, y], index) => {
      const action = index ? (index < moments.length - 1 ? 'move' : 'up') : 'down';
      return { time, action, fingers: [{ id, x, y, ...(index ? {} : notes) }] };
    });
  });
  steps.sort((a, b) => a.time - b.time);
  return { format: 'touchchain-recording', version: 1, viewport: { width: 400, height: 700 }, steps };
}

/** A moment for each frame of a movement. `place` gets the share of the time that has passed. */
const during = (start, duration, place) =>
  Array.from({ length: duration / 10 + 1 }, (_, index) => [start + 10 * index, ...place((10 * index) / duration)]);

const press = (time, x, y, duration = 70) => [
  [time, x, y],
  [time + duration / 2, x + 3, y - 2],
  [time + duration, x + 3, y - 2],
];

const group = { group: onPad(200, 350, { isUniform: undefined }) };

test.each([
  ['a trembling tap', [press(0, 90, 90)], [`touch.tap(${PAD})`]],
  ['a trembling hold', [press(0, 90, 90, 640)], [`touch.longPress(${PAD}, { duration: 640 })`]],
  ['two quick taps', [press(0, 90, 90), press(200, 110, 95)], [`touch.doubleTap(${PAD})`]],
  [
    'two slow taps',
    [press(0, 90, 90), press(2000, 90, 90)],
    [`touch.tap(${PAD})`, 'touch.wait(400)', `touch.tap(${PAD})`],
  ],
  [
    'two fingers that land a little apart',
    [press(0, 170, 350), [...press(30, 230, 350), group]],
    [`touch.tap(${PAD}, { fingers: 2 })`],
  ],
  [
    'a tap on a disabled button',
    [[...press(0, 90, 90), { target: onPad(90, 90, { isDisabled: true }) }]],
    [`touch.tap(${PAD}, { force: true })`],
  ],
  [
    'a thumb’s flick, which curves and gathers speed',
    [during(0, 150, (share) => [300 - 150 * share ** 2, 350 - 15 * Math.sin(Math.PI * share ** 2)])],
    [`touch.swipe(${PAD}, 'left', { distance: 150, velocity: 1620 })`],
  ],
  [
    'a drag that slows to a stop',
    [during(0, 600, (share) => [200, 350 + 200 * (1 - (1 - share) ** 3)])],
    [`touch.drag(${PAD}, { by: { x: 0, y: 200 }, duration: 480, holdAfter: 120 })`],
  ],
  [
    'a drag of which a busy page missed the middle',
    [during(0, 300, (share) => [200, 350 + 300 * share]).filter(([time]) => time <= 20 || time >= 280)],
    [`touch.drag(${PAD}, { by: { x: 0, y: 300 } })`],
  ],
  [
    'a swipe from the edge',
    [during(0, 160, (share) => [4 + 160 * share, 350])],
    [
      `touch.swipe(${PAD}, 'right', { position: await ${PAD}.evaluate((box) => ({ x: 0.01 * box.clientWidth, y: 0.5 * box.clientHeight })) })`,
    ],
  ],
  [
    'a pinch with the thumb at rest',
    [during(0, 300, () => [150, 350]), [...during(0, 300, (share) => [250 + 100 * share, 350]), group]],
    [`touch.pinch(${PAD}, { scale: 2, startDistance: 100 })`],
  ],
  [
    'a drag around a corner',
    [during(0, 400, (share) => [200 + Math.min(100, 200 * share), 350 + Math.max(0, 200 * share - 100)])],
    [
      `const finger1 = await touch.down(${PAD})`,
      'finger1.moveBy({ x: 100, y: 0 }, { duration: 200 })',
      'finger1.moveBy({ x: 0, y: 100 }, { duration: 200 })',
      'finger1.up()',
    ],
  ],
  [
    'a tap beside a finger that rests',
    [press(0, 90, 90, 1000), press(400, 200, 350)],
    [
      `const finger1 = await touch.down(${PAD}, { position: await ${PAD}.evaluate((box) => ({ x: 0.225 * box.clientWidth, y: 0.129 * box.clientHeight })) })`,
      'touch.wait(400)',
      `const finger2 = await touch.down(${PAD})`,
      'touch.wait(70)',
      'finger2.up()',
      'touch.wait(530)',
      'finger1.up()',
    ],
  ],
])('%s', (_, fingers, expected) => {
  expect(statementsIn(writeTest(recordingOf(...fingers)))).toEqual(expected);
});

test('a released recording gives points, on a screen of its size', () => {
  expect(writeTest(readFileSync('test/fixtures/recording-v1.json'))).toMatchInlineSnapshot(`
    "import { test } from 'touchchain/playwright';

    test('single fingers and tap', async ({ page, touch }) => {
      await page.setViewportSize({ width: 400, height: 700 });
      // Open the page here.
      const finger1 = await touch.down({ x: 200, y: 300 });
      await touch.wait(529);
      await finger1.moveBy({ x: 31, y: 0 }, { duration: 71 });
      await finger1.moveBy({ x: 4, y: 5 }, { duration: 16 });
      const finger2 = await touch.down({ x: 100, y: 200 });
      await finger1.moveBy({ x: 5, y: 5 }, { duration: 8 });
      await finger2.moveBy({ x: -10, y: -10 }, { duration: 8 });
      await touch.wait(16);
      await finger1.up();
      await touch.wait(16);
      await finger2.cancel();
      await touch.wait(236);
      await touch.tap({ x: 120, y: 140 });
      // Check the outcome here, with expect.
    });
    "
  `);
});

test('an empty recording gives an empty test', () => {
  expect(statementsIn(writeTest(recordingOf()))).toEqual([]);
});

test('whatever the fingers did, the verbs accept what is written, and every finger lifts', async () => {
  const { touch } = mount(nested);
  const place = fc.oneof(fc.constantFrom(100, 101, 160), between(0, 399));
  const moments = fc.array(fc.tuple(fc.constantFrom(0, 0, 1, 16, 100, 500), place, place), {
    minLength: 2,
    maxLength: 5,
  });
  const inOrder = (list, time = 0) => [...list.map(([gap, x, y]) => [(time += gap), x, y]), { target: undefined }];
  const property = fc.asyncProperty(fc.array(moments, { maxLength: 3 }), async (fingers) => {
    const source = writeTest(recordingOf(...fingers.map((each) => inOrder(each))));
    await runWritten(source, { page: { setViewportSize() {} }, touch });
    expect(source.match(/\.up\(/g)?.length).toBe(source.match(/\.down\(/g)?.length);
  });
  await fc.assert(property, settingsFor(40));
});

test('any text stays text', () => {
  const text = '\'"`\\\n\r\u2028\u0000\ud800 ${x} */ </script> <!-- \u202e é 😀';
  const locator = [{ by: 'role', value: text, name: text, hasText: text }];
  const source = writeTest({ ...recordingOf([...press(0, 9, 9), { target: onPad(9, 9, { locator }) }]), url: text });
  const literals = source.match(/'\\'(?:\\.|[^\\'\n])*'/g);
  // oxlint-disable-next-line no-eval -- The source is what is being tested.
  expect(literals.map((literal) => (0, eval)(literal))).toEqual([text, text, text, text]);
  expect(source).not.toMatch(/<\/|<!/);
});

test.each([
  [/fingers\[0\]\.target must be an object, but is "Save"/, 'Save'],
  [/target\.x must be a number, but is "1,5"/, onPad('1,5', 9)],
  [/target\.locator must be an array of one query or more/, onPad(9, 9, { locator: [] })],
  [/locator\[0\]\.by must be one of/, onPad(9, 9, { locator: [{ by: 'Text(); run', value: '' }] })],
  [/locator\[0\]\.nth must be a whole number/, onPad(9, 9, { locator: [{ by: 'css', value: 'a', nth: 'run()' }] })],
])('a bad note is refused by writeTest, and passed over by replay: %s', async (message, target) => {
  const recording = recordingOf([...press(0, 9, 9), { target }]);
  expect(() => writeTest(recording)).toThrow(message);
  await expect(mount(nested).touch.replay(recording)).resolves.toBeUndefined();
});

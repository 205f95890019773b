// Random verbs are recorded, written as a test, and played on a screen of another size.
import fc from 'fast-check';
import { writeTest } from 'touchchain/playwright';
import { between, settingsFor } from '../support/random.js';
import { expect, test } from '../support/test.js';
import { runWritten } from '../support/written-test.js';

const HTML = `<style>body { display: grid; grid: 1fr 1fr 1fr / 100%; height: 100vh } body > * { touch-action: none }</style>
  <div id="card" data-testid="card"></div><div id="map" role="img" aria-label="Map"></div><p id="words">Some words</p>`;

/** Logs what each element makes of its fingers, and in which third of its width the first one lands. */
function setUp() {
  for (const element of document.querySelectorAll('body > [id]')) {
    const view = new View(element);
    const ending = (Class, describe, options) =>
      view.addGestureRecognizer(
        new Class((each) => each.state === 'ended' && log(`${element.id} ${describe(each)}`), options),
      );
    const third = (each) => (element.textContent ? '' : Math.floor((3 * each.location().x) / innerWidth));
    ending(TapGestureRecognizer, (each) => `tap ${third(each)}`);
    ending(TapGestureRecognizer, () => 'two-finger tap', { numberOfTouchesRequired: 2 });
    ending(LongPressGestureRecognizer, (each) => `long press ${third(each)}`);
    ending(PinchGestureRecognizer, ({ scale }) => `pinch ${scale > 1 ? 'out' : 'in'}`);
    ending(RotationGestureRecognizer, ({ rotation }) => `rotation ${Math.sign(rotation)}`);
    const travel = (each) => Object.values(each.translation()).map((length) => Math.sign(Math.round(length / 20)));
    ending(
      PanGestureRecognizer,
      (each) => `pan ${travel(each)} ${Math.hypot(each.velocity().x, each.velocity().y) > 0}`,
    );
  }
}

const target = fc.constantFrom('#card', '#map', '#words');
const position = fc.constantFrom(undefined, { x: 70, y: 100 }, { x: 330, y: 130 });
const tens = (min, max) => between(min / 10, max / 10).map((count) => count * 10);
const signed = (size) => fc.tuple(size, fc.constantFrom(1, -1)).map(([value, sign]) => value * sign);
const call = (verb, ...parameters) => fc.tuple(fc.constant(verb), target, ...parameters);

const verbs = fc.oneof(
  call('tap', fc.record({ position })),
  call('tap', fc.constantFrom({ count: 3 }, { fingers: 2 })),
  call('doubleTap', fc.record({ position })),
  call('longPress', fc.record({ position, duration: tens(700, 900) })),
  call(
    'swipe',
    fc.constantFrom('left', 'right', 'up', 'down'),
    fc.record({ distance: tens(60, 110), velocity: tens(600, 1200) }),
  ),
  call(
    'drag',
    fc.record({
      position,
      by: fc.record({ x: signed(between(40, 50)), y: signed(between(40, 60)) }),
      duration: tens(260, 400),
      holdBefore: fc.constantFrom(undefined, 700),
      holdAfter: fc.constantFrom(undefined, 150),
    }),
  ),
  call('pinch', fc.record({ scale: fc.constantFrom(0.4, 0.6, 1.5, 2.5), startAngle: fc.constantFrom(undefined, 0.8) })),
  call('rotate', fc.record({ angle: signed(fc.constantFrom(0.6, 1.5, 3.5)) })),
);

const sizes = fc.constantFrom({ width: 320, height: 568 }, { width: 768, height: 1024 }, { width: 844, height: 560 });

const DEFAULTS = { drag: { duration: 300 }, longPress: { duration: 800 }, swipe: { velocity: 1000 } };

/** A position depends on the screen, and a time may be off by a frame. */
function expectSameOptions(played, written, source) {
  const actual = { ...DEFAULTS[played[0]], ...written.find((part) => typeof part === 'object') };
  for (const [name, value] of Object.entries(played.at(-1))) {
    const message = `${name} of ${played[0]} in\n${source}`;
    const isTimed = value && /^(duration|hold|velocity)/.test(name);
    if (isTimed) expect(Math.abs(actual[name] - value), message).toBeLessThanOrEqual(20);
    else if (name !== 'position') expect(actual[name], message).toEqual(value);
  }
}

for (const time of ['virtual', 'real']) {
  test.describe(() => {
    test.use({ time });

    test(`a written test has the same verbs and outcome at another size, in ${time} time`, async ({
      open,
      page,
      touch,
    }) => {
      const outcome = () => page.evaluate('twoFrames().then(take)');
      const property = fc.asyncProperty(fc.array(verbs, { minLength: 3, maxLength: 4 }), sizes, async (calls, size) => {
        await page.setViewportSize({ width: 400, height: 700 });
        await open(HTML, setUp);
        await page.evaluate('globalThis.recorder = record(document)');
        for (const [verb, ...parameters] of calls) {
          await touch[verb](...parameters);
          await touch.wait(400);
        }
        const first = await outcome();
        expect(first.length).toBeGreaterThanOrEqual(calls.length);
        const source = writeTest(await page.evaluate('recorder.stop()'));

        await page.setViewportSize(size);
        await open(HTML, setUp);
        const heard = [];
        const hear =
          (verb) =>
          async (locator, ...rest) => {
            heard.push([verb, `#${await locator.getAttribute('id')}`, ...rest]);
            await touch[verb](...heard.at(-1).slice(1));
          };
        const spy = {
          ...Object.fromEntries(Object.keys(touch).map((verb) => [verb, hear(verb)])),
          wait: (duration) => touch.wait(duration),
        };
        await runWritten(source, { page, touch: spy });

        const plain = (list) => list.map((each) => each.filter((part) => typeof part === 'string'));
        expect(plain(heard), source).toEqual(plain(calls));
        for (const [index, each] of calls.entries()) expectSameOptions(each, heard[index], source);
        expect(await outcome(), source).toEqual(first);
      });
      await fc.assert(property, { ...settingsFor(time === 'real' ? 2 : 20), endOnFailure: true });
    });
  });
}

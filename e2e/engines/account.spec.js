// The account of a gesture, where the browser has a say in it. The inspector shows it on every engine.
import { element, expect, list, MIDDLE, slowly, test, UNATTACHED, view } from '../support/test.js';

const scene = list('#list', view('#row', '0 0 400 1000', element('button#save', '100 200 200 200')));

const sentences = (page) =>
  page.evaluate(() => {
    const all = document.querySelector('touchchain-inspector').shadowRoot.querySelectorAll('.sentence');
    return Array.from(all, ({ textContent }) => textContent);
  });

const expectLast = (page, ...expected) =>
  expect.poll(async () => (await sentences(page)).slice(-expected.length)).toEqual(expected);

for (const [name, options] of [
  ['with the library', {}],
  ['with none', UNATTACHED],
]) {
  test(`tells of a click, a list at its end and a scroll, ${name}`, async ({ open, page, touch }) => {
    await open(scene, () => void inspect(), options);
    await touch.tap(MIDDLE);
    await expectLast(page, 'No scroll: the finger did not move far enough.', 'Clicked button#save.');
    await touch.drag(MIDDLE, slowly(0, 100));
    await expectLast(page, 'No scroll: div#list is at its end.', 'No click: the finger moved too far for a tap.');
    // An engine that stretches the list hides a finger that lands before it is back.
    await open(scene, () => void inspect(), options);
    await touch.drag(MIDDLE, slowly(0, -100));
    await expectLast(page, 'Scrolled div#list.', 'No click: the finger moved too far for a tap.');
  });

  test(`names the listener that took a click and a scroll away, ${name}`, async ({ open, page, touch }) => {
    const setUp = () => {
      $('row').addEventListener('touchstart', (event) => event.preventDefault());
      inspect();
    };
    await open(scene, setUp, options);
    await touch.tap(MIDDLE);
    await expectLast(page, 'No click: a touchstart listener on div#row called preventDefault().');
    await touch.drag(MIDDLE, slowly(0, -100));
    await expectLast(
      page,
      'No scroll: a touchstart listener on div#row called preventDefault().',
      'No click: the finger moved too far for a tap.',
    );
  });
}

test('says why each recognizer lost to a scroll', async ({ open, page, touch }) => {
  await open(scene, () => {
    recognize('row', PanGestureRecognizer, 'off', { isEnabled: false });
    recognize('row', PanGestureRecognizer, 'two', { minimumNumberOfTouches: 2 });
    inspect(win);
  });
  await touch.drag(MIDDLE, slowly(0, -100));
  await expectLast(
    page,
    'off on div#row never got the touch: isEnabled is false.',
    'two on div#row failed: too few fingers: it got 1, and needs 2 (minimumNumberOfTouches), and the browser took the touch, to scroll div#list.',
    'Scrolled div#list.',
    'No click: the finger moved too far for a tap.',
  );
});

test('shows a click as held until it comes', async ({ open, page, touch }) => {
  await open(scene, () => {
    recognize('row', TapGestureRecognizer, 'double', { numberOfTapsRequired: 2, maximumTapInterval: 60_000 });
    inspect(win);
  });
  await touch.tap(MIDDLE);
  await expectLast(page, 'No click: it is held until double has decided (delaysTouchesEnded).');
  await page.evaluate(() => void (viewOf('row').gestureRecognizers[0].isEnabled = false));
  await expectLast(page, 'Clicked button#save.');
});

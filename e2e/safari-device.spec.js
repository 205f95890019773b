// The model of iOS Safari in a real page, where listeners cannot be read and must be watched.
import { createTouch } from 'touchchain/playwright';
import { element, expect, list, test, view } from './support/test.js';

const html = list(
  '#list',
  view('#row', '0 200 400 200', element('button#go', '0 0 100 100')),
  element('#tile', '0 500 400 90'),
);

function setUp() {
  recognize('row', PanGestureRecognizer, 'pan', { axis: 'x' });
  hear('go', 'click');
  hear('tile', 'click');
  addEventListener('click', ({ target }) => log(`window hears ${target.id}`));
}

async function play(touch) {
  await touch.drag('#go', { by: { x: 3, y: 0 }, duration: 16 });
  await touch.drag('#go', { by: { x: 80, y: 0 } });
  await touch.tap({ x: 200, y: 100 });
  await touch.tap('#tile');
}

const FIRST = ['click at go', 'window hears go', 'pan: began', 'pan: ended', 'click at tile'];

test('from Playwright it sees every listener of a page that loads after it', async ({ open, page, expectLog }) => {
  const touch = createTouch(page, { device: 'ios-safari' });
  await open(html, setUp);
  await play(touch);
  await expectLog(...FIRST, 'window hears tile');
});

test('in the page it gives an earlier listener its click, and leaves addEventListener as it was', async ({
  open,
  page,
  expectLog,
}) => {
  await open(html, setUp);
  const isRestored = await page.evaluate(`(async () => {
    const before = EventTarget.prototype.addEventListener;
    const touch = createSynthesizer(win, { device: 'ios-safari' });
    await (${play})(touch);
    touch.dispose();
    return before === EventTarget.prototype.addEventListener;
  })()`);
  await expectLog(...FIRST);
  expect(isRestored).toBe(true);
});

test('a supplied click has user activation', async ({ open, touch, expectLog }) => {
  await open(
    view('button#go data-hit-slop="40"', '100 100 20 20'),
    () => {
      let lift;
      addEventListener('touchend', (event) => (lift ??= event), true);
      globalThis.win = attach();
      $('go').addEventListener('click', () =>
        log([lift.isTrusted, lift.eventPhase > 0, navigator.userActivation.isActive]),
      );
    },
    { attach: false },
  );
  await touch.tap({ x: 155, y: 110 });
  await expectLog('true,true,true');
});

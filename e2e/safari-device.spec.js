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

const row = list('#list', element('#row', '0 200 400 200'));

for (const when of ['before', 'after']) {
  for (const type of ['pointerdown', 'touchstart']) {
    test(`made ${when} the page loads, it ignores a touchmove listener added in ${type}`, async ({ open, page }) => {
      const early = when === 'before' && createTouch(page, { device: 'ios-safari' });
      await open(row, null, { attach: false });
      const touch = early || createTouch(page, { device: 'ios-safari' });
      await touch.wait(0);
      await page.evaluate((start) => {
        $('row').addEventListener(start, () =>
          addEventListener('touchmove', (event) => event.preventDefault(), { passive: false }),
        );
      }, type);
      await touch.drag('#row', { by: { x: 0, y: -100 }, holdAfter: 200 });
      expect(await page.evaluate('$("list").scrollTop')).toBe(90);
    });
  }
}

test('an earlier listener may stop a scroll, whatever else the finger adds', async ({ open, page }) => {
  await open(row, null, { attach: false });
  await page.evaluate(() => {
    $('row').addEventListener('touchmove', (event) => event.preventDefault());
    $('row').addEventListener('pointerdown', () => document.addEventListener('pointermove', () => {}));
  });
  await createTouch(page, { device: 'ios-safari' }).drag('#row', { by: { x: 0, y: -100 }, holdAfter: 200 });
  expect(await page.evaluate('$("list").scrollTop')).toBe(0);
});

test.describe('made after the page’s listeners', () => {
  /** Drags twice in the page. Returns its log, how far the list scrolled and the warnings. */
  async function dragLate({ open, page }, early, late) {
    const warnings = [];
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
    await open(row, early, { attach: false });
    await page.evaluate(() => void (globalThis.safari = createSynthesizer(document, { device: 'ios-safari' })));
    if (late) await page.evaluate(late);
    const [entries, scrollTop] = await page.evaluate(async () => {
      for (const y of [-50, -20]) await safari.drag('#row', { by: { x: 0, y }, holdAfter: 200 });
      return [takeRuns(), $('list').scrollTop];
    });
    return { entries, scrollTop, warnings };
  }

  test('an earlier listener stops a scroll, even beside one that the finger adds', async ({ open, page }) => {
    const early = () => {
      $('row').addEventListener('touchmove', (event) => event.cancelable && event.preventDefault());
      const late = ({ cancelable }) => log(cancelable);
      $('row').addEventListener('touchstart', () => $('row').addEventListener('touchmove', late));
    };
    expect(await dragLate({ open, page }, early)).toEqual({ entries: ['true'], scrollTop: 0, warnings: [] });
  });

  test('a passive listener that it saw is told that nothing waits', async ({ open, page }) => {
    const late = () => $('row').addEventListener('touchmove', ({ cancelable }) => log(cancelable), { passive: true });
    expect(await dragLate({ open, page }, null, late)).toEqual({ entries: ['false'], scrollTop: 50, warnings: [] });
  });

  for (const [name, listener] of [
    ['prevents a move', '(event) => event.preventDefault()'],
    ['asks whether it can', '(event) => event.cancelable'],
  ]) {
    test(`it warns once if a listener that the finger adds ${name}`, async ({ open, page }) => {
      const early = `{
        const follow = ${listener};
        $('row').addEventListener('touchmove', () => {});
        $('row').addEventListener('touchstart', () => $('row').addEventListener('touchmove', follow));
        $('row').addEventListener('touchend', () => $('row').removeEventListener('touchmove', follow));
      }`;
      expect(await dragLate({ open, page }, early)).toEqual({
        entries: [],
        scrollTop: 50,
        warnings: [expect.stringMatching(/^touchchain: .* touchmove listener .* before the page loads/)],
      });
    });
  }

  test('an earlier dblclick listener hears a double tap', async ({ open, page, expectLog }) => {
    await open(row, () => hear('row', 'click dblclick'), { attach: false });
    await createTouch(page, { device: 'ios-safari' }).doubleTap('#row');
    await expectLog('click at row', 'click at row', 'dblclick at row');
  });
});

test('it forgets a listener that was for one event, and ignores one that is added twice', async ({
  open,
  page,
  expectLog,
}) => {
  const touch = createTouch(page, { device: 'ios-safari' });
  const listen = () => {
    const note = ({ cancelable }) => log(cancelable);
    $('row').addEventListener('touchstart', () => {}, { once: true });
    $('row').addEventListener('touchstart', note, { passive: true });
    $('row').addEventListener('touchstart', note, { passive: false });
  };
  await open(row, listen, { attach: false });
  await touch.tap('#row');
  await touch.tap('#row');
  await expectLog('true', 'false');
});

/** Runs in a page. */
function patchedMethods() {
  const listening = ['addEventListener', 'removeEventListener'];
  const capturing = ['setPointerCapture', 'releasePointerCapture', 'hasPointerCapture'];
  return [...listening, ...capturing].filter((name) => !String(Element.prototype[name]).includes('[native code]'));
}

const LISTENING = ['addEventListener', 'removeEventListener'];

for (const canRemoveScripts of [true, false]) {
  const playwright = canRemoveScripts ? 'this Playwright' : 'a Playwright that cannot remove a script';
  test(`dispose leaves no patch in any frame or later page, in ${playwright}`, async ({ open, page }) => {
    if (!canRemoveScripts) {
      const addInitScript = page.addInitScript.bind(page);
      page.addInitScript = async (script) => void (await addInitScript(script));
    }
    const seen = [];
    const look = async () => seen.push(await Promise.all(page.frames().map((frame) => frame.evaluate(patchedMethods))));
    const load = () => open(`${row}<iframe src="/inner"></iframe>`, null, { others: { '/inner': '' } });
    const [first, second] = [1, 2].map(() => createTouch(page, { device: 'ios-safari' }));
    await load();
    await second.down('#row');
    await second.dispose();
    await look();
    await load();
    await look();
    await first.dispose();
    await look();
    await load();
    await look();
    expect(seen).toEqual([
      [LISTENING, LISTENING],
      [LISTENING, LISTENING],
      [[], []],
      [[], []],
    ]);
  });
}

test('Playwright’s device and one in the page overlap, and leave no patch', async ({ open, page }) => {
  const touch = createTouch(page, { device: 'ios-safari' });
  await open(row);
  await touch.down('#row');
  await page.evaluate(async () => {
    globalThis.inner = createSynthesizer(win, { device: 'ios-safari' });
    await inner.down('#row');
  });
  await touch.dispose();
  await page.evaluate('inner.dispose()');
  expect(await page.evaluate(patchedMethods)).toEqual([]);
});

test('it does not wait for an iframe that has yet to load', async ({ open, page, expectLog }) => {
  await open(row + element('iframe#lazy loading="lazy" src="/inner"', '0 20000 99 99'), () => hear('row', 'click'));
  const touch = createTouch(page, { device: 'ios-safari' });
  await touch.tap('#row');
  await touch.dispose();
  await expectLog('click at row');
});

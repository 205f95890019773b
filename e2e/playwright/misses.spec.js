// What Playwright’s verbs say when they would miss, or are misused.
import { createTouch } from 'touchchain/playwright';
import { element, expect, nested, test, UNATTACHED, view } from '../support/test.js';

test.use({ isTouchBare: true });

test('follows touchchain’s hit test where the page has one, and the browser’s where not', async ({
  open,
  page,
  expectLog,
}) => {
  const html =
    element('button#go', '0 0 100 100') +
    view('#glass data-user-interaction="false"', '0 0 100 100') +
    view('#bar', '0 200 50 50', view('#spill', '100 0 50 50'));
  const touch = createTouch(page, { timeout: 300 });
  await open(html, () => hear('go', 'click'));
  await touch.tap('#go');
  await expectLog('click at go');
  await expect(touch.tap('#spill')).rejects.toThrow(
    /would not reach div#spill, and would hit html instead: the point is outside its superview div#bar/,
  );
  await open(html, () => hear('glass', 'click'), UNATTACHED);
  await expect(touch.tap('#go')).rejects.toThrow(/at \(50, 50\) would not reach button#go.*covered by div#glass/);
  await touch.tap('#go', { force: true });
  await expectLog('click at glass');
});

test('rejects bad input by its cause, and leaves no finger down', async ({ open, page, expectLog }) => {
  await open(
    nested + element('#far', '0 2000 9 9') + '<p id="hidden" hidden>',
    () => hear('inner', 'pointerdown pointerup pointercancel'),
    UNATTACHED,
  );
  const touch = createTouch(page, { timeout: 300 });
  for (const [message, misuse] of [
    [/locator\('#nope'\) matches nothing/, () => touch.tap('#nope')],
    [/locator\('\[data-view\]'\) matches 2 elements/, () => touch.tap(page.locator('[data-view]'))],
    [/p#hidden is hidden \(display: none\)/, () => touch.tap('#hidden')],
    [/x of the target must be a finite number/, () => touch.tap({ x: NaN, y: 0 })],
    [/the target must be a locator, a selector or a point/, () => touch.tap(42)],
    [/cannot move to div#far, which is out of sight/, () => touch.drag({ x: 9, y: 9 }, { to: '#far' })],
    [/not valid JSON/, () => touch.replay('{')],
  ]) {
    const finger = await touch.down({ x: 200, y: 300 });
    await expect(misuse()).rejects.toThrow(message);
    await expect(finger.up()).rejects.toThrow(/already lifted/);
    await expectLog('pointerdown at inner', 'pointercancel at inner');
  }
});

const button = element('button#go onclick="log(\'click\')"', '100 100 100 50');

test('refuses a locator of another page', async ({ open, context, touch, expectLog }) => {
  await open(button, null, UNATTACHED);
  const other = await context.newPage();
  await other.setContent(button);
  await expect(touch.tap(other.locator('#go'))).rejects.toThrow(/belongs to another page.*createTouch/);
  await other.close();
  await expectLog();
});

test('a failure’s stack starts in the test', async ({ touch }) => {
  const error = await touch.tap({ x: NaN, y: 0 }).catch((thrown) => thrown);
  expect(error.stack.split('\n')[1]).toMatch(/misses\.spec\.js:\d+/);
});

for (const input of ['auto', 'events']) {
  test.describe(`with ${input} input`, () => {
    test('a position counts from the box of a shape that has a thick stroke', async ({ open, page, expectLog }) => {
      const shape = '<rect id="go" x="100" y="100" width="100" height="100" stroke="red" stroke-width="60" />';
      await open(`<svg width="400" height="400" style="display:block">${shape}</svg>`, null, UNATTACHED);
      await page.evaluate(() => addEventListener('pointerdown', ({ x, y }) => log([x, y])));
      await createTouch(page, { input }).tap('#go', { position: { x: 10, y: 20 } });
      await expectLog('110,120');
    });

    /** The page changes when the verb looks for the end of its drag, which is after it has checked the start. */
    async function changeBeforeLanding(open, page, change) {
      const html = element('#card', '0 0 200 200 touch-action:none') + element('#goal', '0 400 200 200');
      await open(html, null, UNATTACHED);
      await page.evaluate(`{
        addEventListener('pointerdown', ({ target }) => log(target.id));
        $('goal').getClientRects = function () {
          delete this.getClientRects;
          (${change})();
          return this.getClientRects();
        };
      }`);
    }

    test('a verb rejects if its target is covered just before the finger lands', async ({ open, page, expectLog }) => {
      await changeBeforeLanding(open, page, () =>
        document.body.append(Object.assign($('card').cloneNode(), { id: 'cover' })),
      );
      const touch = createTouch(page, { input });
      await expect(touch.drag('#card', { to: '#goal' })).rejects.toThrow(
        /touch at \(100, 100\) missed div#card, and hit div#cover.*page changed.*Wait until/,
      );
      await touch.tap('#goal');
      await expectLog('cover', 'goal');
    });

    test('a verb accepts a target that was rendered anew in the same place', async ({ open, page, expectLog }) => {
      await changeBeforeLanding(open, page, () => $('card').replaceWith($('card').cloneNode()));
      await createTouch(page, { input }).drag('#card', { to: '#goal' });
      await expectLog('card');
    });
  });
}

// Native controls beside views, where browsers differ.
import { element, frames, test, view } from '../support/test.js';

const CHECKBOX = '<input type="checkbox" id="box" style="position:absolute;left:300px">';

for (const [name, content, isPrevented] of [
  ['a link in its label', element('a#it href="#terms"', '0 0 150 80'), false],
  ['its label, whose click the page prevents', element('#it', '0 0 150 80'), true],
]) {
  test(`Space activates a checkbox after a tap on ${name}`, async ({ open, page, touch, expectLog }) => {
    const setUp = (prevents) => {
      hearControl(new Control($('box')), 'primaryActionTriggered');
      hear('it', 'click');
      hear('box', 'change');
      if (prevents) $('it').onclick = (event) => event.preventDefault();
    };
    await open(element('label#label', '0 0 400 80', content, CHECKBOX), setUp, { argument: isPrevented });
    await touch.tap('#it');
    await expectLog('click at it');
    await page.evaluate(() => $('box').focus());
    await page.keyboard.press(' ');
    await expectLog('primaryActionTriggered', 'change at box');
  });
}

test.describe('a long text area under a vertical pan', () => {
  test.beforeEach(({ open }) =>
    open(view('#sheet', '0 0 400 600', element('textarea#text', '0 0 400 400', 'line\n'.repeat(200))), () => {
      recognize('sheet', PanGestureRecognizer, 'pan', { axis: 'y' });
    }),
  );

  test('scrolls', async ({ page, touch, expectLog }) => {
    await touch.drag({ x: 200, y: 300 }, { by: { x: 0, y: -150 }, holdAfter: 150 });
    await page.evaluate(async () => log((await settled(() => $('text').scrollTop)) > 100 ? 'scrolled' : 'still'));
    await expectLog('scrolled');
  });

  test('yields at its top, unless Safari was left the first wobble', async ({ touch, expectLog, engine }) => {
    await touch.drag({ x: 200, y: 100 }, { by: { x: 0, y: 150 }, holdAfter: 150 });
    await expectLog('pan: began', engine === 'webkit' ? 'pan: cancelled' : 'pan: ended');
  });
});

test('a finger of no size is tracked on a pseudo-element that enlarges a control, but not elsewhere', async ({
  open,
  page,
  expectLog,
}) => {
  const larger = '<style>#go::before { content: ""; position: absolute; inset: -60px }</style>';
  await open(larger + element('button#go', '100 100 40 40'), () => {
    hearControl(new Control($('go')), 'touchDown');
  });
  await page.evaluate(() => {
    for (const x of [60, 380]) {
      log(x);
      for (const type of ['down', 'up']) pointer('go', type, x, 120, { width: 0, height: 0 });
    }
  });
  await expectLog('60', 'touchDown', '380');
});

test('a tap that does not yield to controls takes a link’s click', async ({ open, page, touch, expectLog }) => {
  await open(view('#list', '0 0 400 600', element('a#row href="#mail"', '0 0 400 100')), () => {
    globalThis.closing = recognize('list', TapGestureRecognizer, 'close', { yieldsToControls: false });
    hear('row', 'click');
  });
  await touch.tap('#row');
  await page.evaluate(() => log(`at "${location.hash}"`));
  await expectLog('close: ended', 'at ""');
  await page.evaluate(() => void (closing.yieldsToControls = true));
  await touch.tap('#row');
  await expectLog('click at row');
});

test('Space activates a checkbox that was disabled when its label was tapped', async ({
  open,
  page,
  touch,
  expectLog,
}) => {
  await open(element('label#label', '0 0 400 80', CHECKBOX), () => {
    hearControl(new Control($('box')), 'primaryActionTriggered');
    $('box').disabled = true;
  });
  await touch.tap({ x: 50, y: 40 });
  await frames(page);
  await page.evaluate(() => Object.assign($('box'), { disabled: false }).focus());
  await page.keyboard.press(' ');
  await expectLog('primaryActionTriggered');
});

// Who gets a tap’s click, where only Chromium’s tests can show it.
import { element, expect, test, view } from './support/test.js';

for (const [name, style] of [
  ['a rounded corner', 'border-radius:40px'],
  ['slop', ''],
]) {
  test(`during a view transition, ${name} takes no tap`, async ({ open, page, touch, expectLog }) => {
    const slow = '<style>::view-transition-group(*) { animation-duration: 60s }</style>';
    await open(slow + view(`button#go ${style ? '' : 'data-hit-slop="9"'}`, `100 100 200 100 ${style}`), () =>
      hear('go', 'click'),
    );
    await page.evaluate(() => (globalThis.transition = document.startViewTransition(() => {})).ready);
    for (const point of [
      { x: 102, y: 102 },
      { x: 200, y: 150 },
    ]) {
      await touch.tap(point);
    }
    await expectLog();
    await page.evaluate(() => transition.skipTransition());
    await touch.tap({ x: 102, y: 102 });
    await expectLog('click at go');
  });
}

test('a tap that only observes leaves the click to a tile that changes under the finger', async ({
  open,
  touch,
  expectLog,
}) => {
  await open(
    view('#tile', '0 0 400 400', element('#photo', '0 0 200 200'), element('#shade', '0 0 200 200 display:none')),
    () => {
      hear('tile', 'click', { trust: true });
      $('tile').onpointerenter = () => ($('shade').style.display = 'block');
      recognize('tile', TapGestureRecognizer, 'tap', { cancelsTouchesInView: false });
    },
  );
  await touch.tap({ x: 100, y: 100 });
  await expectLog('tap: ended', 'click at tile');
});

for (const [verb, expected] of [
  ['tap', 'pointerup lostpointercapture pointerout pointerleave click'],
  [
    'doubleTap',
    'pointercancel lostpointercapture pointerout pointerleave pointercancel lostpointercapture pointerout pointerleave',
  ],
]) {
  test(`the pointer leaves only after a held ${verb} is over`, async ({ open, touch, expectLog }) => {
    await open(view('#card', '0 0 400 600', element('button#go', '0 0 200 200')), () => {
      hear('go', 'pointerup pointercancel lostpointercapture pointerout pointerleave click');
      viewOf('card').addGestureRecognizer(new TapGestureRecognizer(null, { numberOfTapsRequired: 2 }));
    });
    await touch[verb]('#go');
    await expectLog(...expected.split(' ').map((type) => `${type} at go`));
  });
}

test('a popover is dismissed as by a tap on what the hit test chose', async ({ open, page, touch }) => {
  const menu = `<div id="menu" popover style="inset:300px auto auto 100px;margin:0;padding:0;width:200px;height:100px;overflow:visible">${view('button#item data-hit-slop="40"', '0 0 200 40')}</div>`;
  const others =
    view('button#more popovertarget="menu" data-hit-slop="40"', '100 100 24 24') +
    view('button#else data-hit-slop="40"', '300 100 24 24');
  await open(others + menu, () => hear('item', 'click'));
  const seen = [];
  for (const [x, y] of [
    [158, 112],
    [158, 112],
    [158, 112],
    [200, 268],
    [268, 112],
  ]) {
    await touch.tap({ x, y });
    seen.push(await page.evaluate(() => [$('menu').matches(':popover-open'), ...take()].join()));
  }
  expect(seen).toEqual(['true', 'false', 'true', 'true,click at item', 'false']);
});

test('a file input is never held up, and its picker opens', async ({ open, page, touch }) => {
  await open(view('#card', '0 0 400 600', element('input#go type="file"', '100 100 200 100')), () => {
    recognize('card', TapGestureRecognizer, 'double', { numberOfTapsRequired: 2, delaysTouchesBegan: true });
  });
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), touch.tap('#go')]);
  expect(await chooser.element().getAttribute('id')).toBe('go');
});

test('Playwright’s own click works on a held control whose action covers it', async ({ open, page, expectLog }) => {
  await open(view('#card', '0 0 400 600', element('button#go', '100 100 200 100')), () => {
    recognize('card', PanGestureRecognizer, 'pan', { delaysTouchesBegan: true });
    hearControl(new Control($('go')), 'touchUpInside').addAction(() => ($('card').inert = true), 'touchUpInside');
  });
  await page.locator('#go').click();
  await expectLog('touchUpInside');
});

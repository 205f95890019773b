// Situations from real pages, and real components.
import { bundle } from '../scripts/bundle.js';
import { element, expect, test, view } from './support/test.js';

const drag = (x) => ({ by: { x, y: 0 }, duration: 100 });

test('in a Radix dialog the hooks bind, a slider keeps its drags, and usePress outlasts a double tap', async ({
  open,
  page,
  touch,
  expectLog,
}) => {
  await open('<div id="root"></div>', null, { attach: false });
  await page.addScriptTag({ content: await bundle('e2e/support/component-app.js') });
  await touch.drag('#thumb', drag(90));
  await touch.drag('#track', { ...drag(60), position: { x: 180, y: 3 } });
  await touch.drag({ x: 100, y: 500 }, drag(100));
  await touch.tap('#press');
  await expectLog('slider 4', 'slider 8', 'drawer', 'press');
});

test('noUiSlider keeps its drags inside a drawer', async ({ open, page, touch, expectLog }) => {
  await open(
    view('#drawer', '0 0 400 600', element('#slider', '40 200 300 18')),
    () => void recognize('drawer', PanGestureRecognizer, 'pan', { axis: 'x' }),
  );
  await page.addStyleTag({ path: 'node_modules/nouislider/dist/nouislider.css' });
  await page.addScriptTag({ path: 'node_modules/nouislider/dist/nouislider.js' });
  await page.evaluate(() =>
    noUiSlider
      .create($('slider'), { start: 0, step: 1, range: { min: 0, max: 10 } })
      .on('change', ([value]) => log(value)),
  );
  await touch.drag('.noUi-handle', drag(150));
  await expectLog('5.00');
});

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

test('a pen that removes its view still gives the page its release', async ({ open, touch, expectLog }) => {
  await open(element('#tray', '0 0 400 400', view('#chip', '50 50 200 100')), () => {
    hear('tray', 'pointerup mouseup');
    $('chip').onpointerdown = () => $('chip').remove();
  });
  const steps = ['down', 'up'].map((action) => ({ time: 0, action, fingers: [{ id: 0, x: 99, y: 99, type: 'pen' }] }));
  await touch.replay({ format: 'touchchain-recording', version: 1, steps });
  await expectLog('pointerup at tray', 'mouseup at tray');
});

for (const [place, y, expected] of [
  ['beyond', 450, ['card ended', 'mouseup at card', 'click at card']],
  ['over', 200, ['card ended']],
]) {
  test(`a mouse that is released ${place} an iframe changes nothing for the page`, async ({
    open,
    page,
    expectLog,
  }) => {
    await open(
      view(
        '#card',
        '0 0 400 600',
        element('#buy', '50 20 200 60'),
        element('iframe#frame srcdoc="ad"', '0 150 400 150'),
      ),
      () => {
        viewOf('card').touchesEnded = () => log('card ended');
        for (const type of ['mouseup', 'click']) {
          document.addEventListener(type, ({ target }) => log(`${type} at ${target.id}`));
        }
      },
    );
    await page.mouse.move(100, 50);
    await page.mouse.down();
    await page.mouse.move(100, y, { steps: 10 });
    await page.mouse.up();
    await expectLog(...expected);
  });
}

test('React’s delegated handlers are cancelled, delayed and redirected too', async ({
  open,
  page,
  touch,
  expectLog,
}) => {
  await open('<div id="root"></div>');
  await page.addScriptTag({ content: await bundle('e2e/support/react-app.js') });
  await page.locator('#go').waitFor();
  await page.evaluate(() => recognize('card', LongPressGestureRecognizer, 'press', { delaysTouchesBegan: false }));
  await touch.longPress('#go');
  await expectLog('onPointerDown', 'onTouchStart', 'press: began', 'onPointerCancel', 'onTouchCancel', 'press: ended');
  await page.evaluate(() =>
    recognize('card', TapGestureRecognizer, 'double', { numberOfTapsRequired: 2, delaysTouchesBegan: true }),
  );
  await touch.tap({ x: 230, y: 50 });
  await expectLog('onPointerDown', 'onTouchStart', 'onPointerUp', 'onTouchEnd', 'onClick');
});

test('a file input is never held up, and its picker opens', async ({ open, page, touch }) => {
  await open(view('#card', '0 0 400 600', element('input#go type="file"', '100 100 200 100')), () => {
    recognize('card', TapGestureRecognizer, 'double', { numberOfTapsRequired: 2, delaysTouchesBegan: true });
  });
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), touch.tap('#go')]);
  expect(await chooser.element().getAttribute('id')).toBe('go');
});

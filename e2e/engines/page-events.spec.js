// What the page's own listeners hear when the layer cancels, delays or redirects. A star marks a copy.
import { element, expect, HOLDS, test, view } from '../support/test.js';

const card = (head = 'button#go') => view('#card', '0 0 400 600', element(head, '100 100 200 100'));
const ALL = 'pointerdown touchstart pointerup touchend pointercancel touchcancel mousedown focus mouseup click';
const at = (types, id = 'go') => types.split(' ').map((type) => `${type} at ${id}`);
const NATIVE_TAP = at('pointerdown touchstart pointerup touchend mousedown focus mouseup click');

const withRecognizer = (open, html, name, options, types = ALL) =>
  open(
    html,
    ([Class, given, list]) => {
      hear('go', list, { trust: true });
      recognize('card', globalThis[`${Class}GestureRecognizer`], 'it', given);
    },
    { argument: [name, options, types] },
  );

test.describe('cancelling', () => {
  test(
    'gives one cancel of each kind and then silence, and the next tap is native',
    HOLDS,
    async ({ open, touch, expectLog }) => {
      await withRecognizer(open, card(), 'LongPress', {}, `${ALL} pointermove touchmove`);
      await touch.drag('#go', { by: { x: 0, y: 40 }, holdBefore: 700 });
      await expectLog(...at('pointerdown touchstart'), 'it: began', ...at('pointercancel* touchcancel*'), 'it: ended');
      await touch.tap('#go');
      await expectLog(...NATIVE_TAP);
    },
  );

  test('leaves no finger in the last touchcancel of a pinch', async ({ open, touch, expectLog }) => {
    await open(card(), () => {
      $('card').addEventListener('touchcancel', (event) =>
        log(`${event.changedTouches.length} of ${event.touches.length + 1}`),
      );
      recognize('card', PinchGestureRecognizer, 'it');
    });
    await touch.pinch('#card', { scale: 2 });
    await expectLog('it: began', '1 of 2', '1 of 1', 'it: ended');
  });

  test('still gives a mouse its mouseup', async ({ open, page, expectLog }) => {
    await withRecognizer(open, card(), 'Pan');
    await page.mouse.move(150, 150);
    await page.mouse.down();
    await page.mouse.move(250, 150, { steps: 5 });
    await page.mouse.up();
    await expectLog(
      ...at('pointerdown mousedown focus'),
      'it: began',
      ...at('pointercancel*'),
      'it: ended',
      ...at('mouseup'),
    );
  });
});

test.describe('delaying', () => {
  test('replays the landing, and lets a quick tap’s end stay trusted', async ({ open, touch, expectLog }) => {
    await withRecognizer(open, card(), 'LongPress', { delaysTouchesBegan: true, minimumPressDuration: 60_000 });
    const finger = await touch.down('#go');
    await expectLog();
    await finger.up();
    await expectLog(...at('pointerdown* touchstart* pointerup touchend mousedown focus mouseup click'));
  });

  test('replays the lift, the focus and the click in order, with their effect', async ({
    open,
    page,
    touch,
    expectLog,
  }) => {
    await withRecognizer(open, card('input#go type="checkbox"'), 'Tap', { numberOfTapsRequired: 2 });
    await touch.tap('#go');
    await expectLog(...at('pointerdown touchstart pointerup* touchend* mousedown* focus mouseup* click*'));
    expect(await page.evaluate('$("go").checked')).toBe(true);
  });

  test('drops both taps of a double tap', async ({ open, touch, expectLog }) => {
    await withRecognizer(
      open,
      card(),
      'Tap',
      { numberOfTapsRequired: 2 },
      'pointerup pointercancel focus click dblclick',
    );
    await touch.doubleTap('#go');
    await expectLog('it: ended', ...at('pointercancel* pointercancel*'));
  });

  test('honours a page that prevents the replayed touchend', async ({ open, page, touch, expectLog }) => {
    await withRecognizer(open, card(), 'Tap', { numberOfTapsRequired: 2 }, 'touchend click');
    await page.evaluate(() => $('go').addEventListener('touchend', (event) => event.preventDefault()));
    await touch.tap('#go');
    await expectLog(...at('touchend*'));
  });

  for (const head of ['input#go', 'textarea#go', '#go contenteditable']) {
    test(`never holds up ${head}`, async ({ open, touch, expectLog }) => {
      await withRecognizer(open, card(head), 'Tap', { numberOfTapsRequired: 2, delaysTouchesBegan: true });
      await touch.tap('#go');
      await expectLog(...NATIVE_TAP);
    });
  }
});

test.describe('redirecting', () => {
  const glass = view('#glass data-user-interaction="false" tabindex="0"', '0 0 400 600');
  const listenToBoth = (types) => ['go', 'glass'].forEach((id) => hear(id, types, { trust: true }));

  test('gives the events, the focus and one click to the element under a pass-through view', async ({
    open,
    touch,
    expectLog,
  }) => {
    await open(element('input#go', '100 100 200 100') + glass, listenToBoth, { argument: ALL });
    await touch.tap('#go');
    await expectLog(...at('pointerdown* touchstart* pointerup* touchend* mousedown* focus mouseup* click*'));
  });

  test('does the same for a mouse, and gives no click if it leaves before the release', async ({
    open,
    page,
    expectLog,
  }) => {
    await open(view('button#go', '100 100 200 100') + glass, listenToBoth, { argument: 'mousedown mouseup click' });
    await page.mouse.click(200, 150);
    await page.mouse.down();
    await page.mouse.move(200, 400);
    await page.mouse.up();
    await expectLog(...at('mousedown* mouseup* click* mousedown* mouseup*'));
  });

  test('follows a link through its slop', async ({ open, page, touch }) => {
    await open(view('a#go href="#next" data-hit-slop="40"', '100 100 20 20'));
    await touch.tap({ x: 155, y: 110 });
    await expect.poll(() => page.evaluate('location.hash')).toBe('#next');
  });

  test('takes the click from the overflowing part of a subview', async ({ open, touch, expectLog }) => {
    await open(
      element('button#go', '100 100 200 100') + view('#bar', '0 0 400 50', view('button#glass', '100 0 200 200')),
      listenToBoth,
      { argument: 'click' },
    );
    await touch.tap({ x: 200, y: 150 });
    await expectLog('click* at go');
  });

  test('keeps the browser’s help with a near miss of plain content, but not of a view', async ({
    open,
    touch,
    expectLog,
    engine,
  }) => {
    test.skip(engine !== 'chromium', 'Only Chromium moves a near miss as it lands.');
    await open(
      view('#card', '0 0 400 100', element('button#go', '100 60 40 40')) + view('button#glass', '100 300 40 40'),
      listenToBoth,
      { argument: 'click' },
    );
    for (const y of [103, 343]) await touch.replay(fatTap(120, y));
    await expectLog('click at go');
  });

  test('lets a pan keep a touch that began in its slop, or under a pass-through view', async ({
    open,
    page,
    touch,
    expectLog,
  }) => {
    await open(
      `<div style="height:3000px"></div>${view('#thumb data-hit-slop="40"', '100 100 20 20')}${view('#pad', '0 300 400 200')}${glass}`,
      () => {
        for (const id of ['thumb', 'pad']) recognize(id, PanGestureRecognizer, id);
      },
    );
    for (const y of [150, 400]) await touch.drag({ x: 110, y }, { by: { x: 0, y: -80 } });
    await expectLog('thumb: began', 'thumb: ended', 'pad: began', 'pad: ended');
    expect(await page.evaluate('scrollY')).toBe(0);
  });
});

const fatTap = (x, y) => ({
  format: 'touchchain-recording',
  version: 1,
  steps: ['down', 'up'].map((action, index) => ({ time: 50 * index, action, fingers: [{ id: 0, x, y }] })),
});

for (const type of ['pointerdown', 'pointerup', 'touchend']) {
  test(`no click lands under a view that the page removes on ${type}`, async ({ open, touch, expectLog }) => {
    await open(
      element('input#go', '100 100 200 100') + view('#cover', '0 0 400 600'),
      (when) => {
        hear('go', 'focus click');
        $('cover').addEventListener(when, () => $('cover').remove());
      },
      { argument: type },
    );
    await touch.tap({ x: 200, y: 150 });
    await expectLog();
    await touch.tap('#go');
    await expectLog(...at('focus click'));
  });
}

test('a button that redraws its inside on pointerdown still gets its click', async ({ open, touch, expectLog }) => {
  await open(
    view('#card', '0 0 400 600', element('button#go', '100 100 200 100', element('span#icon', '0 0 200 100'))),
    () => {
      hear('go', 'click');
      $('go').addEventListener('pointerdown', () => $('icon').replaceWith($('icon').cloneNode()));
    },
  );
  await touch.tap('#go');
  await expectLog('click at go');
});

test('an action on a lift runs in the trusted event, with user activation', async ({
  open,
  touch,
  expectLog,
  engine,
}) => {
  test.skip(engine === 'webkit', 'The model’s touches are not trusted.');
  await open(card(), () =>
    viewOf('card').addGestureRecognizer(
      new TapGestureRecognizer(() => log([event.type, event.isTrusted, navigator.userActivation.isActive])),
    ),
  );
  await touch.tap({ x: 200, y: 400 });
  await expectLog('pointerup,true,true');
});

for (const [name, change] of Object.entries({
  'opens a dialog under the finger': () => $('dialog').showModal(),
  'slides its control away': () => ($('go').style.translate = '0 300px'),
})) {
  test(`no click lands on what an action uncovers when it ${name}`, async ({ open, page, touch, expectLog }) => {
    const danger = element('button#danger', '0 0 400 600');
    await open(
      `${element('button#under', '0 0 400 600')}${view('button#go', '100 100 200 100')}<dialog id="dialog" style="margin:0;width:400px;height:600px">${danger}</dialog>`,
      () => {
        for (const id of ['under', 'danger']) hear(id, 'mousedown click');
      },
    );
    await page.evaluate(`hearControl(new Control($('go')), 'touchUpInside').addAction(${change}, 'touchUpInside')`);
    await touch.tap('#go');
    await expectLog('touchUpInside');
  });
}

test('focus that an action sets outlasts the tap’s mousedown, and the click still comes', async ({
  open,
  page,
  touch,
  expectLog,
}) => {
  await open(card() + element('input#field', '0 300 200 40'), () => {
    hear('go', 'click', { trust: true });
    new Control($('go')).addAction(() => viewOf('field').becomeFirstResponder(), 'touchUpInside');
  });
  await touch.tap('#go');
  await expectLog('click at go');
  expect(await page.evaluate('document.activeElement.id')).toBe('field');
});

test('a disabled button gets no click through its slop', async ({ open, touch, expectLog }) => {
  await open(view('button#go disabled data-hit-slop="40"', '100 100 20 20'), () => hear('go', 'pointerdown click'));
  await touch.tap({ x: 155, y: 110 });
  await expectLog('pointerdown at go');
});

test('a redirected mouse that is released on other content clicks nothing', async ({ open, page, expectLog }) => {
  const buttons = element('button#go', '0 0 100 100') + element('button#other', '200 0 100 100');
  await open(buttons + view('#glass data-user-interaction="false"', '0 0 400 600'), () =>
    ['go', 'other'].forEach((id) => hear(id, 'mousedown click')),
  );
  await page.mouse.move(50, 50);
  await page.mouse.down();
  await page.mouse.move(250, 50);
  await page.mouse.up();
  await expectLog('mousedown at go');
});

test('the cancel goes to an element that has captured the pointer', async ({ open, touch, expectLog }) => {
  await open(card() + element('#captor', '0 600 9 9'), () => {
    $('go').addEventListener('pointerdown', ({ pointerId }) => $('captor').setPointerCapture(pointerId));
    hear('captor', 'pointercancel');
    recognize('card', PanGestureRecognizer, 'pan');
  });
  await touch.drag('#go', { by: { x: 60, y: 0 } });
  await expectLog('pan: began', 'pointercancel at captor', 'pan: ended');
});

test('a page’s own drag survives a tap that delays its beginning', async ({ open, page, touch, expectLog, engine }) => {
  test.skip(engine === 'webkit', 'Safari heeds only the first move, which is still being held back.');
  await withRecognizer(open, card(), 'Tap', { delaysTouchesBegan: true }, 'pointerdown pointercancel pointerup');
  await page.evaluate(() => $('go').addEventListener('touchmove', (event) => event.preventDefault()));
  await touch.drag('#go', { by: { x: 0, y: 60 } });
  await expectLog('pointerdown* at go', 'pointerup at go');
});

// The mouse, the pen, the trackpad and the keyboard.
import { element, expect, nested, test, view } from './support/test.js';

test.use({ isMobile: false, hasTouch: false });

async function mouseDrag(page, [x, y], ...stops) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (const stop of stops) await page.mouse.move(...stop, { steps: 20 });
  await page.mouse.up();
}

const TEXT = '<p style="margin:0;font:20px/40px monospace">some words that a mouse could select</p>';
const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7';

test('text selects as usual, except under a pan', async ({ open, page, expectLog }) => {
  await open(view('#tapped', '0 0 400 100', TEXT) + view('#panned', '0 200 400 100', TEXT), () => {
    recognize('tapped', TapGestureRecognizer, 'tap');
    recognize('panned', PanGestureRecognizer, 'pan');
  });
  const selection = () => page.evaluate('String(getSelection())');
  await mouseDrag(page, [1, 20], [120, 20]);
  expect(await selection()).toBe('some words');
  await mouseDrag(page, [1, 220], [120, 220], [200, 20]);
  expect(await selection()).toBe('');
  await page.mouse.dblclick(20, 220);
  expect(await selection()).toMatch(/^some/);
  await expectLog('pan: began', 'pan: ended');
});

for (const [name, head, expected] of [
  ['an image in a pan does not drag', `img#it src="${PIXEL}"`, ['pan: began', 'pan: ended']],
  ['a link in a pan does not drag', 'a#it href="#next"', ['pan: began', 'pan: ended']],
  ['what the page made draggable still drags', '#it draggable="true"', ['dragend at it']],
]) {
  test(name, async ({ open, page, expectLog }) => {
    await open(
      view('#card', '0 0 400 600', element(head, '0 0 200 200')),
      () => void (hear('it', 'dragend click'), recognize('card', PanGestureRecognizer, 'pan')),
    );
    await mouseDrag(page, [50, 50], [100, 50]);
    await expectLog(...expected);
  });
}

test('a native drag cancels the touch of a view that has no gesture', async ({ open, page, expectLog }) => {
  await open(
    view('#card', '0 0 400 600', element(`img#it src="${PIXEL}"`, '0 0 200 200')),
    () => void (hear('it', 'dragend'), watch('card')),
  );
  await mouseDrag(page, [50, 50], [100, 50]);
  await expectLog('card began', 'card cancelled', 'dragend at it');
});

test('a drag across an iframe loses nothing', async ({ open, page, expectLog }) => {
  await open(view('#card', '0 0 400 200') + element('iframe#frame srcdoc="<p>frame"', '0 200 400 400'), () => {
    viewOf('card').addGestureRecognizer(
      new PanGestureRecognizer((pan) => pan.state === 'ended' && log(pan.location().y)),
    );
  });
  await mouseDrag(page, [50, 195], [50, 400]);
  await expectLog('400');
});

test('the primary button’s release ends the touch while another is held, and others start nothing', async ({
  open,
  page,
  expectLog,
}) => {
  await open(nested, () => void (watch('inner'), addEventListener('contextmenu', (event) => event.preventDefault())));
  await page.mouse.click(200, 300, { button: 'right' });
  await page.mouse.down();
  await page.mouse.down({ button: 'right' });
  await page.mouse.up();
  await expectLog('inner began', 'inner ended');
  await page.mouse.up({ button: 'right' });
  await expectLog();
});

test('a pen is a finger with a force', async ({ open, touch, expectLog }) => {
  await open(nested, () => void (viewOf('inner').touchesBegan = ([{ type, force }]) => log(`${type} ${force}`)));
  const fingers = [{ id: 0, x: 200, y: 300, type: 'pen', force: 0.75 }];
  await touch.replay({
    format: 'touchchain-recording',
    version: 1,
    steps: ['down', 'up'].map((action) => ({ time: 0, action, fingers })),
  });
  await expectLog('pen 0.75');
});

test('hover follows the hit test, and stops while a button is down', async ({ open, page, expectLog }) => {
  await open(
    view('#card data-hit-slop="20"', '100 100 100 100') + view('#glass data-user-interaction="false"', '0 0 400 600'),
    () => {
      recognize('card', HoverGestureRecognizer, 'hover').addTarget((hover) => log(hover.location(hover.view).x));
      recognize('card', TapGestureRecognizer, 'tap');
    },
  );
  for (const x of [50, 90, 150]) await page.mouse.move(x, 150);
  await page.mouse.down();
  await page.mouse.up();
  for (const x of [160, 300]) await page.mouse.move(x, 150);
  await expectLog(
    'hover: began',
    '-10',
    '50',
    'hover: ended',
    '50',
    'tap: ended',
    'hover: began',
    '60',
    'hover: ended',
    '200',
  );
});

test('a trackpad pinch drives the deepest pinch, and a plain wheel does not', async ({ open, page, expectLog }) => {
  await open(nested, () => {
    recognize('outer', PinchGestureRecognizer, 'outer');
    recognize('inner', PinchGestureRecognizer, 'inner').addTarget(
      (pinch) => pinch.state === 'ended' && log(`${pinch.scale.toFixed(2)} at ${pinch.location().x}`),
    );
    addEventListener('wheel', (event) => log(`prevented ${event.defaultPrevented}`));
  });
  await page.mouse.move(200, 300);
  await page.mouse.wheel(0, 20);
  await expectLog('prevented false');
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -40);
  await expectLog('inner: began', 'prevented true', 'inner: ended', '1.49 at 200');

  await page.evaluate(() => {
    for (const [type, scale] of [
      ['start', 1],
      ['change', 1.5],
      ['change', 2],
      ['end', 2],
    ]) {
      $('inner').dispatchEvent(
        Object.assign(
          new MouseEvent(`gesture${type}`, { bubbles: true, cancelable: true, clientX: 150, clientY: 300 }),
          { scale },
        ),
      );
    }
  });
  await expectLog('inner: began', 'inner: ended', '2.00 at 150');
});

for (const head of ['button#it', '#it tabindex="0"', 'a#it href="#"']) {
  test(`Enter and Space each activate a Control on ${head} once`, async ({ open, page, expectLog }) => {
    await open(view('#card', '0 0 400 3000', element(head, '0 0 100 100')), () => {
      hearControl(new Control($('it')), 'primaryActionTriggered');
      recognize('card', TapGestureRecognizer, 'tap', { cancelsTouchesInView: false });
    });
    for (const key of ['Enter', 'Space', 'a']) await page.locator('#it').press(key);
    await expectLog('primaryActionTriggered', 'primaryActionTriggered');
    expect(await page.evaluate('scrollY')).toBe(0);
  });
}

test('a key’s click passes at once, straight after a touch that lost its own', async ({ open, page, expectLog }) => {
  await open(
    view('button#go', '0 0 100 100'),
    () => void (hear('go', 'click', { trust: true }), recognize('go', TapGestureRecognizer, 'tap')),
  );
  await page.mouse.click(50, 50);
  await page.keyboard.press('Enter');
  await expectLog('tap: ended', 'tap: ended', 'click at go');
});

test('a label’s echo activates nothing a second time', async ({ open, page, expectLog }) => {
  await open(
    view(
      '#card',
      '0 0 400 600',
      element('label#label for="box"', '0 0 100 100'),
      view('input#box type="checkbox"', '200 0 50 50'),
    ),
    () => {
      for (const id of ['card', 'box']) recognize(id, TapGestureRecognizer, id, { cancelsTouchesInView: false });
    },
  );
  await page.mouse.click(50, 50);
  await expectLog('card: ended');
  await expect(page.locator('#box')).toBeChecked();
});

test('keys go to the first responder that focus makes, inside a shadow root too', async ({ open, page, expectLog }) => {
  await open('<div id="host" data-view></div>', () => {
    $('host').attachShadow({ mode: 'open' }).innerHTML = '<input id="first"><input id="second">';
    viewOf('host').pressesBegan = ([press]) => log(`${press.key} in ${win.firstResponder.element.id}`);
  });
  await page.click('#first');
  for (const key of ['Tab', 'x']) await page.keyboard.press(key);
  await expectLog('Tab in first', 'x in second');
  await expect(page.locator('#second')).toHaveValue('x');
});

test('a screen reader activates a card, and not the button at its centre', async ({ open, page, expectLog }) => {
  await open(element('#card role="button"', '0 100 400 100', element('button#buy', '170 30 60 40')), () => {
    for (const id of ['card', 'buy']) new Control($(id)).addAction(() => log(id), 'primaryActionTriggered');
    // What Chromium sends for a reader. Only the mark of a device can stand in for `isTrusted` here.
    const init = { bubbles: true, clientX: 200, clientY: 150, pointerType: 'mouse', pointerId: 1, detail: 1 };
    for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']) {
      $('card').dispatchEvent(
        Object.assign(new PointerEvent(type, init), { [Symbol.for('touchchain.device')]: window }),
      );
    }
  });
  await page.mouse.click(200, 150);
  await expectLog('card', 'buy');
});

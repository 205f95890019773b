// Where a root can be, and what is left when a touch loses its target or its window.
import { element, expect, frames, list, nested, test, view } from './support/test.js';

const GESTURES = ['tap: ended', 'pan: began', 'pan: ended'];

test('a root in a scaled iframe, attached from outside it', async ({ open, page, touch, expectLog }) => {
  const setUp = async () => {
    await frames[0].ready;
    const { body } = frames[0].document;
    attach(body);
    const card = View.for(body.querySelector('#card'));
    card.addGestureRecognizer(new TapGestureRecognizer((tap) => log(`tap at ${Math.round(tap.location(card).x)}`)));
    card.addGestureRecognizer(new PanGestureRecognizer(({ state }) => state === 'changed' || log(`pan: ${state}`)));
  };
  await open(element('iframe#frame src="/inner"', '50 900 300 300 scale:0.5;border:10px solid'), setUp, {
    others: { '/inner': view('#card', '20 20 200 200') },
  });
  const card = page.frameLocator('#frame').locator('#card');
  await touch.tap(card, { position: { x: 40, y: 40 } });
  await touch.drag(card, { by: { x: 0, y: 40 } });
  await expectLog('tap at 40', ...GESTURES.slice(1));
});

for (const mode of ['open', 'closed']) {
  test(`a root in a shadow root that is ${mode}`, async ({ open, touch, expectLog }) => {
    const setUp = ([how, html]) => {
      const shadow = Object.assign($('host').attachShadow({ mode: how }), { innerHTML: html });
      attach(shadow.firstChild);
      const inner = View.for(shadow.getElementById('inner'));
      inner.element.onclick = () => log('click');
      inner.addGestureRecognizer(new TapGestureRecognizer(() => log('tap: ended')));
      inner.addGestureRecognizer(new PanGestureRecognizer(({ state }) => state === 'changed' || log(`pan: ${state}`)));
    };
    await open('<div id="host" style="height:3000px"></div>', setUp, {
      attach: false,
      argument: [mode, nested.replace('touch-action:none', '')],
    });
    await touch.tap({ x: 200, y: 300 });
    await touch.drag({ x: 200, y: 300 }, { by: { x: 0, y: -80 } });
    await expectLog(...GESTURES);
  });
}

test('an SVG shape takes gestures', async ({ open, touch, expectLog }) => {
  await open('<svg width="400" height="3000"><circle id="it" cx="200" cy="200" r="100"/></svg>', () => {
    recognize('it', TapGestureRecognizer, 'tap');
    recognize('it', PanGestureRecognizer, 'pan');
  });
  await touch.tap('#it');
  await touch.drag('#it', { by: { x: 0, y: -80 } });
  await expectLog(...GESTURES);
});

test('two roots side by side each keep their own touches and clicks', async ({ open, touch, expectLog }) => {
  await open(
    element('#a', '0 0 200 200') + element('#b', '200 0 200 200'),
    () => {
      for (const id of 'ab') {
        attach($(id));
        hear(id, 'click');
      }
      recognize('a', TapGestureRecognizer, 'tap');
    },
    { attach: false },
  );
  for (const x of [100, 300, 100, 300]) await touch.tap({ x, y: 100 });
  await expectLog('tap: ended', 'click at b', 'tap: ended', 'click at b');
});

test('a pan keeps a touch from scrolling after its target is removed and propagation is stopped', async ({
  open,
  page,
  touch,
  expectLog,
}) => {
  await open(list('#list', view('#row', '0 200 400 200', element('#text', '0 0 400 200'))), () => {
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'touchmove']) {
      $('content').addEventListener(type, (event) => event.stopImmediatePropagation(), true);
    }
    recognize('row', PanGestureRecognizer, 'pan');
  });
  const finger = await touch.down('#text');
  await page.evaluate('$("text").remove()');
  await finger.moveBy({ x: 0, y: -100 }, { duration: 200 });
  await finger.up();
  await expectLog('pan: began', 'pan: ended');
  expect(await page.evaluate('$("list").scrollTop')).toBe(0);
});

test('the context menu is suppressed only where a long press has the finger', async ({
  open,
  page,
  touch,
  expectLog,
}) => {
  await open(view('#held', '0 0 400 200') + view('#other', '0 200 400 200'), () => {
    recognize('held', LongPressGestureRecognizer, 'press', { minimumPressDuration: 60_000 });
    watch('other');
  });
  for (const id of ['held', 'other']) {
    const finger = await touch.down(`#${id}`);
    await page.evaluate(
      (name) =>
        log(`menu ${$(name).dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true }))}`),
      id,
    );
    await finger.up();
  }
  await expectLog('menu false', 'other began', 'other cancelled', 'menu true');
});

test('detach cancels what is live, drops what is held, and gives the page back', async ({
  open,
  page,
  touch,
  expectLog,
}) => {
  await open(list('#list', view('#row', '0 200 400 200')), () => {
    hear('row', 'pointercancel click', { trust: true });
    watch('row');
    recognize('row', TapGestureRecognizer, 'double', { numberOfTapsRequired: 2, maximumTapInterval: 60_000 });
    recognize('row', PanGestureRecognizer, 'pan');
  });
  await touch.tap('#row');
  await frames(page);
  await page.evaluate('win.detach()');
  await expectLog('row began', 'row cancelled', 'pointercancel* at row');
  await touch.tap('#row');
  await touch.drag('#row', { by: { x: 0, y: -100 } });
  await expectLog('click at row', 'pointercancel at row');
});

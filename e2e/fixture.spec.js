// `touchchain/playwright` itself, mostly on pages that do not use touchchain.
import { createTouch } from 'touchchain/playwright';
import { bareTest as test, element, expect, list, nested, view } from './support/test.js';

const plain = { attach: false };

for (const input of ['auto', 'events']) {
  test.describe(`with ${input} input`, () => {
    test('pinch-zooms and drags a real Leaflet map', async ({ page }) => {
      await page.setContent(
        '<meta name="viewport" content="width=device-width"><body style="margin:0"><div id="map" style="height:600px"></div>',
      );
      await page.addStyleTag({ path: 'node_modules/leaflet/dist/leaflet.css' });
      await page.addScriptTag({ path: 'node_modules/leaflet/dist/leaflet.js' });
      await page.evaluate(
        () => void (globalThis.map = L.map('map', { inertia: false, zoomAnimation: false }).setView([0, 0], 5)),
      );
      const touch = createTouch(page, { input });
      await touch.pinch(page.locator('#map'), { scale: 4 });
      await page.waitForFunction('map.getZoom() === 7');
      await touch.pinch('#map', { scale: 0.5 });
      await page.waitForFunction('map.getZoom() === 6');
      await touch.drag('#map', { by: { x: -100, y: 0 } });
      expect(await page.evaluate('map.getCenter().lng')).toBeGreaterThan(1.5);
    });

    test('waits for a target, scrolls it into view and reaches into an iframe', async ({ open, page, expectLog }) => {
      const inner =
        '<div style="height:900px"></div><script>setTimeout(() => document.body.insertAdjacentHTML("beforeend", "<button id=late>Late</button>"), 300); onclick = (event) => parent.log(`${event.target.id} ${event.isTrusted}`)</script>';
      await open(element('iframe#frame src="/inner"', '20 2000 300 300'), null, {
        ...plain,
        others: { '/inner': inner },
      });
      await createTouch(page, { input }).tap(page.frameLocator('#frame').locator('#late'));
      await expectLog(`late ${input === 'auto'}`);
    });

    test('gives a flick its scripted velocity on a page that stalls', async ({ open, page, expectLog }) => {
      await open(nested, () => {
        viewOf('inner').addGestureRecognizer(
          new PanGestureRecognizer((pan) =>
            pan.state === 'ended' ? log(Math.round(pan.velocity().x / 50) * 50) : stall(70),
          ),
        );
      });
      await createTouch(page, { input }).swipe('#inner', 'right', { velocity: 1200 });
      await expectLog('1200');
    });

    test('scrolls a list', async ({ open, page }) => {
      await open(list('#list'), null, plain);
      await createTouch(page, { input }).drag('#list', { by: { x: 0, y: -200 }, holdAfter: 200 });
      // The content stays still for the browser's slop of 15 px.
      await expect.poll(() => page.evaluate('$("list").scrollTop')).toBe(185);
    });

    test('survives a tap that leaves the page', async ({ open, page }) => {
      await open('<a id="away" href="/next">Away</a>', null, {
        ...plain,
        others: { '/next': '<a id="back" href="/#back">Back</a>' },
      });
      const touch = createTouch(page, { input });
      await touch.tap('#away');
      await touch.tap('#back');
      await expect(page).toHaveURL(/#back$/);
    });
  });
}

test('waits for a moving target to stop, and for a cover to go', async ({ open, touch, expectLog }) => {
  await open(
    element('button#go', '0 0 40 40') + element('#cover', '0 0 400 600'),
    () => {
      hear('go', 'click');
      $('go').animate({ translate: '300px 0' }, { duration: 900, fill: 'forwards' });
      setTimeout(() => $('cover').remove(), 400);
    },
    plain,
  );
  await touch.tap('#go');
  await expectLog('click at go');
});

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
  await open(html, () => hear('glass', 'click'), plain);
  await expect(touch.tap('#go')).rejects.toThrow(/at \(50, 50\) would not reach button#go.*covered by div#glass/);
  await touch.tap('#go', { force: true });
  await expectLog('click at glass');
});

test('names what covers an iframe', async ({ open, page }) => {
  await open(element('iframe#frame src="/inner"', '0 0 300 300') + element('#cover', '0 0 300 300'), null, {
    ...plain,
    others: { '/inner': '<button>Go</button>' },
  });
  await expect(createTouch(page, { timeout: 300 }).tap(page.frameLocator('#frame').locator('button'))).rejects.toThrow(
    /iframe#frame is covered by div#cover/,
  );
});

test('rejects bad input by its cause, and leaves no finger down', async ({ open, page, expectLog }) => {
  await open(
    nested + element('#far', '0 2000 9 9') + '<p id="hidden" hidden>',
    () => hear('inner', 'pointerdown pointerup pointercancel'),
    plain,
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

test('real input is recorded, and replays on both back ends, scrolling included', async ({
  open,
  page,
  touch,
  expectLog,
}) => {
  const html = list('#list', view('#row', '0 200 400 200'));
  const setUp = () => {
    recognize('row', TapGestureRecognizer, 'tap');
    recognize('row', PinchGestureRecognizer, 'pinch');
    globalThis.recorder = record(win);
  };
  const expectOutcome = async () => {
    await expectLog('tap: ended', 'pinch: began', 'pinch: ended');
    await expect.poll(() => page.evaluate('$("list").scrollTop')).toBe(85);
  };
  await open(html, setUp);
  await page.mouse.click(200, 300);
  await touch.pinch('#row', { scale: 2 });
  await touch.drag('#row', { by: { x: 0, y: -100 }, holdAfter: 200 });
  await expectOutcome();
  const json = await page.evaluate('JSON.stringify(recorder.stop())');

  for (const replay of [
    () => touch.replay(json),
    () => page.evaluate((text) => createSynthesizer(win).replay(text), json),
  ]) {
    await open(html, setUp);
    await replay();
    await expectOutcome();
  }
});

// What a page gets from Playwright’s verbs, as trusted input and as events.
import { setTimeout as sleep } from 'node:timers/promises';
import { createTouch } from 'touchchain/playwright';
import { element, expect, list, nested, test, UNATTACHED, view } from '../support/test.js';

test.use({ isTouchBare: true });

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
      await open(list('#list'), null, UNATTACHED);
      await createTouch(page, { input }).drag('#list', { by: { x: 0, y: -200 }, holdAfter: 200 });
      // The content stays still for the browser's slop of 15 px.
      await expect.poll(() => page.evaluate('$("list").scrollTop')).toBe(185);
    });

    test('survives a tap that leaves the page', async ({ open, page }) => {
      await open('<a id="away" href="/next">Away</a>', null, {
        ...UNATTACHED,
        others: { '/next': '<a id="back" href="/#back">Back</a>' },
      });
      const touch = createTouch(page, { input });
      await touch.tap('#away');
      await touch.tap('#back');
      await expect(page).toHaveURL(/#back$/);
    });
  });
}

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

for (const scales of [[1.5], [2], [3, 0.5]]) {
  test(`pinches of ${scales.join(' and ')} zoom the page by as much`, async ({ open, page, touch }) => {
    await open(element('#paper', '0 0 400 700'), null, UNATTACHED);
    let expected = 1;
    for (const scale of scales) {
      await touch.pinch({ x: 200 / expected, y: 300 / expected }, { scale });
      expected *= scale;
      await expect.poll(() => page.evaluate('visualViewport.scale')).toBeCloseTo(expected, 1);
    }
  });
}

/** Has the page's next session send each touch late, as a busy machine does at times. */
function delayTouches(page) {
  const context = page.context();
  context.newCDPSession = async () => {
    delete context.newCDPSession;
    const session = await context.newCDPSession(page);
    const send = session.send.bind(session);
    session.send = async (method, parameters) => {
      if (method === 'Input.dispatchTouchEvent') await sleep(50);
      return send(method, parameters);
    };
    return session;
  };
}

test('fingers that zoom the page stay on their line, however late their moves arrive', async ({ open, page }) => {
  const logHeights = () => addEventListener('touchmove', ({ touches }) => log(Math.round(touches[0].screenY)));
  await open(element('#paper', '0 0 400 700'), logHeights, UNATTACHED);
  delayTouches(page);
  await createTouch(page, { moves: 'all' }).pinch('#paper', { scale: 3, duration: 160 });
  expect(new Set((await page.evaluate('take()')).map(Number))).toEqual(new Set([350]));
  expect(await page.evaluate('visualViewport.scale')).toBeCloseTo(3, 1);
});

test('leaves out moves when the page is slow, but no corner, and none if asked for all', async ({ open, page }) => {
  const slowMoves = () =>
    addEventListener('pointermove', (event) => {
      log(`${Math.round(event.clientX)},${Math.round(event.clientY)}`);
      stall(40);
    });
  await open(element('#pad', '0 0 400 600 touch-action:none'), slowMoves, UNATTACHED);
  const movesWith = async (options) => {
    const path = [
      { x: 300, y: 100 },
      { x: 300, y: 300 },
    ];
    await createTouch(page, options).drag({ x: 100, y: 100 }, { path, duration: 320 });
    return page.evaluate('take()');
  };
  const paced = await movesWith({});
  expect(paced).toEqual(expect.arrayContaining(['120,100', '140,100', '300,100', '300,280', '300,300']));
  expect(paced.length).toBeLessThan(16);
  expect(await movesWith({ moves: 'all' })).toHaveLength(20);
});

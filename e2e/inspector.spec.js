import { element, expect, list, test, view } from './support/test.js';

const scene =
  list(
    '#list',
    view('#card data-hit-slop="12"', '40 40 320 200 background:#cde', element('button#go', '20 20 100 40')),
  ) + view('#glass data-user-interaction="false"', '0 0 400 300');

const setUp = () => {
  const double = recognize('card', TapGestureRecognizer, 'double', { numberOfTapsRequired: 2 });
  recognize('card', TapGestureRecognizer, 'single').requireToFail(double);
  recognize('card', LongPressGestureRecognizer, 'press');
  recognize('card', PinchGestureRecognizer, 'pinch');
  watch('card');
  hear('go', 'click');
};

const lane = (page, name) =>
  page.locator('.lane', { has: page.locator('b', { hasText: new RegExp(`^${name}$`) }) }).locator('.story');

test('shows the hit path, the chain, the outlines and why each recognizer failed', async ({ open, page, touch }) => {
  await open(scene, setUp);
  await page.evaluate(() => void (new ViewController(viewOf('card')), inspect(win)));
  await touch.tap('#card');
  await expect(page.locator('.step')).toHaveText([
    /window.*passes on the answer of div#card/,
    /div#glass.*has interaction off/,
    /div#card \(160, 100\) holds the point/,
  ]);
  await expect(page.locator('.link.reached')).toHaveText([
    'div#card',
    'controller of div#card',
    'window',
    'application',
  ]);
  await expect(lane(page, 'single')).toHaveText('waiting: on double → ended');
  await expect(lane(page, 'double')).toHaveText('failed: no further tap came');
  await expect(lane(page, 'press')).toHaveText('failed: lifted too soon');
  await expect(page.locator('polygon.slop')).toHaveAttribute('points', '28,28 372,28 372,252 28,252');
  await page.screenshot({ path: test.info().outputPath('inspector.png') });

  await touch.longPress('#card');
  await expect(lane(page, 'single')).toHaveText('failed: prevented by press');
  await touch.drag('#card', { by: { x: 0, y: -54 }, duration: 96, holdAfter: 200 });
  await expect(lane(page, 'press')).toHaveText('failed: moved too far');
  await expect(lane(page, 'pinch')).toHaveText('failed: the browser took the touch, as it does to scroll');
});

test('changes nothing, even under its own panel, and leaves nothing', async ({ open, page, touch }) => {
  const logs = [];
  for (const isInspected of [false, true]) {
    await open(scene.replace('top:40px', 'top:480px'), setUp);
    await page.evaluate((on) => {
      viewOf('card').hitTest = function (point, event) {
        log('asked');
        return View.prototype.hitTest.call(this, point, event);
      };
      globalThis.inspector = on && inspect(win);
    }, isInspected);
    await touch.longPress({ x: 300, y: 580 });
    await touch.tap({ x: 100, y: 520 });
    await touch.wait(600);
    logs.push(await page.evaluate('take()'));
  }
  expect(logs[0]).toContain('click at go');
  expect(logs[1]).toEqual(logs[0]);
  await page.evaluate('inspector.remove()');
  await expect(page.locator('touchchain-inspector')).toHaveCount(0);
});

test('shows names as text, in a container of the page’s', async ({ open, page, touch }) => {
  const name = '<img src=x onerror=alert(1)>';
  await open(
    view('#card', '0 0 200 200') + element('#panel', '0 300 400 300'),
    (text) => {
      $('card').dataset.view = text;
      recognize('card', TapGestureRecognizer, text);
      inspect(win, { container: $('panel'), sections: ['log'] });
    },
    { argument: name },
  );
  await touch.tap('#card');
  await expect(page.locator('#panel .entry b')).toHaveText([`div#card "${name}"`, name, `div#card "${name}"`]);
  await expect(page.locator('img')).toHaveCount(0);
});

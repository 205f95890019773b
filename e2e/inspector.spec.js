import { readFileSync } from 'node:fs';
import { element, expect, list, test, UNATTACHED, view } from './support/test.js';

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
  await expect(lane(page, 'double')).toHaveText('failed: no further touch came (maximumTapInterval is 350)');
  await expect(lane(page, 'press')).toHaveText('failed: lifted too soon (minimumPressDuration is 500)');
  await expect(page.locator('polygon.slop')).toHaveAttribute('points', '28,28 372,28 372,252 28,252');
  await page.screenshot({ path: test.info().outputPath('inspector.png') });

  await touch.longPress('#card');
  await expect(lane(page, 'single')).toHaveText('failed: prevented by press');
  await touch.drag('#card', { by: { x: 0, y: -54 }, duration: 96, holdAfter: 200 });
  await expect(lane(page, 'press')).toHaveText('failed: moved too far (allowableMovement is 10)');
  await expect(lane(page, 'pinch')).toHaveText(
    'failed: too few fingers: it got 1, and needs 2, and the browser took the touch, though nothing scrolled',
  );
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

const sentences = (page) => page.locator('.sentence');
const button = (page, name) => page.getByRole('button', { name, exact: true });

test('shows the account that a test gets, and names an unseen overlay', async ({ open, page, touch }) => {
  await open(view('#card', '0 0 400 200') + element('#toasts', '0 0 400 300'), () => {
    recognize('card', TapGestureRecognizer, 'open');
    inspect(win);
  });
  await touch.tap({ x: 200, y: 100 });
  await expect(sentences(page)).toHaveText([
    'A finger landed on div#toasts at (200, 100).',
    'div#card got no touch: it is covered by div#toasts.',
    'No recognizer is on its way.',
    'No scroll: the finger did not move far enough.',
    'Clicked div#toasts.',
  ]);
  await expect(page.locator('.step').last()).toHaveText(/div#card.*is covered by div#toasts/);
});

test('says so if nothing is attached, or the touch is outside what is', async ({ open, page, touch }) => {
  await open(view('#app', '0 0 400 200') + element('#portal', '0 200 400 200'), () => void inspect(), UNATTACHED);
  await expect(page.locator('.notice')).toHaveText(/^Nothing is attached/);
  await touch.tap('#portal');
  await expect(sentences(page).last()).toHaveText('Clicked div#portal.');

  await page.evaluate(() => void attach($('app')));
  await touch.tap('#portal', { position: { x: 20, y: 20 } });
  await expect(sentences(page).nth(1)).toHaveText('div#portal is outside the attached root, div#app.');
  await expect(page.locator('.notice')).toBeHidden();
});

test('keeps a key and a trackpad out of the gesture before', async ({ open, page, touch }) => {
  await open(view('#card', '0 0 400 300') + element('button#go', '0 300 100 50'), () => {
    recognize('card', TapGestureRecognizer, 'open');
    recognize('card', PinchGestureRecognizer, 'pinch');
    new Control($('go')).addTarget(null, 'save', 'primaryActionTriggered');
    inspect(win);
  });
  const lanes = page.locator('.lane > b');
  await touch.tap('#card');
  await expect(lanes).toHaveText(['div#card', 'pinch', 'open']);

  await page.evaluate(() => {
    const init = { ctrlKey: true, deltaY: -30, clientX: 200, clientY: 100, bubbles: true, cancelable: true };
    $('card').dispatchEvent(new WheelEvent('wheel', init));
  });
  await expect(lanes).toHaveText(['pinch']);
  await expect(sentences(page)).toHaveText([/^No finger/, 'pinch on div#card recognized.']);

  await touch.tap('#go');
  await expect(lane(page, 'button#go')).toHaveText(/touchesEnded → sent save: nobody can perform it$/);
  await page.locator('#go').press('Enter');
  await expect(lane(page, 'button#go')).toHaveText('sent save: nobody can perform it');
});

for (const [name, viewport] of [
  ['upright', { width: 375, height: 553 }],
  ['on its side', { width: 667, height: 331 }],
]) {
  test.describe(`on a phone ${name}`, () => {
    test.use({ viewport });

    test('covers a third of the screen at most until it is asked to, and folds', async ({ open, page, touch }) => {
      await open(
        view('#card data-hit-slop="12"', '28 40 320 200 background:#cde', element('button#go', '20 20 100 40', 'Go')),
        setUp,
      );
      await page.evaluate(() => void inspect(win));
      await touch.tap(button(page, 'Record'));
      const share = async () => {
        const { width, height } = await page.locator('.panel').boundingBox();
        return (width * height) / (viewport.width * viewport.height);
      };
      await touch.longPress({ x: 200, y: 150 });
      await touch.tap(button(page, 'Stop'));
      await expect(button(page, 'Copy test')).toBeEnabled();
      expect(await share()).toBeLessThanOrEqual(1 / 3);
      await page.screenshot({ path: test.info().outputPath('compact.png') });

      await touch.tap(button(page, 'More'));
      await expect.poll(share).toBeGreaterThan(1 / 3);
      await page.screenshot({ path: test.info().outputPath('expanded.png') });
      await touch.scrollUntilVisible(page.locator('pre'), { within: page.locator('.sections') });
      await expect(sentences(page).first()).toHaveText(/^A finger landed on div#card/);

      await button(page, 'Fold').press('Enter');
      expect(await share()).toBeLessThan(0.03);
      await expect(button(page, 'Inspector')).toBeFocused();
      await page.keyboard.press('Enter');
      await expect(sentences(page).first()).toBeVisible();
    });
  });
}

test('keeps its styles under a strict Content-Security-Policy', async ({ open, page, touch }) => {
  await open(scene, setUp);
  await page.evaluate(() => {
    const policy = {
      httpEquiv: 'Content-Security-Policy',
      content: "default-src 'self'; require-trusted-types-for 'script'",
    };
    document.head.append(Object.assign(document.createElement('meta'), policy));
    document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => log(violatedDirective));
    inspect(win);
  });
  await touch.longPress('#card');
  await expect(lane(page, 'press')).toHaveText('began → ended');
  await expect(page.locator('.panel')).toHaveCSS('position', 'fixed');
  expect((await page.evaluate('take()')).filter((entry) => /-src|trusted/.test(entry))).toEqual([]);
});

test('records gestures, and hands over their test and their recording', async ({ open, page, touch }) => {
  await open(
    element('button#go', '20 20 100 50', 'Go') + view('#card data-testid="card"', '0 100 400 200 touch-action:none'),
    () => {
      // As on a phone that reaches a dev server by plain HTTP.
      Object.defineProperty(navigator, 'clipboard', { value: undefined });
      document.addEventListener('copy', (event) => log(event.composedPath()[0].value));
      inspect(win, { sections: ['test'] });
    },
  );
  const source = page.locator('pre');
  await touch.tap('#go');
  await expect(source).toContainText("touch.tap(page.getByRole('button', { name: 'Go'");

  await touch.tap(button(page, 'Record'));
  await expect(button(page, 'Copy test')).toBeHidden();
  await touch.longPress('#card');
  await touch.drag('#card', { by: { x: -100, y: 0 }, holdAfter: 300 });
  await touch.tap(button(page, 'Stop'));
  await expect(source).toHaveText(/touch\.longPress\(page\.getByTestId\('card'\)[^]*touch\.drag\(/);
  const text = await source.textContent();
  expect(text).not.toContain('touch.tap');

  await touch.tap('#go');
  await touch.tap(button(page, 'Copy test'));
  await expect(button(page, 'Copied')).toBeFocused();
  expect(await page.evaluate('take()')).toEqual([text]);

  const [download] = await Promise.all([page.waitForEvent('download'), touch.tap(button(page, 'Save recording'))]);
  const saved = readFileSync(await download.path(), 'utf8');
  expect(await page.evaluate((json) => writeTest(json), saved)).toBe(text);
});

test('leaves a finished account alone when the page scrolls later', async ({ open, page, touch }) => {
  await open(list('#list', view('#row', '0 0 400 200')), () => {
    recognize('row', PanGestureRecognizer, 'archive', { axis: 'x' });
    inspect(win);
  });
  await touch.swipe('#row', 'left');
  await page.waitForTimeout(500);
  await page.evaluate(() => (($('list').scrollTop = 100), twoFrames().then(twoFrames)));
  await expect(sentences(page).nth(-2)).toHaveText('No scroll: archive kept the drag from the browser.');
});

test('says that a click found its element inert', async ({ open, page }) => {
  await open(view('#row', '0 0 400 200'), () => {
    new Control($('row')).addAction(() => ($('row').inert = true), 'touchUpInside');
    inspect(win);
  });
  await page.mouse.click(200, 100);
  await expect(sentences(page).last()).toHaveText('No click: div#row was hidden or made inert before its click.');
});

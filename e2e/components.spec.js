// Components of other libraries, under gestures.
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

test('the audit judges a Radix dialog, and not the page that it has switched off', async ({ open, page, touch }) => {
  await open('<div id="root"><button id="behind">Open</button></div><button id="beside">Menu</button>', null, {
    attach: false,
  });
  await page.addScriptTag({ content: await bundle('e2e/support/component-app.js') });
  await expect(page.locator('#press')).toBeTouchable({ minimumSize: 44 });
  expect((await touch.audit()).map(({ rule, element }) => `${rule} ${element}`)).toEqual(['too-small span#thumb']);
});

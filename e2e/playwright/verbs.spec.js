// Each of Playwright's verbs, with either device. These also run on WebKit, through Playwright.
import { list, expect, nested, slowly, test, UNATTACHED, element } from '../support/test.js';

for (const touchOptions of [{}, { device: 'ios-safari' }]) {
  test.describe(`with ${JSON.stringify(touchOptions)}`, () => {
    test.use({ touchOptions });

    test('each verb makes its gesture', async ({ open, page, touch, expectLog }) => {
      for (const [kind, options, play] of [
        ['Tap', {}, () => touch.tap(page.locator('#inner'))],
        ['Tap', { numberOfTapsRequired: 2 }, () => touch.doubleTap('#inner')],
        ['Swipe', { direction: 'left' }, () => touch.swipe('#inner', 'left')],
        ['LongPress', {}, () => touch.longPress('#inner')],
        ['Pan', {}, () => touch.drag('#inner', { to: { x: 9, y: 9 }, duration: 64 })],
        ['Pinch', {}, () => touch.pinch('#inner', { scale: 2, duration: 64 })],
        ['Rotation', {}, () => touch.rotate('#inner', { angle: 1, duration: 64 })],
      ]) {
        const setUp = ([name, given]) => void recognize('inner', globalThis[`${name}GestureRecognizer`], name, given);
        await open(nested, setUp, { argument: [kind, options] });
        await play();
        await expectLog(...(['Tap', 'Swipe'].includes(kind) ? [] : [`${kind}: began`]), `${kind}: ended`);
      }
    });

    test('fingers scroll a list, and tap what that brings in', async ({ open, page, touch, expectLog }) => {
      await open(list('#list', element('button#go', '0 1100 99 99')), () => hear('go', 'click'), UNATTACHED);
      await touch.drag('#list', slowly(0, -200));
      await expect.poll(() => page.evaluate('$("list").scrollTop')).toBeGreaterThan(180);
      await touch.scrollUntilVisible('#go');
      await (await touch.down('#go')).cancel();
      await touch.tap('#go');
      await expectLog('click at go');
    });

    test('keys that are held go with the touch', async ({ open, page, touch, expectLog }) => {
      await open(element('button#go', '0 0 99 99'), () => {
        const flags = ['shiftKey', 'ctrlKey', 'altKey', 'metaKey'];
        for (const type of ['pointerdown', 'touchend', 'click']) {
          $('go').addEventListener(type, (event) => log([type, ...flags.filter((flag) => event[flag])]));
        }
      });
      await page.keyboard.down('ShiftLeft');
      await page.keyboard.down('Alt');
      await touch.tap('#go');
      await expectLog('pointerdown,shiftKey,altKey', 'touchend,shiftKey,altKey', 'click,shiftKey,altKey');
      await page.keyboard.up('Alt');
      await page.keyboard.press('Shift+A');
      await touch.tap('#go');
      await expectLog('pointerdown', 'touchend', 'click');
    });
  });
}

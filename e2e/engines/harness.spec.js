// What the other tests count on, so that a slow machine cannot change their outcome.
import { setTimeout as sleep } from 'node:timers/promises';
import { HOLDS, inNoTime, test, view } from '../support/test.js';

const card = view('#card', '0 0 400 600');

test('to the page, no time passes between steps that are played in no time', async ({ open, page, expectLog }) => {
  await open(card, () => void recognize('card', LongPressGestureRecognizer, 'press', { minimumPressDuration: 100 }));
  const pressAndDrag = async () => {
    await page.mouse.move(200, 100);
    await page.mouse.down();
    await sleep(250);
    await page.mouse.move(200, 200);
    await page.mouse.up();
  };
  await inNoTime(page, pressAndDrag);
  await expectLog();
  await pressAndDrag();
  await expectLog('press: began', 'press: ended');
});

test.describe('Firefox’s menu for a hold', () => {
  test.skip(({ engine }) => engine !== 'firefox', 'The others open none here.');
  test.beforeEach(({ open }) => open(card, () => void hear('card', 'contextmenu')));

  test('comes in a test that holds on purpose', HOLDS, async ({ touch, expectLog }) => {
    await touch.down('#card');
    await expectLog('contextmenu at card');
  });

  test('comes in no other', async ({ touch, expectLog }) => {
    await touch.longPress('#card');
    await expectLog();
  });
});

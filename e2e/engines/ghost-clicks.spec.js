// Who gets the click when something comes under the finger of a tap that cancels nothing.
import { element, expect, test, view } from '../support/test.js';

const card = view('#card', '0 0 400 400') + element('button#erase', '100 100 200 200 display:none');
const MIDDLE = { x: 200, y: 200 };

for (const moment of ['at once', 'in a microtask']) {
  for (const owner of ['card', 'window']) {
    test(`a menu that the ${owner}’s tap opens ${moment} is not clicked`, async ({ open, page, touch, expectLog }) => {
      const setUp = ([isLate, isOnWindow]) => {
        const show = () => ($('erase').style.display = '');
        const tap = new TapGestureRecognizer(() => (isLate ? queueMicrotask(show) : show()), {
          cancelsTouchesInView: false,
        });
        (isOnWindow ? win : viewOf('card')).addGestureRecognizer(tap);
        hear('card', 'pointerup');
        hear('erase', 'mousedown click');
      };
      const html = owner === 'card' ? card : card.replace(' data-view', '');
      await open(html, setUp, { argument: [moment !== 'at once', owner === 'window'] });
      await touch.tap(MIDDLE);
      await expectLog('pointerup at card');
      expect(await page.evaluate('document.activeElement.localName')).toBe('body');
      await touch.tap(MIDDLE);
      await expectLog('mousedown at erase', 'click at erase');
    });
  }
}

test('a menu that the page’s own listener opens is clicked, as without the library', async ({
  open,
  touch,
  expectLog,
}) => {
  await open(card, () => {
    recognize('card', TapGestureRecognizer, 'tap', { cancelsTouchesInView: false });
    $('card').onpointerup = () => ($('erase').style.display = '');
    $('card').onclick = () => {};
    hear('erase', 'click');
  });
  await touch.tap(MIDDLE);
  await expectLog('tap: ended', 'click at erase');
});

test('an action that changes something else leaves the click alone', async ({ open, touch, expectLog }) => {
  await open(card, () => {
    const tap = recognize('card', TapGestureRecognizer, 'tap', { cancelsTouchesInView: false });
    tap.addTarget(() => ($('erase').style.display = ''));
    hear('card', 'click', { trust: true });
  });
  await touch.tap({ x: 20, y: 20 });
  await expectLog('tap: ended', 'click at card');
});

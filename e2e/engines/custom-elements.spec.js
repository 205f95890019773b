// Custom elements that take part in forms, or in the focus.
import { element, test, view } from '../support/test.js';

const MIDDLE = { x: 200, y: 200 };
const toggle = (attributes = '') => element(`x-toggle#toggle ${attributes}`, '150 150 100 100');

function defineToggle(numberOfTapsRequired) {
  customElements.define(
    'x-toggle',
    class extends HTMLElement {
      static formAssociated = true;
    },
  );
  hear('toggle', 'click');
  recognize('card', TapGestureRecognizer, 'card', { numberOfTapsRequired });
}

for (const count of [1, 2]) {
  test(`a form-associated element is clicked under a tap of ${count}`, async ({ open, touch, expectLog }) => {
    await open(view('#card', '0 0 400 400', toggle()), defineToggle, { argument: count });
    await touch.tap(MIDDLE);
    await expectLog('click at toggle');
  });
}

test('one that is disabled leaves the tap to the card', async ({ open, touch, expectLog }) => {
  await open(view('#card', '0 0 400 400', toggle('disabled')), defineToggle, { argument: 1 });
  await touch.tap(MIDDLE);
  await expectLog('card: ended');
});

function makeField(isHeld) {
  const root = $('field').attachShadow({ mode: 'open', delegatesFocus: true });
  root.innerHTML = '<div style="height:70px">Name</div><input>';
  root.lastChild.addEventListener('focus', () => log('focus'));
  hear('field', 'click', { trust: true });
  if (isHeld) recognize('card', TapGestureRecognizer, 'card', { numberOfTapsRequired: 2 });
  else viewOf('field').hitSlop = 40;
}

for (const [name, point] of [
  ['held', { x: 200, y: 170 }],
  ['redirected', { x: 200, y: 120 }],
]) {
  test(`a tap that is ${name} focuses through delegatesFocus`, async ({ open, touch, expectLog }) => {
    const html = view('#card', '0 0 400 400', element('#field', '100 150 200 100'));
    await open(html, makeField, { argument: name === 'held' });
    await touch.tap(point);
    await expectLog('focus', 'click* at field');
  });
}

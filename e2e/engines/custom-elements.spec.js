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

// Where Playwright's verbs land, what they scroll on the way, and what they say when they miss.
import { createTouch } from 'touchchain/playwright';
import { bareTest as test, element, expect } from './support/test.js';

const plain = { attach: false };
const tall = element('#tall', '0 0 10 3000');

for (const [state, attributes, style] of [
  ['disabled', 'disabled', ''],
  ['invisible', '', 'visibility:hidden'],
  ['deaf to pointers', '', 'pointer-events:none'],
]) {
  test(`a target in sight that is ${state} is waited for with no scroll`, async ({ open, page, touch, expectLog }) => {
    await open(tall + element(`button#go ${attributes}`, `100 600 100 50 ${style}`), null, plain);
    await page.evaluate(() => {
      hear('go', 'click');
      addEventListener('scroll', () => log('scroll'));
      // The verb asks for the boxes of its target at each look, so the wait lasts for several looks on any machine.
      let looks = 0;
      $('go').getClientRects = function () {
        if (++looks === 12) {
          this.disabled = false;
          this.style.cssText += 'visibility:visible;pointer-events:auto';
        }
        return Element.prototype.getClientRects.call(this);
      };
    });
    await touch.tap('#go', { timeout: 60_000 });
    await expectLog('click at go');
  });
}

test('a target under a fixed bar is scrolled out from under it, once it is enabled', async ({
  open,
  page,
  touch,
  expectLog,
}) => {
  const bar = element('#bar', '0 590 400 110 position:fixed');
  await open(tall + element('button#go disabled', '100 600 100 50') + bar, () => hear('go', 'click'), plain);
  await page.evaluate(() => void setTimeout(() => ($('go').disabled = false), 500));
  await touch.tap('#go', { timeout: 60_000 });
  await expectLog('click at go');
});

const LINK = '<p style="width:200px;font:16px/3 monospace">Some words first <a id="go"><br>text</a></p>';
const REPORTER = '<script>onpointerdown = ({ target }) => top.log(target.id || target.localName)</script>';

for (const input of ['auto', 'events']) {
  test.describe(`with ${input} input`, () => {
    for (const style of ['border:20px solid;padding:30px', 'scale:0.5', 'rotate:90deg', 'zoom:0.7']) {
      test(`a tap reaches a link in an iframe with ${style}`, async ({ open, page, expectLog }) => {
        const others = { '/inner': LINK + REPORTER };
        await open(element('iframe#frame src="/inner"', `20 50 350 300 ${style}`), null, { ...plain, others });
        await createTouch(page, { input }).tap(page.frameLocator('#frame').locator('#go'));
        await expectLog('go');
      });
    }

    test('a tap reaches a link in an iframe in an iframe', async ({ open, page, expectLog }) => {
      const others = {
        '/middle': element('iframe#inner src="/inner"', '40 60 280 250 scale:0.8'),
        '/inner': LINK + REPORTER,
      };
      await open(element('iframe#middle src="/middle"', '20 150 350 400'), null, { ...plain, others });
      await createTouch(page, { input }).tap(page.frameLocator('#middle').frameLocator('#inner').locator('#go'));
      await expectLog('go');
    });

    test('a position counts from the box of a shape that has a thick stroke', async ({ open, page, expectLog }) => {
      const shape = '<rect id="go" x="100" y="100" width="100" height="100" stroke="red" stroke-width="60" />';
      await open(`<svg width="400" height="400" style="display:block">${shape}</svg>`, null, plain);
      await page.evaluate(() => addEventListener('pointerdown', ({ x, y }) => log([x, y])));
      await createTouch(page, { input }).tap('#go', { position: { x: 10, y: 20 } });
      await expectLog('110,120');
    });

    /** The page changes when the verb looks for the end of its drag, which is after it has checked the start. */
    async function changeBeforeLanding(open, page, change) {
      const html = element('#card', '0 0 200 200 touch-action:none') + element('#goal', '0 400 200 200');
      await open(html, null, plain);
      await page.evaluate(`{
        addEventListener('pointerdown', ({ target }) => log(target.id));
        $('goal').getClientRects = function () {
          delete this.getClientRects;
          (${change})();
          return this.getClientRects();
        };
      }`);
    }

    test('a verb rejects if its target is covered just before the finger lands', async ({ open, page, expectLog }) => {
      await changeBeforeLanding(open, page, () =>
        document.body.append(Object.assign($('card').cloneNode(), { id: 'cover' })),
      );
      const touch = createTouch(page, { input });
      await expect(touch.drag('#card', { to: '#goal' })).rejects.toThrow(
        /touch at \(100, 100\) missed div#card, and hit div#cover.*page changed.*Wait until/,
      );
      await touch.tap('#goal');
      await expectLog('cover', 'goal');
    });

    test('a verb accepts a target that was rendered anew in the same place', async ({ open, page, expectLog }) => {
      await changeBeforeLanding(open, page, () => $('card').replaceWith($('card').cloneNode()));
      await createTouch(page, { input }).drag('#card', { to: '#goal' });
      await expectLog('card');
    });
  });
}

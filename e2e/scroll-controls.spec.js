// `::scroll-button` and `::scroll-marker`, which only Chromium has.
import { expect, test, view } from './support/test.js';

const carousel = (direction = 'right') => `<style>
  #pager { display: flex; overflow: auto; height: 300px; scroll-snap-type: x mandatory; scroll-marker-group: after }
  #pager > div { flex: none; width: 400px; scroll-snap-align: start }
  #pager::scroll-button(${direction}) { content: '>'; position: absolute; left: 300px; top: 120px; width: 60px; height: 60px }
  #pager::scroll-marker-group { display: flex; height: 50px }
  #pager > div::scroll-marker { content: ''; width: 50px; height: 50px }
  </style>${view('#card', '0 0 400 400', '<div id="pager"><div id="first"></div><div id="second"></div></div>')}`;

const BUTTON = { x: 330, y: 150 };
const SECOND_MARKER = { x: 75, y: 325 };

const addTap = ([id, numberOfTapsRequired]) => void recognize(id, TapGestureRecognizer, id, { numberOfTapsRequired });

for (const [name, point, tap, direction] of [
  ['a button beats the tap of a card around it', BUTTON, ['card', 1]],
  ['a button with a logical direction does too', BUTTON, ['card', 1], 'inline-end'],
  ['a button beats the tap of its own scroller', BUTTON, ['pager', 1]],
  ['a button works under a double tap', BUTTON, ['card', 2]],
  ['a marker beats the tap of a card around it', SECOND_MARKER, ['card', 1]],
  ['a marker beats the tap of its own slide', SECOND_MARKER, ['second', 1]],
  ['a marker works under a double tap', SECOND_MARKER, ['card', 2]],
]) {
  test(name, async ({ open, page, touch, expectLog }) => {
    await open(carousel(direction), addTap, { argument: tap });
    await touch.tap(point);
    await expect.poll(() => page.evaluate(() => $('pager').scrollLeft)).toBe(400);
    await expectLog();
  });
}

test('a slide that has a marker still leaves its taps to the card', async ({ open, touch, expectLog }) => {
  await open(carousel(), addTap, { argument: ['card', 1] });
  await touch.tap({ x: 100, y: 150 });
  await expectLog('card: ended');
});

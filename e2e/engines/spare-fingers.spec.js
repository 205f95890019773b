// A pinch keeps the page from zooming with fingers that it has taken up.
import { expect, test, view } from '../support/test.js';

const THUMBS = [
  { x: 50, y: 550 },
  { x: 350, y: 550 },
];

for (const count of [1, 2]) {
  for (const wobbles of [false, true]) {
    const title = `two fingers pinch after ${count} that landed first have ${wobbles ? 'wobbled and ' : ''}lifted`;
    test(title, async ({ engine, open, page, touch, expectLog }) => {
      test.skip(
        engine === 'firefox' && !wobbles,
        'No script can stop a zoom there, after a lift with no move before it.',
      );
      await open(view('#photo', '0 0 400 600'), () => void recognize('photo', PinchGestureRecognizer, 'pinch'));
      const thumbs = [];
      for (const point of THUMBS.slice(0, count)) thumbs.push(await touch.down(point));
      const left = await touch.down({ x: 170, y: 300 });
      const right = await touch.down({ x: 230, y: 300 });
      if (wobbles) await thumbs[0].moveBy({ x: 1, y: 0 }, { duration: 16 });
      for (const thumb of thumbs) await thumb.up();
      await right.moveBy({ x: 60, y: 0 });
      await left.moveBy({ x: -60, y: 0 });
      await left.up();
      await right.up();
      await expectLog('pinch: began', 'pinch: ended');
      expect(await page.evaluate('visualViewport.scale')).toBe(1);
    });
  }
}

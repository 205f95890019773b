// The work of a hit test grows no faster than the page. It is counted in steps up the tree, and never timed.
import { expect, test } from './support/test.js';

for (const [place, style] of [
  ['in the page', ''],
  ['in a fixed panel', 'position:fixed;inset:0'],
]) {
  test(`ten times the rows that override pointInside take at most twelve times the steps, ${place}`, async ({
    open,
    page,
  }) => {
    const steps = [];
    for (const count of [50, 500]) {
      await open(`<div id="list" style="${style}">${'<div style="height:40px"></div>'.repeat(count)}</div>`);
      const outcome = await page.evaluate(() => {
        for (const row of $('list').children) View.for(row).pointInside = ({ y }) => y >= 0 && y < 40;
        const original = Object.getOwnPropertyDescriptor(Element.prototype, 'assignedSlot');
        let count = 0;
        Object.defineProperty(Element.prototype, 'assignedSlot', {
          get() {
            count++;
            return original.get.call(this);
          },
        });
        return { isFirstRow: win.hitTest({ x: 20, y: 20 }, null).element === $('list').firstChild, count };
      });
      expect(outcome.isFirstRow).toBe(true);
      steps.push(outcome.count);
    }
    expect(steps[1] / steps[0]).toBeLessThanOrEqual(12);
  });
}

// The verbs that scroll, as trusted input and as events in the page.
import { element, expect, list, test, UNATTACHED } from '../support/test.js';

test.use({ isTouchBare: true });

function makeVirtual() {
  const draw = () => {
    const first = Math.floor($('list').scrollTop / 50);
    const rows = Array.from({ length: 13 }, (_, index) => first + index).filter((index) => index < 60);
    for (const row of $('content').querySelectorAll('div')) if (!rows.includes(Number(row.textContent))) row.remove();
    for (const index of rows.filter((each) => !$(`row-${each}`))) {
      const style = `position:absolute;top:${index * 50}px;height:50px;width:400px`;
      $('content').insertAdjacentHTML('beforeend', `<div id="row-${index}" style="${style}">${index}</div>`);
    }
  };
  $('list').addEventListener('scroll', draw);
  $('list').addEventListener('click', () => log('click'));
  draw();
}

const SORTABLE = `<script src="/node_modules/sortablejs/Sortable.js"></script><div id="list" style="height:400px;overflow:auto">${Array.from(
  { length: 30 },
  (_, index) => `<div id="row-${index}" style="height:50px">${index}</div>`,
).join('')}</div>`;

const PLACES = {
  Playwright: ({ touch }, verb, ...parameters) => touch[verb](...parameters),
  'the page': ({ page }, ...call) =>
    page.evaluate(([verb, ...parameters]) => createSynthesizer(document)[verb](...parameters), call),
};

for (const [place, run] of Object.entries(PLACES)) {
  test(`from ${place}, scrollUntilVisible finds a row of a virtual list, and stops at its end`, async ({
    open,
    page,
    touch,
    expectLog,
  }) => {
    await open(list('#list'), makeVirtual, UNATTACHED);
    await run({ page, touch }, 'scrollUntilVisible', '#row-40', { within: '#list' });
    await expect(page.locator('#row-40')).toBeInViewport({ ratio: 0.5 });
    await expect(run({ page, touch }, 'scrollUntilVisible', '#row-99', { timeout: 100 })).rejects.toThrow(
      /is still not there with div#list scrolled down, at the end of its content/,
    );
    await run({ page, touch }, 'scrollUntilVisible', '#row-38', { direction: 'up' });
    await expect(page.locator('#row-38')).toBeInViewport({ ratio: 0.5 });
    await expectLog();
  });

  test(`from ${place}, scrollUntilVisible scrolls the page and then a strip, out from under a footer`, async ({
    open,
    page,
    touch,
  }) => {
    const strip = element('#strip', '0 620 400 60 overflow:auto', element('#far', '700 0 60 60'));
    const second = element('#low', '0 1200 400 60 overflow:auto', element('#farther', '700 0 60 60'));
    const footer = '<div style="position:fixed;bottom:0;width:100%;height:100px"></div>';
    await open(element('#paper', '0 0 400 3000') + strip + second + footer, null, UNATTACHED);
    for (const target of ['#strip', '#far', '#farther']) {
      await run({ page, touch }, 'scrollUntilVisible', target);
      const isReached = (each) => {
        const { x, y } = each.getBoundingClientRect();
        return each.contains(document.elementFromPoint(x + 30, y + 30));
      };
      expect(await page.locator(target).evaluate(isReached), target).toBe(true);
    }
  });

  test(`from ${place}, a row of SortableJS is dragged to one that is out of sight`, async ({ open, page, touch }) => {
    await open(SORTABLE, () => void new Sortable($('list'), { forceFallback: true }), UNATTACHED);
    await run({ page, touch }, 'drag', '#row-1', { to: '#row-16' });
    expect(await page.evaluate(() => [...$('list').children].indexOf($('row-1')))).toBe(16);
  });
}

// Runs the menu and the stack of screens, from the manual's own text.
import { loadRecipe, markupUnder } from '../../test/support/recipe.js';
import { rows } from '../support/scrolling.js';
import { element, expect, HOLDS, list, slowly, test } from '../support/test.js';

test.describe('a menu that a hold opens', HOLDS, () => {
  const MENU = 'Hold for a menu, and slide to an item';

  test.beforeEach(async ({ open, page }) => {
    await open(list('#list', element('a#row href="#" onclick="log(\'click\')"', '0 0 400 600')) + markupUnder(MENU));
    await loadRecipe(page, MENU);
    await page.evaluate(() => {
      globalThis.menu = document.querySelector('.menu');
      menu.addEventListener('close', () => log(`chose ${menu.returnValue || 'nothing'}`));
      holdForMenu($('row'), menu);
    });
  });

  const middleOf = (page, value) =>
    page.evaluate((name) => {
      const { x, y, width, height } = menu.querySelector(`[value=${name}]`).getBoundingClientRect();
      return { x: x + width / 2, y: y + height / 2 };
    }, value);

  test('gives the item that the same finger slides to, and nothing scrolls', async ({ page, hold, expectLog }) => {
    const finger = await hold({ x: 200, y: 100 }, '.menu[open]');
    for (const value of ['delete', 'share']) {
      await finger.moveTo(await middleOf(page, value), { duration: 100 });
      await expect
        .poll(() => page.evaluate(`[...menu.querySelectorAll('.active')].map(({ value }) => value)`))
        .toEqual([value]);
    }
    await finger.up();
    await expectLog('chose share');
    expect(await page.evaluate(`[$('list').scrollTop, menu.querySelector('.active')]`)).toEqual([0, null]);
  });

  test('stays open after a lift with no slide, for a tap on an item or beside it', async ({
    page,
    touch,
    hold,
    expectLog,
  }) => {
    await (await hold({ x: 10, y: 590 }, '.menu[open]')).up();
    await expectLog();
    const item = await middleOf(page, 'copy');
    expect(item.x).toBeGreaterThanOrEqual(100);
    await touch.tap(item);
    await expectLog('chose copy');
    await (await hold({ x: 200, y: 100 }, '.menu[open]')).up();
    await touch.tap({ x: 20, y: 500 });
    await expectLog('chose nothing');
    await (await hold({ x: 200, y: 100 }, '.menu[open]')).cancel();
    await expectLog('chose nothing');
  });

  test('is opened by a context menu’s event, and takes the focus', async ({ page, expectLog }) => {
    await page.evaluate(() => $('row').dispatchEvent(new MouseEvent('contextmenu', { clientX: 200, clientY: 100 })));
    await page.keyboard.press('Enter');
    await expectLog('chose copy');
  });
});

test.describe('a stack of screens', () => {
  const STACK = 'Swipe back through a stack of screens';
  const pages = rows(3, () => 'width:100%');
  const strip = (id) => `<div id="${id}" style="display:flex;height:100px;overflow:auto hidden">${pages}</div>`;
  const SCREEN = `<div id="row" style="height:100px"></div>${strip('pager')}${strip('carousel')}<div style="height:2000px"></div>`;
  const [ROW, PAGER, CAROUSEL, PAPER] = [50, 150, 250, 450];

  test.beforeEach(async ({ open, page }) => {
    const markup = markupUnder(STACK).replace('The first screen', '<button id="opener">Open</button>');
    await open(`${markup}<style>.stack { width: 400px; height: 600px }</style>`);
    await loadRecipe(page, STACK);
    await page.evaluate(() => {
      globalThis.stack = document.querySelector('.stack');
      globalThis.push = (id, innerHTML = '') =>
        pushScreen(stack, Object.assign(document.createElement('section'), { id, innerHTML }));
    });
  });

  /** Expects each screen above the first at rest, as `id at x`. */
  const expectScreens = (page, ...expected) =>
    expect
      .poll(() =>
        page.evaluate(
          `settled(() => [...stack.children].slice(1).map(({ id }) => id + ' at ' + Math.round(rectOf(id).x)))`,
        ),
      )
      .toEqual(expected);

  async function pushFullScreen(page) {
    await page.evaluate((markup) => {
      push('detail', markup);
      const logEnd = ({ state }) => state === 'ended' && log('row');
      View.for($('row')).addGestureRecognizer(new PanGestureRecognizer(logEnd, { axis: 'x' }));
      const contentOffset = { x: 400, y: 0 };
      new ScrollView($('pager'), { isPagingEnabled: true, contentOffset });
      new ScrollView($('carousel'), { contentOffset });
    }, SCREEN);
    await expectScreens(page, 'detail at 0');
  }

  for (const [name, y] of Object.entries({ 'a row’s pan': ROW, 'a pager': PAGER, 'a native scroll view': CAROUSEL })) {
    test(`goes back by a swipe from the edge, over ${name}`, async ({ page, touch, expectLog }) => {
      await pushFullScreen(page);
      await touch.drag({ x: 8, y }, slowly(100, 0));
      await expectScreens(page, 'detail at 0');
      expect(await page.evaluate(`[$('pager').scrollLeft, $('carousel').scrollLeft]`)).toEqual([400, 400]);
      await touch.drag({ x: 8, y }, slowly(260, 0));
      await expectScreens(page);
      await expectLog();
    });
  }

  test('leaves every other drag to what is in the screen', async ({ page, touch, expectLog }) => {
    await pushFullScreen(page);
    await touch.drag({ x: 60, y: ROW }, slowly(260, 0));
    await expectLog('row');
    await touch.drag({ x: 60, y: PAGER }, slowly(260, 0));
    await expect.poll(() => page.evaluate(`$('pager').scrollLeft`)).toBe(0);
    await touch.drag({ x: 8, y: PAPER }, slowly(0, -100));
    await expect.poll(() => page.evaluate(`$('detail').scrollTop`)).toBeGreaterThan(0);
    await expectScreens(page, 'detail at 0');
  });

  test('takes one screen for each flick, never the first, and gives the focus back', async ({ page, touch }) => {
    await page.evaluate(`$('opener').focus(), push('one'), void push('two')`);
    await expectScreens(page, 'one at 0', 'two at 0');
    for (const [focused, ...left] of [['one', 'one at 0'], ['opener'], ['opener']]) {
      await touch.swipe({ x: 8, y: PAPER }, 'right', { distance: 100 });
      await expectScreens(page, ...left);
      expect(await page.evaluate('document.activeElement.id')).toBe(focused);
    }
  });

  test('can be popped and pushed in the middle of a swipe or a slide', async ({ page, touch }) => {
    await page.evaluate(`void (globalThis.pop = push('one'))`);
    await expectScreens(page, 'one at 0');
    const finger = await touch.down({ x: 8, y: PAPER });
    await finger.moveBy({ x: 100, y: 0 }, { duration: 100 });
    await page.evaluate(`pop(), pop(), void (globalThis.pop = push('two'))`);
    await finger.up();
    await expectScreens(page, 'two at 0');
    await page.evaluate(`push('three')(), pop()`);
    await expectScreens(page);
    expect(await page.evaluate('stack.firstElementChild.inert')).toBe(false);
  });
});

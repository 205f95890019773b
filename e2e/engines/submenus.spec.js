// Taps in the slop of a submenu that is nested only by the `source` given to `showPopover`.
import { element, test, UNATTACHED } from '../support/test.js';

const menus =
  element('#menu popover', '0 0 180 300 margin:0', element('button#opener', '10 10 100 40')) +
  element(
    '#sub popover',
    '200 0 190 300 margin:0;overflow:visible',
    element('button#star data-view data-hit-slop="40"', '70 260 30 30'),
  );

function openMenus() {
  $('menu').showPopover();
  $('sub').showPopover({ source: $('opener') });
  hear('star', 'click');
}

const logOpenMenus = () => document.querySelectorAll(':popover-open').forEach(({ id }) => log(id));

test.beforeEach(({ engine }) => test.skip(engine === 'webkit', 'This WebKit does not tell of a popover’s source.'));

for (const [name, point] of [
  ['inside', { x: 288, y: 235 }],
  ['beyond', { x: 288, y: 325 }],
]) {
  test(`a tap in the slop ${name} the submenu leaves both menus open`, async ({ open, page, touch, expectLog }) => {
    await open(menus, openMenus);
    await touch.tap(point);
    await expectLog('click at star');
    await page.evaluate(logOpenMenus);
    await expectLog('menu', 'sub');
  });
}

test('so does one inside a submenu that opened before attach', async ({ open, page, touch, expectLog }) => {
  await open(menus, openMenus, UNATTACHED);
  await page.evaluate(() => (attach(), twoFrames()));
  await touch.tap({ x: 288, y: 235 });
  await expectLog('click at star');
  await page.evaluate(logOpenMenus);
  await expectLog('menu', 'sub');
});

test('a tap in the slop of an item of the menu closes only the submenu', async ({ open, page, touch, expectLog }) => {
  await open(menus, openMenus);
  await page.evaluate(() => {
    $('menu').insertAdjacentHTML('beforeend', '<button id="item" style="position:absolute;inset:150px 60px 120px">');
    viewOf('item').hitSlop = 40;
    hear('item', 'click');
  });
  await touch.tap({ x: 90, y: 215 });
  await expectLog('click at item');
  await page.evaluate(logOpenMenus);
  await expectLog('menu');
});

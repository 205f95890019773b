// The room around a `ScrollView`'s content, with real layout.
import { atRest, pager, port, positioned, rows } from '../support/scrolling.js';
import { expect, test } from '../support/test.js';

/** The list's size and the length of its content, and where the first row starts. */
const layoutOf = (page) =>
  page.evaluate(
    `settled(() => [$('list').offsetWidth, $('list').offsetHeight, $('list').scrollHeight, rectOf('r0').y])`,
  );

for (const [name, html] of Object.entries({
  'rows in flow': port(rows(30)),
  'a scroller whose size leaves its padding out': port(rows(30), 'box-sizing:content-box;padding:0 10px;width:380px'),
  'a grid': port(rows(30), 'display:grid'),
  'positioned rows': port(positioned),
  'rows that snap': port(
    rows(30, () => 'scroll-snap-align:start'),
    'scroll-snap-type:y proximity',
  ),
})) {
  test(`an inset is room at both ends of ${name}, for a wheel too, until dispose`, async ({ open, page }) => {
    await open(html);
    const before = await page.content();
    await page.evaluate(() => drive({ contentInset: { top: 60, bottom: 80 } }));
    const look = async (id) => [(await atRest(page)).y, await page.evaluate((row) => rectOf(row).y, id)];
    expect(await look('r0')).toEqual([-60, 60]);
    expect(await page.evaluate('[rectOf("list").width, rectOf("list").height, scrollView.contentSize.height]')).toEqual(
      [400, 600, 3000],
    );

    await page.evaluate(() => (scrollView.contentOffset = { x: 0, y: 9999 }));
    expect(await look('r29')).toEqual([2480, 420]);
    await page.evaluate(() => (scrollView.contentOffset = { x: 0, y: 40 }));
    await page.mouse.move(200, 300);
    await page.mouse.wheel(0, -300);
    await expect.poll(() => look('r0')).toEqual([-60, 60]);

    await page.evaluate('scrollView.dispose()');
    expect([await page.content(), await page.evaluate('rectOf("r0").y')]).toEqual([before, 0]);
  });
}

test('a new inset leaves scrolled content where it is, and starts on the right from right to left', async ({
  open,
  page,
}) => {
  await open(pager(30, { style: 'direction:rtl', page: 'width:100px' }), () => drive({ contentInset: { right: 30 } }));
  const look = () => page.evaluate('[scrollView.contentOffset.x, rectOf("r0").right]');
  expect(await look()).toEqual([30, 370]);
  await page.evaluate(
    () => Object.assign(scrollView, { contentOffset: { x: -200, y: 0 }, contentInset: { right: 90 } }) && 0,
  );
  expect(await look()).toEqual([-200, 600]);
});

test('the document takes an inset, and its fixed bar stays', async ({ open, page }) => {
  await open(`${rows(30)}<nav id="bar" style="position:fixed;top:0;height:50px"></nav>`, () =>
    drive({ contentInset: { top: 50 } }),
  );
  expect(await page.evaluate('[scrollView.contentOffset.y, rectOf("r0").y, rectOf("bar").y]')).toEqual([-50, 50, 0]);
});

for (const [name, html, layout] of [
  ['its own padding', port(rows(30), 'padding:20px'), [400, 600, 3180, 80]],
  ['a size that leaves its padding out', port(rows(30), 'box-sizing:content-box;padding:10px'), [420, 620, 3160, 70]],
  ['positioned rows', port(positioned), [400, 600, 3140, 60]],
]) {
  test(`a list with ${name} can get its inset before it is in the page`, async ({ open, page }) => {
    await open(html, () => {
      const list = $('list');
      const parent = list.parentElement;
      list.remove();
      globalThis.scrollView = new ScrollView(list, { contentInset: { top: 60, bottom: 80 } });
      parent.append(list);
    });
    expect(await layoutOf(page)).toEqual(layout);
  });
}

test('a list with an inset still follows its parent’s size and its own, and raises no error', async ({
  open,
  page,
  expectLog,
}) => {
  const list = port(rows(30), 'box-sizing:content-box;padding:10px;width:calc(100% - 20px)');
  await open(`<div id="outer" style="width:400px">${list}</div>`, () => {
    addEventListener('error', ({ message }) => log(message));
    drive({ contentInset: { top: 60 } });
  });
  await page.evaluate(() => void ($('outer').style.width = '300px'));
  expect(await layoutOf(page)).toEqual([300, 620, 3080, 70]);
  await page.evaluate(() => void ($('list').style.height = '280px'));
  expect(await layoutOf(page)).toEqual([300, 300, 3080, 70]);
  await page.evaluate('scrollView.dispose()');
  expect(await layoutOf(page)).toEqual([300, 300, 3020, 10]);
  await expectLog();
});

for (const style of ['transition:all 5s', 'padding:var(--gap,0px) 0', 'transition:all var(--time,5s)']) {
  test(`an inset changes at once on a list with ${style}, which dispose leaves as it was`, async ({ open, page }) => {
    await open(port(rows(30), style));
    const before = await page.content();
    await page.evaluate(() => drive({ contentInset: { top: 60, bottom: 80 } }));
    expect(await page.evaluate('rectOf("r0").y')).toBe(60);
    expect(await page.evaluate('((scrollView.contentInset = { top: 30 }), rectOf("r0").y)')).toBe(30);
    await page.evaluate('scrollView.dispose()');
    expect([await page.content(), await page.evaluate('rectOf("r0").y')]).toEqual([before, 0]);
  });
}

test('the room follows rows that overflow a body of 100%, as they come and go', async ({ open, page }) => {
  await open(`<style>html, body, #app { height: 100% }</style><div id="app">${rows(30)}</div>`, () =>
    drive({ contentInset: { top: 50, bottom: 80 } }),
  );
  const roomAfter = (change) =>
    page.evaluate(`(async () => {
      ${change};
      await frame();
      scrollTo(0, 99999);
      return Math.round(innerHeight - $('app').lastChild.getBoundingClientRect().bottom);
    })()`);
  expect(await roomAfter(`$('app').append(block('height:1000px'))`)).toBe(80);
  expect(await roomAfter(`$('app').replaceChildren(block('height:900px'))`)).toBe(80);
});

test('a sticky header stops below the inset, and a fixed bar in a page stays put', async ({ open, page }) => {
  const header = '<div id="header" style="position:sticky;top:0;height:30px"></div>';
  await open(port(header + rows(30)), () => drive({ contentInset: { top: 56 }, contentOffset: { x: 0, y: 900 } }));
  expect(await page.evaluate('rectOf("header").y')).toBe(56);
  await open(pager(3).replace('Row 0', '<nav id="bar" style="position:fixed;top:0;height:9px"></nav>'), () =>
    drive({ isPagingEnabled: true, contentInset: { top: 56 } }),
  );
  expect(await page.evaluate('[rectOf("r0").y, rectOf("r0").height, rectOf("bar").y]')).toEqual([56, 600, 0]);
});

test('moving a positioned row restyles no other, and one whose style is replaced keeps its room', async ({
  open,
  page,
}) => {
  await open(port(positioned), () => drive({ contentInset: { top: 60, bottom: 80 } }));
  const seen = await page.evaluate(async () => {
    const restyled = new Set();
    const observer = new MutationObserver((records) => records.forEach(({ target }) => restyled.add(target.id)));
    for (const row of $('list').children) observer.observe(row, { attributes: true });
    $('r3').style.top = '3500px';
    await frame();
    const afterMove = [[...restyled], $('list').scrollHeight];
    $('r3').style.cssText = 'position:absolute;top:300px;width:100%;height:100px';
    await frame();
    return [...afterMove, rectOf('r3').y, $('list').scrollHeight];
  });
  expect(seen).toEqual([['r3'], 3740, 360, 3140]);
});

test('a view that is removed leaves no style sheet, and has its room again when it is put back', async ({
  open,
  page,
}) => {
  await open(port(positioned), () => drive({ contentInset: { bottom: 80 } }));
  const sheetsAfter = (change) => page.evaluate(`${change}, settled(() => document.adoptedStyleSheets.length, 3)`);
  expect([await sheetsAfter('0'), await sheetsAfter('scrollView.element.remove()')]).toEqual([1, 0]);
  await sheetsAfter('document.body.append(scrollView.element)');
  expect(await page.evaluate('$("list").scrollHeight')).toBe(3080);
});

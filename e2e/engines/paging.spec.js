// A `ScrollView` that pages, with real layout.
import { atRest, pager, port, rows } from '../support/scrolling.js';
import { expect, MIDDLE, slowly, test } from '../support/test.js';

for (const [name, html, axis, sign] of [
  ['sideways', pager(6), 'x', 1],
  ['from right to left', pager(6, { style: 'direction:rtl' }), 'x', -1],
  [
    'downwards',
    port(
      rows(6, () => 'height:400px'),
      'height:400px',
    ),
    'y',
    1,
  ],
]) {
  test(`a pager turns ${name}: one page for a flick, and to the nearest for a drag`, async ({ open, page, touch }) => {
    await open(html, () => drive({ scrolling: 'native', isPagingEnabled: true }));
    const from = { x: 200, y: 200, [axis]: 200 + 150 * sign };
    const by = (length) => ({ x: 0, y: 0, [axis]: -sign * length });
    const pages = [];
    for (const options of [
      { by: by(300), duration: 100 },
      { by: by(150), holdAfter: 150 },
      { by: by(260), holdAfter: 150 },
    ]) {
      await touch.drag(from, options);
      pages.push((sign * (await atRest(page))[axis]) / 400);
    }
    expect(pages).toEqual([1, 1, 2]);
  });
}

test('a pager keeps its page through a resize, at rest and on the way', async ({ open, page, touch }) => {
  await open(pager(6), () => drive({ isPagingEnabled: true, contentOffset: { x: 2000, y: 0 } }));
  for (const width of [250, 400]) {
    await page.evaluate((pixels) => void ($('list').style.width = `${pixels}px`), width);
    expect((await atRest(page)).x).toBe(5 * width);
  }
  await page.evaluate(() => void inGlide(() => ($('list').style.width = '300px')));
  await touch.drag({ x: 50, y: 300 }, slowly(260, 0));
  expect((await atRest(page)).x).toBe(4 * 300);
});

test('a page turn stays with its page when one is prepended', async ({ open, page, touch }) => {
  await open(
    pager(6),
    () => (drive({ isPagingEnabled: true }), void inGlide(() => $('list').prepend(block('width:100%')))),
  );
  await touch.drag({ x: 340, y: 300 }, slowly(-260, 0));
  await atRest(page);
  expect(await page.evaluate('rectOf("r1").x')).toBe(0);
});

test('a pager that is resized before its first frame keeps its page', async ({ open, page }) => {
  await open(pager(6), () => {
    drive({ isPagingEnabled: true, contentOffset: { x: 800, y: 0 } });
    $('list').style.width = '300px';
  });
  expect((await atRest(page)).x).toBe(600);
});

for (const [name, change, offset] of [
  [
    'is resized during an animation',
    async () => {
      scrollView.setContentOffset({ x: 1600, y: 0 }, { animated: true });
      await frame();
      $('list').style.width = '300px';
    },
    1200,
  ],
  [
    'is resized, and sent to a page at once',
    () => {
      $('list').style.width = '300px';
      scrollView.contentOffset = { x: 1200, y: 0 };
    },
    1200,
  ],
  [
    'is shown at a new size, and scrolled to a page at once',
    async () => {
      $('list').style.display = 'none';
      await atRest();
      Object.assign($('list').style, { display: 'flex', width: '300px' });
      $('r1').scrollIntoView({ inline: 'start' });
    },
    300,
  ],
  [
    'is resized on a last page that is short',
    () => {
      $('r5').style.width = '30%';
      scrollView.contentOffset = { x: 9999, y: 0 };
      $('list').style.width = '300px';
    },
    4 * 300 + 90,
  ],
]) {
  test(`a pager on its third page that ${name} rests at ${offset}`, async ({ open, page }) => {
    await open(pager(6), () => drive({ isPagingEnabled: true, contentOffset: { x: 800, y: 0 } }));
    await atRest(page);
    await page.evaluate(change);
    expect((await atRest(page)).x).toBe(offset);
  });
}

test('a pager that is hidden in the middle of a turn comes back on a page', async ({ open, page, touch }) => {
  await open(
    pager(6),
    () => (drive({ isPagingEnabled: true }), void inGlide(() => ($('list').style.display = 'none'))),
  );
  await touch.drag({ x: 340, y: 300 }, slowly(-260, 0));
  await atRest(page);
  await page.evaluate(() => void ($('list').style.display = 'flex'));
  expect((await atRest(page)).x).toBe(400);
});

test.describe('on virtual time', () => {
  test.use({ time: 'virtual' });

  test('pages whose width has a fraction stay in line, however far on', async ({ open, page, touch }) => {
    await open(pager(40, { style: 'width:333.4px' }), () =>
      drive({ isPagingEnabled: true, contentOffset: { x: 30 * 333.4, y: 0 } }),
    );
    const gapBeforePage = async () => Math.abs(await page.evaluate('atRest().then(() => rectOf("r31").x)'));
    await touch.drag({ x: 300, y: 300 }, slowly(-250, 0));
    expect(await gapBeforePage()).toBeLessThan(1);
    await page.evaluate(() => void ($('list').style.width = '300.45px'));
    expect(await gapBeforePage()).toBeLessThan(1);
  });

  test('a pager that is resized under a resting finger keeps its page in sight', async ({ open, page, touch }) => {
    await open(pager(6), () => drive({ isPagingEnabled: true, contentOffset: { x: 1200, y: 0 } }));
    const finger = await touch.down(MIDDLE);
    await finger.moveBy({ x: -50, y: 0 }, { duration: 100 });
    const place = () => page.evaluate('atRest().then(() => Math.round(rectOf("r3").x))');
    const before = await place();
    await page.evaluate(() => void ($('list').style.width = '300px'));
    expect(await place()).toBe(before);
    await finger.up();
  });
});

test('a wheel takes a pager on to a page, and the delegate hears it come to rest', async ({
  open,
  page,
  expectLog,
}) => {
  await open(pager(6), () =>
    drive({ isPagingEnabled: true, delegate: { scrollViewDidEndDecelerating: (view) => log(view.contentOffset.x) } }),
  );
  await page.mouse.move(200, 300);
  await page.mouse.wheel(120, 0);
  await expectLog('400');
});

test('an arrow key turns a pager that has been clicked', async ({ open, page, expectLog }) => {
  await open(pager(6), () =>
    drive({ isPagingEnabled: true, delegate: { scrollViewDidEndDecelerating: (view) => log(view.contentOffset.x) } }),
  );
  await page.mouse.click(200, 300);
  await page.keyboard.press('ArrowRight');
  await expectLog('400');
});

test('a pager settles on the page that takes the focus, and lets a script scroll anywhere', async ({ open, page }) => {
  await open(pager(6).replace('Row 2', '<input id="field" style="width:40px">'), () => {
    drive({ isPagingEnabled: true });
    $('field').focus();
  });
  await expect.poll(() => atRest(page)).toEqual({ x: 800, y: 0 });
  await page.evaluate(() => void ($('list').scrollLeft = 900));
  expect(await page.evaluate('settled(() => scrollView.contentOffset.x, 20)')).toBe(900);
});

for (const [means, turn] of [
  ['setContentOffset', () => scrollView.setContentOffset({ x: 400, y: 0 }, { animated: true })],
  ['scrollBy', () => $('list').scrollBy(400, 0)],
]) {
  test(`a button that takes the focus and turns the page by ${means} does not pull it back`, async ({ open, page }) => {
    await open(pager(6).replace('Row 0', '<button id="next">Next</button>'), () => drive({ isPagingEnabled: true }));
    await page.evaluate(`$('next').focus(), (${turn})(), 0`);
    expect(await page.evaluate('settled(() => scrollView.contentOffset.x, 20)')).toBe(400);
  });
}

// `ScrollView` with real layout and trusted input.
import { setTimeout as sleep } from 'node:timers/promises';
import { atRest } from '../support/scrolling.js';
import { element, expect, list, MIDDLE, slowly, test, view } from '../support/test.js';

const rows = element('#list', '0 0 400 600 overflow-y:auto', '<p style="height:100px;margin:0"></p>'.repeat(30));
const pager = (head, style = '') =>
  element(
    head,
    '0 200 400 200 overflow-x:auto;display:flex;scroll-snap-type:x mandatory',
    `<div style="flex:none;width:400px;scroll-snap-align:start;${style}"></div>`.repeat(6),
  );

test('the delegate hears a native flick to its end, and a pan runs beside it', async ({
  open,
  page,
  touch,
  expectLog,
}) => {
  await open(view('#page', '0 0 400 600', list('#list')), () => {
    const delegate = {
      scrollViewWillBeginDragging: () => log('begin'),
      scrollViewDidEndDragging: (_, willDecelerate) => log(`end ${willDecelerate}`),
      scrollViewDidEndDecelerating: ({ contentOffset }) => log(`rest ${contentOffset.y > 170}`),
    };
    globalThis.scrollView = new ScrollView($('list'), { delegate });
    recognize('page', PanGestureRecognizer, 'pan', { delegate: { shouldRecognizeSimultaneously: () => true } });
  });
  await touch.swipe(MIDDLE, 'up');
  await atRest(page);
  await expectLog('pan: began', 'begin', 'end true', 'pan: ended', 'rest true');
});

for (const [end, offset, sign] of [
  ['top', 0, 1],
  ['bottom', 2400, -1],
]) {
  test(`driven rows stretch past the ${end}, and leave nothing behind`, async ({ open, page, touch }) => {
    await open(rows, () => drive());
    await page.evaluate((y) => (scrollView.contentOffset = { x: 0, y }), offset);
    const html = await page.content();
    const shift = () => page.evaluate((y) => $('list').children[y / 100 + 2].getBoundingClientRect().y - 200, offset);
    const finger = await touch.down(MIDDLE);
    await finger.moveBy({ x: 0, y: 210 * sign }, { duration: 150 });
    await expect.poll(shift).toBeCloseTo(93 * sign, 0);
    await touch.wait(150);
    await finger.up();
    expect([await atRest(page), await shift()]).toEqual([{ x: 0, y: offset }, 0]);
    expect([await page.content(), await page.evaluate('document.getAnimations().length')]).toEqual([html, 0]);
  });
}

test('the document can be driven, and a wheel still scrolls it', async ({ open, page, touch }) => {
  await open('<div style="height:3000px"></div>', () => drive());
  await touch.drag(MIDDLE, slowly(0, -110));
  expect((await atRest(page)).y).toBe(100);
  await page.mouse.move(200, 300);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate('scrollView.contentOffset.y')).toBe(200);
});

test('a driven list at its end leaves the drag to the page around it', async ({ open, page, touch }) => {
  await open(`<div style="height:3000px"></div>${rows}`, () => drive());
  await page.evaluate(() => (scrollView.contentOffset = { x: 0, y: 2400 }));
  await touch.drag(MIDDLE, slowly(0, -100));
  expect([await atRest(page), await page.evaluate('scrollY > 50')]).toEqual([{ x: 0, y: 2400 }, true]);
});

test('a mouse drags a list of links, selecting and following nothing', async ({ open, page }) => {
  await open(rows.replaceAll('</p>', '<a href="#next">Some words to select</a></p>'), () => {
    globalThis.scrollView = new ScrollView($('list'));
    scrollView.panGestureRecognizer.allowedTouchTypes = ['touch', 'mouse'];
  });
  await page.mouse.move(20, 308);
  await page.mouse.down();
  await page.mouse.move(20, 198, { steps: 22 });
  await sleep(150);
  await page.mouse.up();
  expect([(await atRest(page)).y, await page.evaluate('location.hash + getSelection()')]).toEqual([100, '']);
});

test('a drag dismisses the keyboard', async ({ open, touch, expectLog }) => {
  const content = '<input id="field"><p style="height:3000px"></p>';
  await open(element('#list', '0 0 400 600 overflow-y:auto', content), () => {
    drive({ scrolling: 'native', keyboardDismissMode: 'onDrag' });
    $('field').focus();
    hear('field', 'blur');
  });
  await touch.drag(MIDDLE, slowly(0, -100));
  await expectLog('blur at field');
});

for (const [way, y] of [
  ['pull', 200],
  ['scroll', -200],
]) {
  test(`a drag in a modal dialog does not ${way} the page behind it`, async ({ open, page, touch }) => {
    await open('<div style="height:3000px"></div><dialog id="form" style="width:300px;height:500px"></dialog>', () => {
      drive({ delegate: { scrollViewWillBeginDragging: () => log('dragged') } });
      $('form').showModal();
    });
    await touch.drag(MIDDLE, slowly(0, y));
    expect([(await atRest(page)).y, await page.evaluate('take()')]).toEqual([0, []]);
  });
}

test.describe('at an exact speed', () => {
  // Firefox stamps a touch with the moment at which it arrives, so a busy machine changes the speed of a flick.
  test.use({ time: ({ engine }, use) => use(engine === 'firefox' ? 'virtual' : 'real') });

  for (const [direction, way, sign] of [
    ['ltr', 'left', 1],
    ['rtl', 'right', -1],
  ]) {
    test(`a driven pager snaps, from ${direction}, and gets its snapping back`, async ({ open, page, touch }) => {
      await open(pager(`#list dir="${direction}"`), () => drive());
      await touch.drag(MIDDLE, slowly(-100 * sign, 0));
      expect((await atRest(page)).x).toBeCloseTo(0);
      await touch.swipe(MIDDLE, way, { velocity: 6000 });
      expect((await atRest(page)).x).toBe(800 * sign);
      await page.evaluate(() => settled(() => $('list').scrollLeft));
      expect(await page.evaluate('[$("list").scrollLeft, getComputedStyle($("list")).scrollSnapType]')).toEqual([
        800 * sign,
        'x mandatory',
      ]);
      expect(await page.content()).not.toContain('important');
    });
  }

  test('scroll-snap-stop holds a driven flick at the next page', async ({ open, page, touch }) => {
    await open(pager('#list', 'scroll-snap-stop:always'), () => drive());
    await touch.swipe(MIDDLE, 'left', { velocity: 3000 });
    expect((await atRest(page)).x).toBe(400);
  });
});

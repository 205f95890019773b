// Driven scrolling on a page that changes under it.
import { bundle } from '../../scripts/bundle.js';
import { atRest, pager, port, rows, snappingPager } from '../support/scrolling.js';
import { element, expect, frames, list, MIDDLE, NO_ZOOM, slowly, test } from '../support/test.js';

const flickUp = (touch) => touch.swipe({ x: 200, y: 500 }, 'up', { velocity: 1500 });

/** Opens a long list in its middle, and has `change` run in its next glide. */
const openInGlide = (open, change, html = port(rows(80), 'overflow-anchor:none')) =>
  open(html, `drive({ contentOffset: { x: 0, y: 2000 } }), void inGlide(${change})`);

test.describe('a glide lands on the same row when', () => {
  for (const [name, shift, change] of [
    [
      'a prepend is corrected through scrollTop',
      300,
      () => {
        $('list').prepend(block('height:300px'));
        $('list').scrollTop += 300;
      },
    ],
    [
      'a prepend is corrected through contentOffset',
      300,
      () => {
        $('list').prepend(block('height:300px'));
        scrollView.contentOffset = { x: 0, y: scrollView.contentOffset.y + 300 };
      },
    ],
    [
      'rows are recycled',
      -500,
      () => {
        $('list').append(...[...$('list').children].slice(0, 5));
        $('list').scrollBy(0, -500);
      },
    ],
    [
      'every row is made anew',
      -500,
      () => {
        const { scrollTop, innerHTML } = $('list');
        $('list').innerHTML = innerHTML;
        $('list').scrollTop = scrollTop - 500;
      },
    ],
    [
      'the correction comes a frame late',
      300,
      async () => {
        $('r0').style.height = '400px';
        await frame();
        setTimeout(() => ($('list').scrollTop += 300));
      },
    ],
    [
      'the correction comes a frame early',
      300,
      async () => {
        $('list').scrollTop += 300;
        await frame();
        $('r0').style.height = '400px';
      },
    ],
    ['rows are appended', 0, () => $('list').append(block('height:300px'))],
    ['a button elsewhere is clicked', 0, () => document.body.click()],
  ]) {
    test(name, async ({ open, page, touch, expectLog }) => {
      await openInGlide(open, change);
      await flickUp(touch);
      const { y } = await atRest(page);
      await expectLog();
      expect(Math.abs(y - shift - (await page.evaluate('target.y')))).toBeLessThan(2);
    });
  }
});

test.describe('a glide gives way to', () => {
  for (const [name, scroll] of Object.entries({
    scrollTop: () => ($('list').scrollTop = 700),
    'scrollTop, with rows appended in the same breath': () => {
      $('list').append(block('height:300px'));
      $('list').scrollTop = 700;
    },
    'a smooth scrollTo': () => $('list').scrollTo({ top: 700, behavior: 'smooth' }),
    'a button’s smooth scrollIntoView': () => {
      $('go').onclick = () => $('r7').scrollIntoView({ behavior: 'smooth' });
      $('go').click();
    },
    'scrollIntoView under scroll-behavior: smooth': () => $('r7').scrollIntoView(),
  })) {
    test(name, async ({ open, page, touch, expectLog }) => {
      const style = name.includes('scroll-behavior') ? 'scroll-behavior:smooth' : '';
      await openInGlide(open, scroll, `${port(rows(80), style)}<button id="go">Go</button>`);
      await flickUp(touch);
      await expect.poll(async () => (await atRest(page)).y).toBe(700);
      await expectLog();
      expect(await page.evaluate('Object.getOwnPropertyNames($("list"))')).toEqual([]);
    });
  }
});

test('history that arrives while a chat bounces at its top is loaded once, and nothing jumps', async ({
  open,
  page,
  touch,
  expectLog,
}) => {
  await open(port(rows(20), 'overflow-anchor:none'), () => {
    let isLoading = false;
    const load = async () => {
      const before = rectOf('r0').y;
      $('list').prepend(block('height:9000px'));
      $('list').scrollTop += 9000;
      await Promise.resolve();
      log(`loaded, and jumped by ${Math.round(Math.abs(rectOf('r0').y - before) / 3)}`);
      isLoading = false;
    };
    const scrollViewDidScroll = ({ contentOffset }) => {
      if (contentOffset.y > -5 || isLoading) return;
      isLoading = true;
      setTimeout(load);
    };
    drive({ contentOffset: { x: 0, y: 300 }, delegate: { scrollViewDidScroll } });
  });
  await touch.swipe({ x: 200, y: 200 }, 'down', { velocity: 2000 });
  expect((await atRest(page)).y).toBeLessThan(9000);
  await expectLog('loaded, and jumped by 0');
});

test('a list that is hidden in mid-glide comes back where it was', async ({ open, page, touch, expectLog }) => {
  await openInGlide(open, async () => {
    const { scrollTop } = $('list');
    $('list').hidden = true;
    for (let count = 0; count < 4; count++) await frame();
    $('list').hidden = false;
    log($('list').scrollTop - scrollTop);
  });
  await flickUp(touch);
  await expectLog('0');
  expect((await atRest(page)).y).toBeGreaterThan(2100);
});

test('a flick gives the page one scrollend, at rest', async ({ open, page, touch, engine, expectLog }) => {
  test.skip(engine === 'webkit', 'This WebKit has no scrollend.');
  await open(port(rows(80)), () => {
    drive();
    $('list').addEventListener('scrollend', () => log(`decelerating ${scrollView.isDecelerating}`));
  });
  await flickUp(touch);
  await atRest(page);
  await expectLog('decelerating false');
});

test.describe('a snap lands on the slide that it was bound for when', () => {
  for (const [name, change] of Object.entries({
    'a slide is prepended': () => $('list').prepend(block('width:100%;scroll-snap-align:start')),
    'a prepended slide is corrected for': () => {
      $('list').prepend(block('width:100%;scroll-snap-align:start'));
      $('list').scrollLeft += 400;
    },
    'the pager narrows': () => ($('list').style.width = '250px'),
    'the slides before it go': () => ['r0', 'r1', 'r2'].forEach((id) => $(id).remove()),
  })) {
    test(name, async ({ open, page, touch, expectLog }) => {
      await open(snappingPager(8), `drive({ contentOffset: { x: 1600, y: 0 } }), void inGlide(${change})`);
      await touch.drag({ x: 340, y: 300 }, slowly(-260, 0));
      await atRest(page);
      await expectLog();
      expect(await page.evaluate('rectOf("r5").x')).toBeCloseTo(0, 0);
    });
  }
});

test('a snap whose slide is removed finds another', async ({ open, page, touch }) => {
  await open(snappingPager(8), () => (drive(), void inGlide(() => $('r1').remove())));
  await touch.drag({ x: 340, y: 300 }, slowly(-260, 0));
  expect((await atRest(page)).x).toBe(400);
});

// Speeds must be exact for these.
test.describe('snapping', () => {
  test.use({ time: 'virtual' });

  const play = (page, script) => page.evaluate(`(${script})(phone.touch)`);

  test('takes half a second after a gentle flick, and then lets a tap through', async ({ open, page, expectLog }) => {
    await open(snappingPager(6), () => (drive(), hear('r1', 'click')));
    await play(page, async (touch) => {
      await touch.swipe({ x: 300, y: 300 }, 'left', { velocity: 350, distance: 40 });
      await touch.wait(520);
      log(`${scrollView.contentOffset.x} ${scrollView.isDecelerating}`);
      await touch.tap('#r1');
    });
    await expectLog('400 false', 'click at r1');
  });

  for (const stop of ['normal', 'always']) {
    test(`turns three pages for three quick flicks, with scroll-snap-stop: ${stop}`, async ({ open, page }) => {
      await open(snappingPager(6, `scroll-snap-stop:${stop}`), () => drive());
      await play(page, async (touch) => {
        for (let count = 0; count < 3; count++) {
          await touch.swipe({ x: 300, y: 300 }, 'left', { velocity: 700, distance: 70 });
          await touch.wait(40);
        }
        await touch.wait(2000);
      });
      expect((await atRest(page)).x).toBe(1200);
    });
  }

  test('heeds scroll-padding in calc()', async ({ open, page }) => {
    const style = 'scroll-snap-type:x mandatory;scroll-padding-left:calc(10% + 20px)';
    await open(
      pager(6, { style, page: 'width:300px;scroll-snap-align:start' }),
      () => (drive(), void inGlide(() => {})),
    );
    await play(page, (touch) => touch.drag({ x: 340, y: 300 }, { by: { x: -200, y: 0 }, holdAfter: 150 }));
    expect(await page.evaluate('target.x')).toBe(240);
  });

  for (const [name, setUp] of Object.entries({
    'a hold and drag': () => void recognize('list', LongPressGestureRecognizer, 'press'),
    'a driven drag, its pull and its lift': () => drive(),
  })) {
    test(`${name} measures no more in 6,000 rows than in 3,000`, async ({ open, page }) => {
      const counts = [];
      for (const count of [3000, 6000]) {
        await open(
          port(
            rows(count, () => 'scroll-snap-align:start'),
            'scroll-snap-type:y proximity',
          ),
          setUp,
        );
        counts.push(
          await play(page, async (touch) => {
            $('list').scrollTop = 200;
            const finger = await touch.down({ x: 200, y: 100 });
            await touch.wait(600);
            let reads = 0;
            for (const [owner, method] of [
              [Element.prototype, 'getBoundingClientRect'],
              [window, 'getComputedStyle'],
            ]) {
              const read = owner[method];
              owner[method] = function (...parameters) {
                reads++;
                return read.apply(this, parameters);
              };
            }
            for (const y of [400, -350]) await finger.moveBy({ x: 0, y }, { duration: 160 });
            await finger.up();
            await touch.wait(2000);
            return reads;
          }),
        );
      }
      expect(counts[1]).toBe(counts[0]);
    });
  }
});

test('a native pager that is let go between slides reports where it rests', async ({
  open,
  touch,
  expectLog,
  engine,
}) => {
  test.skip(engine === 'webkit', 'The model of Safari does not animate a snap.');
  await open(snappingPager(6), () => {
    const delegate = {
      scrollViewDidEndDragging: (_, willDecelerate) => log(`end ${willDecelerate}`),
      scrollViewDidEndDecelerating: ({ contentOffset }) => log(`rest at ${Math.round(contentOffset.x)}`),
    };
    drive({ scrolling: 'native', delegate });
  });
  await touch.drag({ x: 350, y: 300 }, slowly(-280, 0));
  await expectLog('end true', 'rest at 400');
});

test('a driven list scrolls from its focused search field', async ({ open, page, touch }) => {
  await open(list('#list', element('input#field', '0 280 400 40')), () => (drive(), $('field').focus()));
  await touch.drag('#field', slowly(0, -110));
  expect((await atRest(page)).y).toBe(100);
});

for (const [name, html] of [
  ['list', port(rows(8), 'height:700px')],
  ['document', rows(8)],
]) {
  test(`the end of a driven ${name} can be reached on a page that is zoomed in`, async ({
    open,
    page,
    touch,
    engine,
  }) => {
    test.skip(engine === 'webkit', NO_ZOOM);
    await open(html, () => drive());
    await touch.pinch(MIDDLE, { scale: 2, holdAfter: 150 });
    await frames(page);
    for (let count = 0; count < 6; count++) await touch.drag({ x: 100, y: 250 }, slowly(0, -200));
    await atRest(page);
    // At its end, Chromium's visual viewport may flicker by half a pixel for ever, so it never settles.
    const unseen = () => rectOf('r7').bottom - visualViewport.offsetTop - visualViewport.height;
    await expect.poll(() => page.evaluate(unseen)).toBeLessThan(2);
  });
}

/** Runs in the page. Now and then, WebKit's timeline shows the last frame's time until the animation callbacks. */
function makeTimelineLag() {
  const note = (time) => {
    Object.defineProperty(document.timeline, 'currentTime', { value: time, configurable: true });
    requestAnimationFrame(note);
  };
  requestAnimationFrame(note);
}

for (const [when, prepare] of [
  ['', () => {}],
  [', though the timeline lags', makeTimelineLag],
]) {
  test(`TanStack Virtual measures its rows during an upward flick, and none of the travel is lost${when}`, async ({
    open,
    page,
    touch,
  }) => {
    await open(port('<div id="content" style="position:relative"></div>', 'overflow-anchor:none'));
    await page.evaluate(`void function () { ${await bundle('e2e/support/virtual-list.js')} }()`);
    await page.evaluate(async () => {
      drive({ contentOffset: { x: 0, y: 30_000 } });
      await atRest();
      scrollView.delegate = {
        scrollViewWillEndDragging({ contentOffset }, _velocity, target) {
          globalThis.expected = trueOffset() + target.y - contentOffset.y;
          globalThis.estimated = $('list').scrollHeight;
        },
      };
    });
    await page.evaluate(prepare);
    await touch.swipe({ x: 200, y: 200 }, 'down', { velocity: 3000 });
    await atRest(page);
    const [miss, growth] = await page.evaluate('[trueOffset() - expected, $("list").scrollHeight - estimated]');
    expect(growth).toBeGreaterThan(100);
    expect(Math.abs(miss)).toBeLessThan(5);
  });
}

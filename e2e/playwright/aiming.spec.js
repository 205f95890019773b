// A verb does only what a finger could. These also run on WebKit, through Playwright.
import { testBothWays } from '../support/both-ways.js';
import { port, rows } from '../support/scrolling.js';
import { element, expect, slowly, test, UNATTACHED, view } from '../support/test.js';

test.use({ isTouchBare: true });

const logLandings = () => addEventListener('pointerdown', ({ x, y }) => log([x, y].map(Math.round)));
const logClicks = () => document.addEventListener('click', ({ target }) => log(target.id));
const closedRow = (top, overflow = 'hidden') =>
  element('#row', `0 ${top} 300 60 overflow:${overflow}`, element('button#delete', '300 0 80 60'));
const offsets =
  '[scrollX, scrollY, ...[...document.querySelectorAll("div")].flatMap((each) => [each.scrollLeft, each.scrollTop])]';

async function expectUnscrolled(page) {
  expect((await page.evaluate(offsets)).filter(Boolean)).toEqual([]);
}

test.describe('a target that is too large', () => {
  for (const [name, html, landing] of [
    ['for its list', port(`<div id="it">${rows(60)}</div>`), '200,300'],
    [
      'for a box that hides it',
      element('#frame', '0 100 300 200 overflow:hidden', element('#it', '-700 0 1200 900')),
      '150,200',
    ],
    ['only in height', port(element('#it', '40 200 100 5000')), '90,400'],
  ]) {
    testBothWays(`${name} is touched in the middle of what shows`, async ({ open, page, run, expectLog }) => {
      await open(html, logLandings, UNATTACHED);
      await run('tap', '#it');
      await expectLog(landing);
      await expectUnscrolled(page);
    });
  }

  test('keeps its place in a list that is itself below the fold', async ({ open, page, touch, expectLog }) => {
    await open(`<div style="height:2000px"></div>${port(`<div id="it">${rows(60)}</div>`)}`, logClicks, UNATTACHED);
    await touch.tap('#it');
    await expectLog('r3');
    expect(await page.evaluate('$("list").scrollTop')).toBe(0);
  });
});

test.describe('a target that no finger could scroll to', () => {
  const far = element('button#delete', '0 2000 80 60');
  for (const [name, html, rule] of [
    ['overflow: hidden', closedRow(0), 'hidden by the overflow of div#row'],
    ['overflow: clip', closedRow(0, 'clip'), 'hidden by the overflow of div#row'],
    ['a list that scrolls only the other way', closedRow(0, 'hidden auto'), 'hidden by the overflow of div#row'],
    ['a row below the fold', closedRow(2000), 'hidden by the overflow of div#row'],
    ['touch-action: none', port(far, 'touch-action:none'), 'hidden by the overflow of div#list'],
    ['a locked page', `<style>body { overflow: hidden }</style>${far}`, 'no finger can scroll the page there'],
    [
      'a fixed drawer',
      rows(30) + element('#drawer', '0 -100 300 100 position:fixed', element('button#delete', '0 0 80 60')),
      'no finger can scroll the page there',
    ],
  ]) {
    testBothWays(`is refused behind ${name}`, async ({ open, page, run, expectLog }) => {
      await open(html, logLandings, UNATTACHED);
      await expect(run('tap', '#delete')).rejects.toThrow(new RegExp(`${rule}.*swipe first`));
      await expectLog();
      await expectUnscrolled(page);
    });
  }

  test('is refused in a scroll view that is turned off', async ({ open, touch }) => {
    await open(port(far), () => drive({ isScrollEnabled: false }));
    await expect(touch.tap('#delete', { timeout: 0 })).rejects.toThrow(/div#list, which no finger can scroll/);
  });

  test('is scrolled to by force', async ({ open, touch, expectLog }) => {
    await open(closedRow(2000), logClicks, UNATTACHED);
    await touch.tap('#delete', { force: true });
    await expectLog('delete');
  });
});

for (const style of ['', 'direction:rtl', 'scale:0.5', 'rotate:90deg']) {
  test(`a target is brought in through each scroller, with "${style}", and no hidden box moves`, async ({
    open,
    page,
    touch,
    expectLog,
  }) => {
    const slides = '<div style="flex:none;width:900px"></div><button id="go" style="flex:none;width:60px"></button>';
    const strip = element('#strip', `0 1500 300 80 overflow:auto;display:flex;${style}`, slides);
    await open(
      element('#shell', '0 900 400 600 overflow:hidden', port(strip + rows(20)), rows(9)),
      logClicks,
      UNATTACHED,
    );
    await touch.tap('#go');
    await expectLog('go');
    expect(await page.evaluate('$("shell").scrollTop')).toBe(0);
  });
}

testBothWays(
  'a point off the screen is refused unless it is forced, and its very edge is not',
  async ({ open, run }) => {
    await open('', null, UNATTACHED);
    await expect(run('tap', { x: 2000, y: 20 })).rejects.toThrow(/no finger can land at \(2000, 20\), off a screen of/);
    await expect(run('tap', { x: 5, y: 20 }, { fingers: 2 })).rejects.toThrow(/land at \(-15, 20\)/);
    await run('tap', { x: 2000, y: 20 }, { force: true });
    await run('tap', { x: 0, y: 0 });
  },
);

testBothWays(
  'a replay off the screen plays whole, and warns once of another viewport',
  async ({ open, page, run, expectLog }) => {
    const warnings = [];
    const { warn } = console;
    await open('', () => ((console.warn = log), addEventListener('pointerup', () => log('up'))), UNATTACHED);
    const taps = [2000, 20].flatMap((x) =>
      ['down', 'up'].map((action) => ({ time: 0, action, fingers: [{ id: 0, x, y: 20 }] })),
    );
    const recording = {
      format: 'touchchain-recording',
      version: 1,
      viewport: { width: 2400, height: 900 },
      steps: taps,
    };
    console.warn = (text) => warnings.push(text);
    try {
      for (let count = 0; count < 2; count++) await run('replay', recording);
    } finally {
      console.warn = warn;
    }
    const seen = [...warnings, ...(await page.evaluate('takeAtLeast(2, 9000)'))];
    expect(seen.filter((entry) => entry !== 'up')).toEqual([expect.stringMatching(/viewport of 2400 × 900/)]);
    expect(seen.at(-1)).toBe('up');
    await expectLog();
  },
);

test.describe('a restyled checkbox', () => {
  const box = (style) => `<input id="agree" type="checkbox" style="${style}">`;
  const label = (content) => `<label for="agree" style="display:block;width:300px;padding:20px">${content}</label>`;
  for (const [name, html] of Object.entries({
    'that is clipped away': label(box('position:absolute;width:1px;height:1px;clip-path:inset(50%)') + 'I agree'),
    'that is not displayed': box('display:none') + label('I agree'),
    'that lies far off the screen': box('position:absolute;left:-9999px') + label('I agree'),
    'under its own picture': label(box('') + element('span#picture', '0 0 60 60')),
    'whose label has a link in its middle':
      box('display:none') + label('<a href="#terms" style="display:block;margin:0 50px">Terms</a>'),
  })) {
    testBothWays(`${name} is ticked through its label`, async ({ open, page, run }) => {
      await open(html, null, UNATTACHED);
      await run('tap', '#agree');
      await expect.poll(() => page.evaluate('[$("agree").checked, location.hash]')).toEqual([true, '']);
    });
  }

  test('is ticked through a label below the fold', async ({ open, page, touch }) => {
    await open(box('display:none') + rows(30) + label('I agree'), null, UNATTACHED);
    await touch.tap('#agree');
    await expect(page.locator('#agree')).toBeChecked();
  });

  test('is touched on a label that is in sight, with no scroll first', async ({ open, page, touch, expectLog }) => {
    await open(label('I agree') + rows(30) + box('opacity:0'), null, UNATTACHED);
    await page.evaluate(() => addEventListener('pointerdown', ({ target }) => log([target.localName, scrollY])));
    await touch.tap('#agree');
    await expectLog('label,0');
  });

  testBothWays('is missed if its label is covered too', async ({ open, run }) => {
    await open(label(box('')) + element('#curtain', '0 0 400 200'), null, UNATTACHED);
    await expect(run('tap', '#agree')).rejects.toThrow(/input#agree is covered by div#curtain/);
  });
});

testBothWays('a slider that is covered is not dragged by its label', async ({ open, run }) => {
  const slider = '<label for="it">Volume</label>' + element('input#it type="range"', '0 100 200 40');
  await open(slider + element('#curtain', '0 90 400 90'), null, UNATTACHED);
  await expect(run('drag', '#it', slowly(50, 0))).rejects.toThrow(/input#it is covered by div#curtain/);
});

test.describe('a target whose centre is no part of it', () => {
  const chart = (shape) => `<svg width="300" height="300" fill="none" stroke="teal">${shape}</svg>`;
  for (const [name, html] of Object.entries({
    'a ring': chart('<circle id="it" cx="150" cy="150" r="100" stroke-width="30"/>'),
    'a slice of a ring': chart('<path id="it" fill="teal" d="M10 150a140 140 0 0 1 280 0h-25a115 115 0 0 0-230 0z"/>'),
    'a thin curve': chart('<g><path id="it" stroke-width="2" d="M10 290Q150-200 290 290"/></g>'),
    'a clipped corner': element('#it', '0 0 200 200 clip-path:polygon(0 0,60% 0,0 60%)'),
  })) {
    testBothWays(`is touched on its shape: ${name}`, async ({ open, run, expectLog }) => {
      await open(html, logClicks, UNATTACHED);
      await run('tap', '#it');
      await expectLog('it');
    });
  }

  testBothWays('is touched where its pointInside says', async ({ open, run, expectLog }) => {
    await open(view('#it', '0 0 200 200'), () => {
      viewOf('it').pointInside = ({ x, y }) => Math.abs(Math.hypot(x - 100, y - 100) - 85) < 15;
      recognize('it', TapGestureRecognizer, 'tap');
    });
    await run('tap', '#it');
    await expectLog('tap: ended');
  });

  testBothWays('is still missed if its centre is only covered', async ({ open, run }) => {
    await open(element('#it', '0 0 200 200') + element('#badge', '90 90 20 20'), null, UNATTACHED);
    await expect(run('tap', '#it')).rejects.toThrow(/div#it is covered by div#badge/);
  });
});

test.describe('a drag after a hold', () => {
  const logLift = () => addEventListener('pointerup', ({ x, y }) => log(document.elementFromPoint(x, y).id), true);
  const card = element('#card', '0 0 400 200 touch-action:none');

  for (const course of [{ to: '#copy' }, { path: [{ x: 9, y: 9 }, '#copy'] }]) {
    testBothWays(
      `finds its ${Object.keys(course)} in a menu that the page opens`,
      async ({ open, page, run, expectLog }) => {
        await open(card, logLift, UNATTACHED);
        await page.evaluate(
          (menu) => {
            $('card').onpointerdown = () => setTimeout(() => document.body.insertAdjacentHTML('beforeend', menu), 50);
          },
          element('#copy', '0 250 200 50'),
        );
        await run('drag', '#card', { ...course, holdBefore: 150, duration: 32, timeout: 9000 });
        await expectLog('copy');
      },
    );
  }

  testBothWays('goes to where the hold has moved its end', async ({ open, page, run, expectLog }) => {
    await open(card + element('#bin', '0 250 99 50'), logLift, UNATTACHED);
    await page.evaluate(() => void ($('card').onpointerdown = () => ($('bin').style.top = '450px')));
    await run('drag', '#card', { to: '#bin', holdBefore: 150, duration: 32 });
    await expectLog('bin');
  });

  testBothWays('is cancelled if its end never comes', async ({ open, run, expectLog }) => {
    await open(card, () => hear('card', 'pointerdown pointerup pointercancel'), UNATTACHED);
    await expect(run('drag', '#card', { to: '#copy', holdBefore: 150 })).rejects.toThrow(/matches nothing/);
    await expectLog('pointerdown at card', 'pointercancel at card');
  });
});

testBothWays(
  'two fingers start as far apart as they are told, on their line, and on the screen',
  async ({ open, run, expectLog }) => {
    await open(element('#it', '0 0 400 400 touch-action:none'), logLandings, UNATTACHED);
    await run('pinch', '#it', { scale: 2, duration: 32, startDistance: 100, startAngle: Math.PI / 2 });
    await expectLog('200,150', '200,250');
    await run('rotate', '#it', { angle: 1, duration: 32, startDistance: 60 });
    await expectLog('170,200', '230,200');
    await run('pinch', { x: 31, y: 200 }, { scale: 0.5, duration: 32 });
    await expectLog('1,200', '61,200');
    await expect(run('pinch', '#it', { scale: 2, startDistance: 900 })).rejects.toThrow(/would not reach div#it/);
  },
);

testBothWays('scrollUntilVisible does not drag a list that is off the screen', async ({ open, page, run }) => {
  await open(
    element('#shell', '0 0 400 600 overflow:hidden', element('#far', '3000 0 400 600', port(rows(30)))),
    null,
    UNATTACHED,
  );
  await expect(run('scrollUntilVisible', '#r20', { within: '#list' })).rejects.toThrow(/no finger can land at/);
  await expectUnscrolled(page);
});

test('a page that is zoomed in is panned to a target', async ({ open, page, touch, engine, expectLog }) => {
  test.skip(engine !== 'chromium', 'Scripted fingers do not zoom the page.');
  await open(element('button#go', '340 620 50 50'), logClicks, UNATTACHED);
  await touch.pinch({ x: 100, y: 100 }, { scale: 2, holdAfter: 150 });
  await expect(touch.drag({ x: 300, y: 100 }, slowly(0, 9))).rejects.toThrow(/off a screen of (199|200|201) ×/);
  await expect(page.locator('#go')).toBeTouchable();
  await touch.tap('#go');
  await expectLog('go');
});

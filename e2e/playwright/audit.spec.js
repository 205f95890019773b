// The audit, on pages with real layout. These also run on WebKit, through Playwright.
import { testBothWays } from '../support/both-ways.js';
import { port } from '../support/scrolling.js';
import { element, expect, view } from '../support/test.js';

const button = (head, frame) => element(`button${head}`, `${frame} ;padding:0;border:0`);
const icon = (head, place = '100 100') => button(head, `${place} 20 20`);
const large = (head) => button(head, '100 100 100 50');
const grown = (id, inset) => `<style>#${id}::after { content: ''; position: absolute; inset: ${inset} }</style>`;
const checkbox = (style = '') => `<input id="it" type="checkbox" style="${style}">`;
const cover = (style, content = '') => element('#cover', `0 0 400 300 ${style}`, content);

const SMALL = ['too-small button#it'];
const UNREACHABLE = ['unreachable button#it'];

/** Each is a page, its findings, and words that the first message must hold. */
const PAGES = {
  'what makes an area': [
    [button('#it', '100 100 44 44'), []],
    [button('#it', '100.4 100.6 44 44 border-radius:50%'), []],
    [button('#it', '100 100 44 44 rotate:45deg'), []],
    [button('#a', '100 100 44 44 z-index:1') + button('#it', '144 100 44 44') + button('#b', '188 100 44 44'), []],
    [button('#it', '100 100 200 43'), SMALL, 'about 43 px high, which cannot hold a circle of 44 px. Make it larger'],
    [button('#it', '100 100 60 60 scale:0.5'), SMALL, 'about 30 px'],
    [button('#it', '100 100 50 50 clip-path:polygon(0 0,100% 0,0 100%)'), SMALL],
    [grown('it', '-12px') + icon('#it'), []],
    [grown('it', '0 -24px -24px 0') + icon('#it'), []],
    [grown('it', '-12px 0') + icon('#it'), SMALL, 'about 20 px wide'],
    [icon('#it data-view data-hit-slop="12"'), []],
    [icon('#it data-view data-hit-slop="11"'), SMALL, 'about 42 px'],
    [element('a#it href="#"', '100 100 9 9', element('#picture', '30 30 60 60')), []],
    [element('label#label', '100 100 200 44', checkbox(), 'Agree'), []],
    [checkbox('display:none') + element('label#label for="it"', '100 100 200 44', 'Agree'), []],
    [checkbox() + element('label#label for="it"', '100 100 200 20', 'Agree'), ['too-small input#it']],
    [element('#row', '0 100 300 44 border-bottom:1px solid', button('#it', '0 0 300 43')), []],
  ],
  'what takes from an area': [
    [grown('it', '-12px') + icon('#it') + button('#next', '122 80 60 60'), SMALL, 'about 34 px wide'],
    [button('#it', '100 100 44 44') + button('#next', '134 100 60 60 background:none'), SMALL],
    [grown('next', '-20px') + button('#it', '100 100 44 44') + button('#next', '150 100 44 44'), SMALL],
    [element('#it role="button"', '0 100 300 50', button('#inner', '125 0 50 50')), []],
    [element('#it role="button"', '0 100 90 50', button('#inner', '20 0 50 50')), ['too-small div#it']],
    [element('#box', '100 100 20 20 overflow:hidden', grown('it', '-12px') + icon('#it', '0 0')), SMALL],
  ],
  'what no touch reaches': [
    [
      large('#it') + cover(''),
      UNREACHABLE,
      'covered by div#cover, which cannot be seen there. Give that pointer-events',
    ],
    [large('#it') + cover('background:red;opacity:0'), UNREACHABLE],
    [large('#it') + cover('', 'Saved'), UNREACHABLE],
    [
      view('#bar', '0 300 400 60', button('#it data-view', '100 -80 60 60')),
      UNREACHABLE,
      'outside its superview div#bar',
    ],
    [
      view('#card data-user-interaction="false"', '0 0 400 400', large('#it')),
      UNREACHABLE,
      'div#card has interaction off',
    ],
    [button('#it', '100 100 100 50 pointer-events:none'), UNREACHABLE, 'pointer-events: none'],
    [large('#it') + cover('pointer-events:none'), []],
    [large('#it') + view('#glass data-user-interaction="false"', '0 0 400 300'), []],
  ],
  'what is not judged': [
    ['<p>Read <b><a href="#">the terms</a></b> first.</p>', []],
    ['<p style="margin:60px"><a id="it" href="#">Terms</a> | </p>', ['too-small a#it']],
    [
      icon('#a disabled') +
        icon('#b aria-disabled="true"') +
        `<div inert>${icon('#c')}</div><div hidden>${icon('#d')}</div>`,
      [],
    ],
    [
      button('#a', '100 100 20 20 opacity:0') + button('#b', '0 0 1 1') + button('#c', '0 99 20 20 clip:rect(0,0,0,0)'),
      [],
    ],
    [icon('#it') + cover('background:#0001'), []],
    [icon('#it') + element('#badge', '112 96 12 12 background:red'), []],
    [large('#it') + cover('background:#0006') + element('#wrapper', '0 0 400 300'), []],
    [`<div aria-hidden="true">${large('#it')}</div>${cover('')}`, []],
    [large('#it') + cover('') + element('#menu role="dialog" aria-modal="true"', '0 400 99 99'), []],
    [icon('#it') + element('#drawer role="dialog" aria-modal="true"', '-300 0 300 600'), SMALL],
    [large('#it') + element('input#file type="file"', '100 100 100 50 opacity:0'), []],
    [port(icon('#a', '0 590') + icon('#b', '0 2000')), []],
    [port(grown('it', '-12px') + icon('#it', '100 578') + element('#more', '0 900 9 9')), []],
    [grown('it', '-12px') + icon('#it') + element('#bar', '0 122 400 60 position:fixed;background:#eee'), []],
  ],
};

const brief = (findings) => findings.map(({ rule, element: name }) => `${rule} ${name}`);

for (const [subject, pages] of Object.entries(PAGES)) {
  testBothWays(subject, async ({ open, page, run }) => {
    await open('');
    for (const [html, expected, words] of pages) {
      await page.evaluate((text) => void (document.body.innerHTML = text), html);
      const findings = await run('audit');
      expect.soft(brief(findings), html).toEqual(expected);
      if (words) expect.soft(findings[0]?.message).toContain(words);
    }
  });
}

testBothWays('a Control and a view with a tap are controls, while they are enabled', async ({ open, run }) => {
  const names = ['control', 'off', 'tapped', 'idle', 'panned'];
  await open(names.map((id, index) => view(`#${id}`, `${60 * index} 100 20 20`)).join(''), () => {
    new Control($('control'));
    new Control($('off'), { isEnabled: false });
    recognize('tapped', TapGestureRecognizer, 'tap');
    recognize('idle', TapGestureRecognizer, 'tap', { isEnabled: false });
    recognize('panned', PanGestureRecognizer, 'pan');
  });
  expect(brief(await run('audit'))).toEqual(['too-small div#control', 'too-small div#tapped']);
});

testBothWays(
  'it takes a scope and a size, sends no event and scrolls nothing',
  async ({ open, page, run, expectLog }) => {
    await open(icon('#outside') + element('#form', '0 200 400 3000', icon('#it'), icon('#far', '0 2000')), () => {
      for (const type of ['pointerdown', 'mousemove', 'focusin', 'scroll']) {
        addEventListener(type, () => log(type), true);
      }
    });
    expect(brief(await run('audit', { within: '#form' }))).toEqual(SMALL);
    expect(await run('audit', { minimumSize: 20 })).toEqual([]);
    await expect(run('audit', { minimumSize: 0 })).rejects.toThrow(/minimumSize must be a finite number above 0/);
    await expectLog();
    expect(await page.evaluate('scrollY')).toBe(0);
  },
);

testBothWays('only a modal dialog’s own controls are judged', async ({ open, run }) => {
  await open(`${large('#behind')}<dialog id="dialog" style="width:300px;height:300px">${icon('#it')}</dialog>`, () =>
    $('dialog').showModal(),
  );
  expect(brief(await run('audit'))).toEqual(SMALL);
});

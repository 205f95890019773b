// Random layouts against two oracles.
import fc from 'fast-check';
import { between, emptyBy, settingsFor } from './support/random.js';
import { expect, test } from './support/test.js';

const settings = settingsFor(120);

const sometimes = emptyBy(3);
const frame = fc
  .tuple(between(-30, 120), between(-30, 160), between(40, 260), between(40, 300))
  .map(([x, y, w, h]) => `left:${x}px;top:${y}px;width:${w}px;height:${h}px`);
const transform = sometimes(
  'transform:rotate(25deg)',
  'rotate:-70deg',
  'scale:1.4 0.6',
  'transform:skewY(15deg)',
  'translate:20px -10px',
  'transform:perspective(900px) rotateY(30deg)',
  'zoom:0.8',
);
const zIndex = sometimes('z-index:1', 'z-index:3', 'z-index:0', 'z-index:-1');

function trees(attributes, styles) {
  const node = (depth) =>
    fc
      .tuple(
        attributes,
        fc.tuple(frame, transform, zIndex, ...styles),
        depth ? fc.array(node(depth - 1), { maxLength: 3 }) : fc.constant([]),
      )
      .map(
        ([head, css, children]) => `<div ${head} style="${css.filter(Boolean).join(';')}">${children.join('')}</div>`,
      );
  return fc.array(node(2), { minLength: 1, maxLength: 4 }).map((roots) => roots.join(''));
}

const points = fc.array(fc.record({ x: between(3, 380), y: between(3, 450) }), { minLength: 25, maxLength: 25 });

/** Runs in the page. Points within two pixels of any edge are left out, since rounding decides them. */
async function compare([html, list, oracle]) {
  const oracles = await import('/e2e/support/naive-hit-test.js');
  document.body.innerHTML = html;
  document.querySelectorAll('div').forEach((each, index) => ((each.id = `d${index}`), each.scrollTo(15, 25)));
  const expected = (point) =>
    (oracle === 'naive' ? oracles.naiveHitTest(win, point) : oracles.browserHitTest(point))?.element.id;
  const isSteady = ({ point: { x, y }, expected: atPoint }) =>
    [-2, 2].every((dx) => [-2, 0, 2].every((dy) => expected({ x: x + dx, y: y + dy }) === atPoint));
  const results = list
    .map((point) => ({ point, expected: expected(point) }))
    .filter((each) => each.expected !== undefined && isSteady(each))
    .map((each) => ({ ...each, actual: win.hitTest(each.point, null).element.id }));
  return {
    onViews: results.filter((each) => each.expected).length,
    wrong: results.filter((each) => each.expected !== each.actual),
  };
}

for (const [name, oracle, layouts] of [
  [
    'a naive one, among views with slop, round corners and interaction off',
    'naive',
    trees(
      fc
        .tuple(sometimes('data-hit-slop="25"'), sometimes('data-user-interaction="false"', '', ''))
        .map((list) => `data-view ${list.join(' ')}`),
      [
        fc.constant('position:absolute;isolation:isolate;pointer-events:auto'),
        sometimes('border-radius:40%', 'opacity:0', 'visibility:hidden', 'pointer-events:none'),
      ],
    ),
  ],
  [
    'the browser, among views and plain content that scroll and clip',
    'browser',
    trees(fc.constantFrom('data-view', 'data-view', ''), [
      fc.constantFrom('position:absolute', 'position:relative', 'position:static'),
      sometimes('overflow:auto', 'overflow:hidden', 'display:flex', 'opacity:0.5', 'order:-1'),
    ]),
  ],
]) {
  test.describe(() => {
    test.use({ isMobile: false });

    test(`the hit test agrees with ${name}`, async ({ open, page }) => {
      test.setTimeout(60_000 + 500 * settings.numRuns);
      await open('');
      await page.addStyleTag({ content: 'html { overflow: hidden }' });
      let checked = 0;
      const property = fc.asyncProperty(layouts, points, async (html, list) => {
        const { onViews, wrong } = await page.evaluate(compare, [html, list, oracle]);
        checked += onViews;
        expect(wrong).toEqual([]);
      });
      await fc.assert(property, settings);
      expect(checked).toBeGreaterThan(settings.numRuns);
    });
  });
}

/** Runs in the page, with a second copy of the code, as Playwright's agent is. */
async function compareShortcut([html, list]) {
  const { measuring } = await import('/dist/dom/measuring.js');
  const { quickHitAt } = await import('/dist/testing/audit/quick-hit.js');
  const { hitAt } = await import('/dist/testing/diagnosis/reach.js');
  document.body.innerHTML = html;
  return list.filter((point) => measuring(() => quickHitAt(document.body, point)) !== hitAt(document.body, point));
}

test('the audit’s shortcut past the hit test changes no answer', async ({ open, page }) => {
  await open('');
  const layouts = trees(
    fc.constantFrom(
      '',
      'data-view',
      'data-view',
      'data-view data-hit-slop="25"',
      'data-view data-user-interaction="false"',
    ),
    [
      fc.constant('position:absolute'),
      sometimes('border-radius:40%', 'opacity:0', 'overflow:hidden', 'pointer-events:none'),
    ],
  );
  const property = fc.asyncProperty(layouts, points, async (html, list) => {
    expect(await page.evaluate(compareShortcut, [html, list])).toEqual([]);
  });
  await fc.assert(property, settingsFor(60));
});

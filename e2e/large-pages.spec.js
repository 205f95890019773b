// The hit test on pages that have too many views to measure, and that change between touches.
import { element, expect, test, view } from './support/test.js';

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const cells = (count) =>
  repeat(count, (index) => view(`#cell-${index}`, `${(index % 50) * 8} ${400 + Math.floor(index / 50) * 5} 8 5`));
const rows = (count, style = '') =>
  repeat(count, (index) => `<div id="row-${index}" data-view style="height:50px;${style}"></div>`);
const round = (top = 100) => view('#round', `100 ${top} 200 200 border-radius:50%`);

const SCENES = {
  'in the midst of positioned siblings': [cells(1000) + round() + cells(1000), 105, 105, 'round'],
  'raised over positioned siblings': [
    cells(400) + view('#round', '100 400 50 50 border-radius:50%;z-index:1') + cells(400),
    101,
    401,
    'round',
  ],
  'over thousands of rows beside it': [rows(3000) + round(), 105, 105, 'round'],
  'in a wrapper that has no area': [`<div>${rows(3000)}</div><div><div>${round()}</div></div>`, 105, 105, 'round'],
  'in a wrapper that is as round': [
    cells(400) + element('#ring', '100 100 200 200 border-radius:50%', view('#round', '0 0 200 200 border-radius:50%')),
    105,
    105,
    'round',
  ],
  'in a shadow root': [
    `${cells(400)}<div><template shadowrootmode="open">${round()}</template></div>`,
    105,
    105,
    'round',
  ],
  'in the midst of a list': [
    `<div style="margin-top:-75000px">${rows(3000, 'border-radius:20px')}</div>`,
    1,
    101,
    'row-1502',
  ],
  'in the midst of a reversed list': [
    `<div style="margin-top:-75000px;display:flex;flex-direction:column-reverse">${rows(3000, 'border-radius:20px')}</div>`,
    1,
    101,
    'row-1497',
  ],
  'in the midst of a grid': [
    `<div style="margin-top:-15000px;display:grid;grid-template-columns:repeat(8,50px)">${rows(4000, 'border-radius:20px')}</div>`,
    151,
    101,
    'row-2419',
  ],
};

test('a rounded view takes its corner among any number of views', async ({ open, page }) => {
  for (const [name, [html, x, y, expected]] of Object.entries(SCENES)) {
    await open(html);
    expect(await page.evaluate((point) => hitIds(win, point), [x, y]), name).toEqual([expected]);
  }
});

test('a radius does not give back what a clip-path has cut away', async ({ open, page }) => {
  await open(view('#card', '0 0 200 200 border-radius:4px;clip-path:inset(50px)'));
  expect(await page.evaluate(() => hitIds(win, [20, 100], [100, 100]))).toEqual(['window', 'card']);
});

test('markup counts however it came, after a few changes and after very many', async ({ open, page }) => {
  await open(element('#dot', '100 100 10 10') + '<div id="shelf"></div><late-host id="host"></late-host>');
  const found = await page.evaluate(
    async (markup) => {
      const hits = [];
      const look = async () => (await Promise.resolve(), hits.push(...hitIds(win, [95, 95])));
      await look();
      Object.assign($('dot').dataset, { view: '', hitSlop: '10' });
      await look();
      const dot = $('dot');
      dot.remove();
      await look();
      $('shelf').append(dot);
      await look();
      $('shelf').innerHTML = `${'<i></i>'.repeat(5000)}<div>${markup}</div>`;
      await look();
      $('shelf').replaceChildren();
      await look();
      const scope = $('host').attachShadow({ mode: 'open' });
      await look();
      scope.innerHTML = markup;
      await look();
      return hits;
    },
    view('#new data-hit-slop="10"', '100 100 10 10'),
  );
  expect(found).toEqual(['window', 'dot', 'window', 'dot', 'new', 'window', 'window', 'new']);
});

test('slop and overrides reach from afar among any number of views', async ({ open, page }) => {
  await open(rows(1000));
  const found = await page.evaluate(() => {
    const look = () => hitIds(win, [10, 10])[0];
    const hits = [look()];
    viewOf('row-300').hitSlop = 20_000;
    hits.push(look());
    viewOf('row-400').pointInside = () => true;
    hits.push(look());
    const far = viewOf('row-500');
    far.hitTest = () => far;
    hits.push(look());
    far.dispose();
    return [...hits, look()];
  });
  expect(found).toEqual(['row-0', 'row-300', 'row-400', 'row-500', 'row-400']);
});

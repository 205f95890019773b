// A stretch moves what scrolling would move, and nothing else.
import { port, positioned, rows } from '../support/scrolling.js';
import { expect, test } from '../support/test.js';

// `scroll-view.spec.js` pulls with real touches.
test.use({ time: 'virtual' });

const box = (id, style) => `<div id="${id}" style="width:100px;height:50px;${style}"></div>`;
const bar = box('bar', 'position:fixed;left:0;bottom:0');
const hint = box('hint', 'position:absolute;top:-50px');
const header = box('header', 'position:sticky;top:0');

/** Each is the end that is pulled, the markup, and the ids of what must move with the rows and of what must stay. */
const SCENES = {
  'a fixed bar inside the app’s root': ['start', `<div id="app">${rows(30)}${bar}</div>`, 'app r0 r5', 'bar'],
  'a fixed bar deep in a row that is out of sight': [
    'start',
    port(`<div id="app">${rows(30).replace('Row 15', `<p>${bar}</p>`)}</div>`),
    'app r0',
    'bar',
  ],
  'a fixed bar in a row': ['end', port(rows(30).replace('Row 28', bar)), 'r27 r28 r29', 'bar'],
  'a hint above the first row': ['start', port(hint + rows(30)), 'hint r0 r5', ''],
  'a hint and a button that are placed against the list from inside a wrapper': [
    'start',
    port(`<div>${hint}${rows(30)}${box('button', 'position:absolute;bottom:0')}</div>`),
    'hint button r0',
    '',
  ],
  'a button that is placed against something outside the list': [
    'start',
    port(box('button', 'position:absolute;top:99px') + rows(30), 'position:static'),
    'r0',
    'button',
  ],
  'a header that is not stuck': ['start', port(header + rows(30)), 'header r0', ''],
  'a stuck header': ['end', port(header + rows(30)), 'r25 r29', 'header'],
  'a stuck header inside a wrapper': ['end', port(`<div id="app">${header}${rows(30)}</div>`), 'app r29', 'header'],
  'a stuck footer': ['start', port(rows(30) + box('footer', 'position:sticky;bottom:0')), 'r0', 'footer'],
  'positioned rows': ['end', port(positioned), 'r24 r29', ''],
  'rows that overflow a wrapper of the list’s own height': [
    'end',
    port(`<div style="height:100%">${rows(30)}</div>`, 'position:static'),
    'r24 r29',
    '',
  ],
  'rows that overflow the body': [
    'end',
    `<style>html, body, #app { height: 100% }</style><div id="app">${rows(30)}</div>`,
    'r29',
    '',
  ],
  'a reversed list': ['start', port(rows(30), 'display:flex;flex-direction:column-reverse'), 'r29 r25', ''],
  'a row with a translate of its own, and a link': [
    'start',
    port(`<a id="link">Link</a>${rows(30, () => 'translate:5px 5px')}`),
    'link r0',
    '',
  ],
};

for (const [name, [end, html, moving, staying]] of Object.entries(SCENES)) {
  test(`a pull at the ${end}, with ${name}`, async ({ open, page, touch }) => {
    const sign = end === 'start' ? 1 : -1;
    await open(html, (y) => drive({ contentOffset: { x: 0, y } }), { argument: -9999 * sign });
    const ids = `${moving} ${staying}`.trim().split(' ');
    const read = () => page.evaluate((list) => [scrollView.contentOffset.y, ...list.map((id) => rectOf(id).y)], ids);
    const [before, markup] = [await read(), await page.content()];

    const finger = await touch.down({ x: 200, y: 300 });
    await finger.moveBy({ x: 0, y: 200 * sign }, { duration: 100 });
    await page.evaluate('atRest()');
    const [offset, ...places] = (await read()).map((value, index) => value - before[index]);
    expect(-offset * sign).toBeGreaterThan(80);
    expect(places).toEqual(ids.map((id) => expect.closeTo(staying.includes(id) ? 0 : -offset, 0)));

    await touch.wait(150);
    await finger.up();
    await page.evaluate('atRest()');
    expect([await read(), await page.content()]).toEqual([before, markup]);
    expect(await page.evaluate('document.getAnimations().length + document.adoptedStyleSheets.length')).toBe(0);
  });
}

test('rows that arrive under a finger that holds a pull take its place', async ({ open, page, touch }) => {
  await open(port(rows(30)), () => drive({ contentOffset: { x: 0, y: 2400 } }));
  const finger = await touch.down({ x: 200, y: 400 });
  await finger.moveBy({ x: 0, y: -200 }, { duration: 100 });
  const { y } = await page.evaluate('atRest()');
  await page.evaluate(() => $('list').append(block('height:500px')));
  expect(await page.evaluate('[$("list").scrollTop, rectOf("r29").y, document.getAnimations().length]')).toEqual([
    expect.closeTo(y, -0.4),
    expect.closeTo(2900 - y, -0.4),
    0,
  ]);
});

test('a held pull outlasts a screenshot that finishes the page’s animations', async ({ open, page, touch, engine }) => {
  test.skip(engine !== 'chromium', 'It is Playwright that finishes them.');
  await open(port(rows(30)), () => drive());
  const finger = await touch.down({ x: 200, y: 300 });
  await finger.moveBy({ x: 0, y: 210 }, { duration: 100 });
  await page.screenshot({ animations: 'disabled' });
  expect(await page.evaluate('rectOf("r0").y')).toBeCloseTo(93, 0);
  await finger.up();
});

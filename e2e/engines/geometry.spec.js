import { element, expect, test, view } from '../support/test.js';

const hits = (page, ...points) => page.evaluate((list) => hitIds(win, ...list), points);

/** A dot in the view shows where the browser really draws the local point (30, 20). */
const dot = element('#dot', '29.5 19.5 1 1');
const card = (style = '') => view('#card', `100 100 120 80 ${style}`, dot);
const wrapped = (style, inner) => element('#wrapper', `20 30 300 300 ${style}`, inner);

for (const [name, html] of Object.entries({
  'a 2D transform about a corner': card('transform:skewX(20deg) rotate(40deg);transform-origin:0 100%'),
  'a mirror': card('transform:scaleX(-1)'),
  'the translate, rotate and scale properties': card('translate:10% 5px;rotate:30deg;scale:1.5 0.7'),
  'a 3D rotate property': card('rotate:1 1 0 50deg'),
  'transforms on a plain ancestor too': wrapped('transform:rotate(-25deg) scale(0.8)', card('rotate:70deg')),
  zoom: wrapped('zoom:0.5', card('zoom:3')),
  'perspective in the transform': card('transform:perspective(200px) rotateY(50deg) rotateX(20deg)'),
  'perspective on the parent': wrapped(
    'perspective:300px;perspective-origin:10% 80%',
    card('translate:0 0 40px;transform:rotateY(40deg)'),
  ),
  'a flat ancestor in perspective': wrapped(
    'transform:perspective(400px) rotateX(45deg)',
    card('transform:rotateY(30deg)'),
  ),
  'preserve-3d': wrapped(
    // The dot lies behind the wrapper's own plane, which Firefox would find first.
    'transform:perspective(500px) rotateY(35deg);transform-style:preserve-3d;pointer-events:none',
    card('transform:rotateY(-60deg) translateZ(20px);pointer-events:auto'),
  ),
  'a scrolled ancestor': wrapped('overflow:auto;scale:0.9', card() + element('#filler', '0 900 9 9')),
  'an SVG viewBox': `<svg width="300" height="300" viewBox="-50 -50 150 150" style="rotate:10deg"><g id="card" data-view transform="rotate(20)"><rect x="10" y="5" width="60" height="40"/><rect id="dot" x="39.5" y="24.5" width="1" height="1"/></g></svg>`,
  'a scale that undoes a viewBox': `<svg width="300" height="300" viewBox="0 0 150 150" style="scale:0.5;margin:20px"><g id="card" data-view><rect x="10" y="5" width="60" height="40"/><rect id="dot" x="39.5" y="24.5" width="1" height="1"/></g></svg>`,
})) {
  test(`points convert truly under ${name}`, async ({ open, page }) => {
    await open(html, () => $('wrapper')?.scrollTo(0, 60));
    const result = await page.evaluate(() => {
      const { x, y, width, height } = $('dot').getBoundingClientRect();
      // WebKit gives the rectangle in the zoomed element's own pixels.
      const zoom =
        'currentCSSZoom' in $('dot') ? 1 : ['wrapper', 'card'].reduce((all, id) => all * ($(id)?.style.zoom || 1), 1);
      const drawn = { x: zoom * (x + width / 2), y: zoom * (y + height / 2) };
      const back = viewOf('card').convertPoint({ x: 30, y: 20 });
      return {
        local: win.convertPoint(drawn, viewOf('card')),
        error: Math.hypot(back.x - drawn.x, back.y - drawn.y),
        hit: hitIds(win, [drawn.x, drawn.y]),
      };
    });
    expect(result).toEqual({
      local: { x: expect.closeTo(30, 0), y: expect.closeTo(20, 0) },
      error: expect.closeTo(0, 0),
      hit: ['card'],
    });
  });
}

test('slop turns and stretches with its view', async ({ open, page }) => {
  await open(view('#card', '150 150 20 20 rotate:90deg;scale:4'), () => void (viewOf('card').hitSlop = { right: 20 }));
  expect(await hits(page, [160, 270], [160, 290], [230, 160])).toEqual(['card', 'window', 'window']);
});

test('a pan’s translation is in the units of the view that is asked for', async ({ open, touch, expectLog }) => {
  await open(view('#card', '150 250 100 100 rotate:90deg;scale:2'), () => {
    const report = (pan) =>
      pan.state === 'ended' && log(Object.values(pan.translation(pan.view)).map((length) => Math.round(length) + 0));
    viewOf('card').addGestureRecognizer(new PanGestureRecognizer(report));
  });
  await touch.drag('#card', { by: { x: 0, y: 90 } });
  await expectLog('40,0');
});

test('rounded corners are part of a view’s area', async ({ open, page }) => {
  await open(
    view('#back', '0 0 200 200') + view('#round', '0 0 200 200 border-radius:50%') + element('#cover', '180 180 20 20'),
  );
  expect(await hits(page, [5, 5], [190, 190])).toEqual(['round', 'window']);
});

test('a wrapped inline view is its lines, not the box around them', async ({ open, page }) => {
  const word = '<i style="display:inline-block;width:100px;height:20px"></i>';
  await open(
    `<div style="width:200px;font:20px/30px monospace">${word}<span id="link" data-view data-hit-slop="2">${word}${word}</span></div>`,
  );
  expect(await hits(page, [150, 15], [50, 45], [50, 8], [150, 50])).toEqual(['link', 'link', 'window', 'window']);
});

test('a plain ancestor’s overflow clips a view and its slop', async ({ open, page }) => {
  await open(
    element('#clip', '0 0 100 100 overflow:hidden', view('#card data-hit-slop="30"', '60 60 100 30 border-radius:4px')),
  );
  expect(await hits(page, [80, 70], [120, 70], [80, 95], [80, 110])).toEqual(['card', 'window', 'card', 'window']);
});

test('flex order decides which of two views is in front', async ({ open, page }) => {
  await open(
    '<div style="display:grid"><div id="a" data-view style="grid-area:1/1;height:50px;order:1"></div><div id="b" data-view style="grid-area:1/1"></div></div>',
  );
  expect(await hits(page, [10, 10])).toEqual(['a']);
  expect(await page.evaluate(() => win.subviews.map((each) => each.element.id))).toEqual(['b', 'a']);
});

test('a raised subview brings its superview forward only where it takes the touch', async ({ open, page }) => {
  const inner =
    view('#raised', '0 0 50 50 z-index:5') + view('#toast data-user-interaction="false"', '100 0 50 50 z-index:5');
  await open(
    view('#a', '0 0 200 100', inner) + view('#b', '0 0 200 100'),
    () => void (viewOf('raised').pointInside = ({ x }) => x < 50),
  );
  expect(await hits(page, [10, 10], [110, 10], [70, 10])).toEqual(['raised', 'b', 'b']);
});

test('a display: contents view has no bounds to enforce', async ({ open, page }) => {
  await open(
    `<div id="group" data-view style="display:contents">${view('#card', '100 100 50 50')}${element('#text', '200 100 50 50')}</div>`,
  );
  expect(await hits(page, [110, 110], [210, 110], [10, 10])).toEqual(['card', 'group', 'window']);
});

test('a pseudo-element spills for its view, and covers its subviews', async ({ open, page }) => {
  await open(
    `<style>#card::after{content:"";position:absolute;left:50px;width:100px;height:100px}</style>${view('#card', '0 0 100 100', view('#inner', '0 0 100 100'))}`,
  );
  expect(await hits(page, [120, 10], [70, 10], [10, 10])).toEqual(['card', 'card', 'inner']);
});

test('fixed content and popovers escape their superview’s bounds, and keep its chain', async ({
  open,
  touch,
  expectLog,
}) => {
  const escapees =
    view('#fixed', '200 200 50 50 position:fixed') + view('#popover popover="manual"', '200 300 50 50 margin:0');
  await open(view('#owner', '0 0 50 50', escapees), () => {
    $('popover').showPopover();
    viewOf('owner').pointInside = () => false;
    ['owner', 'fixed', 'popover'].forEach((id) => watch(id));
  });
  await touch.tap('#fixed');
  await touch.tap('#popover');
  await expectLog(
    ...['fixed', 'popover'].flatMap((id) => [`${id} began`, 'owner began', `${id} ended`, 'owner ended']),
  );
});

test('a modal dialog blocks slop and overrides outside it', async ({ open, page }) => {
  const outside = view('#slop data-hit-slop="50"', '0 0 20 20 z-index:9') + view('#greedy', '0 600 20 20');
  await open(`${outside}<dialog id="dialog" data-view style="width:100px;height:100px"></dialog>`, () => {
    viewOf('greedy').pointInside = () => true;
    viewOf('dialog').pointInside = ({ y }) => y >= 0 && y < 100;
    $('dialog').showModal();
  });
  expect(await hits(page, [200, 350], [40, 40], [200, 650])).toEqual(['dialog', 'window', 'window']);
});

test('markup in a shadow root counts as soon as it is there, and a closed root is its host', async ({ open, page }) => {
  await open(element('x-later#later', '100 100 20 20') + view('#sealed', '0 300 100 100'), () => {
    $('sealed').attachShadow({ mode: 'closed' }).innerHTML = '<div id="secret" data-view style="height:100px"></div>';
  });
  expect(await hits(page, [130, 110], [50, 350])).toEqual(['window', 'sealed']);
  await page.evaluate(() => {
    const html = '<div id="inside" data-view data-hit-slop="20" style="height:20px"></div>';
    customElements.define(
      'x-later',
      class extends HTMLElement {
        root = Object.assign(this.attachShadow({ mode: 'open' }), { innerHTML: html });
      },
    );
  });
  expect(await hits(page, [130, 110], [110, 110])).toEqual(['inside', 'inside']);
  await page.evaluate(() => $('later').root.firstChild.removeAttribute('data-hit-slop'));
  expect(await hits(page, [130, 110])).toEqual(['window']);
});

test('shadow content is ordered around slotted content as it is painted', async ({ open, page }) => {
  const shadow = `${view('#under', '0 0 300 100')}<slot></slot>${view('#over', '100 0 100 100')}${view('#spilled', '300 0 50 100')}`;
  await open(
    view('#host', '0 0 300 100', view('#light', '0 0 200 100')),
    (html) => void ($('host').attachShadow({ mode: 'open' }).innerHTML = html),
    { argument: shadow },
  );
  expect(await hits(page, [50, 50], [150, 50], [250, 50], [320, 50])).toEqual(['light', 'over', 'under', 'window']);
});

for (const style of ['inert', 'style="opacity:0"']) {
  test(`a modal dialog takes touches inside a view that is ${style}`, async ({ open, touch, expectLog }) => {
    await open(`<main data-view ${style}><dialog id="dialog"><button id="ok">OK</button></dialog></main>`, () => {
      $('dialog').showModal();
      hear('ok', 'click', { trust: true });
    });
    await touch.tap('#ok');
    await expectLog('click at ok');
  });
}

test('a view in a closed details element is hidden', async ({ open, page }) => {
  await open(
    '<details id="more"><summary style="height:20px">More</summary><div id="card" data-view data-hit-slop="9" style="height:99px"></div></details>',
  );
  expect(await hits(page, [50, 60])).toEqual(['window']);
  await page.evaluate(() => ($('more').open = true));
  expect(await hits(page, [50, 60])).toEqual(['card']);
});

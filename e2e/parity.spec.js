// The same input on the same page, with and without `attach`, must give the page the same events and the same result.
import { expect, frames, test } from './support/test.js';

function recordEverything() {
  const types =
    'pointerdown pointerup pointercancel touchstart touchend touchcancel mousedown mouseup click dblclick focusin focusout change submit reset toggle';
  for (const type of types.split(' ')) {
    document.addEventListener(
      type,
      ({ target, isTrusted, defaultPrevented }) =>
        log(`${type} ${target.id || target.className || target.localName} ${isTrusted} ${defaultPrevented}`),
      true,
    );
  }
}

/** Plays one session in each of the given ways, and returns what the page saw and became in each. */
async function sessions({ open, page }, { html, start, play, state }, ways) {
  const results = [];
  for (const way of ways) {
    await open(html, start, { attach: false });
    await page.evaluate(recordEverything);
    if (way) await page.evaluate(way);
    await frames(page);
    await play();
    await page.waitForTimeout(500);
    results.push({ events: await page.evaluate('take()'), state: await page.evaluate(state) });
  }
  return results;
}

const bare = () => void attach();

const FORM = `<style>form > * { display: block; margin: 14px 20px; min-height: 28px; width: 200px }</style>
<form id="form" onsubmit="return false">
  <label id="label"><input id="agree" name="agree" type="checkbox" style="opacity:0"> Agree</label>
  <label id="for" for="text">Name</label><input id="text" name="text">
  <input id="radio" name="radio" type="radio" value="yes">
  <input id="range" name="range" type="range" value="50">
  <select id="select" name="select" size="2"><option>one<option id="two">two</select>
  <textarea id="area" name="area">some words to select</textarea>
  <div id="editable" contenteditable>editable</div>
  <details id="details"><summary id="summary">More</summary></details>
  <a id="link" href="#next">Next</a>
  <button id="disabled" disabled>Off</button><button id="submit">Send</button>
</form>`;

const formState = () => ({
  ...Object.fromEntries(new FormData($('form'))),
  hash: location.hash,
  open: $('details').open,
  editable: $('editable').textContent,
});

const withRecognizers = () => {
  attach(document.body, { views: 'form' });
  for (const Recognizer of [TapGestureRecognizer, PanGestureRecognizer]) recognize('form', Recognizer, 'stolen', {});
  viewOf('form').gestureRecognizers[0].delegate = { shouldReceiveTouch: (_, touch) => touch.element.id !== 'disabled' };
};

test('a full form, by finger', async ({ open, page, touch }) => {
  const play = async () => {
    for (const id of ['label', 'radio', 'two', 'summary', 'disabled', 'for']) {
      await touch.tap(`#${id}`, { force: id === 'disabled' });
    }
    await page.keyboard.type('typed');
    await touch.drag('#range', { by: { x: 60, y: 0 }, holdAfter: 150 });
    await touch.tap('#editable');
    await page.keyboard.type('!');
    for (const id of ['link', 'submit']) await touch.tap(`#${id}`);
  };
  const [without, ...withIt] = await sessions({ open, page }, { html: FORM, play, state: formState }, [
    null,
    bare,
    withRecognizers,
  ]);
  expect(without.state).toMatchObject({
    agree: 'on',
    radio: 'yes',
    select: 'two',
    text: 'typed',
    hash: '#next',
    open: true,
    editable: 'editable!',
  });
  expect(+without.state.range).toBeGreaterThan(70);
  expect(withIt).toEqual([without, without]);
});

test.describe('on a desktop', () => {
  test.use({ isMobile: false, hasTouch: false });

  test('a full form, by mouse and keyboard, with a selection in a field', async ({ open, page }) => {
    const play = async () => {
      for (const id of ['label', 'radio', 'summary', 'link']) await page.click(`#${id}`);
      for (const id of ['range', 'area']) {
        await page.locator(`#${id}`).hover({ position: { x: 3, y: 8 } });
        await page.mouse.down();
        await page.mouse.move(110, (await page.locator(`#${id}`).boundingBox()).y + 8, { steps: 8 });
        await page.mouse.up();
      }
      await page.keyboard.type('X');
      await page.locator('#submit').press('Enter');
    };
    const [without, ...withIt] = await sessions({ open, page }, { html: FORM, play, state: formState }, [
      null,
      bare,
      withRecognizers,
    ]);
    expect(without.state.area).toMatch(/^X.{1,12}$/);
    expect(withIt).toEqual([without, without]);
  });
});

const WIDGETS = `
<link rel="stylesheet" href="/node_modules/swiper/swiper-bundle.css"><script src="/node_modules/swiper/swiper-bundle.js"></script>
<link rel="stylesheet" href="/node_modules/nouislider/dist/nouislider.css"><script src="/node_modules/nouislider/dist/nouislider.js"></script>
<link rel="stylesheet" href="/node_modules/leaflet/dist/leaflet.css"><script src="/node_modules/leaflet/dist/leaflet.js"></script>
<script src="/node_modules/sortablejs/Sortable.js"></script>
<div id="swiper" class="swiper" style="height:100px"><div class="swiper-wrapper"><div class="swiper-slide">1</div><div class="swiper-slide">2</div></div></div>
<div id="slider" style="margin:30px 40px"></div>
<div id="sortable">${['a', 'b', 'c'].map((id) => `<div id="${id}" style="height:50px">${id}</div>`).join('')}</div>
<div id="map" style="height:300px"></div>`;

test('Swiper, noUiSlider, SortableJS and Leaflet', async ({ open, page, touch }) => {
  test.slow();
  const start = () => {
    globalThis.widgets = {
      swiper: new Swiper('#swiper'),
      slider: noUiSlider.create($('slider'), { start: 50, step: 10, range: { min: 0, max: 100 } }),
      sortable: new Sortable($('sortable'), { forceFallback: true }),
      map: L.map('map', { inertia: false }).setView([0, 0], 5),
    };
  };
  const play = async () => {
    await touch.drag('#swiper', { position: { x: 350, y: 50 }, by: { x: -300, y: 0 }, holdAfter: 150 });
    await touch.drag('.noUi-handle', { by: { x: 96, y: 0 } });
    // SortableJS looks under the finger on a timer, so the finger waits for it at each row.
    const finger = await touch.down('#a');
    for (const order of ['bac', 'bca']) {
      await finger.moveBy({ x: 0, y: 55 }, { duration: 150 });
      await page.waitForFunction((text) => $('sortable').textContent.startsWith(text), order);
    }
    await finger.up();
    await touch.pinch('#map', { scale: 4 });
  };
  const state = () => [
    widgets.swiper.activeIndex,
    widgets.slider.get(),
    $('sortable').textContent,
    widgets.map.getZoom(),
  ];
  const asViews = () => {
    attach(document.body, { views: '#swiper, .swiper-slide, #sortable > *, #map' }).addGestureRecognizer(
      new TapGestureRecognizer(() => log('stolen')),
    );
  };
  const [without, ...withIt] = await sessions({ open, page }, { html: WIDGETS, start, play, state }, [
    null,
    bare,
    asViews,
  ]);
  expect(without.state).toEqual([1, '80.00', 'bca', 7]);
  expect(withIt).toEqual([without, without]);
});

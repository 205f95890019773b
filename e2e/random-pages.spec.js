// Random pages under trusted input: watching them changes nothing.
import fc from 'fast-check';
import { between, emptyBy, settingsFor } from './support/random.js';
import { expect, frames, test } from './support/test.js';

const settings = { ...settingsFor(5), endOnFailure: true };

const sometimes = emptyBy(2);

const head = fc.tuple(
  fc.constantFrom('div', 'div', 'div', 'button', 'a href="#end"', 'label', 'div tabindex="0"'),
  fc.constantFrom('', 'data-view', 'data-view'),
  sometimes(
    'onpointerdown="event.preventDefault()"',
    'onmousedown="event.preventDefault()"',
    'ontouchstart="event.stopPropagation()"',
    'ontouchend="event.preventDefault()"',
    'onpointerdown="this.setPointerCapture(event.pointerId)"',
    'onclick="this.remove()"',
  ),
);
const style = fc
  .tuple(
    fc.tuple(between(0, 80), between(0, 120), between(160, 320), between(160, 400)),
    sometimes('overflow:auto', 'touch-action:none', 'touch-action:pan-y', 'rotate:10deg', 'z-index:1'),
  )
  .map(
    ([[x, y, width, height], more]) =>
      `position:absolute;left:${x}px;top:${y}px;width:${width}px;height:${height}px;${more}`,
  );
const node = (depth) =>
  fc
    .tuple(head, style, depth ? fc.array(node(depth - 1), { maxLength: 2 }) : fc.constant([]))
    .map(([parts, css, inside]) => `<${parts.join(' ')} style="${css}">${inside.join('')}</${parts[0].split(' ')[0]}>`);
const pages = fc.array(node(2), { minLength: 1, maxLength: 3 }).map((roots) => roots.join(''));

const gesture = fc.record({
  kind: fc.constantFrom('tap', 'tap', 'wobble', 'drag up', 'drag left', 'two fingers', 'mouse'),
  point: fc.record({ x: between(110, 280), y: between(130, 360) }),
});

const GESTURES = {
  tap: ({ touch }, point) => touch.tap(point),
  wobble: ({ touch }, point) => touch.drag(point, { by: { x: 3, y: 2 }, duration: 32 }),
  'drag up': ({ touch }, point) => touch.drag(point, { by: { x: 0, y: -80 }, duration: 64, holdAfter: 150 }),
  'drag left': ({ touch }, point) => touch.drag(point, { by: { x: -80, y: 0 }, duration: 64, holdAfter: 150 }),
  'two fingers': ({ touch }, point) => touch.tap(point, { fingers: 2 }),
  mouse: ({ page }, { x, y }) => page.mouse.click(x, y),
};

function listenToAll() {
  document.querySelectorAll('body *').forEach((each, index) => (each.id = `e${index}`));
  const types =
    'pointerdown pointerup pointercancel touchstart touchend touchcancel mousedown mouseup click focusin focusout';
  for (const type of types.split(' ')) {
    for (const capture of [true, false]) {
      const note = ({ target, isTrusted, defaultPrevented }) =>
        log(`${type} ${capture} ${target.id} ${isTrusted} ${defaultPrevented}`);
      document.addEventListener(type, note, { capture, passive: true });
    }
  }
}

function observe() {
  globalThis.win = attach();
  const options = { cancelsTouchesInView: false, delaysTouchesEnded: false };
  for (const each of [document.body, ...document.querySelectorAll('[data-view]')]) {
    for (const more of [{}, { numberOfTapsRequired: 2 }, { numberOfTouchesRequired: 2 }]) {
      View.for(each).addGestureRecognizer(new TapGestureRecognizer(() => {}, { ...options, ...more }));
    }
    View.for(each).addGestureRecognizer(new LongPressGestureRecognizer(() => {}, options));
  }
}

/** The browser may nudge a finger onto something near, so there must be one element all around the point. */
function agreesAround({ x, y }) {
  const picked = document.elementFromPoint(x, y);
  const around = [-30, 0, 30].flatMap((dx) => [-12, 0, 12].map((dy) => ({ x: x + dx, y: y + dy })));
  return around.every(
    (point) =>
      document.elementFromPoint(point.x, point.y) === picked &&
      win.hitTest(point, null).element === (picked.closest('[data-view]') ?? document.body),
  );
}

test.use({ touchOptions: { moves: 'all' } });

test('a page hears the same with observing recognizers as with no library', async ({ open, page, touch }) => {
  test.setTimeout(60_000 + 10_000 * settings.numRuns);
  const logOf = async ({ kind, point }) => {
    await GESTURES[kind]({ page, touch }, point);
    await frames(page);
    return page.evaluate('take()');
  };
  let compared = 0;

  const property = fc.asyncProperty(
    pages,
    fc.array(gesture, { minLength: 4, maxLength: 4 }),
    async (html, gestures) => {
      await open(html, listenToAll, { attach: false });
      await page.evaluate(observe);
      await frames(page);
      const watched = new Map();
      for (const each of gestures) {
        if (await page.evaluate(agreesAround, each.point)) watched.set(each, await logOf(each));
      }

      await open(html, listenToAll, { attach: false });
      for (const [each, entries] of watched) expect(entries, JSON.stringify(each)).toEqual(await logOf(each));
      compared += watched.size;
    },
  );
  await fc.assert(property, settings);
  expect(compared).toBeGreaterThan(settings.numRuns);
});

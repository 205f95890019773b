// The core of the library, by finger and by mouse. Each case holds for both. Its `setUp` runs in the page.
import { element, inNoTime, list, nested, test, view } from '../support/test.js';

const card = view('#card', '0 0 400 500', element('button#go', '100 100 200 100'));
const tapButton = (browser) => browser.tap(200, 150);

const CASES = {
  'a touch climbs the chain, and an ancestor’s tap cancels it': {
    html: nested,
    setUp: () => (
      watch('inner'),
      watch('outer'),
      hear('inner', 'click'),
      recognize('outer', TapGestureRecognizer, 'tap')
    ),
    input: (browser) => browser.tap(200, 300),
    expected: ['inner began', 'outer began', 'tap: ended', 'inner cancelled', 'outer cancelled'],
  },
  'a button beats an ancestor’s tap, with trusted events': {
    html: card,
    setUp: () => (
      hear('go', 'pointerdown pointerup click', { trust: true }),
      recognize('card', TapGestureRecognizer, 'tap')
    ),
    input: tapButton,
    expected: ['pointerdown at go', 'pointerup at go', 'click at go'],
  },
  'a long press cancels the page’s pointer and its click, and the next tap works': {
    html: card,
    setUp: () => (
      hear('go', 'pointerup pointercancel click'),
      (globalThis.press = recognize('card', LongPressGestureRecognizer, 'press', { minimumPressDuration: 300 }))
    ),
    input: async (browser) => (
      await browser.holdUntil(200, 150, 'press.state === "began"'),
      browser.quickly(() => tapButton(browser))
    ),
    expected: ['press: began', 'pointercancel at go', 'press: ended', 'pointerup at go', 'click at go'],
  },
  'a pan follows a drag over a link, which is not followed': {
    html: view('#card', '0 0 400 500', element('a#go href="#next"', '0 0 400 300', 'A link')),
    setUp: () => (
      hear('go', 'click'),
      recognize('card', PanGestureRecognizer, 'pan').addTarget(
        (pan) => pan.state === 'ended' && log(Math.round(pan.translation().x)),
      )
    ),
    input: (browser) => browser.drag(20, 10, 100, 0),
    expected: ['pan: began', 'pan: ended', '90'],
  },
  'a held click is replayed with its effect when the double tap fails': {
    html: view('#card', '0 0 400 500', element('input#go type="checkbox"', '100 100 200 100')),
    setUp: () => (
      hear('go', 'click change', { trust: true }),
      recognize('card', TapGestureRecognizer, 'double', { numberOfTapsRequired: 2 })
    ),
    input: tapButton,
    expected: ['click* at go', 'change at go'],
  },
  'a double tap beats the single tap that waits for it': {
    html: nested,
    setUp: () =>
      recognize('inner', TapGestureRecognizer, 'single').requireToFail(
        recognize('inner', TapGestureRecognizer, 'double', { numberOfTapsRequired: 2 }),
      ),
    input: (browser) => browser.quickly(async () => (await tapButton(browser), tapButton(browser))),
    expected: ['double: ended'],
  },
  'the click and the focus follow a pass-through': {
    html: element('input#go', '100 100 200 100') + view('#glass data-user-interaction="false"', '0 0 400 500'),
    setUp: () => (
      hear('glass', 'pointerdown click'),
      $('go').addEventListener('click', () => log(`click, with focus on ${document.activeElement.id}`))
    ),
    input: tapButton,
    expected: ['click, with focus on go'],
  },
  'the click follows slop': {
    html: view('button#go data-hit-slop="40"', '140 140 20 20'),
    setUp: () => hear('go', 'click'),
    input: (browser) => browser.tap(195, 150),
    expected: ['click at go'],
  },
  'a control answers a press and a key once each': {
    html: card,
    setUp: () => hearControl(new Control($('go')), 'touchDown primaryActionTriggered'),
    input: async (browser) => (
      await tapButton(browser),
      await browser.evaluate('$("go").focus()'),
      browser.press('Enter')
    ),
    expected: ['touchDown', 'primaryActionTriggered', 'primaryActionTriggered'],
  },
  'geometry holds under 3D transforms and in SVG': {
    html:
      element(
        '#wrapper',
        '0 0 300 300 perspective:300px;rotate:10deg',
        view('#card', '100 100 120 80 transform:rotateY(40deg)', element('#dot', '29.5 19.5 1 1')),
      ) +
      '<svg style="position:absolute;top:300px" width="200" height="200" viewBox="0 0 100 100"><g id="shape" data-view><rect x="10" y="5" width="60" height="40"/><rect id="mark" x="39.5" y="24.5" width="1" height="1"/></g></svg>',
    setUp: () => {
      for (const [id, mark] of [
        ['card', 'dot'],
        ['shape', 'mark'],
      ]) {
        const { x, y, width, height } = $(mark).getBoundingClientRect();
        const drawn = { x: x + width / 2, y: y + height / 2 };
        log([
          ...hitIds(win, [drawn.x, drawn.y]),
          ...Object.values(win.convertPoint(drawn, viewOf(id))).map(Math.round),
        ]);
      }
    },
    expected: ['card,30,20', 'shape,30,20'],
  },
  'shadow roots, slots and dialogs are hit as they are painted': {
    html:
      view('#host', '0 0 300 100', view('#light', '0 0 200 100')) +
      view(
        '#owner',
        '0 200 9 9',
        '<dialog id="dialog" data-view style="margin:0;inset:300px 0;width:99px;height:99px"></dialog>',
      ),
    setUp: () => {
      const box = (id, left, width) =>
        `<div id="${id}" data-view style="position:absolute;left:${left}px;width:${width}px;height:100px"></div>`;
      $('host').attachShadow({ mode: 'open' }).innerHTML =
        `${box('under', 0, 300)}<slot></slot>${box('over', 100, 100)}${box('spilled', 300, 50)}`;
      log(hitIds(win, [50, 50], [150, 50], [250, 50], [320, 50]));
      $('dialog').showModal();
      log(hitIds(win, [50, 350], [50, 50]));
    },
    expected: ['light,over,under,window', 'dialog,dialog'],
  },
  'the synthesizer pinches, cancels the page’s touches, and scrolls': {
    html: list('#list', view('#row', '0 100 400 200')),
    setUp: async () => {
      const touch = createSynthesizer(win);
      hear('row', 'touchcancel');
      recognize('row', PinchGestureRecognizer, 'pinch');
      await touch.pinch('#row', { scale: 2 });
      await touch.drag('#row', { by: { x: 0, y: -100 } });
      log($('list').scrollTop);
      touch.dispose();
    },
    expected: ['pinch: began', 'touchcancel at row', 'touchcancel at row', 'pinch: ended', '85'],
  },
  'detach gives the page back': {
    html: card,
    setUp: () => (hear('go', 'click', { trust: true }), recognize('go', TapGestureRecognizer, 'tap')),
    input: async (browser) => (await tapButton(browser), await browser.evaluate('win.detach()'), tapButton(browser)),
    expected: ['tap: ended', 'click at go'],
  },
};

const POINTERS = {
  finger: (_, touch) => ({
    tap: (x, y) => touch.tap({ x, y }),
    drag: (x, y, dx, dy) => touch.drag({ x, y }, { by: { x: dx, y: dy }, duration: 80 }),
    down: (x, y) => touch.down({ x, y }),
  }),
  mouse: ({ mouse }) => ({
    tap: (x, y) => mouse.click(x, y),
    async drag(x, y, dx, dy) {
      await this.down(x, y);
      await mouse.move(x + dx, y + dy, { steps: 5 });
      await mouse.up();
    },
    async down(x, y) {
      await mouse.move(x, y);
      await mouse.down();
      return mouse;
    },
  }),
};

const browserWith = (page, pointer) => ({
  ...pointer,
  evaluate: (expression) => page.evaluate(expression),
  press: (key) => page.keyboard.press(key),
  quickly: (play) => inNoTime(page, play),
  async holdUntil(x, y, condition) {
    const held = await pointer.down(x, y);
    await page.waitForFunction(condition);
    await held.up();
  },
});

for (const [name, { html, setUp, input, expected }] of Object.entries(CASES)) {
  for (const pointer of input ? Object.keys(POINTERS) : [undefined]) {
    test(pointer ? `by ${pointer}, ${name}` : name, async ({ open, page, touch, expectLog }) => {
      await open(html, `(async () => void (await (${setUp})()))()`);
      await input?.(browserWith(page, POINTERS[pointer](page, touch)));
      await expectLog(...expected);
    });
  }
}

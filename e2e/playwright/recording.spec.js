// Recording real input, and the tests that are written from it.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeTest } from 'touchchain/playwright';
import { buildFirstRelease } from '../support/first-release.js';
import { element, expect, list, test, UNATTACHED, view } from '../support/test.js';
import { runWritten, statementsIn } from '../support/written-test.js';

const written = async (recorder) =>
  statementsIn(writeTest(await recorder.stop())).filter((line) => !line.startsWith('touch.wait'));

test.describe(() => {
  test.use({ isTouchBare: true });

  test('a recording goes on across navigations and into iframes', async ({ open, page, touch, expectLog }) => {
    const others = {
      '/next': `<iframe title="Payment" src="/inner" style="margin:50px;border:0"></iframe>`,
      '/inner': `<button style="width:100px;height:40px" onclick="parent.log('paid')">Pay</button>`,
    };
    const recorder = await touch.record();
    await open('<a href="/next">Next</a>', undefined, { ...UNATTACHED, others });
    const url = page.url();
    await touch.tap('a');
    await page.waitForURL('**/next');
    await page.evaluate('ready');
    await touch.tap(page.frameLocator('iframe').locator('button'));
    await expectLog('paid');

    const recording = await recorder.stop();
    expect(recording).toMatchObject({ url, viewport: { width: 400, height: 700 } });
    expect(recording.steps.at(-1).fingers).toEqual([{ id: 1, x: 100, y: 70 }]);
    expect(await written(recorder)).toEqual([
      "touch.tap(page.getByRole('link', { name: 'Next', exact: true }))",
      "touch.tap(page.getByTitle('Payment', { exact: true }).contentFrame().getByRole('button', { name: 'Pay', exact: true }))",
    ]);
  });

  test('recordings overlap, outlive setContent, and end with stop', async ({ page, touch }) => {
    const first = await touch.record();
    await page.setContent('<p data-testid="one">1</p><p data-testid="two">2</p>');
    await touch.tap(page.getByTestId('one'));
    const second = await touch.record();
    const ofFirst = await written(first);
    await touch.tap(page.getByTestId('two'));
    expect([ofFirst, await written(second)]).toEqual([
      ["touch.tap(page.getByTestId('one'))"],
      ["touch.tap(page.getByTestId('two'))"],
    ]);
    expect(await page.evaluate('String(Event.prototype.stopImmediatePropagation)')).toContain('native code');
  });
});

test('it hears what the page’s own copy of the library keeps from the page, and none of its copies', async ({
  open,
  touch,
}) => {
  await open(list('#list', view('#row', '0 200 400 200')), () => {
    new ScrollView($('list'));
    recognize('row', PanGestureRecognizer, 'pan', { axis: 'x' });
  });
  const recorder = await touch.record();
  await touch.tap('#row');
  await touch.drag('#row', { by: { x: -100, y: 0 }, holdAfter: 100 });
  await touch.drag('#row', { by: { x: 0, y: -100 }, holdAfter: 100 });
  const ends = (await recorder.stop()).steps.filter(({ action }) => action !== 'move');
  expect(ends.map(({ action, fingers: [{ x, y }] }) => `${action} ${x} ${y}`)).toEqual(
    ['200 300', '100 300', '200 200'].flatMap((end) => ['down 200 300', `up ${end}`]),
  );
});

test('a finger is noted on what the hit test chose, as that was before the touch', async ({ open, touch }) => {
  await open(view('button#save', '100 100 20 20', 'Save') + element('#note', '100 200 200 50', 'Note'), () => {
    viewOf('save').hitSlop = 60;
    viewOf('save').touchesBegan = () => ($('save').textContent = 'Saving');
    $('note').ontouchstart = () => $('note').remove();
  });
  const recorder = await touch.record();
  await touch.tap({ x: 170, y: 110 });
  await touch.tap('#note');
  expect(await written(recorder)).toEqual([
    "touch.tap(page.getByRole('button', { name: 'Save', exact: true }))",
    "touch.tap(page.getByText('Note', { exact: true }))",
  ]);
});

test('a drag onto something goes there on a screen of any size', async ({ open, page, touch, expectLog }) => {
  const html = `<div id="chip" style="width:60px;height:60px;touch-action:none">Chip</div>
    <div aria-label="Bin" style="float:right;width:60px;height:60px"></div>`;
  const setUp = () => ($('chip').onpointerup = ({ x, y }) => log(document.elementFromPoint(x, y).ariaLabel));
  await open(html, setUp, UNATTACHED);
  const recorder = await touch.record();
  await touch.drag('#chip', { to: { x: 365, y: 95 } });
  await expectLog('Bin');
  const source = writeTest(await recorder.stop());
  await page.setViewportSize({ width: 320, height: 500 });
  await runWritten(source, { page, touch });
  await expectLog('Bin');
});

test('fingers that zoom the page, or pan it zoomed, are followed on the glass', async ({ open, touch }) => {
  await open(element('#page', '0 0 400 700'), undefined, UNATTACHED);
  const recorder = await touch.record();
  await touch.pinch('#page', { scale: 2 });
  await touch.drag({ x: 100, y: 200 }, { by: { x: 0, y: -60 }, holdAfter: 100 });
  expect(await written(recorder)).toEqual([
    expect.stringMatching(/^touch.pinch\(page.locator\('#page'\), { scale: 2/),
    expect.stringMatching(/^touch.drag.*by: { x: 0, y: -60 }/),
  ]);
});

const BOX = 'style="width:40px;height:40px"';
const IMAGE = `src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>" ${BOX}`;
const role = (name, label) => `getByRole('${name}', { name: '${label}', exact: true })`;
const exact = (kind, text) => `getBy${kind}('${text}', { exact: true })`;

/** The finger lands on the element marked `x`. */
const LOCATORS = [
  ['<button x data-testid="go">Go</button>', "getByTestId('go')"],
  ['<button><b x>Save</b> all</button><button>Save</button>', role('button', 'Save all')],
  ['<button x>Save</button><button>Save all</button><button hidden>Save</button>', role('button', 'Save')],
  ['<button x><i aria-hidden="true">★</i><div>Add</div><div>one</div></button>', role('button', 'Add one')],
  [`<style>a::before { content: "Go " }</style><a x href="#"><img alt="home" ${IMAGE}></a>`, role('link', 'Go home')],
  [`<button><svg x ${BOX}><title>Close</title></svg></button>`, role('button', 'Close')],
  ['<span id="t">Wi-Fi</span><div x role="switch" aria-labelledby="t">On</div>', role('switch', 'Wi-Fi')],
  ['<label>Agree <input x type="checkbox"></label>', role('checkbox', 'Agree')],
  ['<label x for="c">Agree</label> <input id="c" type="checkbox">', exact('Text', 'Agree')],
  ['<input x type="submit" value="Send">', role('button', 'Send')],
  ['<input x placeholder="Find">', role('textbox', 'Find')],
  ['<label>Secret <input x type="password" value="hunter"></label>', role('textbox', 'Secret')],
  ['<h2 x>A\u00a0 title</h2>', role('heading', 'A title')],
  [`<div x aria-label="Map" ${BOX}></div>`, exact('Label', 'Map')],
  [`<div x title="Help" ${BOX}></div>`, exact('Title', 'Help')],
  ['<p>Row 10</p><p x>Row 1</p>', exact('Text', 'Row 1')],
  ['<div data-testid="card"><p x>Words</p></div>', "getByTestId('card')"],
  ['<div data-testid="chart"><canvas x style="display:block;width:100%"></canvas></div>', "getByTestId('chart')"],
  ['<div data-testid="rows"><p x>One</p><p>Two</p></div>', exact('Text', 'One')],
  [
    '<li><b>Oslo</b><button>Delete</button></li><li><b>Rome</b><button x>Delete</button></li>',
    `getByRole('listitem').filter({ hasText: 'Rome' }).${role('button', 'Delete')}`,
  ],
  [
    '<div class="row"><b>Oslo</b></div><div x class="row"><b>Rome</b></div>',
    "locator('div.row').filter({ hasText: 'Rome' })",
  ],
  [
    '<li><b>Row 1</b><button x>Delete</button></li><li><b>Row 10</b><button>Delete</button></li>',
    `getByRole('listitem').filter({ has: page.${exact('Text', 'Row 1')} }).${role('button', 'Delete')}`,
  ],
  ['<div x class="note"><b>Oslo</b></div>', "locator('div.note')"],
  ['<button>Add</button><button x>Add</button>', `${role('button', 'Add')}.nth(1)`],
  [`<div x id="knob" ${BOX}></div>`, "locator('#knob')"],
  [`<div class="dot" ${BOX}></div><div x id=":r1:" class="css-1a dot" ${BOX}></div>`, "locator('div.dot').nth(1)"],
  ['<p><template shadowrootmode="open"><button x><slot></slot></button></template>In</p>', role('button', 'In')],
  [
    '<p x id="sealed"><template shadowrootmode="closed"><button style="width:99%">In</button></template></p>',
    "locator('#sealed')",
  ],
  [
    '<button x>\'); alert("\\") ${1} &lt;/script>&#x202e;</button>',
    role('button', '\\\'); alert("\\\\") ${1} \\u{3c}/script>\\u{202e}'),
  ],
];

test('each locator is the one that Playwright advises, and finds the same element there', async ({
  open,
  page,
  touch,
}) => {
  await open('', undefined, UNATTACHED);
  for (const [html, expected] of LOCATORS) {
    const recording = await page.evaluate(async (markup) => {
      document.body.setHTMLUnsafe(markup);
      globalThis.marked = (document.querySelector('p')?.shadowRoot ?? document).querySelector('[x]');
      const recorder = record(window);
      const synthesizer = createSynthesizer(document);
      await synthesizer.tap(marked);
      synthesizer.dispose();
      return recorder.stop();
    }, html);
    const source = writeTest(recording);
    expect.soft(statementsIn(source)).toEqual([`touch.tap(page.${expected})`]);
    const tap = async (locator) => {
      const matches = await locator.evaluateAll((all) => all.map((each) => each.contains(marked)));
      expect.soft(matches, html).toEqual([true]);
    };
    await runWritten(source, { page, touch: { ...touch, tap } });
  }
});

test.describe('the first release', () => {
  test.describe.configure({ mode: 'default' });
  const PHOTO = view('#photo', '0 0 400 400 touch-action:none');
  let folder;
  test.beforeAll(() => (folder = buildFirstRelease()));
  test.afterAll(() => rmSync(folder, { recursive: true }));

  test('replays a recording with notes', async ({ open, page, touch, expectLog }) => {
    const setUp = () => {
      recognize('photo', TapGestureRecognizer, 'tap');
      recognize('photo', PinchGestureRecognizer, 'pinch');
    };
    await open(PHOTO, setUp);
    const recorder = await touch.record();
    await touch.tap('#photo');
    await touch.pinch('#photo', { scale: 2 });
    await expectLog('tap: ended', 'pinch: began', 'pinch: ended');
    const json = JSON.stringify(await recorder.stop());
    expect(json).toMatch(/"target".*"group"/);

    const first = (await import(join(folder, 'dist/playwright/index.js'))).createTouch(page);
    await open(PHOTO, setUp);
    await first.replay(json);
    await expectLog('tap: ended', 'pinch: began', 'pinch: ended');
    await first.dispose();
  });

  test('can be in a page that is recorded and explained', async ({ open, page, touch }) => {
    await page.route('**/dist/**', (route) =>
      route.fulfill({ path: folder + new URL(route.request().url()).pathname }),
    );
    const setUp = async () => {
      const first = await import('/dist/index.js');
      first.attach(document.body);
      first.View.for($('photo')).addGestureRecognizer(new first.PanGestureRecognizer());
    };
    await open(PHOTO, setUp, UNATTACHED);
    const recorder = await touch.record();
    await touch.swipe('#photo', 'left');
    expect(await touch.lastGesture()).toMatchObject({ hit: 'div#photo', clicked: null });
    await touch.tap('#photo');
    expect(await touch.lastGesture()).toMatchObject({ hit: 'div#photo', clicked: 'div#photo' });
    expect((await touch.lastGesture()).text).toContain('is too old to tell of its recognizers');
    expect(await written(recorder)).toEqual([
      "touch.swipe(page.locator('#photo'), 'left')",
      "touch.tap(page.locator('#photo'))",
    ]);
  });
});

import { element, expect, frames, nested, test } from './support/test.js';

const countAlive = async (page, cdp) => {
  await frames(page);
  await cdp.send('HeapProfiler.collectGarbage');
  return page.evaluate(() => references.filter((reference) => reference.deref()).length);
};

for (const [name, attributes, type] of [
  ['at its click', '', 'click'],
  ['at its lift, and so has no click', '', 'touchend'],
  ['through an overlay that lets touches pass', 'data-view data-user-interaction="false"', 'click'],
]) {
  test(`screens that a tap on a fixed bar replaces ${name} are collected`, async ({ open, page, touch, cdp }) => {
    const setUp = (eventType) => {
      globalThis.references = [];
      const replaceScreen = (event) => {
        const { firstChild } = $('main');
        if (firstChild) references.push(new WeakRef(firstChild));
        $('main').replaceChildren(block('height:2000px'));
        if (event?.type === 'touchend') event.preventDefault();
      };
      document.addEventListener(eventType, replaceScreen, { passive: false });
      replaceScreen();
    };
    const bar = element(`button#bar ${attributes}`, '0 650 400 50 position:fixed');
    await open(`<main id="main"></main>${bar}`, setUp, { argument: type });
    for (let taps = 1; taps <= 4; taps++) {
      await touch.tap({ x: 80 * taps, y: 675 });
      await expect.poll(() => page.evaluate('references.length')).toBe(taps);
    }
    await expect.poll(() => countAlive(page, cdp)).toBe(0);
  });
}

/** Runs in the page. Fills the list with ten rows, and taps each, as often as it is told. */
function tapNewRows(batches) {
  for (let batch = 0; batch < batches; batch++) {
    $('list').innerHTML = '<div data-hit-slop="2" tabindex="0" style="height:20px"></div>'.repeat(10);
    [...$('list').children].forEach((row, index) => {
      const view = index % 2 ? View.for(row) : new Control(row);
      for (const Recognizer of [PanGestureRecognizer, PinchGestureRecognizer, HoverGestureRecognizer]) {
        view.addGestureRecognizer(new Recognizer(() => row));
      }
      view.addGestureRecognizer(new TapGestureRecognizer(() => row && taps++));
      if (!index) doubleTap.requireToFail(view.gestureRecognizers[0]);
      references.push(new WeakRef(row), new WeakRef(view));
      for (const type of ['down', 'up']) pointer(row, type, 50, index * 20 + 5);
      if (!index) view.becomeFirstResponder();
    });
  }
  $('list').replaceChildren();
}

test('10,000 views that were tapped and removed are collected', async ({ open, page, cdp }) => {
  test.slow();
  await open('<div id="list" data-view></div>', () => {
    const options = { numberOfTapsRequired: 2, maximumTapInterval: 1, isEnabled: false };
    Object.assign(globalThis, { references: [], taps: 0 });
    globalThis.doubleTap = recognize('list', TapGestureRecognizer, 'double', options);
    recognize('list', PanGestureRecognizer, 'pan');
  });
  for (let round = 0; round < 40; round++) {
    await page.evaluate(tapNewRows, 25);
    // Each hit test looks through the views that are yet to be collected.
    await cdp.send('HeapProfiler.collectGarbage');
  }
  expect(await page.evaluate('[taps, references.length]')).toEqual([10_000, 20_000]);
  await expect.poll(() => countAlive(page, cdp)).toBe(0);
});

test('1,000 cycles of attach and detach leave no listener, timer, observer or mark', async ({ open, page, cdp }) => {
  test.slow();
  const listeners = async () => {
    const found = [];
    for (const expression of [
      'window',
      'document',
      'screen.orientation',
      'document.body',
      '$("outer")',
      '$("inner")',
    ]) {
      const { objectId } = (await cdp.send('Runtime.evaluate', { expression })).result;
      found.push(
        ...(await cdp.send('DOMDebugger.getEventListeners', { objectId })).listeners.map(
          ({ type }) => `${expression} ${type}`,
        ),
      );
    }
    return found;
  };
  await open(nested, null, { attach: false });
  const before = await listeners();

  const leftOver = await page.evaluate(async () => {
    const html = document.documentElement.outerHTML;
    const pending = new Set();
    const { setTimeout: set, clearTimeout: clear } = globalThis;
    const { observe, disconnect } = Object.getOwnPropertyDescriptors(MutationObserver.prototype);
    globalThis.setTimeout = (callback, delay) => {
      const handle = set(() => (pending.delete(handle), callback()), delay);
      return (pending.add(handle), handle);
    };
    globalThis.clearTimeout = (handle) => (pending.delete(handle), clear(handle));
    Object.assign(MutationObserver.prototype, {
      observe(...parameters) {
        pending.add(this);
        observe.value.apply(this, parameters);
      },
      disconnect() {
        pending.delete(this);
        disconnect.value.call(this);
      },
    });

    new ScrollView($('outer'));
    new Control($('inner'), { hitSlop: 8 });
    for (const Recognizer of [LongPressGestureRecognizer, PinchGestureRecognizer, HoverGestureRecognizer]) {
      recognize('inner', Recognizer, 'it');
    }
    for (let cycle = 0; cycle < 1000; cycle++) {
      const win = attach();
      await enableShake(win);
      if (cycle % 100 === 0) inspect(win);
      pointer('inner', 'down', 200, 300);
      if (cycle % 2) pointer('inner', 'up', 200, 300);
      win.detach();
    }
    return {
      pending: pending.size,
      marks: Object.getOwnPropertySymbols(document.body).length,
      isSame: html === document.documentElement.outerHTML,
    };
  });
  expect(leftOver).toEqual({ pending: 0, marks: 0, isSame: true });
  expect(await listeners()).toEqual(before);
});

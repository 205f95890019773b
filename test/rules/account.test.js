// What `lastGesture()` says of a gesture as a whole. The reasons of single recognizers are in `reasons.test.js`.
import {
  Control,
  LongPressGestureRecognizer as Press,
  PanGestureRecognizer as Pan,
  ScrollView,
  TapGestureRecognizer as Tap,
} from 'touchchain';
import { inspect } from 'touchchain/inspector';
import { createSynthesizer } from 'touchchain/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  $,
  device,
  element,
  halves,
  hear,
  isSafari,
  list,
  mount,
  nested,
  pointer,
  recognize,
  take,
  view,
  viewOf,
} from '../support/mount.js';
import { setContent } from '../support/scroll-view.js';
import { isExplained } from '../support/troubleshooting.js';

const scene = view(
  '#outer',
  '0 0 400 600',
  list('#list', view('#row', '0 0 400 3000', element('button#save', '100 200 200 200'))),
);

const DEVICE = Symbol.for('touchchain.device');

const prevent = (id, type) => () => $(id).addEventListener(type, (event) => event.preventDefault(), { passive: false });
const style = (id, properties) => () => Object.assign($(id).style, properties);

const whenPressed = (act) => () =>
  $('save').addEventListener('pointerdown', (event) => queueMicrotask(() => act(event)));

const tap = (touch) => touch.tap('#save', { force: true });
const drag = (x, y, options) => (touch) => touch.drag('#save', { by: { x, y }, holdAfter: 200, ...options });
const up = drag(0, -100);
const cancel = async (touch) => (await touch.down('#save')).cancel();

/** The sentence of the account that starts with `start`. */
async function sentenceAfter(start, setUp, act) {
  const { touch, win } = mount(scene);
  setContent('list', 400, 3000);
  setUp(win);
  await act(touch);
  const { text } = await touch.lastGesture();
  return text.split('\n').find((line) => line.startsWith(start)) ?? text;
}

// prettier-ignore
test.each([
  ['the finger moved too far for a tap', () => {}, up],
  ['more than one finger was down', () => {}, (touch) => touch.tap('#save', { fingers: 2 })],
  ['the finger is still down', () => {}, (touch) => touch.down('#save')],
  ['hold recognized, and took the touch from the page (cancelsTouchesInView)', () => recognize('row', Press, 'hold'), (touch) => touch.longPress('#save')],
  ['a touchstart listener on div#row called preventDefault()', prevent('row', 'touchstart'), tap],
  ['a touchend listener on button#save called preventDefault()', prevent('save', 'touchend'), tap],
  ['a touchstart listener called preventDefault()', () => $('row').addEventListener('touchstart', (event) => (event.returnValue = false)), tap],
  ['the system, or a test, cancelled the finger', () => {}, cancel],
  ['the window on body refused the touch', (win) => (win.isUserInteractionEnabled = false), tap],
  ['button#save is disabled', () => ($('save').disabled = true), tap],
  ['the browser aimed it at button#next, which the finger never touched', () => recognize('row', Tap, 'close', { cancelsTouchesInView: false, yieldsToControls: false }).addTarget(() => ($('row').innerHTML = element('button#next', '0 0 400 600'))), tap],
  ['the touch was spent on stopping div#list', () => new ScrollView($('list'), { scrolling: 'driven' }), async (touch) => {
    await touch.swipe('#save', 'up');
    await touch.tap({ x: 200, y: 100 });
  }],
])('no click: %s', async (words, setUp, act) => {
  expect(await sentenceAfter('No click', setUp, act)).toBe(`No click: ${words}.`);
  expect(isExplained(words), 'docs/troubleshooting.md').toBe(true);
});

// prettier-ignore
test.each([
  ['the finger did not move far enough', () => {}, tap],
  ['div#list is at its end', () => {}, drag(0, 100)],
  ['nothing around button#save scrolls sideways', style('list', { overflowX: 'hidden' }), drag(100, 0)],
  ['div#row has touch-action: pan-x', style('row', { touchAction: 'pan-x' }), up],
  ['move kept the drag from the browser', () => recognize('row', Pan, 'move'), up],
  ['far kept the drag from the browser', () => recognize('row', Pan, 'far', { minimumDistance: 500 }), up],
  ['a touchstart listener on div#list called preventDefault()', prevent('list', 'touchstart'), up],
  ['a touchmove listener on div#row called preventDefault()', prevent('row', 'touchmove'), up],
  ['the pan of div#list refused the drag: isScrollEnabled is false', () => new ScrollView($('list'), { isScrollEnabled: false }), up],
  ['button#save keeps its touch from the scroll view (canCancelContentTouches, touchesShouldCancel)', () => [new Control($('save')), new ScrollView($('list'), { canCancelContentTouches: false })], drag(0, -100, { holdBefore: 200 })],
  ['the browser scrolls only what is around its own pick, div#glass', () => $('outer').insertAdjacentHTML('beforeend', view('#glass data-user-interaction="false"', '0 0 400 600')), up],
  ['the library kept the drag from the browser, for a view or a second finger', () => { const list = new ScrollView($('list'), { scrolling: 'driven' }); list.panGestureRecognizer.minimumDistance = 500; }, up],
  ['the browser moved nothing, though there was room', () => Object.defineProperty($('list'), 'scrollTop', { get: () => 0, set() {} }), up],
  ['more than one finger was down', () => Object.defineProperty($('list'), 'scrollTop', { get: () => 0, set() {} }), drag(0, -100, { fingers: 2 })],
  ['a mouse does not scroll by dragging', () => {}, (touch) => touch.replay({
    format: 'touchchain-recording',
    version: 1,
    steps: ['down', 'move', 'up'].map((action, index) => ({ time: 20 * index, action, fingers: [{ id: 0, x: 200, y: 300 - 50 * index, type: 'mouse' }] })),
  })],
])('no scroll: %s', async (words, setUp, act) => {
  expect(await sentenceAfter('No scroll', setUp, act)).toBe(`No scroll: ${words}.`);
  expect(isExplained(words), 'docs/troubleshooting.md').toBe(true);
});

// prettier-ignore
test.each([
  ['a script cancelled the finger, with an event of its own', ({ pointerId }) => pointer('save', 'cancel', 0, 0, { pointerId })],
  ['the hold brought up the context menu', () => $('save').dispatchEvent(new MouseEvent('contextmenu', { bubbles: true }))],
  ['the browser took the touch', ({ pointerId, [DEVICE]: device }) => $('save').dispatchEvent(Object.assign(new PointerEvent('pointercancel', { bubbles: true, pointerId }), { [DEVICE]: device }))],
])('no click, with the finger still down: %s', async (words, act) => {
  expect(await sentenceAfter('No click', whenPressed(act), (touch) => touch.down('#save'))).toBe(`No click: ${words}.`);
  expect(isExplained(words), 'docs/troubleshooting.md').toBe(true);
});

test("says that a finger is not among the window's pointer types", async () => {
  const words = "'touch' is not among the window's pointerTypes";
  expect(await sentenceAfter("'touch'", (win) => (win.pointerTypes = ['mouse']), tap)).toBe(`${words}.`);
  expect(isExplained(words), 'docs/troubleshooting.md').toBe(true);
});

test('tells the whole of a gesture, as plain data', async () => {
  const { touch } = mount(scene);
  recognize('row', Tap, 'open');
  recognize('row', Pan, 'archive', { axis: 'x' });
  recognize('outer', Press, 'move', { isEnabled: false });
  await touch.swipe('#save', 'left');
  expect(await touch.lastGesture()).toEqual({
    hit: 'button#save',
    clicked: null,
    scrolled: null,
    recognized: ['archive'],
    failed: [
      { name: 'open', reason: 'moved too far (allowableMovement is 15)' },
      { name: 'move', reason: 'isEnabled is false' },
    ],
    text: [
      'A finger landed on button#save at (200, 300), in the view div#row.',
      'archive on div#row recognized.',
      'open on div#row failed: moved too far (allowableMovement is 15).',
      'move on div#outer never got the touch: isEnabled is false.',
      'No scroll: archive kept the drag from the browser.',
      'No click: the finger moved too far for a tap.',
    ].join('\n'),
  });
});

test('waits for a held click', async () => {
  const { touch } = mount(scene);
  recognize('row', Tap, 'double', { numberOfTapsRequired: 2, delaysTouchesBegan: true });
  hear('save', 'click');
  await touch.tap('#save');
  expect(take()).toEqual([]);
  expect(await touch.lastGesture()).toMatchObject({ hit: 'button#save', clicked: 'button#save' });
  expect(take()).toEqual(['click at save']);
});

test('leaves out what an earlier tap had pending', async () => {
  const { touch } = mount(halves);
  hear('left', 'click');
  const double = recognize('left', Tap, 'double', { numberOfTapsRequired: 2 });
  recognize('left', Tap, 'single', { cancelsTouchesInView: false }).requireToFail(double);
  await touch.tap('#left');
  await touch.drag('#right', { by: { x: 0, y: 50 }, duration: 600 });
  expect(take()).toEqual(['single: ended', 'click at left']);
  expect(await touch.lastGesture()).toMatchObject({ hit: 'div#right', clicked: null, recognized: [], failed: [] });
});

test('leaves out what a test does next by other means', async () => {
  const { touch } = mount(scene);
  await touch.drag('#save', { by: { x: 0, y: 100 } });
  const first = await touch.lastGesture();
  $('list').scrollTop = 200;
  for (const type of ['down', 'up']) pointer('row', type, 200, 300);
  $('save').click();
  await touch.wait(100);
  expect(await touch.lastGesture()).toEqual(first);
});

test('counts a double tap, and a finger that is moved step by step, as one gesture each', async () => {
  const { touch } = mount(nested);
  recognize('inner', Tap, 'tap');
  recognize('inner', Pan, 'pan');
  await touch.doubleTap('#inner');
  expect((await touch.lastGesture()).recognized).toEqual(['tap', 'tap']);
  const finger = await touch.down('#inner');
  expect((await touch.lastGesture()).text).toContain('pan on div#inner is undecided.');
  await finger.moveBy({ x: 50, y: 0 }, { duration: 100 });
  expect((await touch.lastGesture()).text).toContain('pan on div#inner recognized, and is under way.');
  viewOf('inner').gestureRecognizers[1].isEnabled = false;
  await finger.up();
  expect((await touch.lastGesture()).text).toContain('pan on div#inner recognized, and then: isEnabled is false.');
});

test.each([
  ['it is covered by div#toasts', element('#toasts', '0 0 400 600'), ''],
  ['div#card has interaction off', '', ' data-user-interaction="false"'],
])('names a view that got no touch: %s', async (words, cover, attributes) => {
  const { touch } = mount(view(`#card${attributes}`, '0 0 400 600') + cover);
  recognize('card', Tap, 'open');
  await touch.tap({ x: 200, y: 300 });
  expect((await touch.lastGesture()).text).toContain(
    `\ndiv#card got no touch: ${words}.\nNo recognizer is on its way.`,
  );
});

test('names a row that has no id by its text', async () => {
  const { touch } = mount('<div data-view><b> Buy  milk, eggs and a loaf of bread</b> today</div>');
  await touch.tap('div');
  expect((await touch.lastGesture()).hit).toBe('div "Buy milk, eggs and a loa…"');
});

test('rejects before any gesture, and goes on working', async () => {
  const { touch } = mount(scene);
  await expect(touch.lastGesture()).rejects.toThrow('has no gesture to tell of. Call a verb such as tap() first');
  await touch.tap('#save');
  expect((await touch.lastGesture()).clicked).toBe('button#save');
});

test.runIf(isSafari)('watching makes nothing clickable, with the inspector too', async () => {
  const { touch, win } = mount(view('#card', '0 0 400 600'));
  inspect(win);
  await touch.tap('#card');
  const { text } = await touch.lastGesture();
  expect(text).toContain('No click: the browser sent none.');
  expect(isExplained(text.split('\n').at(-1))).toBe(true);
});

describe('on a page with no library', () => {
  function mountPlain() {
    document.body.innerHTML = scene;
    const touch = createSynthesizer(document, device);
    onTestFinished(() => touch.dispose());
    return touch;
  }

  test('says what was hit, clicked and scrolled', async () => {
    const touch = mountPlain();
    // What a click scrolls is not the finger's doing.
    $('save').addEventListener('click', () => ($('list').scrollTop = 20));
    await touch.tap('#save');
    expect(await touch.lastGesture()).toMatchObject({ hit: 'button#save', clicked: 'button#save', scrolled: null });
    await up(touch);
    expect(await touch.lastGesture()).toMatchObject({ hit: 'button#save', clicked: null, scrolled: 'div#list' });
  });

  test.runIf(isSafari)('a finger that the browser hides does not pass for the gesture before', async () => {
    const touch = mountPlain();
    await touch.swipe('#save', 'up');
    await touch.tap({ x: 200, y: 100 });
    const { hit, text } = await touch.lastGesture();
    expect([hit, isExplained(text)]).toEqual([null, true]);
  });

  test('ends a gesture whose element left the page', async () => {
    const touch = mountPlain();
    $('save').addEventListener('touchstart', ({ target }) => target.remove());
    await touch.tap('#save');
    const { hit, text } = await touch.lastGesture();
    expect(hit).toBe('button#save');
    expect(text).toContain(isSafari ? 'No click: button#save left the page under the finger.' : 'Clicked div#row.');
  });
});

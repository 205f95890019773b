// Brings about every reason that a recognizer can be given, and checks its words against the troubleshooting page.
import { readFileSync } from 'node:fs';
import {
  GestureRecognizer,
  HoverGestureRecognizer as Hover,
  LongPressGestureRecognizer as Press,
  PanGestureRecognizer as Pan,
  PinchGestureRecognizer as Pinch,
  ScreenEdgePanGestureRecognizer as EdgePan,
  ScrollView,
  SwipeGestureRecognizer as Swipe,
  TapGestureRecognizer as Tap,
} from 'touchchain';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tracers } from '../../src/core/trace.js';
import { $, element, isSafari, list, mount, nested, pointer, recognize, view, viewOf } from '../support/mount.js';
import { setContent } from '../support/scroll-view.js';
import { isExplained } from '../support/troubleshooting.js';

const add = (Recognizer, options) => recognize('inner', Recognizer, 'it', options);
const addAround = (Recognizer, options) => recognize('outer', Recognizer, 'it', options);
const holding = (head) => view('#outer', '0 0 400 600 touch-action:none', element(head, '50 100 300 400'));
const aroundList = view('#outer', '0 0 400 600', list('#list', view('#inner', '0 0 400 600')));
const twoLists = element(
  '#around',
  '0 0 400 600 overflow-y:auto',
  element('#list', '0 0 400 600 overflow-y:auto', view('#inner', '0 0 400 600')),
);

/** Makes `#list` a scroll view, and gives the name that rows look for to one of its recognizers. */
function scrollView(options, pick = (made) => made.panGestureRecognizer, id = 'list') {
  setContent('list', 400, 3000);
  const made = new ScrollView($(id), options);
  pick(made).name = 'it';
  return made;
}

const own = (methods) => Object.assign(new GestureRecognizer(null, { name: 'it' }), methods);
const addOwn = (methods) => viewOf('inner').addGestureRecognizer(own(methods));

const tap = (touch) => touch.tap('#inner');
const drag = (x, y, options) => (touch) => touch.drag('#inner', { by: { x, y }, holdAfter: 200, ...options });
const [up, down, left] = [drag(0, -100), drag(0, 100), drag(-100, 0)];

/** Does something while a finger is down. */
const meanwhile = (happen) => async (touch, win) => {
  const finger = await touch.down('#inner');
  await happen(touch, win);
  await finger.up();
};

const byMouse = (type) => async (touch) => {
  const at = (time, action) => ({ time, action, fingers: [{ id: 0, x: 200, y: 300, type: 'mouse' }] });
  $('inner').addEventListener('pointerdown', () =>
    queueMicrotask(() => $('inner').dispatchEvent(new Event(type, { bubbles: true, cancelable: true }))),
  );
  await touch.replay({ format: 'touchchain-recording', version: 1, steps: [at(0, 'down'), at(50, 'up')] });
};

const MOUSE = { pointerType: 'mouse', pointerId: 99 };

// The tag, the words, what to set up, what to do, and the scene if it is not `nested`.
// prettier-ignore
const ROWS = [
  ['is-disabled', 'isEnabled is false', () => add(Tap, { isEnabled: false }), tap],
  ['is-disabled', 'isScrollEnabled is false', () => scrollView({ isScrollEnabled: false }), up, aroundList],
  ['removed-from-view', 'it was removed from its view', () => add(Pan), meanwhile(() => viewOf('inner').removeGestureRecognizer(viewOf('inner').gestureRecognizers[0]))],
  ['wrong-touch-type', "'touch' is not among its allowedTouchTypes", () => add(Tap, { allowedTouchTypes: ['pen'] }), tap],
  ['wrong-touch-type', 'there is nothing to zoom (viewForZooming)', () => scrollView({ maximumZoomScale: 2, delegate: {} }, (made) => made.gestureRecognizers.find(({ name }) => name === 'zoom')), tap, aroundList],
  ['mixed-touch-types', 'it is following another type of touch', () => { add(Pan); pointer('inner', 'down', 90, 200, MOUSE); }, tap],
  ['delegate-hid-touch', "its delegate's shouldReceiveTouch returned false", () => add(Tap, { delegate: { shouldReceiveTouch: () => false } }), tap],
  ['has-finished', 'it had finished with an earlier touch, and not started afresh', () => { add(Tap); pointer('inner', 'down', 90, 200, MOUSE); pointer('inner', 'move', 90, 300, MOUSE); }, tap],
  ['other-gesture-first', 'another gesture that is under way got the new finger', () => {
    recognize('inner', Pan, 'first');
    addAround(Pan, { delegate: { shouldReceiveTouch: (_, touch) => touch.location().x !== 90 } });
    for (const [pointerId, id, x] of [[99, 'outer', 10], [98, 'inner', 90]]) {
      for (const [type, y] of [['down', 200], ['move', 250], ['move', 300]]) pointer(id, type, x, y, { pointerId });
    }
  }, tap],
  ['touch-stopped-scroller', 'the touch was spent on stopping a scroller', () => { scrollView({ scrolling: 'driven' }, () => ({})); add(Tap); }, async (touch) => {
    await touch.swipe({ x: 200, y: 400 }, 'up');
    await touch.tap({ x: 200, y: 100 });
  }, view('#outer', '0 0 400 600', list('#list', view('#inner', '0 0 400 3000')))],

  ['browser-took-touch', 'the browser took the touch, to scroll div#list', () => add(Press, { allowableMovement: 500 }), up, aroundList],
  ['browser-took-touch', 'too few fingers: it got 1, and needs 2 (minimumNumberOfTouches), and the browser took the touch, to scroll div#list', () => add(Pan, { minimumNumberOfTouches: 2 }), up, aroundList],
  ['browser-took-touch', 'a script cancelled the finger, with an event of its own', () => { add(Pan); $('inner').addEventListener('pointerdown', ({ pointerId }) => queueMicrotask(() => pointer('inner', 'cancel', 0, 0, { pointerId }))); }, tap],
  ['browser-took-touch', 'the system, or a test, cancelled the finger', () => add(Pan), async (touch) => (await touch.down('#inner')).cancel()],
  ['touch-cancelled', 'a script cancelled the finger, with an event of its own', () => {
    add(Pan);
    $('inner').addEventListener('touchstart', ({ changedTouches }) => queueMicrotask(() => $('inner').dispatchEvent(Object.assign(new Event('touchcancel', { bubbles: true }), { changedTouches }))));
  }, tap],
  ['browser-began-drag', 'the browser began to drag and drop', () => add(Tap), byMouse('dragstart')],
  ['browser-began-menu', 'the browser opened its context menu', () => add(Tap), byMouse('contextmenu')],
  ['release-lost', 'its release was never reported', () => { add(Pan); $('inner').addEventListener('pointerdown', ({ pointerId }) => queueMicrotask(() => pointer('outer', 'down', 5, 5, { pointerId }))); }, tap],
  ['page-lost-focus', 'the page lost focus', () => add(Tap), meanwhile(() => window.dispatchEvent(new Event('blur')))],
  ['page-hidden', 'the page was hidden', () => add(Tap), meanwhile(() => {
    vi.spyOn(document, 'hidden', 'get').mockReturnValue(true);
    document.dispatchEvent(new Event('visibilitychange'));
  })],
  ['window-detached', 'the window was detached', () => add(Tap), meanwhile((_, win) => win.detach())],

  ['prevented-by', 'prevented by hold', () => { add(Tap); recognize('inner', Press, 'hold'); }, (touch) => touch.longPress('#inner')],
  ['needed-failure-of', 'it needed the failure of double, which recognized', () => add(Tap).requireToFail(recognize('inner', Tap, 'double', { numberOfTapsRequired: 2 })), (touch) => touch.doubleTap('#inner')],
  ['view-refused', 'gestureRecognizerShouldBegin of div#inner returned false', () => { addAround(Tap); viewOf('inner').gestureRecognizerShouldBegin = () => false; }, tap],
  ['delegate-refused', "its delegate's shouldBegin returned false", () => add(Tap, { delegate: { shouldBegin: () => false } }), tap],
  ['delegate-refused', "its delegate's shouldBegin returned false", () => (scrollView({ scrolling: 'driven' }).panGestureRecognizer.delegate = { shouldBegin: () => false }), up, aroundList],
  ['scroller-first', 'div#list can scroll that way, and comes first', () => addAround(Pan), up, aroundList],
  ['control-keeps-tap', 'button#inner is a native control, and keeps its taps (yieldsToControls)', () => addAround(Tap), tap, holding('button#inner')],
  ['widget-keeps-drag', 'div#inner keeps its drags, as it has data-keeps-drags', () => addAround(Pan), left, holding('#inner data-keeps-drags')],
  ['widget-keeps-drag', "div#inner keeps its drags, as it matches the window's keepsDrags", (win) => { addAround(Pan); win.keepsDrags = '#inner'; }, left, holding('#inner')],
  ['widget-keeps-drag', 'div#inner keeps its drags, as it is a slider', () => addAround(Pan), left, holding('#inner role="slider"')],
  ['widget-keeps-drag', 'div#inner keeps its drags, as it is a switch', () => addAround(Pan), left, holding('#inner role="switch"')],
  ['widget-keeps-drag', 'textarea#inner keeps its drags, as it is a text field', () => { addAround(Pan); $('inner').focus(); }, left, holding('textarea#inner')],
  ['view-left-window', 'its view left the window', () => add(Tap), meanwhile(() => $('inner').remove())],
  ['no-verdict', 'it set no state within 1000 ms of the last lift', () => addOwn({}), tap],

  ['own-decision', 'its own code gave up', () => addOwn({ touchesBegan() { this.state = 'failed'; } }), tap],
  ['ignored-touches', 'it ignored all its touches', () => addOwn({ touchesBegan([first]) { this.ignore(first); } }), tap],
  ['too-many-fingers', 'too many fingers (numberOfTouchesRequired is 1)', () => add(Tap), (touch) => touch.tap('#inner', { fingers: 2 })],
  ['too-many-fingers', 'too many fingers (maximumNumberOfTouches is 1)', () => add(Pan, { maximumNumberOfTouches: 1 }), drag(0, 50, { fingers: 2 })],
  ['too-few-fingers', 'too few fingers: it got 1, and needs 2 (numberOfTouchesRequired)', () => add(Tap, { numberOfTouchesRequired: 2 }), tap],
  ['moved-too-little', 'too few fingers: it got 1, and needs 2 (minimumNumberOfTouches)', () => add(Pan, { minimumNumberOfTouches: 2 }), left],
  ['moved-too-little', 'too few fingers: it got 1, and needs 2', () => add(Pinch), left],
  ['moved-too-little', 'lifted before moving far enough (minimumDistance is 10)', () => add(Pan), tap],
  ['moved-too-far', 'moved too far (allowableMovement is 15)', () => add(Tap), left],
  ['other-direction', 'moved in another direction, up (axis is x)', () => add(Pan, { axis: 'x' }), up],
  ['other-direction', 'moved in another direction, left (direction is right, up)', () => add(Swipe, { direction: ['right', 'up'] }), left],
  ['held-too-long', 'held too long (maximumTapDuration is 300)', () => add(Tap, { maximumTapDuration: 300 }), meanwhile((touch) => touch.wait(400))],
  ['lifted-too-soon', 'lifted too soon (minimumPressDuration is 500)', () => add(Press), tap],
  ['too-slow', 'too slow (maximumDuration is 350)', () => add(Swipe), drag(60, 0, { duration: 1000 })],
  ['no-further-touch', 'no further touch came (maximumTapInterval is 350)', () => add(Tap, { numberOfTapsRequired: 2 }), tap],
  ['no-further-touch', 'no further touch came within 350 ms', () => add(Press, { numberOfTapsRequired: 1 }), tap],
  ['landed-too-far', 'the next touch landed too far away (allowableSeparation is 45)', () => { recognize('outer', Press, 'other', { minimumPressDuration: 0, delegate: { shouldReceiveTouch: (_, touch) => touch.location().y > 400 } }); add(Tap, { numberOfTapsRequired: 2 }); }, async (touch) => {
    await tap(touch);
    await touch.tap({ x: 200, y: 450 });
  }],
  ['held-before-taps', 'held before the taps were done (numberOfTapsRequired is 1)', () => add(Press, { numberOfTapsRequired: 1 }), (touch) => touch.longPress('#inner')],
  ['not-at-edge', 'landed away from the edge (edges is leading) (edgeWidth is 24)', () => add(EdgePan), tap],
  ['not-a-hover', 'a touch is not a hover', () => add(Hover), tap],
  ['left-to-content', 'it let the touch through to the content', () => scrollView({}, (made) => made.gestureRecognizers.find(({ name }) => name === 'content delay')), tap, aroundList],
  ['cannot-scroll', 'div#list is at its end', () => { scrollView({}); $('list').style.touchAction = 'none'; }, down, aroundList],
  ['cannot-scroll', 'the overflow of div#list does not let it scroll sideways', () => { scrollView({ scrolling: 'driven' }); $('list').style.overflowX = 'hidden'; }, left, aroundList],
  ['cannot-scroll', 'div#list has no more content to scroll up or down', () => { scrollView({ scrolling: 'driven' }); setContent('list', 400, 600); }, up, aroundList],
  ['cannot-scroll', 'div#inner has touch-action: none', () => { scrollView({}); $('inner').style.touchAction = 'none'; }, up, aroundList],
  ['cannot-scroll', 'div#list is at its end, and its overscroll-behavior keeps the drag from going further out', () => {
    scrollView({ scrolling: 'driven' }, undefined, 'around');
    $('around').scrollTop = 100;
    $('list').style.overscrollBehaviorY = 'contain';
  }, down, twoLists],
  ['behind-modal', 'the touch is in the modal div#inner, which blocks all around it', () => {
    scrollView({ scrolling: 'driven' });
    viewOf('outer').addGestureRecognizer(viewOf('list').panGestureRecognizer);
    // jsdom has no top layer.
    Object.assign($('inner').style, { display: 'block', overflow: 'visible' });
    Object.assign($('inner'), { matches: (selector) => selector.includes(':modal') }).setAttribute('popover', '');
  }, up, aroundList],
  ['cannot-scroll', 'the drag does not reach div#list', () => { scrollView({ scrolling: 'driven' }); $('inner').style.position = 'fixed'; }, up, aroundList],
  ['other-scroller', 'the drag scrolls div#list instead', () => { scrollView({ scrolling: 'driven' }, undefined, 'around'); new ScrollView($('list'), { scrolling: 'driven' }).panGestureRecognizer.canPrevent = () => false; }, up, twoLists],
  ['stretch-yields', 'the view is at its end, and something else wants the drag', () => { scrollView({ scrolling: 'driven' }); recognize('outer', Pan, 'sheet', { minimumDistance: 40 }); }, down, aroundList],
];

test.each(ROWS)('%s: %s', async (tag, words, setUp, act, scene = nested) => {
  const { touch, win } = mount(scene);
  const tags = [];
  const note = (recognizer, _, reason) => recognizer.name === 'it' && tags.push(reason);
  const tracer = { entered: note, offered: note };
  tracers.add(tracer);
  onTestFinished(() => tracers.delete(tracer));
  setUp(win);
  await act(touch, win);
  const { failed, text } = await touch.lastGesture();
  expect(failed, text).toContainEqual({ name: 'it', reason: words });
  // Safari may tell of a cancelled finger by its touch event first.
  expect(tags).toContainEqual(isSafari && /cancelled/.test(words) ? expect.stringMatching(/touch/) : tag);
  expect(isExplained(words), 'docs/troubleshooting.md').toBe(true);
});

test('the table has every reason', () => {
  const all = [...readFileSync('src/core/reasons.ts', 'utf8').matchAll(/'([a-z-]+)'/g)].map(([, tag]) => tag);
  expect(new Set(ROWS.map(([tag]) => tag))).toEqual(new Set(all));
});

test("a recognizer of the app's own gives its own words", async () => {
  const { touch } = mount(nested);
  addOwn({
    touchesBegan() {
      this.fail('constructor');
    },
  });
  await tap(touch);
  expect((await touch.lastGesture()).failed).toEqual([{ name: 'it', reason: 'constructor' }]);
});

// Mistakes in options and delegates are not silent. A warning is given once in a run, so each test has its own.
import {
  attach,
  Control,
  enableShake,
  GestureRecognizer,
  HoverGestureRecognizer,
  PanGestureRecognizer,
  ScrollView,
  TapGestureRecognizer,
  TouchWindow,
  View,
  ViewController,
} from 'touchchain';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { $, element, halves, log, mount, nested, recognize, take, takeErrors, viewOf } from './support/mount.js';

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(log));

const unknown = (owner, kind, name, meant) =>
  `touchchain: ${owner} has no ${kind} "${name}". ${meant ? `Did you mean "${meant}"?` : 'It is ignored.'}`;

describe('an unknown option', () => {
  const recognizer = (Class) => (options) => new Class(null, options);
  const view = (Class) => (options) => new Class(document.createElement('div'), options);

  test.each([
    ['TapGestureRecognizer', 'numberOfTaps', 'numberOfTapsRequired', recognizer(TapGestureRecognizer)],
    ['PanGestureRecognizer', 'minDistance', 'minimumDistance', recognizer(PanGestureRecognizer)],
    ['PanGestureRecognizer', 'colour', undefined, recognizer(PanGestureRecognizer)],
    ['HoverGestureRecognizer', 'enabled', 'isEnabled', recognizer(HoverGestureRecognizer)],
    ['View', 'userInteractionEnabled', 'isUserInteractionEnabled', view(View)],
    ['Control', 'selected', 'isSelected', view(Control)],
    ['ScrollView', 'pagingEnabled', 'isPagingEnabled', view(ScrollView)],
    ['hitSlop', 'bottomm', 'bottom', (hitSlop) => view(View)({ hitSlop })],
    ['attach', 'pointerType', 'pointerTypes', (options) => attach(document.body, options).detach()],
    ["a scroll view's move", 'animate', 'animated', (options) => view(ScrollView)().setZoomScale(1, options)],
  ])('of %s, %s, warns once and suggests %s', (owner, name, meant, make) => {
    for (let count = 0; count < 2; count++) make({ [name]: 2 });
    expect(take()).toEqual([unknown(owner, 'option', name, meant)]);
  });

  test('of sendAction or enableShake warns', async () => {
    const { win } = mount('');
    win.application.sendAction('save', { target: {} });
    await enableShake(win, { minAcceleration: 3 });
    expect(take()).toEqual([
      unknown('sendAction', 'option', 'target'),
      unknown('enableShake', 'option', 'minAcceleration', 'minimumAcceleration'),
    ]);
  });

  test('of a subclass is set, with no warning', () => {
    const circle = new (class extends GestureRecognizer {})(null, { radius: 4 });
    const knob = new (class extends Control {})(document.createElement('div'), { steps: 8 });
    new (class extends TouchWindow {})(document.body, { theme: 'dark' }).detach();
    expect([circle.radius, knob.steps, take()]).toEqual([4, 8, []]);
  });
});

describe('an unknown method of a delegate', () => {
  test.each([
    ['gestureRecognizerShouldBegin', 'shouldBegin'],
    ['shouldReceive', 'shouldReceiveTouch'],
    ['shouldRecognizeSimultaneouslyWith', 'shouldRecognizeSimultaneously'],
    ['gestureRecognizerShouldRequireFailureOf', 'shouldRequireFailureOf'],
    ['onStart', undefined],
  ])('%s warns once, and suggests %s', (name, meant) => {
    new PanGestureRecognizer(null, { delegate: { [name]: () => false } }).delegate = { [name]: () => false };
    expect(take()).toEqual([unknown("a recognizer's delegate", 'method', name, meant)]);
  });

  test('warns in a class, for a scroll view and for the application', () => {
    const { win } = mount(nested);
    class Screen extends ViewController {
      shouldBeign() {}
      scrollViewWillBeginDrag() {}
      applicationDidEnterForeground() {}
    }
    const screen = new Screen(viewOf('outer'));
    for (const owner of [new TapGestureRecognizer(), new ScrollView($('inner')), win.application]) {
      owner.delegate = screen;
    }
    expect(take()).toEqual([
      unknown("a recognizer's delegate", 'method', 'shouldBeign', 'shouldBegin'),
      unknown("a scroll view's delegate", 'method', 'scrollViewWillBeginDrag', 'scrollViewWillBeginDragging'),
      expect.stringContaining(`the app delegate has no method "applicationDidEnterForeground". Did you`),
    ]);
  });

  test('is no helper, action or member of the library’s own classes', () => {
    const { win } = mount(halves);
    const scrollView = new ScrollView($('left'));
    const helpers = { shouldBegin() {}, scrollViewDidScroll() {}, getScrollView() {}, shouldComponentUpdate() {} };
    for (const delegate of [helpers, scrollView, new Control($('right')), new PanGestureRecognizer(), win]) {
      for (const owner of [new TapGestureRecognizer(), scrollView, win.application]) owner.delegate = delegate;
    }
    win.application.delegate = { save() {} };
    expect(take()).toEqual([]);
  });
});

test('a property that can only be read is refused as an option', () => {
  expect(() => new TapGestureRecognizer(null, { numberOfTouches: 2 })).toThrow(/numberOfTouches/);
  expect(take()).toEqual([unknown('TapGestureRecognizer', 'option', 'numberOfTouches', 'numberOfTouchesRequired')]);
});

describe('a bad value', () => {
  test('throws where it is set, and the next tap works', async () => {
    const { win, touch } = mount(nested);
    const tap = recognize('inner', TapGestureRecognizer, 'tap');
    for (const [target, name, value, message] of [
      [win, 'views', '>>', /views must be a valid CSS selector, not ">>"/],
      [win, 'pointerTypes', ['finger'], /pointerTypes must be one of touch, pen, mouse/],
      [tap, 'delegate', () => true, /delegate must be an object with methods such as shouldBegin/],
      [win.application, 'delegate', 'app', /delegate must be an object/],
    ]) {
      const before = target[name];
      expect(() => (target[name] = value)).toThrow(message);
      expect(target[name]).toBe(before);
    }
    expect(() => new TapGestureRecognizer(null, 2)).toThrow(/the options must be an object, not 2/);
    await touch.tap('#inner');
    expect(take()).toEqual(['tap: ended']);
  });

  test.each([
    [Control, { isEnabled: false, isSelected: true, trackingMargin: -1 }],
    [ScrollView, { hitSlop: 9, scrolling: 'smooth' }],
  ])('in the options of a later view leaves the element and its view as they were', async (Class, options) => {
    const { touch } = mount(nested);
    const early = Object.assign(viewOf('inner'), { hitSlop: 4, isExclusiveTouch: true });
    const controller = new ViewController(early);
    const tap = recognize('inner', TapGestureRecognizer, 'tap');
    const markup = $('inner').outerHTML;
    expect(() => new Class($('inner'), options)).toThrow(/must be/);
    await touch.tap('#inner');
    expect([viewOf('inner'), tap.view, controller.view].every((each) => each === early)).toBe(true);
    expect([early.hitSlop, early.isExclusiveTouch, $('inner').outerHTML]).toEqual([4, true, markup]);
    expect(take()).toEqual(['tap: ended']);
  });
});

describe('a delegate’s answer', () => {
  test.each(['shouldBegin', 'shouldReceiveTouch'])('to %s is a no if it is null, 0 or empty', async (name) => {
    const { touch } = mount(nested);
    const tap = recognize('inner', TapGestureRecognizer, 'tap');
    for (const answer of [null, 0, '', $('inner'), undefined, undefined]) {
      tap.delegate = { [name]: () => answer };
      await touch.tap('#inner');
      log('lifted');
    }
    const warning = `touchchain: ${name} returned undefined, so its default applies. Return true or false.`;
    expect(take().join(', ')).toBe(
      `lifted, lifted, lifted, tap: ended, lifted, ${warning}, tap: ended, lifted, tap: ended, lifted`,
    );
  });

  test('of undefined is still a no where that is the default', async () => {
    const { touch } = mount(nested);
    recognize('outer', TapGestureRecognizer, 'outer');
    recognize('inner', TapGestureRecognizer, 'inner', { delegate: { shouldRecognizeSimultaneously() {} } });
    await touch.tap('#inner');
    expect(take()).toEqual([expect.stringMatching(/shouldRecognizeSimultaneously returned undefined/), 'inner: ended']);
  });

  test('is read the same way from a view', async () => {
    const { touch } = mount(nested);
    recognize('outer', TapGestureRecognizer, 'tap');
    for (const answer of [null, 1]) {
      viewOf('inner').gestureRecognizerShouldBegin = () => (log(answer), answer);
      await touch.tap('#inner');
    }
    expect(take()).toEqual(['null', '1', 'tap: ended']);
  });
});

describe('a field of a subclass', () => {
  test('sets a recognizer’s option, which is checked and still takes effect when it changes', async () => {
    const { touch } = mount(nested);
    class Sideways extends PanGestureRecognizer {
      axis = 'x';
      isEnabled = true;
      needsDrags = true;
    }
    const pan = recognize('inner', Sideways, 'pan');
    await touch.drag('#inner', { by: { x: 0, y: 60 } });
    const finger = await touch.down('#inner');
    await finger.moveBy({ x: 60, y: 0 });
    pan.isEnabled = false;
    await finger.up();
    expect([take(), pan.needsDrags]).toEqual([['pan: began', 'pan: cancelled'], true]);

    class Never extends TapGestureRecognizer {
      numberOfTapsRequired = 0;
    }
    expect(() => recognize('inner', Never, 'tap')).toThrow(/numberOfTapsRequired must be a whole number/);
  });

  test('sets the option of a control or a window', async () => {
    document.body.innerHTML = element('button#go', '0 0 50 50');
    const win = new (class extends TouchWindow {
      views = '>>';
    })();
    onTestFinished(() => win.detach());
    const control = new (class extends Control {
      isEnabled = false;
      isSelected = true;
      frame = 'mine';
    })($('go'));
    await Promise.resolve();
    expect([$('go').disabled, 'selected' in $('go').dataset, control.frame]).toEqual([true, true, 'mine']);
    expect([win.views, takeErrors()]).toEqual(['', [expect.stringMatching(/views must be a valid CSS selector/)]]);
  });
});

// The model of iOS Safari, and the library under it.
import {
  Control,
  LongPressGestureRecognizer,
  PanGestureRecognizer,
  PinchGestureRecognizer,
  ScrollView,
  TapGestureRecognizer,
} from 'touchchain';
import { createSynthesizer } from 'touchchain/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  $,
  element,
  hear,
  hearControl,
  list,
  log,
  mount,
  recognize,
  take,
  takeRuns,
  view,
  watch,
} from '../support/mount.js';

const row = list('#list', view('#row', '0 200 400 200', element('button#go', '0 0 200 200')));
const onSafari = (html, options) => mount(html, undefined, { device: 'ios-safari', ...options });
const wobble = { by: { x: 3, y: 0 }, duration: 16 };
const scroll = { by: { x: 0, y: -100 }, holdAfter: 150 };

function listenOn(target, type, listener, options) {
  target.addEventListener(type, listener, options);
  onTestFinished(() => target.removeEventListener(type, listener, options));
}

/** Taps at points, 100 ms apart, as one verb: clicks that are late fall after the last of them. */
const tapsAt = (touch, ...points) =>
  touch.replay({
    format: 'touchchain-recording',
    version: 1,
    steps: points.flatMap(([x, y], index) =>
      ['down', 'up'].map((action, half) => ({ time: 100 * index + 50 * half, action, fingers: [{ id: 0, x, y }] })),
    ),
  });

describe('the model', () => {
  test.each([
    ['pointer-first', 'pointerdown touchstart pointerup touchend'],
    ['touch-first', 'touchstart pointerdown touchend pointerup'],
  ])('sends a tap %s, with no force, and its click late', async (eventOrder, order) => {
    const { touch } = onSafari(row, { eventOrder, clickDelay: 300 });
    const events = [];
    for (const type of `${order} mousedown mouseup click`.split(' ')) {
      $('go').addEventListener(type, (event) => events.push(event));
    }
    await touch.tap('#go');
    expect(events.map(({ type }) => type).join(' ')).toBe(`${order} mousedown mouseup click`);
    expect([
      events.find(({ type }) => type === 'pointerdown').pressure,
      events[6].timeStamp - events[3].timeStamp,
    ]).toEqual([0, 300]);
  });

  test('clicks only what is clickable, or near it, and a listener on the window does not count', async () => {
    const { touch } = onSafari(element('#tile', '0 0 100 100') + element('button#go', '200 0 100 100'));
    listenOn(window, 'click', ({ target }) => log(target.id));
    await touch.tap('#tile');
    await touch.tap({ x: 190, y: 50 });
    $('tile').addEventListener('mousedown', () => {});
    await touch.tap('#tile');
    expect(take()).toEqual(['go', 'tile']);
  });

  test.each(['touchstart', 'touchmove', 'touchend'])('loses the click to a prevented %s', async (type) => {
    const { touch } = onSafari(row);
    hear('go', 'click');
    await touch.drag('#go', wobble);
    $('go').addEventListener(type, (event) => event.preventDefault());
    await touch.drag('#go', wobble);
    expect(take()).toEqual(['click at go']);
  });

  test.each([
    ['the first move', (prevent) => $('go').addEventListener('touchmove', prevent, { once: true }), 0],
    [
      'a later move',
      (prevent) => $('go').addEventListener('touchmove', () => $('row').addEventListener('touchmove', prevent, true)),
      90,
    ],
    [
      'a listener that came after the finger',
      (prevent) =>
        $('go').addEventListener('pointerdown', () => $('go').addEventListener('touchmove', prevent), {
          passive: true,
        }),
      90,
    ],
  ])('preventing by %s decides whether the list scrolls', async (_, setUp, scrollTop) => {
    const { touch } = onSafari(row);
    setUp((event) => event.preventDefault());
    await touch.drag('#go', scroll);
    expect($('list').scrollTop).toBeCloseTo(scrollTop);
  });

  test('loses the click to a later move that is prevented, though the list may still scroll', async () => {
    const { touch } = onSafari(row);
    hear('go', 'click');
    let moves = 0;
    $('go').addEventListener('touchmove', (event) => ++moves === 2 && event.preventDefault());
    await touch.drag('#go', { by: { x: 4, y: 0 }, duration: 32 });
    expect([take(), moves]).toEqual([[], 2]);
  });

  test('leaves a pointer that it scrolls with before it takes the capture away', async () => {
    const { touch } = onSafari(row);
    hear('go', 'pointercancel pointerout pointerleave lostpointercapture');
    await touch.drag('#go', scroll);
    expect(take()).toEqual([
      'pointercancel at go',
      'pointerout at go',
      'pointerleave at go',
      'lostpointercapture at go',
    ]);
  });

  test('counts a second click only where something listens for a double click', async () => {
    const { touch } = onSafari(row);
    const logDetail = ({ type, detail }) => log(`${type} ${detail}`);
    $('go').addEventListener('click', logDetail);
    await touch.doubleTap('#go');
    $('go').addEventListener('dblclick', logDetail);
    await touch.doubleTap('#go');
    expect(take()).toEqual(['click 1', 'click 1', 'click 1', 'click 2', 'dblclick 2']);
  });

  test('gives the click of a hold to the mouse, and never makes it part of a double click', async () => {
    const { touch } = onSafari(row);
    let finger;
    $('go').addEventListener('pointerdown', ({ pointerId }) => (finger = pointerId));
    $('go').addEventListener('click', ({ pointerId }) => log(pointerId === finger ? 'finger' : pointerId));
    hear('go', 'dblclick');
    await touch.longPress('#go');
    await touch.tap('#go');
    expect(take()).toEqual(['1', 'finger']);
  });

  test('flings, and says nothing of the touch that stops it', async () => {
    const { touch } = onSafari(row);
    await touch.swipe({ x: 300, y: 500 }, 'up');
    await touch.wait(200);
    hear('list', 'pointerdown touchstart click');
    await touch.tap({ x: 300, y: 300 });
    const { scrollTop } = $('list');
    await touch.wait(1000);
    expect([take(), scrollTop > 280, $('list').scrollTop]).toEqual([[], true, scrollTop]);
  });

  test('refuses bad options by name', () => {
    expect(() => createSynthesizer(document, { device: 'android' })).toThrow(
      /device must be one of chromium, ios-safari, not "android"/,
    );
    expect(() => createSynthesizer(document, { device: 'ios-safari', clickDelay: -1 })).toThrow(/clickDelay must be/);
    expect(() => createSynthesizer(document, { device: 'ios-safari', eventOrder: 'any' })).toThrow(
      /eventOrder must be/,
    );
    expect(() => createSynthesizer(document, { clickDelay: 1 })).toThrow(/device must be ios-safari for clickDelay/);
  });
});

describe.each([
  { eventOrder: 'pointer-first', clickDelay: 0 },
  { eventOrder: 'pointer-first', clickDelay: 900 },
  { eventOrder: 'touch-first', clickDelay: 32 },
  { eventOrder: 'touch-first', clickDelay: 5000 },
])('$eventOrder, with clicks $clickDelay ms late', (options) => {
  const scene = (html = row) => onSafari(html, options);

  test('a control and a tap that does not cancel each fire once', async () => {
    const { touch } = scene();
    hearControl(new Control($('go')), 'primaryActionTriggered');
    recognize('row', TapGestureRecognizer, 'tap', { cancelsTouchesInView: false });
    hear('go', 'click');
    await touch.tap('#go');
    expect(take()).toEqual(['tap: ended', 'primaryActionTriggered', 'click at go']);
  });

  test('quick taps on neighbours each get one activation and one click', async () => {
    const { touch } = scene(element('button#a', '0 0 30 30') + element('button#b', '30 0 30 30'));
    for (const id of ['a', 'b']) {
      new Control($(id)).addAction(() => log(id), 'primaryActionTriggered');
      hear(id, 'click');
    }
    await tapsAt(touch, [15, 15], [45, 15], [15, 15], [15, 15]);
    const entries = take();
    expect(entries.filter((entry) => entry.length === 1)).toEqual(['a', 'b', 'a', 'a']);
    expect(entries.filter((entry) => entry.length > 1)).toEqual([
      'click at a',
      'click at b',
      'click at a',
      'click at a',
    ]);
  });

  test('a tap that got no click does not swallow a later click elsewhere', async () => {
    const { touch } = scene(view('#tile', '0 0 100 100') + element('button#go', '200 200 100 100'));
    recognize('tile', TapGestureRecognizer, 'tap', { cancelsTouchesInView: false });
    hearControl(new Control($('go')), 'primaryActionTriggered');
    await touch.tap('#tile');
    $('go').click();
    await touch.tap('#go');
    expect(take()).toEqual(['tap: ended', 'primaryActionTriggered', 'primaryActionTriggered']);
  });

  test.each([PanGestureRecognizer, PinchGestureRecognizer])(
    'a tap that wobbles under a %o ticks a box, inside the lift',
    async (Recognizer) => {
      const { touch } = scene(view('#card', '0 0 400 400', element('input#box type="checkbox"', '0 0 50 50')));
      recognize('card', Recognizer, 'gesture');
      hear('box', 'pointerup touchend mousedown focus mouseup click');
      let lift;
      for (const type of ['pointerup', 'touchend']) $('box').addEventListener(type, (event) => (lift = event));
      $('box').addEventListener('click', () => log(`lift in flight: ${lift.eventPhase > 0}`));
      await touch.drag('#box', wobble);
      expect([take().slice(2), $('box').checked]).toEqual([
        ['mousedown at box', 'focus at box', 'mouseup at box', 'click at box', 'lift in flight: true'],
        true,
      ]);
    },
  );

  test.each([
    ['stops touchend', (event) => event.stopPropagation(), ['click at go']],
    ['prevents touchend', (event) => event.preventDefault(), []],
  ])('a wobble on a page that %s', async (_, listener, expected) => {
    const { touch } = scene();
    recognize('row', PanGestureRecognizer, 'pan', { axis: 'x' });
    hear('go', 'click');
    $('go').addEventListener('touchend', listener);
    await touch.drag('#go', wobble);
    expect(take()).toEqual(expected);
  });

  test('a wobble’s click waits for a double tap to fail, and a drag has none', async () => {
    const { touch } = scene();
    recognize('row', PanGestureRecognizer, 'pan', { axis: 'x', cancelsTouchesInView: false });
    recognize('row', TapGestureRecognizer, 'double', { numberOfTapsRequired: 2 });
    hear('go', 'click');
    await touch.drag('#go', wobble);
    log('lifted');
    await touch.wait(400);
    await touch.drag('#go', { path: [{ x: 180, y: 300 }, '#go'] });
    expect(take()).toEqual(['lifted', 'click at go', 'pan: began', 'pan: ended']);
  });

  test('a tap in the slop, or through a pass-through view, clicks once', async () => {
    const { touch } = scene(
      view('button#go data-hit-slop="60"', '100 100 20 20') +
        view('#glass data-user-interaction="false"', '100 100 200 200'),
    );
    hear('go', 'pointerdown click');
    await tapsAt(touch, [60, 110], [110, 110]);
    expect(take()).toEqual(['pointerdown at go', 'click at go', 'pointerdown at go', 'click at go']);
  });

  test('a delay holds the first event of either kind', async () => {
    const { touch } = scene();
    recognize('row', LongPressGestureRecognizer, 'press', { delaysTouchesBegan: true });
    hear('go', 'pointerdown touchstart pointerup touchend click');
    await touch.longPress('#go');
    expect(take()).toEqual(['press: began', 'press: ended']);
  });

  test('a scroll with no pointercancel cancels the touch, and leaves the page its events', async () => {
    const { touch } = scene();
    $('go').style.touchAction = 'manipulation';
    hearControl(new Control($('go')), 'touchUpInside touchUpOutside touchCancel');
    hear('go', 'pointercancel pointerup click');
    await touch.drag('#go', scroll);
    expect([take(), Math.round($('list').scrollTop)]).toEqual([['touchCancel', 'pointerup at go'], 90]);
  });

  test('a script’s scroll under a finger that wobbles cancels nothing', async () => {
    const { touch } = scene();
    watch('row');
    const finger = await touch.down({ x: 300, y: 300 });
    await finger.moveBy({ x: 0, y: -3 });
    $('list').scrollTop = 5;
    $('list').dispatchEvent(new Event('scroll'));
    await finger.up();
    expect(take()).toEqual(['row began', 'row ended']);
  });

  test('a held control keeps its drag from a scroll view made after attach', async () => {
    const { touch } = scene();
    new ScrollView($('list'));
    hearControl(new Control($('go')), 'touchUpInside touchCancel');
    await touch.drag('#go', { by: { x: 0, y: -60 }, holdBefore: 200 });
    expect([take(), $('list').scrollTop]).toEqual([['touchUpInside'], 0]);
  });

  test('gesture events do not start a pinch that has been refused its fingers', async () => {
    const { touch } = scene(view('#card', '0 0 400 400'));
    recognize('card', PinchGestureRecognizer, 'pinch', { delegate: { shouldReceiveTouch: () => false } });
    hear('card', 'gesturechange');
    await touch.pinch('#card', { scale: 2 });
    expect(takeRuns()).toEqual(['gesturechange at card']);
  });
});

test('isDecelerating follows a flick, a silent stop and a silent second flick', async () => {
  const { touch } = onSafari(row);
  const scrollView = new ScrollView($('list'));
  const after = async (duration) => (await touch.wait(duration), scrollView.isDecelerating);
  const seen = [];
  await touch.swipe({ x: 300, y: 500 }, 'up');
  seen.push(await after(300));
  const finger = await touch.down({ x: 300, y: 500 });
  seen.push(await after(400));
  await finger.moveBy({ x: 0, y: -150 }, { duration: 150 });
  await finger.up();
  seen.push(await after(300), await after(3000));
  $('list').scrollTop += 300;
  $('list').dispatchEvent(new Event('scroll'));
  seen.push(await after(0));
  expect(seen).toEqual([true, false, true, false, false]);
});

test('no listener that a scroll waits for is on the window, before or after a tap', async () => {
  const blocking = new Set();
  const addEventListener = window.addEventListener.bind(window);
  const removeEventListener = window.removeEventListener.bind(window);
  vi.spyOn(window, 'addEventListener').mockImplementation((type, listener, options) => {
    if (!options?.passive && /^(touchstart|touchmove|(pointer|mouse)(down|move)|dblclick)$/.test(type)) {
      blocking.add(listener);
    }
    addEventListener(type, listener, options);
  });
  vi.spyOn(window, 'removeEventListener').mockImplementation((type, listener, options) => {
    blocking.delete(listener);
    removeEventListener(type, listener, options);
  });
  const { touch } = onSafari(row);
  hearControl(new Control($('go')), 'touchUpInside').addAction(() => {}, 'touchDown');
  const before = blocking.size;
  await touch.tap('#go');
  expect([take(), before, blocking.size]).toEqual([['touchUpInside'], 0, 0]);
});

test('the callout is turned off on the link around the touched element', async () => {
  const { touch } = onSafari(
    view('#card', '0 0 400 400', element('a#link href="#"', '0 0 100 100', element('span#text', '0 0 100 100'))),
  );
  recognize('card', LongPressGestureRecognizer, 'press');
  for (const id of ['link', 'text']) {
    $(id).style.webkitTouchCallout = '';
    vi.spyOn($(id).style, 'setProperty').mockImplementation((name, value) => log(`${id} ${name} ${value}`));
  }
  await touch.down('#text');
  expect(take()).toEqual([
    'text -webkit-touch-callout none',
    'link -webkit-touch-callout none',
    'text -webkit-user-select none',
  ]);
});

describe('a driven list whose first wobble is left to Safari', () => {
  function driven(html, options) {
    const { touch } = onSafari(html);
    Object.defineProperty($('list'), 'scrollHeight', { value: 3000 });
    const scrollView = new ScrollView($('list'), { scrolling: 'driven', ...options });
    return { touch, scrollView };
  }

  test.each(['select#it', 'input#it type="file"', 'label#it for="other"'])(
    'keeps the real click of %s',
    async (head) => {
      const { touch } = driven(list('#list', element(head, '0 100 300 40'), element('input#other', '0 200 300 40')));
      hear('it', 'click', { trust: true });
      await touch.drag('#it', { by: { x: 0, y: -1 }, duration: 16 });
      expect(take()).toEqual(['click at it']);
    },
  );

  test('still comes to rest on a page', async () => {
    const { touch, scrollView } = driven(list('#list', element('select#it', '0 500 300 40')), {
      isPagingEnabled: true,
    });
    scrollView.delegate = { scrollViewDidEndDecelerating: () => log(`rests at ${scrollView.contentOffset.y}`) };
    await touch.drag('#it', { by: { x: 0, y: -400 }, duration: 1000, holdAfter: 150 });
    await touch.wait(1000);
    expect(take()).toEqual(['rests at 600']);
  });

  test('follows the native scroll to the lift, after a pixel the other way at its top', async () => {
    const { touch, scrollView } = driven(element('#page', '0 0 400 600 overflow-y:auto', list('#list')));
    Object.defineProperty($('page'), 'scrollHeight', { value: 3000 });
    $('page').scrollTop = 50;
    scrollView.panGestureRecognizer.addTarget(({ state }) => log(state));
    const finger = await touch.down({ x: 200, y: 300 });
    await finger.moveTo({ x: 200, y: 301 }, { duration: 16 });
    await finger.moveTo({ x: 200, y: 150 }, { duration: 600 });
    await touch.wait(150);
    log('lift');
    await finger.up();
    expect(takeRuns()).toEqual(['began', 'changed', 'lift', 'ended']);
    expect($('list').scrollTop).toBeGreaterThan(100);
  });
});

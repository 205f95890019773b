// The library under the model of iOS Safari, in either order of events and however late the clicks are.
import {
  Control,
  LongPressGestureRecognizer,
  PanGestureRecognizer,
  PinchGestureRecognizer,
  ScrollView,
  TapGestureRecognizer,
} from 'touchchain';
import { describe, expect, test } from 'vitest';
import { $, element, hear, hearControl, log, recognize, take, takeRuns, view, watch } from '../support/mount.js';
import { onSafari, row, scroll, wobble } from './helpers.js';

/** Taps at points, 100 ms apart, as one verb: clicks that are late fall after the last of them. */
const tapsAt = (touch, ...points) =>
  touch.replay({
    format: 'touchchain-recording',
    version: 1,
    steps: points.flatMap(([x, y], index) =>
      ['down', 'up'].map((action, half) => ({ time: 100 * index + 50 * half, action, fingers: [{ id: 0, x, y }] })),
    ),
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

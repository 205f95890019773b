import { userEvent } from '@testing-library/user-event';
import {
  Control,
  LongPressGestureRecognizer,
  PanGestureRecognizer,
  SwipeGestureRecognizer,
  TapGestureRecognizer,
} from 'touchchain';
import { describe, expect, test, vi } from 'vitest';
import {
  $,
  element,
  halves,
  hear,
  hearControl,
  list,
  log,
  mount,
  nested,
  pointer,
  recognize,
  take,
  takeErrors,
  view,
  viewOf,
  watch,
} from './support/mount.js';

function touchEvent(id, type, x, y) {
  const finger = { identifier: 7, target: $(id), clientX: x, clientY: y };
  const event = Object.assign(new Event(type, { bubbles: true, cancelable: true }), {
    changedTouches: [finger],
    touches: [finger],
  });
  $(id).dispatchEvent(event);
  return event.defaultPrevented;
}

describe('iOS Safari’s first touchmove, which comes early and alone decides', () => {
  /** Lands on the row, and returns whether the first move was kept from scrolling. */
  function firstMove(dx, dy, { pointerFirst = true, hold = 0 } = {}) {
    pointer('row', 'down', 200, 300);
    touchEvent('row', 'touchstart', 200, 300);
    vi.advanceTimersByTime(hold);
    if (pointerFirst) pointer('row', 'move', 200 + dx, 300 + dy);
    return touchEvent('row', 'touchmove', 200 + dx, 300 + dy);
  }
  function scene(Recognizer, options, html = list('#list', view('#row', '0 200 400 200')), id = 'row') {
    vi.useFakeTimers();
    mount(html);
    recognize(id, Recognizer, 'it', options);
  }

  test.each([
    ['a sideways pan, moved sideways', PanGestureRecognizer, { axis: 'x' }, [3, 1], true],
    ['the same, with no pointermove yet', PanGestureRecognizer, { axis: 'x' }, [3, 1, { pointerFirst: false }], true],
    ['a sideways pan, moved up', PanGestureRecognizer, { axis: 'x' }, [1, -3], false],
    ['a pan whose delegate refuses', PanGestureRecognizer, { delegate: { shouldBegin: () => false } }, [3, 1], false],
    ['a swipe, moved its way', SwipeGestureRecognizer, { direction: 'left' }, [-3, 0], true],
    ['a swipe, moved the other way', SwipeGestureRecognizer, { direction: 'left' }, [3, 0], false],
    ['a long press that has begun', LongPressGestureRecognizer, {}, [0, -2, { hold: 500 }], true],
    ['a long press that has not, wobbling sideways', LongPressGestureRecognizer, {}, [2, 0], false],
    ['a tap', TapGestureRecognizer, {}, [0, -2], false],
  ])('%s', (_, Recognizer, options, move, isKept) => {
    scene(Recognizer, options);
    expect(firstMove(...move)).toBe(isKept);
  });

  test('a pan that took the first move keeps the touch, even if the finger turns', () => {
    scene(PanGestureRecognizer, { axis: 'x' });
    firstMove(3, 1);
    pointer('row', 'move', 204, 260);
    expect([touchEvent('row', 'touchmove', 204, 260), take()]).toEqual([true, ['it: began']]);
  });

  test('a pan that let the first move go does not begin under the scroll', () => {
    scene(PanGestureRecognizer, { axis: 'x' });
    firstMove(1, -3);
    pointer('row', 'move', 240, 296);
    expect(take()).toEqual([]);
  });

  test.each([
    [0, true],
    [50, false],
  ])('a sheet whose content is scrolled by %i keeps a downward move: %s', (scrollTop, isKept) => {
    scene(
      PanGestureRecognizer,
      {},
      view('#sheet', '0 0 400 600', list('#list', element('#row', '0 0 400 900'))),
      'sheet',
    );
    $('list').scrollTop = scrollTop;
    expect(firstMove(0, 3)).toBe(isKept);
  });

  test('the listener is there before the touch, and only on views that need it', () => {
    mount(halves);
    const spies = ['left', 'right'].map((id) => vi.spyOn($(id), 'addEventListener'));
    recognize('left', PanGestureRecognizer, 'pan');
    recognize('right', TapGestureRecognizer, 'tap');
    expect(spies.map((spy) => spy.mock.calls.map(([type, , { passive }]) => [type, passive]))).toEqual([
      [['touchmove', false]],
      [],
    ]);
  });

  test('a click that comes late, after the next finger has landed, is still dropped', () => {
    scene(TapGestureRecognizer);
    hear('row', 'click');
    pointer('row', 'down', 200, 300);
    pointer('row', 'up', 200, 300);
    pointer('row', 'down', 200, 300, { pointerId: 2 });
    $('row').dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 1 }));
    expect(take()).toEqual(['it: ended']);
  });

  test('the callout is off only while a long press may take the touch', () => {
    scene(LongPressGestureRecognizer);
    const { style } = $('row');
    style.webkitTouchCallout = '';
    const set = vi.spyOn(style, 'setProperty');
    pointer('row', 'down', 200, 300);
    pointer('row', 'up', 200, 300);
    expect(set.mock.calls.filter(([name]) => name === '-webkit-touch-callout').map(([, value]) => value)).toEqual([
      'none',
      '',
    ]);
  });
});

describe('a lost release', () => {
  const fire = (target, type) => target.dispatchEvent(new Event(type, { bubbles: true, cancelable: true }));
  const mouse = { pointerType: 'mouse' };

  test.each([
    ['blur', () => window.dispatchEvent(new Event('blur'))],
    ['pagehide', () => window.dispatchEvent(new Event('pagehide'))],
    [
      'a hidden page',
      () => (
        vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden'),
        fire(document, 'visibilitychange')
      ),
    ],
    ['a context menu', () => fire($('inner'), 'contextmenu')],
    ['a native drag', () => fire($('inner'), 'dragstart')],
    ['a move with no button', () => pointer('inner', 'move', 210, 300, { ...mouse, buttons: 0 })],
  ])('through %s cancels the touch, and the next one works', (_, lose) => {
    mount(nested);
    watch('inner');
    pointer('inner', 'down', 200, 300, mouse);
    lose();
    log('lost');
    for (const type of ['up', 'down', 'up']) pointer('inner', type, 200, 300, mouse);
    expect(take()).toEqual(['inner began', 'inner cancelled', 'lost', 'inner began', 'inner ended']);
  });

  test('shows when the same pointer comes down again', () => {
    mount(nested);
    watch('inner');
    for (const type of ['down', 'down', 'up']) pointer('inner', type, 200, 300);
    expect(take()).toEqual(['inner began', 'inner cancelled', 'inner began', 'inner ended']);
  });

  test('does not lose the new touch, if the old one’s cancellation lifts it', () => {
    mount(nested);
    viewOf('inner').touchesCancelled = () => pointer('inner', 'up', 200, 300);
    watch('inner');
    for (const type of ['down', 'down']) pointer('inner', type, 200, 300);
    expect(take()).toEqual(['inner began', 'inner cancelled', 'inner began', 'inner ended']);
  });

  test('is not what a field’s blur, a prevented menu or an unmatched event is', () => {
    mount(nested + '<input id="field">');
    watch('inner');
    $('inner').oncontextmenu = (event) => event.preventDefault();
    $('field').focus();
    pointer('inner', 'down', 200, 300);
    $('field').blur();
    fire($('inner'), 'contextmenu');
    for (const type of ['move', 'up', 'cancel']) pointer('inner', type, 0, 0, { pointerId: 9 });
    pointer('inner', 'up', 200, 300);
    expect(take()).toEqual(['inner began', 'inner ended']);
  });

  test('to the browser leaves the touch at its last good position', () => {
    mount(nested);
    viewOf('inner').touchesCancelled = ([touch]) => log(touch.location().x);
    pointer('inner', 'down', 200, 300);
    pointer('inner', 'move', 205, 300);
    pointer('inner', 'cancel', 0, 0);
    expect(take()).toEqual(['205']);
  });
});

describe('clicks with no touch behind them', () => {
  test('activate the nearest single tap once, whatever covers it', () => {
    mount(nested + view('#cover', '0 0 400 600'));
    recognize('outer', TapGestureRecognizer, 'outer');
    recognize('inner', TapGestureRecognizer, 'inner').requireToFail(
      recognize('inner', TapGestureRecognizer, 'double', { numberOfTapsRequired: 2 }),
    );
    hear('inner', 'click');
    $('inner').click();
    expect(take()).toEqual(['inner: ended', 'click at inner']);
  });

  test('do not run again an action that makes one', async () => {
    const { touch } = mount(halves);
    recognize('left', TapGestureRecognizer, 'tap').addTarget(() => $('left').click());
    hearControl(new Control($('right')), 'primaryActionTriggered').addAction(() => $('right').click(), 'touchUpInside');
    await touch.tap('#left');
    await touch.tap('#right');
    expect(take()).toEqual(['tap: ended', 'primaryActionTriggered']);
  });

  test('are told from the click that ends user-event’s press', async () => {
    mount('<div id="tile"></div><button id="go"></button>');
    recognize('tile', TapGestureRecognizer, 'tap');
    hearControl(new Control($('go')), 'primaryActionTriggered');
    const user = userEvent.setup();
    for (const id of ['tile', 'go']) await user.click($(id));
    await user.keyboard('{Enter}');
    expect(take()).toEqual(['tap: ended', 'primaryActionTriggered', 'primaryActionTriggered']);
  });

  test('may come of an action on another view', async () => {
    const { touch } = mount(halves);
    recognize('left', TapGestureRecognizer, 'left').addTarget(() => $('right').click());
    recognize('right', TapGestureRecognizer, 'right');
    await touch.tap('#left');
    expect(take()).toEqual(['left: ended', 'right: ended']);
  });

  test('do not count when the page makes one of a tracked touch', async () => {
    const { touch } = mount(halves);
    recognize('left', TapGestureRecognizer, 'tap', { cancelsTouchesInView: false });
    $('left').addEventListener('touchend', (event) => (event.preventDefault(), $('left').click()));
    await touch.tap('#left');
    expect(take()).toEqual(['tap: ended']);
  });

  test.each([
    ['a script', {}],
    ['a pointer with no size', { width: 0, height: 0 }],
  ])('do not count when they finish the press of %s', (_, size) => {
    mount(halves);
    recognize('left', TapGestureRecognizer, 'tap');
    for (const type of ['down', 'up']) pointer('left', type, 10, 10, size);
    $('left').dispatchEvent(new MouseEvent('click', { bubbles: true }));
    log('and a click of its own');
    $('left').click();
    expect(take()).toEqual(['tap: ended', 'and a click of its own', 'tap: ended']);
  });

  test('a screen reader’s pointer goes to its target, whatever its coordinates', () => {
    mount(halves);
    recognize('left', TapGestureRecognizer, 'left');
    recognize('right', TapGestureRecognizer, 'right');
    hear('right', 'click');
    for (const type of ['down', 'up']) pointer('right', type, 10, 10, { width: 0, height: 0 });
    $('right').dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 1 }));
    expect(take()).toEqual(['right: ended', 'click at right']);
  });
});

test('a recognizer has the modifier keys, and a pen its angles and predictions', () => {
  mount(nested);
  viewOf('inner').addGestureRecognizer(new TapGestureRecognizer((tap) => log(tap.modifierFlags)));
  viewOf('inner').touchesMoved = ([pen], event) => {
    log([pen.azimuthAngle(), pen.altitudeAngle].map((angle) => Math.round((180 * angle) / Math.PI)));
    log(event.predictedTouches(pen).map((each) => `${each.previousLocation().x}>${each.location().x}`));
  };
  const pen = { pointerType: 'pen', tiltY: -30 };
  pointer('inner', 'down', 200, 300, pen);
  pointer('inner', 'move', 202, 300, { ...pen, predictedEvents: [new PointerEvent('pointermove', { clientX: 205 })] });
  pointer('inner', 'up', 202, 300, { ...pen, shiftKey: true, metaKey: true });
  expect([take(), takeErrors()]).toEqual([['270,60', '202>205', 'shift,command'], []]);
});

import { render, screen } from '@testing-library/react';
import { act, createElement, useState } from 'react';
import {
  attach,
  Control,
  LongPressGestureRecognizer,
  PanGestureRecognizer,
  TapGestureRecognizer,
  ViewController,
} from 'touchchain';
import { createSynthesizer, describeTree, explainHit } from 'touchchain/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  $,
  element,
  hear,
  list,
  log,
  mount,
  nested,
  pointer,
  recognize,
  take,
  takeRuns,
  view,
  viewOf,
  watch,
} from './support/mount.js';

describe('a touch', () => {
  test('lands at the centre of an element, a view or a selector, at a position, or on a point', async () => {
    const { win, touch } = mount(nested);
    win.touchesBegan = ([each]) => log(Object.values(each.location()));
    for (const target of [$('inner'), viewOf('inner'), '#inner', { x: 7, y: 8 }]) await touch.tap(target);
    await touch.tap('#inner', { position: { x: 1, y: 2 } });
    expect(take()).toEqual(['200,300', '200,300', '200,300', '7,8', '51,102']);
  });

  test('passes along a path at even speed, and ends on a target', async () => {
    const { touch } = mount(nested + element('#goal', '290 390 20 20'));
    viewOf('inner').touchesMoved = ([each]) => log(Object.values(each.location()));
    await touch.drag('#inner', { path: [{ x: 300, y: 300 }, '#goal'], duration: 64 });
    expect(take()).toEqual(['250,300', '300,300', '300,350', '300,400']);
  });

  test('can be captured by the page, which is left as it was', async () => {
    const { touch } = mount(nested);
    $('outer').onpointerdown = ({ pointerId }) => $('outer').setPointerCapture(pointerId);
    $('outer').addEventListener('pointerup', ({ target, pointerId }) =>
      log(`${target.id} ${target.hasPointerCapture(pointerId)}`),
    );
    await touch.tap('#inner');
    expect([take(), 'setPointerCapture' in Element.prototype]).toEqual([['outer true'], false]);
  });

  test('scrolls a list and cancels, unless the page prevents it', async () => {
    const { touch } = mount(list('#list', view('#row', '0 200 400 200')));
    watch('row');
    hear('list', 'scroll');
    await touch.drag('#row', { by: { x: 0, y: -100 } });
    expect([takeRuns(), $('list').scrollTop]).toEqual([['row began', 'row cancelled', 'scroll at list'], 85]);
    $('row').addEventListener('touchmove', (event) => event.preventDefault());
    await touch.drag('#row', { by: { x: 0, y: -100 } });
    expect([take(), $('list').scrollTop]).toEqual([['row began', 'row ended'], 85]);
  });

  test('does not click a disabled button', async () => {
    const { touch } = mount(element('button#go disabled', '0 0 50 50'));
    hear('go', 'pointerdown mousedown click');
    await touch.tap('#go');
    expect(take()).toEqual(['pointerdown at go']);
  });
});

describe('time', () => {
  test('is virtual for synthesized touches, and real for the others meanwhile', async () => {
    vi.useFakeTimers();
    const { touch } = mount(nested);
    recognize('inner', LongPressGestureRecognizer, 'press');
    await touch.longPress('#inner');
    expect([take(), vi.getTimerCount()]).toEqual([['press: began', 'press: ended'], 0]);
    pointer('inner', 'down', 200, 300);
    await touch.wait(5000);
    log('virtual time has passed');
    vi.advanceTimersByTime(500);
    expect(take()).toEqual(['virtual time has passed', 'press: began']);
  });

  test('is handed back by dispose, which also lifts every finger', async () => {
    vi.useFakeTimers();
    const { touch } = mount(nested);
    watch('outer');
    recognize('inner', TapGestureRecognizer, 'double', { numberOfTapsRequired: 2 });
    await touch.tap('#inner');
    await touch.down({ x: 5, y: 5 });
    touch.dispose();
    vi.advanceTimersByTime(350);
    expect(take()).toEqual(['outer began', 'outer began', 'outer cancelled', 'outer ended']);
    await expect(touch.tap('#inner')).rejects.toThrow(/after dispose\(\)/);
  });

  test('can move the page’s fake timers along', async () => {
    vi.useFakeTimers();
    const { win } = mount(nested);
    recognize('inner', LongPressGestureRecognizer, 'press');
    for (const delay of [400, 600]) setTimeout(() => log(delay), delay);
    await createSynthesizer(win, { advanceTimers: vi.advanceTimersByTime }).longPress('#inner');
    expect(take()).toEqual(['400', 'press: began', '600', 'press: ended']);
  });

  test('can be real', async () => {
    vi.useFakeTimers();
    const { win } = mount(nested);
    recognize('inner', LongPressGestureRecognizer, 'press');
    const done = createSynthesizer(win, { time: 'real' }).longPress('#inner');
    await vi.advanceTimersByTimeAsync(499);
    log('499 ms');
    await vi.advanceTimersByTimeAsync(301);
    await done;
    expect(take()).toEqual(['499 ms', 'press: began', 'press: ended']);
  });

  test.each([0, 12, 70])(
    'gives a real flick its velocity, though each move stalls the page for %i ms',
    async (stall) => {
      vi.useFakeTimers();
      const { win } = mount(nested);
      let stalled = 0;
      vi.spyOn(performance, 'now').mockImplementation(() => Date.now() + stalled);
      const pan = new PanGestureRecognizer(({ state }) =>
        state === 'ended' ? log(Math.round(pan.velocity().x)) : (stalled += stall),
      );
      viewOf('inner').addGestureRecognizer(pan);
      const done = createSynthesizer(win, { time: 'real' }).swipe('#inner', 'right', { velocity: 1400 });
      await vi.advanceTimersByTimeAsync(1000);
      await done;
      expect(take()).toEqual(['1400']);
    },
  );
});

test('it drives a Testing Library page that never attaches', async () => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  function Counter() {
    const [count, setCount] = useState(0);
    return createElement('button', { onTouchEnd: () => setCount(count + 1) }, `Touched ${count}`);
  }
  document.body.replaceChildren();
  onTestFinished(render(createElement(Counter)).unmount);
  await act(() => createSynthesizer().tap(screen.getByRole('button')));
  expect(screen.getByRole('button').textContent).toBe('Touched 1');
});

describe('a miss', () => {
  const scene = view('#parent', '0 0 200 200', `<section id="wrapper">${view('#target', '50 50 100 100')}</section>`);

  test.each([
    [
      'div#target is covered by div#curtain',
      () => document.body.insertAdjacentHTML('beforeend', element('#curtain', '0 0 400 400')),
    ],
    ['div#target is hidden (display: none on section#wrapper)', () => ($('wrapper').style.display = 'none')],
    ['div#target is hidden (visibility: hidden on div#parent)', () => ($('parent').style.visibility = 'hidden')],
    ['div#parent is transparent (opacity 0)', () => ($('parent').style.opacity = 0)],
    ['div#parent has interaction off', () => (viewOf('parent').isUserInteractionEnabled = false)],
    ['div#target has pointer-events: none', () => ($('target').style.pointerEvents = 'none')],
    ['div#target is a disabled control', () => (new Control($('target')).isEnabled = false)],
    ['the point is outside its superview div#parent', () => ($('parent').style.width = '60px')],
    ['div#target has a hitTest that answers null', () => (viewOf('target').hitTest = () => null)],
    ['div#target has a pointInside that answers false', () => (viewOf('target').pointInside = () => false)],
    ['div#parent has a hitTest that answers div#parent', () => (viewOf('parent').hitTest = () => viewOf('parent'))],
  ])('says that %s', async (rule, change) => {
    const { win, touch } = mount(scene);
    watch('window', { responder: win });
    change();
    const { message } = await touch.tap('#target').catch((error) => error);
    expect(message).toMatch(
      /^touchchain: a touch at \(100, 100\) would not reach div#target, and would hit (body|div#\w+) instead: /,
    );
    expect(message).toContain(`: ${rule}.`);
    expect(take()).toEqual([]);
    await touch.tap('#target', { force: true });
    expect(take()).toEqual(['window began', 'window ended']);
  });

  test('is found if the page changes while a drag waits for its end', async () => {
    vi.useFakeTimers();
    const { win, touch } = mount(scene, undefined, { advanceTimers: vi.advanceTimersByTime });
    watch('window', { responder: win });
    const late = element('#curtain', '0 0 400 400') + element('#goal', '300 300 9 9');
    setTimeout(() => document.body.insertAdjacentHTML('beforeend', late), 100);
    await expect(touch.drag('#target', { to: '#goal', timeout: 500 })).rejects.toThrow(/covered by div#curtain/);
    expect(take()).toEqual([]);
  });

  test('is found if the page changes in the pause between two elements with no frames', async () => {
    const { touch } = mount('<p id="first"></p><p id="second"></p>');
    const double = recognize('first', TapGestureRecognizer, 'double', { numberOfTapsRequired: 2 });
    const single = recognize('first', TapGestureRecognizer, 'single');
    single.requireToFail(double);
    single.addTarget(() => ($('second').style.display = 'none'));
    hear('second', 'pointerdown');
    await touch.tap('#first');
    await expect(touch.tap('#second')).rejects.toThrow(/p#second is hidden/);
    expect(take()).toEqual(['single: ended']);
  });
});

describe('a locator', () => {
  /** The members of a locator of Vitest's browser mode that matter here. `e2e/package` has the real one. */
  const locatorFor = (selector) => ({
    selector,
    element: () => document.querySelector(selector),
    elements: () => [...document.querySelectorAll(selector)],
  });

  test('is a target wherever an element is, and is looked up afresh while a verb waits', async () => {
    vi.useFakeTimers();
    const { touch } = mount(list('#list'), undefined, { advanceTimers: vi.advanceTimersByTime });
    const rows = element('#near', '0 0 400 100 touch-action:none') + element('#far', '0 1000 400 100');
    setTimeout(() => ($('content').innerHTML = rows), 100);
    $('list').addEventListener('pointerup', ({ target, clientY }) => log(`${target.id} ${clientY}`));
    await touch.drag(locatorFor('#near'), { to: locatorFor('#list'), timeout: 500 });
    await touch.scrollUntilVisible(locatorFor('#far'), { within: locatorFor('#list') });
    hear('far', 'click');
    await touch.tap(locatorFor('#far'));
    expect(take()).toEqual(['near 300', expect.stringMatching(/^far/), 'click at far']);
  });

  test('must match exactly one element', async () => {
    const { touch } = mount(nested);
    await expect(touch.tap(locatorFor('#nope'))).rejects.toThrow(/the locator "#nope" matches nothing/);
    await expect(touch.tap(locatorFor('div'))).rejects.toThrow(/the locator "div" matches 2 elements/);
    await expect(touch.scrollUntilVisible(locatorFor('#nope'))).rejects.toThrow(/"#nope" is still not there/);
  });
});

describe('bad input rejects, and leaves no finger down', () => {
  test.each([
    [/"#nope" matches nothing/, (touch) => touch.tap('#nope')],
    [/"div" matches 2 elements \(div#outer, div#inner\)/, (touch) => touch.tap('div')],
    [/"\?\?" is not a valid CSS selector/, (touch) => touch.tap('??')],
    [/p is detached from the document/, (touch) => touch.tap(document.createElement('p'))],
    [/the target must be an element, a view, a selector, a locator or a point, not null/, (touch) => touch.tap(null)],
    [/x of the target must be a finite number, not NaN/, (touch) => touch.tap({ x: NaN, y: 1 })],
    [/y of position must be a finite number/, (touch) => touch.tap('#inner', { position: { x: 1 } })],
    [/y of the offset must be a finite number/, (_, finger) => finger.moveBy({ x: 1, y: Infinity })],
    [/"#nope" matches nothing/, (touch) => touch.drag('#inner', { to: '#nope' })],
    [/exactly one of by, to and path, not undefined/, (touch) => touch.drag('#inner', {})],
    [
      /exactly one of by, to and path, not "by and to"/,
      (touch) => touch.drag('#inner', { by: { x: 1, y: 1 }, to: '#outer' }),
    ],
    [/fingers must be a whole number/, (touch) => touch.tap('#inner', { fingers: 0 })],
    [/duration must be a finite number/, (touch) => touch.longPress('#inner', { duration: -1 })],
    [/direction must be one of left, right, up, down/, (touch) => touch.swipe('#inner', 'north')],
    [/scale must be a finite number above 0/, (touch) => touch.pinch('#inner')],
    [/angle must be a finite number/, (touch) => touch.rotate('#inner', { angle: NaN })],
    [/the duration must be a finite number/, (touch) => touch.wait(NaN)],
  ])('%s', async (message, misuse) => {
    const { touch } = mount(nested);
    watch('inner');
    const finger = await touch.down('#inner');
    await expect(misuse(touch, finger)).rejects.toThrow(message);
    await touch.tap('#inner');
    expect(take()).toEqual(['inner began', 'inner cancelled', 'inner began', 'inner ended']);
  });

  test('lifting a finger twice', async () => {
    const finger = await mount(nested).touch.down('#inner');
    await finger.up();
    await expect(finger.up()).rejects.toThrow(/already lifted/);
  });

  test('a window that is not one, or is detached', () => {
    const win = attach();
    win.detach();
    expect(() => createSynthesizer(win)).toThrow(/has been detached/);
    expect(() => createSynthesizer(document.body)).toThrow(/must be the window that attach\(\) returns/);
  });
});

describe('diagnosis', () => {
  const scene = view(
    '#root',
    '0 0 400 400',
    view('#card data-hit-slop="8"', '10 10 100 100', element('#text', '0 0 50 50')),
    view('#bar', '200 0 50 50', view('#spill', '-200 0 100 50')),
    view('#glass data-user-interaction="false"', '0 0 400 400'),
    view('#gone', '0 0 400 400 visibility:hidden'),
    view('#far', '300 300 9 9'),
  );

  test('explainHit lists each view asked, and why it answered as it did', () => {
    expect(explainHit(mount(scene).win, { x: 20, y: 30 }).split('\n')).toEqual([
      'A touch at (20, 30) hits div#card, on its content div#text.',
      'body at (20, 30) passes on the answer of div#root',
      '  div#root at (20, 30) passes on the answer of div#card',
      '    div#far at (-280, -270) does not hold the point',
      '    div#gone at (20, 30) is hidden (visibility: hidden)',
      '    div#glass at (20, 30) has interaction off',
      '    div#bar at (-180, 30) does not hold the point',
      '    div#card at (10, 20) holds the point, and no subview takes it',
    ]);
  });

  test('describeTree gives a line for each view', () => {
    const { win } = mount(scene);
    recognize('card', PanGestureRecognizer, '');
    recognize('card', TapGestureRecognizer, 'open', { isEnabled: false });
    new ViewController(new Control($('bar'), { isExclusiveTouch: true }));
    expect(describeTree(win).split('\n')).toEqual([
      'TouchWindow body',
      '  View div#root, (0, 0) 400×400',
      '    View div#card, (10, 10) 100×100, slop 8, [PanGestureRecognizer, open (disabled)]',
      '    Control div#bar, (200, 0) 50×50, exclusive, controlled by ViewController',
      '      View div#spill, (0, 0) 100×50',
      '    View div#glass, (0, 0) 400×400, has interaction off',
      '    View div#gone, (0, 0) 400×400, is hidden (visibility: hidden)',
      '    View div#far, (300, 300) 9×9',
    ]);
  });
});

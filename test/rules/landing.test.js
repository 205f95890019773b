// Which view a touch lands on.
import { attach, PanGestureRecognizer, TapGestureRecognizer, TouchWindow } from 'touchchain';
import { createSynthesizer } from 'touchchain/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  $,
  device,
  element,
  hear,
  log,
  mount,
  recognize,
  take,
  takeErrors,
  view,
  viewOf,
  watch,
} from '../support/mount.js';

describe('overflow and overrides', () => {
  test('an override that throws leaves the browser’s pick standing', async () => {
    const { touch } = mount(view('#a', '0 0 100 100', element('#go', '0 0 100 100')));
    viewOf('a').hitTest = () => {
      throw new Error('oops');
    };
    $('go').onclick = () => log('click');
    watch('a');
    await touch.tap({ x: 50, y: 50 });
    expect([take(), takeErrors()]).toEqual([['a began', 'a ended', 'click'], ['oops']]);
  });
});

describe('plain content', () => {
  test('belongs to its nearest view, and is the touch’s element', async () => {
    const { touch } = mount(view('#a', '0 0 100 100', element('#text', '0 0 100 100')));
    viewOf('a').touchesBegan = ([{ view, element }]) => log(`${view.element.id} ${element.id}`);
    await touch.tap('#text');
    expect(take()).toEqual(['a text']);
  });
});

describe('without layout', () => {
  test('taps on two elements with no frame are not a double tap', async () => {
    const { win, touch } = mount('<p id="a"></p><p id="b"></p>');
    win.touchesBegan = ([{ tapCount }]) => log(tapCount);
    for (const id of 'abb') await touch.tap($(id));
    expect(take()).toEqual(['1', '1', '2']);
  });

  test('a touch on an element with no frame descends its ancestors', async () => {
    const { touch } = mount(
      '<div id="a" data-view><p><b id="b" data-view>text</b></p></div><div id="c" data-view data-hit-slop="9"></div>',
    );
    for (const id of 'abc') watch(id);
    await touch.tap('#b');
    expect(take()).toEqual(['b began', 'a began', 'b ended', 'a ended']);
    $('a').dataset.userInteraction = 'false';
    await expect(touch.tap('#b')).rejects.toThrow(/div#a has interaction off/);
  });
});

describe('a window that answers null', () => {
  class PassThrough extends TouchWindow {
    hitTest(point, event) {
      const hit = super.hitTest(point, event);
      return hit === this ? null : hit;
    }
  }

  test.each([true, false])('lets the touch through, with a window beneath: %s', async (hasWindow) => {
    document.body.innerHTML =
      element('#main', '0 0 400 700', view('button#go', '0 0 100 100')) +
      element('#toasts', '0 0 400 700', view('#toast', '0 600 400 60'));
    const windows = [new PassThrough($('toasts')), ...(hasWindow ? [attach($('main'))] : [])];
    const touch = createSynthesizer(document, device);
    onTestFinished(() => [touch, ...windows].forEach((each) => each.dispose()));
    for (const id of ['go', 'toasts']) hear(id, 'click');
    recognize('go', PanGestureRecognizer, 'pan');
    recognize('toast', TapGestureRecognizer, 'toast');
    await touch.tap('#toast');
    await touch.tap('#go');
    await touch.drag('#go', { by: { x: 60, y: 0 } });
    expect(take()).toEqual(['toast: ended', 'click at go', ...(hasWindow ? ['pan: began', 'pan: ended'] : [])]);
  });
});

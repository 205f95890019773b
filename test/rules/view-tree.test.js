import { attach, HoverGestureRecognizer, TapGestureRecognizer, TouchWindow, View, ViewController } from 'touchchain';
import { createSynthesizer } from 'touchchain/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  $,
  element,
  hitIds,
  log,
  mount,
  nested,
  pointer,
  recognize,
  take,
  view,
  viewOf,
  watch,
} from '../support/mount.js';

const ids = (views) => views.map((each) => each.element.id);

describe('the tree', () => {
  test('runs through plain wrappers, from back to front', () => {
    const { win } = mount(
      `<section>${view('#a', '0 0 9 9 z-index:2')}</section>` +
        view('#b', '0 0 9 9', `<i>${view('#c', '0 0 9 9')}</i>`) +
        '<div id="d" data-view></div>',
    );
    expect(ids(win.subviews)).toEqual(['d', 'b', 'a']);
    expect(viewOf('c').superview).toBe(viewOf('b'));
    expect(viewOf('c').window).toBe(win);
    expect(win.superview).toBeNull();
  });

  test('follows the DOM and the views selector', () => {
    const { win } = mount(element('#a', '0 0 100 100'), { views: '.card' });
    const hits = [
      () => {},
      () => ($('a').className = 'card'),
      () => ($('a').className = ''),
      () => ($('a').dataset.view = 'a'),
      () => $('a').remove(),
    ].map((change) => (change(), hitIds(win, [5, 5])[0]));
    expect(hits).toEqual(['window', 'a', 'window', 'a', 'window']);
  });

  test('takes a view that was made before its element was in the page, and before attach', async () => {
    const early = document.createElement('div');
    View.for(early).addGestureRecognizer(new TapGestureRecognizer(() => log('tap')));
    expect(View.for(early).window).toBeNull();
    const { touch } = mount('');
    document.body.append(early);
    await touch.tap(early);
    expect(take()).toEqual(['tap']);
  });
});

describe('one view for each element', () => {
  test('an explicit view takes over from the library’s, with its recognizers, settings and controller', async () => {
    const { touch } = mount(nested);
    const tap = recognize('inner', TapGestureRecognizer, 'tap');
    const controller = new ViewController(Object.assign(viewOf('inner'), { hitSlop: 4, isExclusiveTouch: true }));
    const explicit = new View($('inner'));
    await touch.tap('#inner');
    expect([viewOf('inner'), tap.view, controller.view].every((each) => each === explicit)).toBe(true);
    expect([explicit.hitSlop, explicit.isExclusiveTouch, take()]).toEqual([4, true, ['tap: ended']]);
  });

  test('a second explicit view is an error until the first is disposed of', () => {
    const { win } = mount(element('#a', '0 0 100 100'));
    const first = new View($('a'));
    expect(() => new View($('a'))).toThrow(/<div#a> already has a view.*dispose\(\)/);
    first.dispose();
    expect([first.window, ...hitIds(win, [5, 5])]).toEqual([null, 'window']);
    expect(new View($('a')).window).toBe(win);
  });

  test('a view with a bad option or no element is not made', () => {
    mount(element('#a', '0 0 100 100'));
    expect(() => new View($('a'), { hitSlop: -1 })).toThrow(/hitSlop/);
    expect(() => View.for(null)).toThrow(/element must be an Element, not null/);
    expect(new View($('a')).hitSlop).toBe(0);
  });

  test('dispose cancels the view’s touch and removes its recognizers', async () => {
    const { touch } = mount(nested);
    const inner = watch('inner');
    const tap = recognize('inner', TapGestureRecognizer, 'tap');
    const finger = await touch.down('#inner');
    inner.dispose();
    await finger.up();
    expect([take(), tap.view]).toEqual([['inner began', 'inner cancelled'], null]);
  });
});

describe('attach', () => {
  test.each([[null], ['#app'], [document], [{}]])('refuses %s as a root', (root) => {
    expect(() => attach(root)).toThrow(/the root must be an Element/);
  });

  test('refuses bad options, and can be called again', () => {
    expect(() => attach(document.body, { views: '??' })).toThrow(/views must be a valid CSS selector, not "\?\?"/);
    expect(() => attach(document.body, { pointerTypes: ['finger'] })).toThrow(
      /pointerTypes must be one of touch, pen, mouse/,
    );
    expect(mount('').win).toBeInstanceOf(TouchWindow);
  });

  test('refuses a root that overlaps another, which goes on working', async () => {
    const { touch } = mount(nested);
    watch('inner');
    for (const root of [document.body, $('outer'), document.documentElement]) {
      expect(() => attach(root)).toThrow(/overlaps <body>.*detach\(\)/);
    }
    await touch.tap('#inner');
    expect(take()).toEqual(['inner began', 'inner ended']);
  });

  test('reaches a hover that was added while only another root was attached', () => {
    document.body.innerHTML =
      element('#a', '0 0 100 100') + element('#b', '100 0 100 100', view('#card', '0 0 100 100'));
    const windows = [attach($('a'))];
    onTestFinished(() => windows.forEach((win) => win.detach()));
    recognize('card', HoverGestureRecognizer, 'hover');
    windows.push(attach($('b')));
    pointer('card', 'move', 150, 50, { pointerType: 'mouse', buttons: 0 });
    expect(take()).toEqual(['hover: began']);
  });

  test('keeps disjoint roots apart, under one application', async () => {
    document.body.innerHTML =
      element('#a', '0 0 100 100') + element('#b', '100 0 100 100') + element('#neither', '200 0 100 100');
    const [a, b] = ['a', 'b'].map((id) => watch(id, { responder: attach($(id)) }));
    onTestFinished(() => b.detach());
    const touch = createSynthesizer(a);
    for (const id of ['a', 'neither', 'b']) await touch.tap($(id));
    expect([a.application === b.application, ...hitIds(a, [150, 50])]).toEqual([true, null]);
    a.detach();
    for (const id of ['a', 'b']) await touch.tap($(id));
    expect(take()).toEqual(['a began', 'a ended', 'b began', 'b ended', 'b began', 'b ended']);
  });
});

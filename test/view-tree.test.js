import { attach, HoverGestureRecognizer, TouchWindow, View } from 'touchchain';
import { describe, expect, onTestFinished, test } from 'vitest';
import { $, element, hitIds, mount, pointer, recognize, take, view, viewOf } from './support/mount.js';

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
});

describe('one view for each element', () => {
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
});

test('a view knows its frame, its centre and its ancestors', () => {
  const { win } = mount(view('#outer', '10 20 400 600', view('#inner', '50 100 300 400')));
  const [outer, inner] = [viewOf('outer'), viewOf('inner')];
  expect([inner.frame, inner.center, inner.convertRect({ x: 1, y: 2, width: 3, height: 4 })]).toEqual([
    { x: 50, y: 100, width: 300, height: 400 },
    { x: 200, y: 300 },
    { x: 61, y: 122, width: 3, height: 4 },
  ]);
  expect([inner.isDescendantOf(inner), inner.isDescendantOf(win), outer.isDescendantOf(inner)]).toEqual([
    true,
    true,
    false,
  ]);
});

test('a subclass may still keep its own frame and center', () => {
  const knob = Object.assign(new View(document.createElement('p')), { frame: 7, center: 'mine' });
  expect([knob.frame, knob.center]).toEqual([7, 'mine']);
});

import { View } from 'touchchain';
import { setFrame } from 'touchchain/testing';
import { describe, expect, test } from 'vitest';
import { $, element, hitIds, log, mount, take, takeErrors, view, viewOf } from './support/mount.js';

const stack = view('#back', '0 0 300 300') + view('#front', '0 0 200 200', view('#child', '50 50 100 100'));

describe('the algorithm', () => {
  test('finds the deepest view, and else the window', () => {
    const { win } = mount(stack);
    expect(hitIds(win, [100, 100], [10, 10], [250, 250], [350, 350])).toEqual(['child', 'front', 'back', 'window']);
  });

  test('counts the left and top edges as inside, and the others as outside', () => {
    const { win } = mount(stack);
    expect(hitIds(win, [50, 50], [149.5, 149.5], [150, 100], [100, 150])).toEqual(['child', 'child', 'front', 'front']);
  });

  test('asks from front to back, each in its own coordinates, and stops at the first answer', () => {
    const { win } = mount(view('#a', '0 0 100 100') + view('#b', '10 10 100 100') + view('#c', '200 200 50 50'));
    for (const id of ['a', 'b', 'c']) {
      viewOf(id).pointInside = function (point, event) {
        log(`${id} ${point.x},${point.y}`);
        return View.prototype.pointInside.call(this, point, event);
      };
    }
    expect(hitIds(win, [30, 40])).toEqual(['b']);
    expect(take()).toEqual(['c -170,-160', 'b 20,30']);
  });

  test.each([
    ['interaction is off', () => (viewOf('front').isUserInteractionEnabled = false)],
    ['markup turns interaction off', () => ($('front').dataset.userInteraction = 'false')],
    ['display is none', () => ($('front').style.display = 'none')],
    ['visibility is hidden', () => ($('front').style.visibility = 'hidden')],
    ['it is inert', () => $('front').setAttribute('inert', '')],
    ['opacity is 0.01', () => ($('front').style.opacity = '0.01')],
  ])('skips a whole subtree when %s', (_, change) => {
    const { win } = mount(stack);
    $('child').style.visibility = 'visible';
    change();
    expect(hitIds(win, [100, 100], [10, 10])).toEqual(['back', 'back']);
  });

  test('takes a barely visible view, and skips one that a plain wrapper fades out', () => {
    const { win } = mount(`<div id="wrapper">${view('#a', '0 0 100 100 opacity:0.02')}</div>`);
    expect(hitIds(win, [5, 5])).toEqual(['a']);
    $('wrapper').style.opacity = '0.4';
    expect(hitIds(win, [5, 5])).toEqual(['window']);
  });

  test('passes through a view with pointer-events: none, but not through its subviews', () => {
    const { win } = mount(stack);
    $('front').style.pointerEvents = 'none';
    $('child').style.pointerEvents = 'auto';
    expect(hitIds(win, [10, 10], [100, 100])).toEqual(['back', 'child']);
  });
});

describe('overflow and overrides', () => {
  const bar = view('#page', '0 0 400 400') + view('#bar', '0 300 400 100', view('#raised', '150 -50 100 100'));

  test('the overflowing part of a subview goes to what is behind', () => {
    expect(hitIds(mount(bar).win, [200, 270], [200, 320])).toEqual(['page', 'raised']);
  });

  test('pointInside on the superview lets it in', () => {
    const { win } = mount(bar);
    viewOf('bar').pointInside = ({ y }) => y >= -50;
    expect(hitIds(win, [200, 270], [20, 270], [20, 200])).toEqual(['raised', 'bar', 'page']);
  });

  test('so does a hitTest that asks the subview itself', () => {
    const { win } = mount(bar);
    new (class extends View {
      hitTest(point, event) {
        return (
          viewOf('raised').hitTest(this.convertPoint(point, viewOf('raised')), event) ?? super.hitTest(point, event)
        );
      }
    })($('bar'));
    expect(hitIds(win, [200, 270], [20, 270])).toEqual(['raised', 'page']);
  });

  test('hitTest may answer null, itself or any other view', () => {
    const { win } = mount(stack);
    const answers = [null, viewOf('front'), viewOf('back')].map((answer) => {
      viewOf('front').hitTest = () => answer;
      return hitIds(win, [100, 100])[0];
    });
    expect(answers).toEqual(['back', 'front', 'back']);
  });

  test('an override in a class field counts, wherever the view is', () => {
    const { win } = mount(view('#a', '0 0 10 10') + view('#b', '100 0 10 10'));
    new (class extends View {
      pointInside = ({ x }) => x < 50;
    })($('a'));
    new (class extends View {
      hitSlop = 30;
    })($('b'));
    expect(hitIds(win, [40, 5], [130, 5])).toEqual(['a', 'b']);
  });
});

describe('slop', () => {
  test('grows the area, by number, by side or by markup', () => {
    const { win } = mount(view('#a', '100 100 20 20'));
    const around = () => hitIds(win, [110, 85], [135, 110], [110, 135], [85, 110]).map((id) => +(id === 'a'));
    $('a').dataset.hitSlop = '20px 0';
    expect(around()).toEqual([1, 0, 1, 0]);
    viewOf('a').hitSlop = { right: 20 };
    expect(around()).toEqual([0, 1, 0, 0]);
    viewOf('a').hitSlop = 20;
    expect(around()).toEqual([1, 1, 1, 1]);
  });

  test('beats text beside the view, and loses to a native control and to a cover', () => {
    const { win } = mount(
      element('button#go', '60 100 30 20') +
        view('#a data-hit-slop="40"', '100 100 20 20') +
        element('p#text', '125 100 100 20') +
        element('#menu', '100 115 20 100'),
    );
    expect(hitIds(win, [130, 110], [80, 110], [110, 140])).toEqual(['a', 'window', 'window']);
  });

  test('does not reach past the superview', () => {
    const { win } = mount(view('#a', '0 0 100 100', view('#b data-hit-slop="30"', '80 0 20 20')));
    expect(hitIds(win, [60, 10], [110, 10])).toEqual(['b', 'window']);
  });

  test('that is not a length is refused in script, and reported once from markup', () => {
    const { win } = mount(view('#a data-hit-slop="wide"', '0 0 20 20'));
    expect(hitIds(win, [25, 5], [25, 5], [5, 5])).toEqual(['window', 'window', 'a']);
    expect(takeErrors()).toEqual([expect.stringMatching(/data-hit-slop of <div#a> must be .* not "wide"/)]);
    for (const bad of [-1, NaN, { top: -1 }, '12', null]) {
      expect(() => (viewOf('a').hitSlop = bad)).toThrow(/hitSlop must be a number of 0 or more/);
    }
  });
});

describe('plain content', () => {
  test('stays touchable where it spills, unless pointInside is overridden', () => {
    const { win } = mount(view('#bar', '0 0 100 20', element('#menu', '0 20 100 100', view('#item', '0 0 100 30'))));
    expect(hitIds(win, [50, 100], [50, 30])).toEqual(['bar', 'item']);
    viewOf('bar').pointInside = ({ y }) => y < 20;
    expect(hitIds(win, [50, 100], [50, 30])).toEqual(['window', 'window']);
  });

  test('stays touchable however many views it spills out of, unlike that of an overflowing subview', () => {
    const menu = view('#nav', '0 0 100 20', element('#menu', '0 20 100 100'));
    const { win } = mount(
      view('#header', '0 0 300 20', menu, view('#badge', '200 0 100 100', element('#text', '0 0 100 100'))),
    );
    expect(hitIds(win, [50, 80], [250, 80])).toEqual(['nav', 'window']);
  });

  test('blocks the views that it is painted over', () => {
    const { win } = mount(view('#a', '0 0 200 200', view('#b', '0 0 200 200'), element('#backdrop', '0 100 200 100')));
    expect(hitIds(win, [50, 50], [50, 150])).toEqual(['b', 'a']);
  });
});

describe('without layout', () => {
  test('a frame can come from the test', () => {
    const { win } = mount('<div id="a" data-view></div>');
    setFrame($('a'), { x: 10, y: 20, width: 30, height: 40 });
    expect(hitIds(win, [15, 25], [5, 25])).toEqual(['a', 'window']);
    expect(win.convertPoint({ x: 15, y: 25 }, viewOf('a'))).toEqual({ x: 5, y: 5 });
  });
});

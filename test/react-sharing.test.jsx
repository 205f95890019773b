// The hooks across renders, and where several components have a say in one window or one element.
import { cleanup, render } from '@testing-library/react';
import { act, useRef, useState } from 'react';
import { Control, ScrollView, TapGestureRecognizer, TouchWindow, View } from 'touchchain';
import { useGesture, useTouchWindow, useView } from 'touchchain/react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { strictly, tap } from './support/react.js';
import { $, log, recognize, take, viewOf } from './support/stage.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(cleanup);

function Attached({ root, ...options }) {
  useTouchWindow(root, options);
}

describe('an option', () => {
  function List({ ViewClass = ScrollView, ...options }) {
    const ref = useRef(null);
    useTouchWindow();
    useView(ref, options, ViewClass);
    return <div id="list" ref={ref} style={{ width: 400, height: 600, overflowY: 'auto' }} />;
  }

  class Vector {
    constructor(x, y) {
      Object.assign(this, { x, y });
    }
  }

  const reused = { x: 0, y: 0 };

  test.each([
    ['an inline object', (y) => ({ x: 0, y })],
    ['an instance of a class', (y) => new Vector(0, y)],
    ['one object that is changed in place', (y) => Object.assign(reused, { y })],
  ])('that is %s is applied only when its value changes', (_, offsetAt) => {
    const listAt = (y) => <List contentOffset={offsetAt(y)} contentInset={{ bottom: 20 }} />;
    const { rerender } = strictly(listAt(50));
    log($('list').scrollTop);
    $('list').scrollTop = 300;
    viewOf('list').contentInset = { bottom: 80 };
    for (const y of [50, 70]) {
      rerender(listAt(y));
      log(`${$('list').scrollTop} with inset ${viewOf('list').contentInset.bottom}`);
    }
    expect(take()).toEqual(['50', '300 with inset 80', '70 with inset 80']);
  });

  test('that is no longer given goes back, but the content stays where it is', () => {
    const { rerender } = strictly(<List contentOffset={{ x: 0, y: 50 }} bounces={false} />);
    $('list').scrollTop = 300;
    rerender(<List />);
    log(`${$('list').scrollTop}, bounces ${viewOf('list').bounces}`);
    rerender(<List contentOffset={{ x: 0, y: 50 }} />);
    log($('list').scrollTop);
    expect(take()).toEqual(['300, bounces true', '50']);
  });

  test('of a subclass may be nested, or hold itself', () => {
    class Sheet extends View {
      set stops(stops) {
        log(stops[0].y);
      }
    }
    const model = {};
    model.self = model;
    const sheetAt = (y) => <List ViewClass={Sheet} stops={[{ y }]} model={model} />;
    const { rerender } = render(sheetAt(1));
    for (const y of [1, 2]) rerender(sheetAt(y));
    expect(take()).toEqual(['1', '2']);
  });
});

describe('callers of useTouchWindow', () => {
  /** Renders one caller for each set of options in each scene, and logs what `read` finds in the window. */
  function play(read, ...scenes) {
    const { rerender } = strictly(null);
    for (const scene of scenes) {
      rerender(scene.map((options, index) => options && <Attached key={index} {...options} />));
      log(read(TouchWindow.of()));
    }
    return take();
  }

  test('keep each other’s options, and take their own with them', () => {
    const [rows, pens] = [{ views: 'li' }, { pointerTypes: ['pen'] }];
    const read = ({ views, pointerTypes }) => `${views}|${pointerTypes}`;
    expect(play(read, [rows], [rows, pens], [rows, pens, {}], [null, pens, {}], [null, null, {}])).toEqual([
      'li|touch,pen,mouse',
      'li|pen',
      'li|pen',
      '|pen',
      '|touch,pen,mouse',
    ]);
  });

  test('apply `keepsDrags` for as long as they give it', () => {
    const [a, b] = ['.a', '.b'].map((keepsDrags) => ({ keepsDrags }));
    const read = ({ keepsDrags }) => `[${keepsDrags}]`;
    expect(play(read, [{}], [{}, a], [{}, b], [{}, {}], [{}, a], [{}])).toEqual([
      '[]',
      '[.a]',
      '[.b]',
      '[]',
      '[.a]',
      '[]',
    ]);
  });

  test('that give the same option leave it to the latest, until that one goes', () => {
    const [a, b, p] = ['a', 'b', 'p'].map((views) => ({ views }));
    expect(play(({ views }) => views, [a], [a, p], [b, p], [b, {}], [b, p], [null, p])).toEqual([
      'a',
      'p',
      'p',
      'b',
      'p',
      'p',
    ]);
  });

  test('take their delegates with them', () => {
    const [app, modal] = ['app', 'modal'].map((name) => ({ delegate: { name } }));
    const read = ({ application }) => application.delegate?.name;
    expect(play(read, [{}, app], [{}, app, modal], [{}, app], [{}], [app], [{}])).toEqual([
      'app',
      'modal',
      'app',
      'undefined',
      'app',
      'undefined',
    ]);
  });

  test('take a delegate with them from the application of another window', () => {
    function Pane({ id, delegate }) {
      const ref = useRef(null);
      useTouchWindow(ref, { delegate });
      return <div id={id} ref={ref} />;
    }
    const stays = <Pane key="stays" id="stays" />;
    const { rerender } = strictly([stays, <Pane key="goes" delegate={{ name: 'pane' }} />]);
    const { application } = TouchWindow.of($('stays'));
    log(application.delegate.name);
    rerender([stays]);
    log(application.delegate);
    expect(take()).toEqual(['pane', 'null']);
  });
});

describe('a gesture', () => {
  function Viewed({ target, ViewClass }) {
    useView(target, undefined, ViewClass);
  }

  function Tappable({ target }) {
    useGesture(target, TapGestureRecognizer, () => log('tap'), { name: 'tap' });
  }

  /** StrictMode empties and fills each ref, which the hooks hear of a microtask later. */
  const settled = (children) => act(async () => strictly(children));

  /** The elements stay the same, so that a render of the page renders only what comes or goes. */
  function pageAround(target) {
    const parts = [<div key="it" id="it" ref={target} />, <Tappable key="tap" target={target} />];
    return (...others) => [...parts, ...others];
  }

  test.each([View, Control, ScrollView])('outlives another component’s %o, which takes its own', async (ViewClass) => {
    const target = { current: null };
    const page = pageAround(target);
    const attached = <Attached key="window" />;
    const { rerender } = await settled(page(attached));
    recognize('it', TapGestureRecognizer, 'earlier', { numberOfTouchesRequired: 2 });
    rerender(page(attached, <Viewed key="view" target={target} ViewClass={ViewClass} />));
    recognize('it', TapGestureRecognizer, 'later', { numberOfTouchesRequired: 2 });
    rerender(page(attached));
    await tap('it');
    expect([take(), viewOf('it').gestureRecognizers.map(({ name }) => name)]).toEqual([['tap'], ['tap', 'earlier']]);
  });

  test('outlives a view that was there before it', async () => {
    const target = { current: null };
    const parts = [<div key="it" id="it" ref={target} />, <Attached key="window" />];
    const tappable = <Tappable key="tap" target={target} />;
    const { rerender } = await settled([...parts, <Viewed key="view" target={target} />, tappable]);
    rerender([...parts, tappable]);
    await tap('it');
    expect(take()).toEqual(['tap']);
  });

  test('outlives another component’s window on its element', async () => {
    const target = { current: null };
    const page = pageAround(target);
    const { rerender } = await settled(page(<Attached key="inner" root={target} />));
    rerender(page(<Attached key="outer" />));
    await tap('it');
    expect(take()).toEqual(['tap']);
  });
});

/** A ref such as React Aria's `useObjectRef` makes. */
function refWithAccessor() {
  let element = null;
  return {
    get current() {
      return element;
    },
    set current(value) {
      element = value;
    },
  };
}

test('refs with an accessor of their own share one observer, which goes with the last of them', async () => {
  const observing = new Set();
  const { observe, disconnect } = Object.getOwnPropertyDescriptors(MutationObserver.prototype);
  vi.spyOn(MutationObserver.prototype, 'observe').mockImplementation(function (target, options) {
    if (target === document) observing.add(this);
    observe.value.call(this, target, options);
  });
  vi.spyOn(MutationObserver.prototype, 'disconnect').mockImplementation(function () {
    observing.delete(this);
    disconnect.value.call(this);
  });
  const refs = [];
  function Row({ index }) {
    refs[index] = useState(refWithAccessor)[0];
    useGesture(refs[index], TapGestureRecognizer, () => log(`row ${index}`));
    useView(refs[index]);
  }
  const rows = [0, 1, 2].map((index) => <Row key={index} index={index} />);
  const attached = <Attached key="window" />;

  const { rerender, unmount } = strictly([attached, ...rows]);
  log(`${observing.size} observing`);
  await act(async () => rerender([attached, rows[2], <div key="late" id="late" ref={refs[2]} />]));
  await tap('late');
  unmount();
  log(`${observing.size} observing`);
  expect(take()).toEqual(['1 observing', 'row 2', '0 observing']);
});

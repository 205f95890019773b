import { cleanup, render } from '@testing-library/react';
import { act, createRef, useLayoutEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { renderToString } from 'react-dom/server';
import { attach, Control, PanGestureRecognizer, ScrollView, TapGestureRecognizer, View } from 'touchchain';
import { useElementRef, useGesture, useTouchWindow, useView } from 'touchchain/react';
import { createSynthesizer } from 'touchchain/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { strictly, tap } from './support/react.js';
import { $, log, take } from './support/stage.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(cleanup);

function App({ children }) {
  useTouchWindow();
  return children;
}

function Tappable({ id = 'it', label = 'tap', options, as: Tag = 'div' }) {
  const ref = useRef(null);
  useGesture(ref, TapGestureRecognizer, () => log(label), options);
  return Tag && <Tag id={id} ref={ref} />;
}

test('a gesture fires once in StrictMode, in a portal too, and unmounting undoes it all', async () => {
  const { unmount } = strictly(
    <App>
      <Tappable />
      {createPortal(<Tappable id="portal" label="in the portal" />, document.body)}
    </App>,
  );
  await tap();
  await tap('portal');
  const view = View.for($('it'));
  unmount();
  expect([take(), view.gestureRecognizers]).toEqual([['tap', 'in the portal'], []]);
  expect(() => attach().detach()).not.toThrow();
});

test('a pan carries on through the renders that it causes, with the latest action', async () => {
  function Draggable() {
    const ref = useRef(null);
    const [renders, setRenders] = useState(0);
    const onPan = ({ state }) => (log(`${state} ${renders}`), setRenders(renders + 1));
    useGesture(ref, PanGestureRecognizer, onPan, { axis: 'x', delegate: { shouldBegin: () => true } });
    useView(ref, { hitSlop: { top: renders } });
    return <div id="it" ref={ref} />;
  }
  strictly(
    <App>
      <Draggable />
    </App>,
  );
  const finger = await createSynthesizer().down('#it');
  for (let moves = 0; moves < 2; moves++) await act(() => finger.moveBy({ x: 20, y: 0 }));
  await act(() => finger.up());
  expect(take()).toEqual(['began 0', 'changed 1', 'ended 2']);
});

test('options follow the props, and go back to their defaults', async () => {
  const { rerender } = strictly(
    <App>
      <Tappable options={{ isEnabled: false }} />
    </App>,
  );
  await tap();
  rerender(
    <App>
      <Tappable label="enabled" />
    </App>,
  );
  await tap();
  expect(take()).toEqual(['enabled']);
});

test('the gesture follows its ref to a new element', async () => {
  const { rerender } = strictly(
    <App>
      <Tappable as={null} />
    </App>,
  );
  for (const tag of ['p', 'section']) {
    rerender(
      <App>
        <Tappable as={tag} label={tag} />
      </App>,
    );
    await tap();
  }
  expect(take()).toEqual(['p', 'section']);
});

test('one element can have a subclass, a requirement and a window, and roots are shared', async () => {
  let seen;
  function Scene() {
    const [root, button] = [useRef(null), useRef(null)];
    const double = useGesture(root, TapGestureRecognizer, () => log('double'), { numberOfTapsRequired: 2 });
    useGesture(root, TapGestureRecognizer, () => log('single'), { requireToFail: [double] });
    seen = {
      windows: [useTouchWindow(root, { views: 'p' }), useTouchWindow(root)],
      control: useView(button, { isEnabled: false }, Control),
    };
    return (
      <div id="it" ref={root}>
        <button ref={button} />
      </div>
    );
  }
  strictly(<Scene />);
  await act(() => createSynthesizer().doubleTap('#it'));
  const [first, second] = seen.windows;
  expect([take(), first === second, first.views, seen.control.window === first, seen.control.element.disabled]).toEqual(
    [['double'], true, 'p', true, true],
  );
});

test('the hooks render on a server, and hydrate without a warning', async () => {
  const warn = vi.spyOn(console, 'error');
  const page = (
    <App>
      <Tappable />
    </App>
  );
  const container = document.body.appendChild(document.createElement('main'));
  container.innerHTML = renderToString(page);
  expect(container.innerHTML).toBe('<div id="it"></div>');
  strictly(page, { container, hydrate: true });
  await tap();
  expect([take(), warn.mock.calls]).toEqual([['tap'], []]);
});

/** Renders its children one render late, as the portals of Radix and MUI do. */
function Late({ children }) {
  const [isMounted, setIsMounted] = useState(false);
  useLayoutEffect(() => setIsMounted(true), []);
  return isMounted && createPortal(children, document.body);
}

test.each([
  ['useRef', () => useRef(null)],
  ['a sealed ref', () => useState(() => Object.seal(createRef()))[0]],
  ['useElementRef', useElementRef],
])('the hooks bind when a child fills %s late', async (_, useAnyRef) => {
  let view;
  function Dialog() {
    const ref = useAnyRef();
    useGesture(ref, TapGestureRecognizer, () => log('tap'));
    view = useView(ref, { hitSlop: 9 });
    return (
      <Late>
        <div id="it" ref={ref} />
      </Late>
    );
  }
  await act(async () =>
    strictly(
      <App>
        <Dialog />
      </App>,
    ),
  );
  await tap();
  expect([take(), view.hitSlop]).toEqual([['tap'], 9]);
});

test('a ref that is filled by an inline callback keeps its pan through renders', async () => {
  function Draggable() {
    const ref = useRef(null);
    const [, setX] = useState(0);
    useGesture(ref, PanGestureRecognizer, (pan) => (log(pan.state), setX(pan.translation().x)));
    return <div id="it" ref={(node) => void (ref.current = node)} />;
  }
  strictly(
    <App>
      <Draggable />
    </App>,
  );
  const finger = await createSynthesizer().down('#it');
  for (const move of [20, 20]) await act(() => finger.moveBy({ x: move, y: 0 }));
  await act(() => finger.up());
  expect(take()).toEqual(['began', 'changed', 'ended']);
});

test('gestures that are in no window warn once, with the remedy', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const page = (
    <>
      <Tappable />
      <Tappable id="other" />
    </>
  );
  const { rerender, unmount } = await act(async () => strictly(page));
  await act(async () => rerender(page));
  unmount();
  await act(async () => strictly(<App>{page}</App>));
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/TapGestureRecognizer on <div#it> is in no window.*useTouchWindow\(\)/)],
  ]);
});

test('a scroll view gets its zoom after its limits, and a render leaves its offset and its scale alone', async () => {
  let scrollView;
  function Photo({ offset }) {
    const [frame, photo] = [useRef(null), useRef(null)];
    const options = {
      zoomScale: 2,
      contentOffset: { x: offset, y: 0 },
      maximumZoomScale: 4,
      delegate: { viewForZooming: () => photo.current },
    };
    useTouchWindow();
    scrollView = useView(frame, options, ScrollView);
    return (
      <div ref={frame} style={{ width: 400, height: 600, overflowX: 'auto', overflowY: 'auto' }}>
        <div ref={photo} />
      </div>
    );
  }
  const { rerender } = render(<Photo offset={50} />);
  const seen = [[scrollView.zoomScale, scrollView.contentOffset.x]];
  Object.assign(scrollView, { zoomScale: 3, contentOffset: { x: 300, y: 0 } });
  for (const offset of [50, 70]) {
    rerender(<Photo offset={offset} />);
    seen.push([scrollView.zoomScale, scrollView.contentOffset.x]);
  }
  expect(seen).toEqual([
    [2, 50],
    [3, 300],
    [3, 70],
  ]);
});

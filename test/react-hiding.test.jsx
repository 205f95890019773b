// React hides a component by ending its effects, and a scroll view must come back as it was.
import { cleanup, render } from '@testing-library/react';
import { act, Activity, Suspense, use, useRef } from 'react';
import { ScrollView } from 'touchchain';
import { useTouchWindow, useView } from 'touchchain/react';
import { afterEach, expect, test } from 'vitest';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(cleanup);

const never = new Promise(() => {});
const Waiter = ({ isHidden }) => (isHidden ? use(never) : null);

const HIDERS = {
  Activity: ({ isHidden, children }) => <Activity mode={isHidden ? 'hidden' : 'visible'}>{children}</Activity>,
  Suspense: ({ isHidden, children }) => (
    <Suspense>
      {children}
      <Waiter isHidden={isHidden} />
    </Suspense>
  ),
};

test.each(Object.keys(HIDERS))(
  '%s keeps the zoom and the offset, unless their options change meanwhile',
  async (name) => {
    const Hider = HIDERS[name];
    let scrollView;
    function Photo({ x }) {
      const [frame, photo] = [useRef(null), useRef(null)];
      const delegate = { viewForZooming: () => photo.current };
      useTouchWindow();
      scrollView = useView(
        frame,
        { maximumZoomScale: 4, zoomScale: 2, contentOffset: { x, y: 0 }, delegate },
        ScrollView,
      );
      return (
        <div ref={frame} style={{ width: 400, height: 600, overflowX: 'auto', overflowY: 'auto' }}>
          <div ref={photo} />
        </div>
      );
    }
    const page = (isHidden, x) => (
      <Hider isHidden={isHidden}>
        <Photo x={x} />
      </Hider>
    );
    const { rerender } = render(page(false, 50));
    Object.assign(scrollView, { zoomScale: 3, contentOffset: { x: 300, y: 0 } });
    const seen = [];
    for (const x of [50, 70]) {
      const before = scrollView;
      await act(async () => rerender(page(true, 50)));
      await act(async () => rerender(page(false, x)));
      seen.push([scrollView !== before, scrollView.zoomScale, scrollView.contentOffset.x]);
    }
    expect(seen).toEqual([
      [true, 3, 300],
      [true, 3, 70],
    ]);
  },
);

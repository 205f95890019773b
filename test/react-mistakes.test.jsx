// The hooks report a mistake as the classes do.
import { cleanup, render } from '@testing-library/react';
import { useRef } from 'react';
import { PanGestureRecognizer, ScrollView, TouchWindow, View } from 'touchchain';
import { useGesture, useTouchWindow, useView } from 'touchchain/react';
import { afterEach, expect, test, vi } from 'vitest';
import { strictly } from './support/react.js';
import { log, take } from './support/stage.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(cleanup);

test('an unknown option or delegate method warns once, however many renders give it', () => {
  vi.spyOn(console, 'warn').mockImplementation(log);
  class Knob extends View {}
  function App() {
    const [list, knob] = [useRef(null), useRef(null)];
    useTouchWindow(null, { keepDrags: '.map' });
    useView(list, { bounce: false }, ScrollView);
    useView(knob, { steps: 8 }, Knob);
    useGesture(knob, PanGestureRecognizer, null, { maxNumberOfTouches: 1, requireToFail: [], delegate: { ask() {} } });
    return [list, knob].map((ref, index) => <div key={index} ref={ref} />);
  }
  strictly(<App />).rerender(<App />);
  expect(take()).toEqual([
    'touchchain: TouchWindow has no option "keepDrags". Did you mean "keepsDrags"?',
    'touchchain: ScrollView has no option "bounce". Did you mean "bounces"?',
    'touchchain: PanGestureRecognizer has no option "maxNumberOfTouches". Did you mean "maximumNumberOfTouches"?',
    `touchchain: a recognizer's delegate has no method "ask". It is ignored.`,
  ]);
});

test('a bad value throws, and leaves no window attached', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  function App() {
    useTouchWindow(null, { views: '>>' });
    return null;
  }
  expect(() => render(<App />)).toThrow(/views must be a valid CSS selector/);
  expect(TouchWindow.of()).toBeNull();
});

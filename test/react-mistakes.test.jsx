// The hooks report a mistake as the classes do.
import { cleanup, render } from '@testing-library/react';
import { TouchWindow } from 'touchchain';
import { useTouchWindow } from 'touchchain/react';
import { afterEach, expect, test, vi } from 'vitest';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(cleanup);

test('a bad value throws, and leaves no window attached', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  function App() {
    useTouchWindow(null, { views: '>>' });
    return null;
  }
  expect(() => render(<App />)).toThrow(/views must be a valid CSS selector/);
  expect(TouchWindow.of()).toBeNull();
});

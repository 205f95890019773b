import { afterEach, beforeEach, expect, vi } from 'vitest';
import { take } from './stage.js';

beforeEach(() => {
  // Files share one page, in an order that differs from run to run. The body stays: Testing Library holds on to it.
  document.body.replaceChildren();
  for (const name of document.body.getAttributeNames()) document.body.removeAttribute(name);
  take();
  globalThis.reportedErrors = [];
  globalThis.reportError = (error) => globalThis.reportedErrors.push(error);
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  expect(globalThis.reportedErrors).toEqual([]);
});

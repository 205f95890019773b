import { afterEach, beforeEach, expect, vi } from 'vitest';
import { take } from './stage.js';

beforeEach(() => {
  take();
  globalThis.reportedErrors = [];
  globalThis.reportError = (error) => globalThis.reportedErrors.push(error);
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  expect(globalThis.reportedErrors).toEqual([]);
});

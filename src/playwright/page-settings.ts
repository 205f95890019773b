// What a test has told Playwright about a page, which Playwright offers no public way to read back.

import type { Page } from '@playwright/test';
import type { ModifierKeys } from '../core/modifier-flags.js';
import { NO_KEYS, withKey } from '../testing/fingers/keys.js';

interface Timed {
  _timeoutSettings?: { _defaultTimeout?: number };
}

/** What `setDefaultTimeout` or the `actionTimeout` of a configuration has set, if either has. */
export function defaultTimeoutOf(page: Page): number | undefined {
  const [own, contexts] = [page, page.context()].map((each) => (each as Timed)._timeoutSettings?._defaultTimeout);
  // 0 is no limit. The test runner gives it to every context, so there it says nothing.
  return own === undefined ? contexts || undefined : own || Infinity;
}

/** Whether a trace is being recorded, by the test runner or by `tracing.start`. */
export const isTracing = (page: Page): boolean => Reflect.get(page.context().tracing, '_isTracing') === true;

const heldKeys = new WeakMap<Page, ModifierKeys>();

/** The modifier keys that `page.keyboard` holds, of those that it has pressed since `followKeys`. */
export const heldKeysOf = (page: Page): ModifierKeys => heldKeys.get(page) ?? NO_KEYS;

export function followKeys(page: Page): void {
  if (heldKeys.has(page)) return;
  heldKeys.set(page, NO_KEYS);
  const { keyboard } = page;
  for (const method of ['down', 'up', 'press'] as const) {
    const original = keyboard[method].bind(keyboard);
    keyboard[method] = (key: string, options?: { delay?: number }) => {
      // A press lets go of all its keys, as in `Shift+A`.
      for (const name of String(key).split('+')) {
        heldKeys.set(page, withKey(heldKeysOf(page), plainNameOf(name), method === 'down'));
      }
      return original(key, options);
    };
  }
}

function plainNameOf(key: string): string {
  if (key === 'ControlOrMeta') return process.platform === 'darwin' ? 'Meta' : 'Control';
  return key.replace(/(Left|Right)$/, '');
}

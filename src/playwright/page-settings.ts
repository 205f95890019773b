// What a test has told Playwright about a page, which Playwright offers no public way to read back.

import type { Page } from '@playwright/test';
import type { ModifierKeys } from '../core/modifier-flags.js';

interface Timed {
  _timeoutSettings?: { _defaultTimeout?: number };
}

/** What `setDefaultTimeout` or the `actionTimeout` of a configuration has set, if either has. */
export function defaultTimeoutOf(page: Page): number | undefined {
  const [own, contexts] = [page, page.context()].map((each) => (each as Timed)._timeoutSettings?._defaultTimeout);
  // 0 is no limit. The test runner gives it to every context, so there it says nothing.
  return own === undefined ? contexts || undefined : own || Infinity;
}

const FLAGS: Readonly<Record<string, keyof ModifierKeys>> = {
  Shift: 'shiftKey',
  Control: 'ctrlKey',
  Alt: 'altKey',
  Meta: 'metaKey',
  ControlOrMeta: process.platform === 'darwin' ? 'metaKey' : 'ctrlKey',
};

type Keys = { -readonly [Flag in keyof ModifierKeys]: boolean };

const heldKeys = new WeakMap<Page, Keys>();

/** The modifier keys that `page.keyboard` holds, kept up to date from the first call on. */
export function heldKeysOf(page: Page): ModifierKeys {
  const known = heldKeys.get(page);
  if (known) return known;
  const keys: Keys = { shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };
  heldKeys.set(page, keys);

  const { keyboard } = page;
  for (const method of ['down', 'up', 'press'] as const) {
    const original = keyboard[method].bind(keyboard);
    keyboard[method] = (key: string, options?: { delay?: number }) => {
      // A press lets go of all its keys, as in `Shift+A`.
      for (const name of String(key).split('+')) {
        const flag = FLAGS[name.replace(/(Left|Right)$/, '')];
        if (flag) keys[flag] = method === 'down';
      }
      return original(key, options);
    };
  }
  return keys;
}

import { useState } from 'react';
import { attach, type AttachOptions, type TouchWindow } from '../dom/touch-window.js';
import { windowAround } from '../dom/tree/registry.js';
import { disposeHost, makeHost } from './guest-gestures.js';
import { syncOptions, withdrawOptions } from './sync-options.js';
import { useBinding } from './use-binding.js';
import type { ElementRef } from './watch-ref.js';

/** Components that attach to the same root share its window, and the last to go detaches it. */
const users = new WeakMap<TouchWindow, number>();

const usersOf = (window: TouchWindow | null): number => (window && users.get(window)) ?? 0;

/**
 * Attaches a window to the ref's element, or to the body if there is no ref, which also covers
 * portals. Returns null until the first commit, and on the server.
 *
 * Components share a root's window, and each one's options and delegate last as long as it does. Where two give
 * the same option, the one that began to give it later has its way.
 */
export function useTouchWindow(
  ref?: ElementRef | null,
  { delegate, ...options }: AttachOptions = {},
): TouchWindow | null {
  const [owner] = useState<object>({});
  return useBinding(
    ref,
    (root) => {
      const window = join(root);
      return [window, () => leave(window, owner)];
    },
    (window) => {
      syncOptions(window, options, owner);
      syncOptions(window.application, { delegate }, owner);
    },
  );
}

function join(root: Element): TouchWindow {
  const known = windowAround(root);
  const window = known?.element === root && usersOf(known) > 0 ? known : makeHost(root, () => attach(root));
  users.set(window, usersOf(window) + 1);
  return window;
}

function leave(window: TouchWindow, owner: object): void {
  users.set(window, usersOf(window) - 1);
  // The touches that a detach cancels still reach the delegate.
  if (usersOf(window) === 0) disposeHost(window);
  withdrawOptions(window, owner);
  withdrawOptions(window.application, owner);
}

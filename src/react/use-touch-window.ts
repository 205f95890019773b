import { attach, type AttachOptions, type TouchWindow } from '../dom/touch-window.js';
import { windowAround } from '../dom/tree/registry.js';
import { syncOptions } from './sync-options.js';
import { useBinding } from './use-binding.js';
import type { ElementRef } from './watch-ref.js';

/** Components that attach to the same root share its window, and the last to go detaches it. */
const users = new WeakMap<TouchWindow, number>();

const usersOf = (window: TouchWindow | null): number => (window && users.get(window)) ?? 0;

/**
 * Attaches a window to the ref's element, or to the body if there is no ref, which also covers
 * portals. Returns null until the first commit, and on the server.
 */
export function useTouchWindow(
  ref?: ElementRef | null,
  { delegate, ...options }: AttachOptions = {},
): TouchWindow | null {
  return useBinding(
    ref,
    (root) => {
      const known = windowAround(root);
      const window = known?.element === root && usersOf(known) > 0 ? known : attach(root);
      users.set(window, usersOf(window) + 1);
      const leave = (): void => {
        users.set(window, usersOf(window) - 1);
        if (usersOf(window) === 0) window.detach();
      };
      return [window, leave];
    },
    (window) => {
      // A component that gives no options leaves those of the others alone.
      if (Object.keys(options).length || usersOf(window) === 1) syncOptions(window, options);
      if (delegate !== undefined) window.application.delegate = delegate;
    },
  );
}

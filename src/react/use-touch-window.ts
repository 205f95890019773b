import { attach, type AttachOptions, type TouchWindow } from '../dom/touch-window.js';
import { syncOptions } from './sync-options.js';
import { useBinding, type ElementRef } from './use-binding.js';

/** Components that attach to the same root share its window, and the last to go detaches it. */
const shared = new WeakMap<Element, { readonly window: TouchWindow; users: number }>();

/**
 * Attaches a window to the ref's element, or to the body if there is no ref, which also covers
 * portals. Returns null until the first commit, and on the server.
 */
export function useTouchWindow(
  ref?: ElementRef | null,
  { delegate, ...options }: AttachOptions = {},
): TouchWindow | null {
  return useBinding(
    () => (ref ? ref.current : document.body),
    (root) => {
      const share = shared.get(root) ?? { window: attach(root), users: 0 };
      shared.set(root, share);
      share.users++;
      const leave = (): void => {
        share.users--;
        if (share.users > 0) return;
        shared.delete(root);
        share.window.detach();
      };
      return [share.window, leave];
    },
    (window) => {
      // A component that gives no options leaves those of the others alone.
      if (Object.keys(options).length || shared.get(window.element)?.users === 1) syncOptions(window, options);
      if (delegate !== undefined) window.application.delegate = delegate;
    },
  );
}

import type { TouchWindow } from '../../core/host.js';
import { together, windowOf } from '../listen.js';
import { listenForInterruptions } from '../page-state.js';
import { scopesOf } from '../tree/flat-tree.js';
import { Contacts } from './contacts.js';
import { PointerInput } from './pointer-input.js';
import { TouchInput } from './touch-input.js';

export interface Input {
  /** Whether any finger is on the screen, in the window or not. */
  hasFingers(): boolean;
  stop(): void;
}

/** Turns a document's input, real or scripted, into a window's touches. */
export function listenForInput(window: TouchWindow): Input {
  const root = window.element;
  const page = windowOf(root);
  // The page cannot see into a closed shadow root, nor into a tree that is not in the document.
  const isSealed = !root.isConnected || [...scopesOf(root)].some((each) => (each as ShadowRoot).mode === 'closed');
  const scope = isSealed ? root : page;

  const contacts = new Contacts(window, scope);
  const pointers = new PointerInput(window, contacts, scope);
  const touches = new TouchInput(window, contacts, scope);
  return {
    hasFingers: () => contacts.all.some(({ type }) => type === 'touch'),
    stop: together(
      listenForInterruptions(page, (reason) => contacts.touches.cancelAll(reason)),
      pointers.stop,
      () => touches.stop(),
      () => contacts.stop(),
    ),
  };
}

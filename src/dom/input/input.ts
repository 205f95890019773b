import type { TouchWindow } from '../../core/host.js';
import { together, windowOf, type CleanUp } from '../listen.js';
import { watchPopovers } from '../page-events/light-dismiss.js';
import { listenForInterruptions } from '../page-state.js';
import { scopesOf } from '../tree/flat-tree.js';
import { Contacts } from './contacts.js';
import { listenForPointers } from './pointer-input.js';
import { listenForTouches } from './touch-input.js';

/** Turns a document's input, real or scripted, into a window's touches. */
export function listenForInput(window: TouchWindow): [contacts: Contacts, stop: CleanUp] {
  const root = window.element;
  const page = windowOf(root);
  // The page cannot see into a closed shadow root, nor into a tree that is not in the document.
  const isSealed = !root.isConnected || [...scopesOf(root)].some((each) => (each as ShadowRoot).mode === 'closed');
  const scope = isSealed ? root : page;

  const contacts = new Contacts(window, scope);
  const stop = together(
    listenForPointers(contacts, scope),
    listenForTouches(contacts, scope),
    watchPopovers(scope),
    listenForInterruptions(page, (reason) => contacts.touches.cancelAll(reason)),
    () => contacts.stop(),
  );
  return [contacts, stop];
}

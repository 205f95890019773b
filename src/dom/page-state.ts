import type { Cancellation } from '../core/reasons.js';
import { listen, together, type CleanUp } from './listen.js';

export const isPageHidden = (document: Document): boolean => document.visibilityState === 'hidden' || document.hidden;

/** Calls `interrupt` when something happens after which a release may never be reported. Returns the undo. */
export function listenForInterruptions(page: Window, interrupt: (reason: Cancellation) => void): CleanUp {
  return together(
    // An element's `blur` does not bubble, so in this phase only the page's own is heard.
    listen(page, 'blur pagehide', () => interrupt('page-lost-focus'), { capture: false }),
    listen(page.document, 'visibilitychange', () => {
      if (isPageHidden(page.document)) interrupt('page-hidden');
    }),
  );
}

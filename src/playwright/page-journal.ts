// Runs in the page under test, as part of the agent.

import type { Point } from '../core/point.js';
import { elementsAt } from '../dom/hit-testing/element-stack.js';
import type { GestureAccount } from '../testing/account/account.js';
import { Journal } from '../testing/account/journal.js';

/** How a gesture stands. */
export interface Standing {
  /** Null if the document has heard nothing of it. */
  readonly account: GestureAccount | null;
  /** Which of the two has yet to say what comes of the gesture, if either has. */
  readonly awaits: 'library' | 'browser' | undefined;
}

const PARTINGS = ['beforeunload', 'pagehide'];

let journal: Journal | undefined;

/** `setContent` replaces the root element, and drops the journal's listeners with all others. */
let root: Element | undefined;

const awaitingParting = new Set<(account: GestureAccount | null) => void>();

function part(): void {
  for (const resolve of awaitingParting) resolve(journal?.account() ?? null);
  awaitingParting.clear();
  for (const type of PARTINGS) removeEventListener(type, part);
}

function iframeAt(point: Point): Element | undefined {
  const [top] = elementsAt(document.documentElement, point);
  return top?.localName === 'iframe' ? top : undefined;
}

export const pageJournal = {
  /** Call it before a verb's first finger lands at `point`. Returns whether that is on an iframe. */
  beginGesture(point?: Point): boolean {
    if (!journal || root !== document.documentElement) {
      journal?.dispose();
      journal = new Journal(document);
      root = document.documentElement;
    }
    journal.begin();
    for (const type of PARTINGS) addEventListener(type, part);
    return point !== undefined && iframeAt(point) !== undefined;
  },

  iframeAt,

  endVerb(hasBegunGesture: boolean): void {
    journal?.end(hasBegunGesture);
  },

  /** Whether the browser has taken the fingers, to scroll or zoom. */
  isTaken: (): boolean => journal?.story?.obstacles.has('taken') ?? false,

  standing(): Standing {
    const account = journal?.account() ?? null;
    if (!journal || journal.isSettled) return { account, awaits: undefined };
    return { account, awaits: journal.isOver ? 'browser' : 'library' };
  },

  /** Gives the account as the document is about to go: to a binding if there is one, and then as the result. */
  partingAccount: (bindingName: string): Promise<GestureAccount | null> =>
    new Promise((resolve) =>
      awaitingParting.add((account) => {
        const binding = Reflect.get(globalThis, bindingName) as ((account: unknown) => Promise<void>) | undefined;
        binding?.(account).catch(() => {});
        resolve(account);
      }),
    ),

  closeJournal(): void {
    part();
    journal?.dispose();
  },
};

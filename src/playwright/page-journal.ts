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

let earlierStory: Journal['story'];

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
    earlierStory = journal.story;
    journal.begin();
    for (const type of PARTINGS) addEventListener(type, part);
    return point !== undefined && iframeAt(point) !== undefined;
  },

  iframeAt,

  endVerb(hasBegunGesture: boolean): void {
    // An earlier story must not pass for that of a gesture which the browser has hidden from the page.
    if (hasBegunGesture && journal && journal.story === earlierStory) journal.story = undefined;
    journal?.end();
  },

  standing(): Standing {
    const account = journal?.account() ?? null;
    if (!journal || journal.isSettled) return { account, awaits: undefined };
    return { account, awaits: journal.isOver ? 'browser' : 'library' };
  },

  /** Resolves when the document is about to go, which is the last chance to get the account out of it. */
  partingAccount: (): Promise<GestureAccount | null> => new Promise((resolve) => awaitingParting.add(resolve)),

  closeJournal(): void {
    part();
    journal?.dispose();
  },
};

// Which elements of a tree carry markup. This is the one thing that is kept between hit tests. It
// holds no geometry, and any change to the tree or to that markup throws it away.

import { windowOf } from '../listen.js';
import { dropSnapshot, windowAround } from './registry.js';

export interface MarkupIndex {
  /** The root and every open shadow root inside it: the places where a selector has to be tried. */
  readonly scopes: readonly ParentNode[];
  readonly declared: readonly NodeListOf<Element>[];
  readonly withSlop: readonly Element[];
}

interface Cached extends MarkupIndex {
  readonly observer: MutationObserver;
  /** Custom elements that may yet attach a shadow root, which no observer would report. */
  readonly waitingHosts: readonly Element[];
}

const cache = new WeakMap<Element, Cached>();

export const selectIn = (scopes: readonly ParentNode[], selector: string): NodeListOf<Element>[] =>
  scopes.map((scope) => scope.querySelectorAll(selector));

/** The index of `root`. `seen` is elements that have just been found in it, any of which may show a new shadow root. */
export function markupIndexOf(root: Element, seen: readonly Element[]): MarkupIndex {
  const known = cache.get(root);
  const isNewHost = ({ shadowRoot }: Element): boolean => !!shadowRoot && !known?.scopes.includes(shadowRoot);
  if (known && !known.observer.takeRecords().length && !seen.some(isNewHost) && !known.waitingHosts.some(isNewHost)) {
    return known;
  }

  forgetMarkup(root);
  const observer = new (windowOf(root) ?? globalThis).MutationObserver(() => forgetMarkup(root));
  const scopes: ParentNode[] = root.shadowRoot ? [root, root.shadowRoot] : [root];
  for (const scope of scopes) {
    observer.observe(scope, { subtree: true, childList: true, attributeFilter: ['data-view', 'data-hit-slop'] });
    const elements = scope.querySelectorAll('*');
    for (let index = 0, { length } = elements; index < length; index++) {
      const { shadowRoot } = elements[index]!;
      if (shadowRoot) scopes.push(shadowRoot);
    }
  }
  const all = (selector: string): Element[] => selectIn(scopes, selector).flatMap((list) => [...list]);
  const index = {
    scopes,
    observer,
    declared: selectIn(scopes, '[data-view]'),
    withSlop: all('[data-hit-slop]'),
    waitingHosts: all(':not(:defined)'),
  };
  cache.set(root, index);
  // Only a window is ever detached, so only its observer may stay.
  if (windowAround(root)?.element !== root) forgetMarkup(root);
  return index;
}

export function forgetMarkup(root: Element): void {
  cache.get(root)?.observer.disconnect();
  cache.delete(root);
  dropSnapshot();
}

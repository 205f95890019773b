// Which elements of a tree carry markup. This is the one thing that is kept between hit tests. It holds no
// geometry and keeps no element alive. After its first scan, it looks only at what has been added since.

import { windowOf } from '../listen.js';
import { isElement } from './flat-tree.js';
import { windowAround } from './registry.js';
import { WeakList } from './weak-list.js';

/** A page that changes more than this between two touches is no longer watched, and is scanned afresh. */
const MOST_CHANGES = 2000;

const WATCHED = { subtree: true, childList: true, attributeFilter: ['data-view', 'data-hit-slop'] };

const listWith = (attribute: string): WeakList<Element> =>
  new WeakList((element) => element.isConnected && element.hasAttribute(attribute));

export class MarkupIndex {
  readonly declared: WeakList<Element> = listWith('data-view');
  readonly withSlop: WeakList<Element> = listWith('data-hit-slop');
  /** The open ones. A selector has to be tried in each. */
  readonly shadowRoots: WeakList<ShadowRoot> = new WeakList((scope) => scope.isConnected);
  declare readonly observer: MutationObserver;
  /** Custom elements that may yet attach a shadow root, which no observer would report. */
  readonly #waitingHosts = new WeakList<Element>((host) => host.isConnected && !this.#isKnownHost(host));
  #changed = new WeakList<Element>((element) => element.isConnected);

  constructor(root: Element) {
    this.observer = new (windowOf(root) ?? globalThis).MutationObserver((records) => {
      this.#note(records);
      if (this.#changed.size > MOST_CHANGES) forgetMarkup(root);
    });
    this.observer.observe(root, WATCHED);
    this.#changed.add(root);
  }

  /** `seen` is elements that have just been found in the tree, any of which may show a new shadow root. */
  update(seen: readonly Element[]): void {
    this.#note(this.observer.takeRecords());
    const changed = this.#changed.list();
    this.#changed = new WeakList((element) => element.isConnected);
    for (const element of changed) {
      this.#file(element);
      this.#scan(element);
    }
    for (const host of [...seen, ...this.#waitingHosts.list()]) if (!this.#isKnownHost(host)) this.#enter(host);
  }

  #note(records: readonly MutationRecord[]): void {
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes') this.#file(target as Element);
      for (const node of addedNodes) if (isElement(node)) this.#changed.add(node);
    }
  }

  /** Files one element, but nothing inside it. */
  #file(element: Element): void {
    if (element.hasAttribute('data-view')) this.declared.add(element);
    if (element.hasAttribute('data-hit-slop')) this.withSlop.add(element);
    if (element.matches(':not(:defined)')) this.#waitingHosts.add(element);
  }

  #scan(scope: Element | ShadowRoot): void {
    for (const element of scope.querySelectorAll('[data-view],[data-hit-slop],:not(:defined)')) this.#file(element);
    if (isElement(scope)) this.#enter(scope);
    // A page may have tens of thousands, and a plain loop is several times as fast as an iterator here.
    const elements = scope.querySelectorAll('*');
    for (let index = 0, { length } = elements; index < length; index++) this.#enter(elements[index]!);
  }

  #enter({ shadowRoot }: Element): void {
    if (!shadowRoot) return;
    this.shadowRoots.add(shadowRoot);
    this.observer.observe(shadowRoot, WATCHED);
    this.#scan(shadowRoot);
  }

  #isKnownHost({ shadowRoot }: Element): boolean {
    return shadowRoot !== null && this.shadowRoots.has(shadowRoot);
  }
}

const indexes = new WeakMap<Element, MarkupIndex>();

export function markupIndexOf(root: Element, seen: readonly Element[]): MarkupIndex {
  const index = indexes.get(root) ?? new MarkupIndex(root);
  indexes.set(root, index);
  index.update(seen);
  // Only a window is ever detached, so only its observer may stay.
  if (windowAround(root)?.element !== root) forgetMarkup(root);
  return index;
}

export function forgetMarkup(root: Element): void {
  indexes.get(root)?.observer.disconnect();
  indexes.delete(root);
}

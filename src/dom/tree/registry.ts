// Which elements are views. Nothing here keeps an element or its view alive.

import type { Application } from '../../core/application.js';
import type { TouchWindow, View } from '../../core/host.js';
import type { Sides } from '../../core/point.js';
import { remembered } from '../measuring.js';
import { parentOf } from './flat-tree.js';
import { WeakList } from './weak-list.js';

export interface Entry {
  readonly view: View;
  /**
   * - `found`: the library needed an object. The element is a view only while markup says so.
   * - `asked`: `View.for` declared it.
   * - `made`: the app constructed it.
   * - `window`: it is attached.
   */
  origin: 'found' | 'asked' | 'made' | 'window';
  /** A subclass may have its own idea of `hitSlop`. */
  readonly isSubclass: boolean;
  /** Set by script, these take the place of the markup. */
  hitSlop?: number | Sides;
  isUserInteractionEnabled?: boolean;
}

export const entries: WeakMap<Element, Entry> = new WeakMap();

export const applications: WeakMap<Document, Application> = new WeakMap();

const isRegistered = (entry: Entry): boolean => entries.get(entry.view.element) === entry;

/** The entry of every view object that is alive, in any document. */
export const allEntries: WeakList<Entry> = /* @__PURE__ */ new WeakList(isRegistered);

/** Those that may answer for points outside their boxes: subclasses, and views that were given slop or an override. */
export const irregularEntries: WeakList<Entry> = /* @__PURE__ */ new WeakList(isRegistered);

export function register(entry: Entry): void {
  entries.set(entry.view.element, entry);
  allEntries.add(entry);
  if (entry.isSubclass || entry.hitSlop) irregularEntries.add(entry);
}

export const isCurrent = (view: View): boolean => entries.get(view.element)?.view === view;

export function isView(element: Element): boolean {
  if ((entries.get(element)?.origin ?? 'found') !== 'found' || element.hasAttribute('data-view')) return true;
  for (const window of applications.get(element.ownerDocument)?.windows ?? []) {
    if (window.views && element.matches(window.views) && windowAround(element) === window) return true;
  }
  return false;
}

/** The nearest of an element and its ancestors that is a view. */
export const ownerOf: (element: Element) => Element | null = remembered((element) =>
  isView(element) ? element : outerViewOf(element),
);

/** The nearest ancestor that is a view. */
export function outerViewOf(element: Element): Element | null {
  const parent = entries.get(element)?.origin === 'window' ? null : parentOf(element);
  return parent && ownerOf(parent);
}

export const windowAround: (element: Element) => TouchWindow | null = remembered((element) => {
  const entry = entries.get(element);
  const parent = parentOf(element);
  return entry?.origin === 'window' ? (entry.view as TouchWindow) : parent && windowAround(parent);
});

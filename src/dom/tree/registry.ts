// Which elements are views. Nothing here keeps an element or its view alive.

import type { Application } from '../../core/application.js';
import type { TouchWindow, View } from '../../core/host.js';
import type { Sides } from '../../core/point.js';
import { remembered } from '../measuring.js';
import { parentOf } from './flat-tree.js';
import { WeakList } from './weak-list.js';

/** How an element came to have its view. */
export const enum ViewOrigin {
  /** The library needed an object. The element is a view only while markup says so. */
  Found,
  /** `View.for` declared it. */
  Asked,
  /** The app constructed it. */
  Made,
  /** It is attached. */
  Window,
}

export interface Entry {
  readonly view: View;
  origin: ViewOrigin;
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
  const origin = entries.get(element)?.origin ?? ViewOrigin.Found;
  if (origin !== ViewOrigin.Found || element.hasAttribute('data-view')) return true;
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
  const parent = entries.get(element)?.origin === ViewOrigin.Window ? null : parentOf(element);
  return parent && ownerOf(parent);
}

export const windowAround: (element: Element) => TouchWindow | null = remembered((element) => {
  const entry = entries.get(element);
  const parent = parentOf(element);
  return entry?.origin === ViewOrigin.Window ? (entry.view as TouchWindow) : parent && windowAround(parent);
});

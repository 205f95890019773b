// The attached roots of a document. The list is kept on the document, so that every copy of the library shares it.

import type { TouchWindow } from '../core/host.js';
import { PROBE_KEY, probeOn, type Probe } from './hit-testing/probe.js';
import type { CleanUp } from './listen.js';
import { closest, contains } from './tree/flat-tree.js';

const ROOTS_KEY = /* @__PURE__ */ Symbol.for('touchchain.roots');

export const rootsOf = (document: Document): Element[] =>
  (Reflect.get(document, ROOTS_KEY) as Element[] | undefined) ?? [];

function setRoots(document: Document, roots: Element[]): void {
  if (roots.length) Object.defineProperty(document, ROOTS_KEY, { value: roots, configurable: true });
  else Reflect.deleteProperty(document, ROOTS_KEY);
}

/** Marks an element as a window's root. Returns the undo. */
export function claimRoot(root: Element, probe: Probe): CleanUp {
  const { ownerDocument } = root;
  Object.defineProperty(root, PROBE_KEY, { value: probe, configurable: true });
  setRoots(ownerDocument, [...rootsOf(ownerDocument), root]);
  return () => {
    Reflect.deleteProperty(root, PROBE_KEY);
    setRoots(
      ownerDocument,
      rootsOf(ownerDocument).filter((other) => other !== root),
    );
  };
}

/** The window, of any copy, whose root is in or around an element. */
export function windowOverlapping(element: Element): TouchWindow | undefined {
  const root = closest(element, probeOn) ?? rootsOf(element.ownerDocument).find((each) => contains(element, each));
  return root ? probeOn(root)?.window : undefined;
}

import { rectContains, type Point } from '../core/point.js';
import { descendantsOf } from './flat-tree.js';
import { frameOf } from './frame.js';
import { isClipped } from './geometry.js';
import { comparePaintOrder } from './paint-order.js';
import { isHidden, isSolid } from './style.js';

/** The elements that the browser finds at a window point, from front to back, open shadow roots included. */
export function elementsAt(root: Element, point: Point): Element[] {
  if (!Number.isFinite(point.x + point.y)) return [];
  const ask = (scope: Partial<DocumentOrShadowRoot>): Element[] => scope.elementsFromPoint?.(point.x, point.y) ?? [];
  let stack = ask(root.getRootNode() as Partial<DocumentOrShadowRoot>);

  // A scope shows a host in place of what is inside it, so each host's own scope is asked in turn.
  const opened = new Set<Element>();
  for (let host; (host = stack.find((element) => element.shadowRoot && !opened.has(element)));) {
    opened.add(host);
    stack = open(stack, host, ask(host.shadowRoot!));
  }
  // The browser has no answer outside the viewport, and jsdom has none at all.
  return stack.length ? stack : elementsByFrame(root, point);
}

/** Merges what a shadow root found into the stack. Chromium lists the outer elements too, and others may not. */
function open(stack: Element[], host: Element, inner: Element[]): Element[] {
  const merged = stack.filter((element) => element !== host);
  let index = stack.indexOf(host);
  for (const element of (inner.includes(host.ownerDocument.documentElement) ? inner : [...inner, host]).reverse()) {
    if (merged.includes(element)) index = merged.lastIndexOf(element);
    else merged.splice(index, 0, element);
  }
  return merged;
}

const elementsByFrame = (root: Element, point: Point): Element[] =>
  [root, ...descendantsOf(root)]
    .filter(
      (element) =>
        rectContains(frameOf(element), point) && isSolid(element) && !isHidden(element) && !isClipped(element, point),
    )
    .sort((a, b) => comparePaintOrder(b, a));

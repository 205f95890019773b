import { rectContains, type Point } from '../../core/point.js';
import { frameOf } from '../layout/frame.js';
import { isClipped } from '../layout/geometry.js';
import { comparePaintOrder } from '../layout/paint-order.js';
import { isHidden, isSolid } from '../layout/style.js';
import { descendantsOf } from '../tree/flat-tree.js';

/** The elements that the browser finds at a window point, from front to back, open shadow roots included. */
export function elementsAt(root: Element, point: Point): Element[] {
  if (!Number.isFinite(point.x + point.y)) return [];
  const ask = (scope: Partial<DocumentOrShadowRoot>): Element[] => scope.elementsFromPoint?.(point.x, point.y) ?? [];
  let stack = ask(root.getRootNode() as Partial<DocumentOrShadowRoot>);

  // A scope shows a host in place of what is inside it, so each host's own scope is asked in turn.
  const opened = new Set<Element>();
  const nextHost = (): Element | undefined => stack.find((element) => element.shadowRoot && !opened.has(element));
  for (let host = nextHost(); host; host = nextHost()) {
    opened.add(host);
    const inner = ask(host.shadowRoot!);
    const outer = stack.filter((element) => element !== host);
    stack = inner.includes(host.ownerDocument.documentElement)
      ? mergeByOverlap(outer, inner)
      : mergeByPaint(outer, [...inner, ...(isDrawnAt(host, point) ? [host] : [])]);
  }
  // The browser has no answer outside the viewport, and jsdom has none at all.
  return stack.length ? stack : elementsByFrame(root, point);
}

/** Chromium's and WebKit's answer for a shadow root has the outer elements too, and they fix the order. */
function mergeByOverlap(outer: Element[], inner: Element[]): Element[] {
  let index = outer.length;
  for (const element of inner.reverse()) {
    if (outer.includes(element)) index = outer.lastIndexOf(element);
    else outer.splice(index, 0, element);
  }
  return outer;
}

/** Firefox's has the root's own elements only. */
function mergeByPaint(outer: Element[], inner: Element[]): Element[] {
  for (const element of inner) {
    outer.splice(outer.findLastIndex((other) => comparePaintOrder(other, element) > 0) + 1, 0, element);
  }
  return outer;
}

const isDrawnAt = (element: Element, point: Point): boolean =>
  rectContains(frameOf(element), point) && isSolid(element) && !isHidden(element) && !isClipped(element, point);

const elementsByFrame = (root: Element, point: Point): Element[] =>
  [root, ...descendantsOf(root)].filter((element) => isDrawnAt(element, point)).sort((a, b) => comparePaintOrder(b, a));

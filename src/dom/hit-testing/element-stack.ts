import { rectContains, type Point } from '../../core/point.js';
import { frameOf, hasLayout, viewportOf } from '../layout/frame.js';
import { isClipped } from '../layout/geometry.js';
import { comparePaintOrder } from '../layout/paint-order.js';
import { isHidden, isSet, isSolid, styleOf } from '../layout/style.js';
import { windowOf } from '../listen.js';
import { closest, descendantsOf } from '../tree/flat-tree.js';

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
  const hasAnswered =
    stack.length > 0 || (hasLayout(root) && root.isConnected && rectContains(viewportOf(root), point, -1));
  return hasAnswered ? stack : elementsByFrame(root, point);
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

/** Whether the browser has suspended its hit testing of an element, as it does while a view transition draws it. */
export function isSuspended(element: Element, stack: readonly Element[]): boolean {
  const { documentElement } = element.ownerDocument;
  if (!hasLayout(element) || !windowOf(element)?.CSS?.supports?.('selector(:active-view-transition)')) return false;
  if (!documentElement.matches(':active-view-transition')) return false;
  // The transition's own layer, which covers the page, is reported as the root element.
  if (stack[0] === documentElement) return true;
  return closest(element, (each) => each !== documentElement && isSet(styleOf(each).viewTransitionName)) !== null;
}

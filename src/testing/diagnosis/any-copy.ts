// A page's views may belong to another copy of the library, whose internal members have other names. These go by
// published members and by the probe, so they work with any copy.

import type { View } from '../../core/host.js';
import type { Point } from '../../core/point.js';
import { probeFor, type ViewFacts } from '../../dom/hit-testing/probe.js';

/** The first release has no `facts` on its probe, and keeps its internal members under their long names. */
interface OlderView {
  readonly documentView?: View;
  viewAround?(element: Element): View;
  isDisabledControl?(): boolean;
}

const olderFactsOf = (window: object): ViewFacts => ({
  viewAround: (element) => (window as OlderView).viewAround!(element),
  documentView: () => (window as OlderView).documentView,
  isDisabledControl: (view: object) => (view as OlderView).isDisabledControl?.(),
});

/** What the window that would get a touch on an element can tell. */
export function factsFor(element: Element): ViewFacts | undefined {
  const probe = probeFor(element);
  return probe && (probe.facts ?? olderFactsOf(probe.window));
}

export const isDisabledControl = (view: View | undefined): boolean =>
  !!view && !!factsFor(view.element)?.isDisabledControl(view);

/** Converts a window point to the coordinates of a view that is in a window. */
export const pointInView = (view: View, point: Point): Point => view.window!.convertPoint(point, view);

/** Whether an object in a view's prototype chain is the prototype of `View` or of `TouchWindow`. */
export function isLibraryPrototype(owner: object, view: View): boolean {
  const isOfView = (prototype: object): boolean => !('hitTest' in Object.getPrototypeOf(prototype));
  return isOfView(owner) || (view === view.window && isOfView(Object.getPrototypeOf(owner) as object));
}

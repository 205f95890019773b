import type { TouchWindow, View } from '../../core/host.js';
import type { Point } from '../../core/point.js';
import type { Tracer } from '../../core/trace.js';
import { closest, isPage } from '../tree/flat-tree.js';
import type { Hint } from './scene.js';

/** What a test driver needs to know of a window's views, beyond their published members. */
export interface ViewFacts {
  /** The view that an element is, or is content of. */
  viewAround(element: Element): View;
  /** The document's `ScrollView`, if any. */
  documentView(): View | undefined;
  isDisabledControl(view: View): boolean | undefined;
}

/**
 * Left on a root element, so that a test driver, with its own copy of this code, can ask the page's window. Other
 * releases know the names in this file, so the build leaves them as they are, and none may change.
 */
export interface Probe {
  readonly window: TouchWindow;
  pick(point: Point, hint: Hint): { readonly element: Element } | null;
  /** Adds every view's listeners once more, for a simulated device that has only now begun to watch for them. */
  syncListeners(): void;
  /** Missing in the first release. */
  readonly facts?: ViewFacts;
  /** Those of the window's copy of the library. Missing in the releases that give no account of a gesture. */
  readonly tracers?: Set<Tracer>;
}

export const PROBE_KEY: symbol = /* @__PURE__ */ Symbol.for('touchchain.probe');

export const probeOn = (element: Element | null): Probe | undefined =>
  (element as Record<symbol, Probe> | null)?.[PROBE_KEY];

/** The probe of the window that would get a touch on an element. */
export const probeFor = (element: Element): Probe | undefined =>
  probeOn(closest(element, probeOn) ?? (isPage(element) ? element.ownerDocument.body : null));

/**
 * The test tools of the first release ask a page's views for these internal members by their long names, which the
 * build shortens. The library never uses the long ones, so a subclass may take them.
 */
export function answerOlderCopies(prototype: View): void {
  // oxlint-disable-next-line typescript/unbound-method -- They stay methods of the same object.
  const { fromWindow, isDisabledControl, isSolidAt, viewAround } = prototype as TouchWindow;
  const byLongName = { fromWindow, isDisabledControl, isSolidAt, viewAround };
  Object.assign(prototype, byLongName);
}

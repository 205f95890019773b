import type { TouchWindow } from '../../core/host.js';
import type { Point } from '../../core/point.js';
import { closest, isPage } from '../tree/flat-tree.js';
import type { Hint } from './scene.js';

/** Left on a root element, so that a test driver, with its own copy of this code, can ask the page's window. */
export interface Probe {
  readonly window: TouchWindow;
  pick(point: Point, hint: Hint): { readonly element: Element } | null;
  /** Adds every view's listeners once more, for a simulated device that has only now begun to watch for them. */
  syncListeners(): void;
}

export const PROBE_KEY: symbol = /* @__PURE__ */ Symbol.for('touchchain.probe');

export const probeOn = (element: Element | null): Probe | undefined =>
  (element as Record<symbol, Probe> | null)?.[PROBE_KEY];

/** The probe of the window that would get a touch on an element. */
export const probeFor = (element: Element): Probe | undefined =>
  probeOn(closest(element, probeOn) ?? (isPage(element) ? element.ownerDocument.body : null));

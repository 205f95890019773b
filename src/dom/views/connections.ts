// The listeners that sit on a view's own element. They exist only while a window is attached.

import { guard } from '../../core/guard.js';
import type { TouchWindow, View } from '../../core/host.js';
import type { CleanUp } from '../listen.js';
import { mayHandTouchesOn } from '../scrolling/participant.js';
import { allEntries, entries, isCurrent } from '../tree/registry.js';
import { watchSurroundings } from './surroundings.js';

/** A recognizer, or a view's own needs. */
export interface InputSource {
  /** Whether it ever keeps a touch from scrolling. */
  readonly needsDrags?: boolean;
  connectInput?(view: View): CleanUp;
}

const connections = new WeakMap<View, Map<InputSource, CleanUp | undefined>>();

let attachedWindows = 0;

// A browser waits for script before scrolling only where such a listener was in place before the
// finger landed. They have nothing to do: the decision is taken in `scrolling/decision.ts`.
const waitForView = (): void => {};
const waitForSlop = (): void => {};
const BLOCKING = { capture: true, passive: false };

/** Adds the listeners that a view needs, and removes those that it no longer does. */
export function syncListeners(view: View, isWanted: boolean = attachedWindows > 0 && isCurrent(view)): void {
  const sources: InputSource[] = isWanted ? view.gestureRecognizers.filter(({ isEnabled }) => isEnabled) : [];
  if (isWanted && view.ownInput) sources.push(view.ownInput);
  // A view that has been replaced leaves its element to its successor.
  if (isCurrent(view) || !entries.has(view.element)) syncScrollWaiting(view, sources, isWanted);

  const made = connections.get(view) ?? new Map<InputSource, CleanUp | undefined>();
  for (const [source, cleanUp] of made) {
    if (sources.includes(source)) continue;
    made.delete(source);
    if (cleanUp) guard(cleanUp);
  }
  for (const source of sources) {
    if (!source.connectInput || made.has(source)) continue;
    const cleanUp = guard(() => source.connectInput!(view));
    made.set(source, cleanUp);
    connections.set(view, made);
  }
}

function syncScrollWaiting(view: View, sources: readonly InputSource[], isWanted: boolean): void {
  const { element } = view;
  if (!isWanted) element.removeEventListener('touchmove', waitForSlop, BLOCKING);
  const isUnscrolled = watchSurroundings(view, isWanted && view.followsDrags());
  const needsDrags =
    isUnscrolled || sources.some((source) => source.needsDrags) || (isWanted && mayHandTouchesOn(view));
  if (!needsDrags) {
    return element.removeEventListener('touchmove', waitForView, BLOCKING);
  }
  element.addEventListener('touchmove', waitForView, BLOCKING);
  // A touch in the slop lands on what is around the view. Its subviews share one listener, which stays
  // until the detach.
  if (view.hitSlop) view.superview?.element.addEventListener('touchmove', waitForSlop, BLOCKING);
}

export function syncAllListeners(): void {
  for (const { view } of allEntries.list()) view.syncListeners();
}

/** Connects every view, wherever it is now, since it may be moved into the window. Returns the undo. */
export function connectViews(window: TouchWindow): CleanUp {
  attachedWindows++;
  // Those that another window has connected start afresh, so that their inputs learn of this one.
  for (const { view } of allEntries.list()) if (connections.has(view)) syncListeners(view, false);
  syncAllListeners();
  return () => {
    attachedWindows--;
    for (const { view } of allEntries.list()) {
      if (!attachedWindows || view.window === window) syncListeners(view, false);
    }
  };
}

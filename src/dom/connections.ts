// The listeners that sit on a view's own element. They exist only while a window is attached.

import type { BaseView, BaseWindow } from '../core/base-view.js';
import type { GestureRecognizer } from '../core/gesture-recognizer.js';
import { guard } from '../core/guard.js';
import { listen, together, type CleanUp } from './listen.js';
import { allEntries, isCurrent, outerViewOf } from './registry.js';

/** What a view needs of its element, apart from what its recognizers do. */
export interface Connectable extends BaseView {
  /** Whether the view itself ever keeps a touch from scrolling. */
  readonly needsDrags?: boolean;
  connectInput?(): CleanUp;
}

type Need = Connectable | GestureRecognizer | Element;

const connections = new WeakMap<BaseView, Map<Need, CleanUp | undefined>>();

let attachedWindows = 0;

function needsOf(view: Connectable): Need[] {
  const needs: Need[] = view.connectInput ? [view] : [];
  let { needsDrags } = view;
  for (const recognizer of view.gestureRecognizers) {
    if (!recognizer.isEnabled) continue;
    if (recognizer.connectInput) needs.push(recognizer);
    needsDrags ||= recognizer.needsDrags;
  }
  // A touch in the slop lands on what is around the view.
  if (needsDrags) needs.push((view.hitSlop && outerViewOf(view.element)) || view.element);
  return needs;
}

/**
 * A browser waits for script before scrolling only where such a listener was in place before the
 * finger landed. It has nothing to do: the decision is taken in `scrolling.ts`.
 */
const makeScrollingWait = (element: Element): CleanUp => listen(element, 'touchmove', () => {});

/** Adds the listeners that a view needs, and removes those that it no longer does. */
export function syncListeners(view: Connectable, isWanted: boolean = attachedWindows > 0 && isCurrent(view)): void {
  const needs = isWanted ? needsOf(view) : [];
  let made = connections.get(view);
  made?.forEach((cleanUp, need) => !needs.includes(need) && made!.delete(need) && guard(together(cleanUp)));
  for (const need of needs) {
    if (!made) connections.set(view, (made = new Map()));
    if (!made.has(need)) {
      made.set(need, 'nodeType' in need ? makeScrollingWait(need) : guard(() => need.connectInput!(view)));
    }
  }
}

/** Connects every view, wherever it is now, since it may be moved into the window. Returns the undo. */
export function connectViews(window: BaseWindow): CleanUp {
  attachedWindows++;
  for (const { view } of allEntries()) view.syncListeners();
  return () => {
    attachedWindows--;
    for (const { view } of allEntries()) if (!attachedWindows || view.window === window) syncListeners(view, false);
  };
}

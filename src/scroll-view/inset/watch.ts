// An inset is made from measurements of the page. These notice when it has to be made again, and return their undo.

import { realClock } from '../../core/clock.js';
import { afterCatchingUp } from '../../dom/frames.js';
import { styleOf } from '../../dom/layout/style.js';
import { windowOf, type CleanUp } from '../../dom/listen.js';
import { isElement, parentOf } from '../../dom/tree/flat-tree.js';
import { isSamePoint } from '../axes.js';
import { isUndrawn, outerSizeOf } from '../scroller.js';

export const isAbsolute = (node: Node): boolean => isElement(node) && styleOf(node).position === 'absolute';

/** The declarations in a `style` attribute that place and size an element. */
const placeIn = (style: string | null): string =>
  String(style?.match(/(^| )(top|left|right|bottom|width|height):[^;]*/g));

const hasMovedRow = ({ target, oldValue }: MutationRecord, parent: Element): boolean =>
  target.parentNode === parent &&
  isAbsolute(target) &&
  placeIn(oldValue) !== placeIn((target as Element).getAttribute('style'));

/** Reports when a positioned row comes, goes or moves. `count` is how many there are now. */
export function watchRows(parent: Element, count: number, didChange: () => void): CleanUp {
  const matters = (record: MutationRecord): boolean => {
    if (record.type === 'attributes') return hasMovedRow(record, parent);
    return record.target === parent && (count > 1 || [...record.addedNodes].some(isAbsolute));
  };
  const observer = new (windowOf(parent).MutationObserver)((records) => {
    if (records.some(matters)) didChange();
  });
  const styles = { subtree: true, attributeFilter: ['style'], attributeOldValue: true };
  observer.observe(parent, { childList: true, ...(count ? styles : {}) });
  return () => observer.disconnect();
}

/**
 * Reports when a scroller has been shown or resized, or would have been if its size were not fixed. It waits until
 * the resizing is over. Answering inside the observer would also raise an error in the page, for resizing in a loop.
 */
export function watchSizes(scroller: Element, isSizeFixed: boolean, didChange: () => void): CleanUp {
  const page = windowOf(scroller);
  const watched = isSizeFixed ? [scroller, parentOf(scroller) ?? scroller] : [scroller];
  const sizes = watched.map(outerSizeOf);
  let stopWaiting: CleanUp | undefined;
  const observer = new page.ResizeObserver(() => {
    stopWaiting?.();
    // One that is hidden keeps its room. One that was removed must let go of its parent.
    if (isUndrawn(scroller) && scroller.isConnected) return;
    if (watched.every((element, index) => isSamePoint(outerSizeOf(element), sizes[index]!))) return;
    stopWaiting = afterCatchingUp(realClock, page, 0, didChange);
  });
  for (const element of watched) observer.observe(element);
  return () => {
    observer.disconnect();
    stopWaiting?.();
  };
}

import { isSet, styleOf } from '../../dom/layout/style.js';
import { together, type CleanUp } from '../../dom/listen.js';
import { isDocumentScroller } from '../../dom/scrolling/scroll-range.js';
import { AXES, isSamePoint, LENGTHS } from '../axes.js';
import { restyle } from '../layout/restyling.js';
import { outerSizeOf } from '../measures.js';
import type { Insets } from '../settings.js';

export interface Padding {
  /** Whether it took a size in pixels to keep the scroller as large as it was. */
  readonly hasFixedSize: boolean;
  readonly undo: CleanUp;
}

/** Adds insets to a property that has four sides, and returns the undo. */
export function addToSides(scroller: Element, property: string, insets: Insets): CleanUp {
  const sides = Object.entries(insets).filter(([, length]) => length > 0);
  const undos = sides.map(([side, length]) =>
    restyle(scroller, `${property}-${side}`, sumOf(scroller, `${property}-${side}`, length)),
  );
  return together(...undos.reverse());
}

/** The value that an element has for a property, and some pixels more. */
export function sumOf(element: Element, property: string, length: number): string {
  const own = styleOf(element).getPropertyValue(property);
  return `calc(${isSet(own) ? own : '0px'} + ${length}px)`;
}

/** Adds insets to a scroller's padding. Gives nothing, and leaves the scroller alone, if that would resize it. */
export function pad(scroller: Element, insets: Insets): Padding | undefined {
  const size = outerSizeOf(scroller);
  const undoSizing = restyle(scroller, 'box-sizing', 'border-box');
  const shrunk = outerSizeOf(scroller);
  const fixed = AXES.filter((axis) => shrunk[axis] !== size[axis]);
  const undoSizes = fixed.map((axis) => restyle(scroller, LENGTHS[axis], `${size[axis]}px`));
  const undo = together(addToSides(scroller, 'padding', insets), ...undoSizes, undoSizing);
  // The root element is the content of the document, and not its port.
  const keepsSize = isDocumentScroller(scroller) || isSamePoint(outerSizeOf(scroller), size);
  if (keepsSize) return { hasFixedSize: fixed.length > 0, undo };
  undo();
  return undefined;
}

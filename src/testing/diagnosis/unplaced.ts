// Where there is no layout, elements that are apart in a browser may have one and the same place.

import { distance } from '../../core/point.js';
import { isFrameless } from '../../dom/layout/frame.js';
import { areBothPlaced, bearsOn } from '../../dom/layout/placed.js';
import { contains } from '../../dom/tree/flat-tree.js';
import { nameOfElement } from './names.js';
import { layoutNoteFor } from './reach.js';
import { siteOf } from './site.js';

/** Whether a touch on `element` may land where one on `other` did, only for want of layout. */
export const mayShareSite = (element: Element, other: Element | undefined): boolean =>
  other !== undefined && other !== element && (isFrameless(element) || !bearsOn(other, element));

/** Explains why a finger on one element cannot move to another, if it cannot. */
export function whyNoWay(from: Element | undefined, to: Element): string | undefined {
  if (!from?.isConnected || contains(from, to) || contains(to, from) || areBothPlaced(from, to)) return undefined;
  if (distance(siteOf(from).point, siteOf(to).point) > 0) return undefined;
  return `touchchain: a finger cannot move from ${nameOfElement(from)} to ${nameOfElement(to)}, since both are at one point. Give each a frame.${layoutNoteFor(to)}`;
}

// Which elements a stretch has to shift, and how. Together they are what scrolling would move, and nothing else.

import { cornersOf, distance, type Point } from '../../core/point.js';
import { frameOf, isEmpty } from '../../dom/layout/frame.js';
import { containerOf } from '../../dom/layout/geometry.js';
import { isSet, pixelsOf, styleOf } from '../../dom/layout/style.js';
import { isDocumentScroller, portLengthOf, scrollOffsetOf, type OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import { spanInContent, type Span } from '../../dom/scrolling/snap-points.js';
import { childrenAtEnd, contains } from '../../dom/tree/flat-tree.js';
import { EDGES } from '../axes.js';
import { restyle } from '../layout/restyling.js';
import { contentParentOf, scrollsWithContent, spacingOf, spillOf } from '../measures.js';

export const enum Means {
  /**
   * `translate` needs no layout, but makes the element the containing block of any fixed one inside, and takes sticky
   * ones along.
   */
  Translate,
  /** `top` or `left`, which leaves both as they are. */
  Offset,
}

export interface Mover {
  readonly element: Element;
  readonly means: Means;
  /** How far it may shift. A sticky element stops where it sticks. */
  readonly reach: Span;
}

/** What lies inside an element and would not simply go along with it. */
interface Inside {
  holdsFixed: boolean;
  holdsSticky: boolean;
  /** Those that are positioned against something outside it. */
  readonly escapees: Element[];
}

/** How many children are looked at from each end of a long list. A stretch shows no others. */
const AT_EACH_END = 100;

/** How many elements are looked at in all, for those that are fixed, sticky or absolute. */
const MOST_SURVEYED = 2000;

const UNLIMITED: Span = [-Infinity, Infinity];

const outerChildrenOf = (parent: Element): Set<Element> =>
  new Set([...childrenAtEnd(parent, 'first', AT_EACH_END), ...childrenAtEnd(parent, 'last', AT_EACH_END)]);

/** Call it while the scroller is at the end that is to be stretched. */
export function findMovers(scroller: Element, axis: OffsetAxis): Mover[] {
  const offset = scrollOffsetOf(scroller)[axis];
  const length = portLengthOf(scroller, axis);
  let budget = MOST_SURVEYED;

  const moversIn = (parent: Element): Mover[] => [...outerChildrenOf(parent)].filter(mayShow).flatMap(moversFor);

  /** What lies just past the end comes into sight. A box may also be empty, or smaller than what it holds. */
  const mayShow = (element: Element): boolean => {
    if (isEmpty(frameOf(element))) return true;
    const [start, end] = spanInContent(element, scroller, axis);
    return start < offset + 2 * length && (end > offset - length || start + spillOf(element, axis) > offset);
  };

  const moversFor = (element: Element): Mover[] => {
    const { display, position } = styleOf(element);
    if (display === 'none' || !scrollsWithContent(element, scroller)) return [];
    if (display === 'contents') return moversIn(element);
    const { holdsFixed, holdsSticky, escapees } = survey(element);
    if (wouldDisplace(element, escapees)) return moversIn(element);

    if (position !== 'sticky') {
      // Transforms do not apply to a run of text.
      const needsOffset = holdsFixed || holdsSticky || display === 'inline';
      return [{ element, means: needsOffset ? Means.Offset : Means.Translate, reach: UNLIMITED }];
    }
    const reach = stickyReachOf(element);
    const mover: Mover = { element, means: Means.Translate, reach };
    return holdsFixed ? moversIn(element).map((inner) => ({ ...inner, reach })) : [mover];
  };

  /** It goes level by level, so that what is left out of a huge element is the inside of its rows. */
  const survey = (root: Element): Inside => {
    const inside: Inside = { holdsFixed: false, holdsSticky: false, escapees: [] };
    const queue = [...outerChildrenOf(root)];
    for (const element of queue) {
      if (budget-- <= 0) break;
      const { position } = styleOf(element);
      inside.holdsFixed ||= position === 'fixed';
      inside.holdsSticky ||= position === 'sticky';
      if (position === 'absolute' && !contains(root, containerOf(element))) inside.escapees.push(element);
      if (queue.length < MOST_SURVEYED) queue.push(...outerChildrenOf(element));
    }
    return inside;
  };

  const stickyReachOf = (element: Element): Span => {
    const [start, end] = spanInContent(element, scroller, axis);
    const gaps = [start - offset, offset + length - end];
    const [before, after] = gaps.map((gap, side) => {
      const inset = styleOf(element)[EDGES[axis][side]!];
      const padding = isDocumentScroller(scroller) ? 0 : spacingOf(scroller, 'padding', axis)[side]!;
      return isSet(inset) ? Math.max(0, gap - pixelsOf(inset, length) - padding) : Infinity;
    });
    return [-before!, after!];
  };

  return moversIn(contentParentOf(scroller));
}

/** A mover becomes the containing block of what is absolute inside it. This tries out whether that would show. */
function wouldDisplace(element: Element, escapees: readonly Element[]): boolean {
  // Text for screen readers is absolute too, and a pixel in size.
  const visible = escapees.filter((each) => frameOf(each).width > 1 || frameOf(each).height > 1);
  if (!visible.length) return false;
  const cornersNow = (): Point[] => visible.flatMap((each) => cornersOf(each.getBoundingClientRect()));
  const before = cornersNow();
  const undo = restyle(element, 'position', 'relative');
  const isDisplaced = cornersNow().some((corner, index) => distance(corner, before[index]) > 1);
  undo();
  return isDisplaced;
}

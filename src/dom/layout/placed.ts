// Without layout, nothing flows: rows that have only a size all lie at the top of their list. Such
// a frame is a guess, and must not keep a touch from its target.

import { contains } from '../tree/flat-tree.js';
import { hasLayout, isEmpty, isFrameless } from './frame.js';
import { branchesOf } from './paint-order.js';
import { isSet } from './style.js';

const KNOWN_LENGTH = /^-?[\d.]+(px|%)?$/;

/** Whether the frames of two elements can be believed, as far as the one's place beside the other goes. */
export const areBothPlaced = (a: Element, b: Element): boolean => hasLayout(a) || branchesOf(a, b).every(isPlaced);

/** Whether `other` has a say in a touch that is meant for `target`. */
export const bearsOn = (other: Element, target: Element): boolean =>
  areBothPlaced(other, target) || contains(other, target) || contains(target, other);

/** `branch` leads down from an ancestor to the element in question. */
function isPlaced(branch: readonly Element[]): boolean {
  for (const element of [...branch].reverse()) {
    if (!isEmpty(element.getBoundingClientRect())) return true;
    const { style } = element as Partial<HTMLElement>;
    const isPlainWrapper = element !== branch.at(-1) && isFrameless(element) && !isSet(style?.position);
    const isGiven = [style?.left, style?.top, style?.width, style?.height].every((length = '') =>
      KNOWN_LENGTH.test(length),
    );
    if (isSet(style?.transform) || !(isGiven || isPlainWrapper)) return false;
  }
  return true;
}

import { check } from '../../core/checks.js';
import { guard } from '../../core/guard.js';
import type { Sides } from '../../core/point.js';
import { describe } from './flat-tree.js';

/** The bad value that was last reported for each element, so that it is not reported on every touch. */
const reported = new WeakMap<Element, string>();

/** The last value read. A long list gives every row the same one. */
let last: readonly [text: string, slop: number | Sides | null] | undefined;

/** Reads `data-hit-slop`. A bad value is reported, and counts as none. */
export function slopFromMarkup(element: Element): number | Sides {
  const text = element.getAttribute('data-hit-slop');
  if (!text) return 0;
  if (last?.[0] !== text) last = [text, parseSlop(text)];
  const [, slop] = last;
  if (slop === null && reported.get(element) !== text) {
    reported.set(element, text);
    guard(() => check(false, `data-hit-slop of ${describe(element)}`, 'one to four lengths of 0 px or more', text));
  }
  return slop ?? 0;
}

/** One to four lengths, in the order of CSS `margin`. */
function parseSlop(text: string): number | Sides | null {
  const lengths = text
    .trim()
    .split(/\s+/)
    .map((part) => Number(part.replace(/px$/, '')));
  const [top = 0, right = top, bottom = top, left = right] = lengths;
  if (lengths.length > 4 || !lengths.every((length) => length >= 0)) return null;
  return lengths.length > 1 ? { top, right, bottom, left } : top;
}

export const interactionFromMarkup = (element: Element): boolean =>
  element.getAttribute('data-user-interaction') !== 'false';

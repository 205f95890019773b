import { check } from '../core/checks.js';
import { guard } from '../core/guard.js';
import type { Sides } from '../core/point.js';
import { describe } from './flat-tree.js';

/** The bad value that was last reported for each element, so that it is not reported on every touch. */
const reported = new WeakMap<Element, string>();

/** Reads `data-hit-slop`: one to four lengths, in the order of CSS `margin`. */
export function slopFromMarkup(element: Element): number | Sides {
  const text = element.getAttribute('data-hit-slop')?.trim();
  if (!text) return 0;
  const lengths = text.split(/\s+/).map((part) => Number(part.replace(/px$/, '')));
  const [top = 0, right = top, bottom = top, left = right] = lengths;
  if (lengths.length <= 4 && lengths.every((length) => length >= 0))
    return lengths.length > 1 ? { top, right, bottom, left } : top;

  if (reported.get(element) !== text)
    guard(() => check(false, `data-hit-slop of ${describe(element)}`, 'one to four lengths of 0 px or more', text));
  reported.set(element, text);
  return 0;
}

export const interactionFromMarkup = (element: Element): boolean =>
  element.getAttribute('data-user-interaction') !== 'false';

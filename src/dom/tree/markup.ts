import { check } from '../../core/checks.js';
import { guard } from '../../core/guard.js';
import type { Sides } from '../../core/point.js';
import { describe } from './flat-tree.js';

/** The bad values that have been reported for each element, so that they are not reported on every touch. */
const reported = new WeakMap<Element, Set<string>>();

/** The last value read. A long list gives every row the same one. */
let last: readonly [text: string, slop: number | Sides | null] | undefined;

/** Reads `data-hit-slop`. A bad value is reported, and counts as none. */
export function slopFromMarkup(element: Element): number | Sides {
  const text = element.getAttribute('data-hit-slop');
  if (!text) return 0;
  if (last?.[0] !== text) last = [text, parseSlop(text)];
  const [, slop] = last;
  if (slop === null) reportOnce(element, 'data-hit-slop', 'one to four lengths of 0 px or more');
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

/** Reads `data-keeps-drags`. A bad value is reported, and counts as none. */
export function keptDragsFromMarkup(element: Element): 'x' | 'y' | 'both' | undefined {
  const text = element.getAttribute('data-keeps-drags');
  // React writes a bare attribute as "true".
  if (text === '' || text === 'true') return 'both';
  if (text === 'x' || text === 'y') return text;
  if (text !== null && text !== 'false') reportOnce(element, 'data-keeps-drags', 'empty, x or y');
  return undefined;
}

function reportOnce(element: Element, attribute: string, expected: string): void {
  const text = element.getAttribute(attribute);
  const known = reported.get(element) ?? new Set();
  if (known.has(`${attribute}=${text}`)) return;
  reported.set(element, known.add(`${attribute}=${text}`));
  guard(() => check(false, `${attribute} of ${describe(element)}`, expected, text));
}

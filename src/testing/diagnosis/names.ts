import type { Point } from '../../core/point.js';
import { isElement, isPage } from '../../dom/tree/flat-tree.js';

/** Characters of an element's text that are enough to tell it from its neighbours. */
const MOST_CHARACTERS = 24;

/**
 * Names an element by its tag, its id or else its first class, and its view's name: `div#card`, `li.row "inbox"`.
 * One that has none of those is named by its test id, its label or the start of its text: `div "Buy milk"`.
 */
export function nameOfElement(element: Element): string {
  const { localName, id, classList } = element;
  const mark = id ? `#${id}` : classList[0] ? `.${classList[0]}` : '';
  const name = element.getAttribute('data-view') || (mark || isPage(element) ? '' : captionOf(element));
  return `${localName}${mark}${name && name !== id && name !== classList[0] ? ` ${JSON.stringify(name)}` : ''}`;
}

function captionOf(element: Element): string {
  const given = element.getAttribute('data-testid') ?? element.getAttribute('aria-label');
  const characters = Array.from((given ?? firstTextOf(element)).trim().slice(0, 200).replace(/\s+/g, ' '));
  const start = characters.slice(0, MOST_CHARACTERS).join('');
  return characters.length > MOST_CHARACTERS ? `${start.trimEnd()}…` : start;
}

/** The first words inside a node. A long list is not read to its end. */
function firstTextOf(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return node.textContent!.trim();
  if (isElement(node) && node.matches('script,style')) return '';
  for (let child = node.firstChild; child; child = child.nextSibling) {
    const text = firstTextOf(child);
    if (text) return text;
  }
  return '';
}

/** To a tenth of a pixel, and with no minus on a zero. */
export const formatLength = (length: number): string => String(Math.round(length * 10) / 10 + 0);

export const formatPoint = ({ x, y }: Point): string => `(${formatLength(x)}, ${formatLength(y)})`;

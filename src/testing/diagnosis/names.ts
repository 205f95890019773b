import type { Point } from '../../core/point.js';

/** Names an element by its tag, its id or else its first class, and its view's name: `div#card`, `li.row "inbox"`. */
export function nameOfElement(element: Element): string {
  const { localName, id, classList } = element;
  const name = element.getAttribute('data-view');
  const mark = id ? `#${id}` : classList[0] ? `.${classList[0]}` : '';
  return `${localName}${mark}${name && name !== id && name !== classList[0] ? ` ${JSON.stringify(name)}` : ''}`;
}

/** To a tenth of a pixel, and with no minus on a zero. */
export const formatLength = (length: number): string => String(Math.round(length * 10) / 10 + 0);

export const formatPoint = ({ x, y }: Point): string => `(${formatLength(x)}, ${formatLength(y)})`;

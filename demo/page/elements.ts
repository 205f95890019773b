/** The first match in `scope`. The demo's markup is fixed, so a miss is a mistake in it. */
export function find<Found extends Element = HTMLElement>(scope: ParentNode, selector: string): Found {
  const found = scope.querySelector<Found>(selector);
  if (!found) throw new Error(`The demo has no ${selector}.`);
  return found;
}

/** Makes an element. Strings among the children stay text. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Parses one of the demo's own HTML files. Never give it text from anywhere else. */
export const parse = (markup: string): DocumentFragment => make('template', { innerHTML: markup }).content;

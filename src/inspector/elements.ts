/** Makes an element. Strings become text nodes, so a name can never turn into markup. */
export function make(tag: string, className: string, ...children: (Node | string | false | undefined)[]): HTMLElement {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children.filter((child): child is Node | string => !!child));
  return element;
}

export function makeButton(label: string, act: () => void): HTMLButtonElement {
  const button = make('button', '', label) as HTMLButtonElement;
  button.type = 'button';
  button.addEventListener('click', act);
  return button;
}

export function makeSvg(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

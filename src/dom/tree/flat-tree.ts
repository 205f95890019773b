// The flat tree is the one that is rendered: shadow roots stand in for children, and slots for what they hold.

/** Tested by node type, since `instanceof` fails for an element of an iframe. */
export const isElement = (value: unknown): value is Element => (value as Node | null)?.nodeType === 1;

export const parentOf = (element: Element): Element | null =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;

function childListOf(element: Element): ArrayLike<Element> {
  const assigned = (element as Partial<HTMLSlotElement>).assignedNodes?.();
  return assigned?.length ? assigned.filter(isElement) : (element.shadowRoot ?? element).children;
}

export const childrenOf = (element: Element): Element[] => Array.from(childListOf(element));

export type End = 'first' | 'last';

/** Up to `count` children from one end, the outermost first. It does not go through a long list. */
export function childrenAtEnd(element: Element, end: End, count: number): Element[] {
  const all = childListOf(element);
  return Array.from(
    { length: Math.min(count, all.length) },
    (_, index) => all[end === 'first' ? index : all.length - 1 - index]!,
  );
}

export const descendantsOf = (element: Element): Element[] =>
  childrenOf(element).flatMap((child) => [child, ...descendantsOf(child)]);

/** An element and its ancestors, from the inside out. */
export function pathOf(first: Element | null): Element[] {
  const path = [];
  for (let element = first; element; element = parentOf(element)) path.push(element);
  return path;
}

/** The nearest of an element and its ancestors that passes a test. */
export function closest(first: Element | null | undefined, test: (element: Element) => unknown): Element | null {
  let element = first ?? null;
  while (element && !test(element)) element = parentOf(element);
  return element;
}

export const contains = (outer: Element | undefined, inner: Element | null | undefined): boolean =>
  !!closest(inner, (element) => element === outer);

/** The document and the shadow roots that an element is in. Some events and mutations do not leave them. */
export const scopesOf = (element: Element): Set<Node> =>
  new Set(pathOf(element).flatMap((each) => (each.parentElement ? [] : (each.parentNode ?? each))));

/** The deepest element that an event is for. */
export const targetOf = (event: Event): Element | undefined => event.composedPath().find(isElement);

/** Whether an element stands for the whole page. */
export const isPage = (element: Element): boolean =>
  element === element.ownerDocument.body || element === element.ownerDocument.documentElement;

/** Names an element as a selector would, for messages. */
export const describe = (element: Element): string => `<${element.localName}${element.id && `#${element.id}`}>`;

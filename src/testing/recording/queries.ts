// What a link of a locator matches, by Playwright's rules.

import { remembered } from '../../dom/measuring.js';
import { isElement } from '../../dom/tree/flat-tree.js';
import type { Query } from '../fingers/script.js';
import { accessibleNameOf, isHiddenFromReaders, labellersOf, labelsFor, roleOf, tidy } from './aria.js';

export const ATTRIBUTES = {
  testId: 'data-testid',
  placeholder: 'placeholder',
  altText: 'alt',
  title: 'title',
} as const;

/** A locator looks into open shadow roots, and takes no notice of slots. */
const nodesIn = (element: Element): Node[] => [...element.childNodes, ...(element.shadowRoot?.childNodes ?? [])];

export const holderOf = (element: Element): Element | null =>
  element.parentElement ?? (element.parentNode as Partial<ShadowRoot> | null)?.host ?? null;

const rawTextOf: (element: Element) => string = remembered((element) => {
  const { localName } = element;
  if (['script', 'noscript', 'style', 'head'].includes(localName)) return '';
  const input = element as HTMLInputElement;
  if (localName === 'input' && ['button', 'submit'].includes(input.type)) return input.value;
  const textIn = (node: Node): string => (node.nodeType === node.TEXT_NODE ? node.textContent! : '');
  return nodesIn(element)
    .map((node) => (isElement(node) ? rawTextOf(node) : textIn(node)))
    .join('');
});

export const textOf: (element: Element) => string = remembered((element) => tidy(rawTextOf(element)));

export function labelTextsOf(element: Element): string[] {
  const labellers = labellersOf(element);
  const label = tidy(element.getAttribute('aria-label'));
  return label && !labellers.length ? [label] : (labellers.length ? labellers : labelsFor(element)).map(textOf);
}

/** An element and all that a locator could find in it. */
const allIn: (root: Element) => Element[] = remembered((root) => {
  const within = (scope: ParentNode): Element[] =>
    Array.from(scope.querySelectorAll('*')).flatMap((each) =>
      each.shadowRoot ? [each, ...within(each.shadowRoot)] : each,
    );
  return [root, ...within(root)];
});

const holdsTextOf = (element: Element, text: string): boolean =>
  textOf(element).includes(text) &&
  nodesIn(element).some((node) => isElement(node) && (textOf(node) === text || holdsTextOf(node, text)));

export function matches(element: Element, { by, value, name, hasText, holdsText }: Query): boolean {
  if (holdsText !== undefined && !holdsTextOf(element, holdsText)) return false;
  if (hasText !== undefined && !textOf(element).toLowerCase().includes(hasText.toLowerCase())) return false;
  switch (by) {
    case 'css':
      return element.matches(value);
    case 'label':
      return labelTextsOf(element).includes(value);
    case 'text':
      return textOf(element) === value && !nodesIn(element).some((node) => isElement(node) && textOf(node) === value);
    case 'role':
      if (roleOf(element) !== value || isHiddenFromReaders(element)) return false;
      return name === undefined || accessibleNameOf(element) === name;
    default:
      return element.getAttribute(ATTRIBUTES[by]) === value;
  }
}

export const matchesIn = ({ documentElement }: Document, query: Query): Element[] =>
  allIn(documentElement).filter((element) => matches(element, query));

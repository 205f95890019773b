// An element's role and accessible name, for the kinds of element on which Playwright is sure to agree.

import { hasLayout } from '../../dom/layout/frame.js';
import { styleOf } from '../../dom/layout/style.js';
import { windowOf } from '../../dom/listen.js';
import { remembered } from '../../dom/measuring.js';
import { closest, isElement } from '../../dom/tree/flat-tree.js';

const IMPLICIT_ROLES: readonly (readonly [selector: string, role: string])[] = [
  ['button,input:is([type=button],[type=submit],[type=reset],[type=image],[type=file])', 'button'],
  ['a[href],area[href]', 'link'],
  ['input[type=checkbox]', 'checkbox'],
  ['input[type=radio]', 'radio'],
  ['input[type=range]', 'slider'],
  ['input[type=number]', 'spinbutton'],
  ['select[multiple],select[size]:not([size="0"],[size="1"])', 'listbox'],
  ['select,input[list]', 'combobox'],
  ['input[type=search]', 'searchbox'],
  ['textarea,input:not([type=hidden])', 'textbox'],
  ['option', 'option'],
  ['h1,h2,h3,h4,h5,h6', 'heading'],
  ['img:not([alt=""])', 'img'],
  ['li', 'listitem'],
  ['ul,ol,menu', 'list'],
  ['tr', 'row'],
  ['dialog', 'dialog'],
  ['nav', 'navigation'],
  ['main', 'main'],
  ['article', 'article'],
  ['section:is([aria-label],[aria-labelledby])', 'region'],
];

const ANY_ROLE = ['[role]', ...IMPLICIT_ROLES.map(([selector]) => selector)].join();

const NAMED_BY_CONTENT =
  'button cell checkbox columnheader gridcell heading link menuitem menuitemcheckbox menuitemradio option radio row ' +
  'rowheader switch tab tooltip treeitem';

const NAMED_BY_AUTHOR =
  'alertdialog application article combobox dialog grid group img list listbox listitem main menu navigation region ' +
  'scrollbar searchbox slider spinbutton tablist tabpanel textbox toolbar tree';

const ROLES = new Set(`${NAMED_BY_CONTENT} ${NAMED_BY_AUTHOR}`.split(' '));

export const tidy = (text: string | null | undefined): string =>
  (text ?? '')
    .replace(/[\u200b\u00ad]/g, '')
    .replace(/\s+/g, ' ')
    .trim();

export function roleOf(element: Element): string | undefined {
  if (!element.matches(ANY_ROLE)) return undefined;
  const role =
    tidy(element.getAttribute('role')).split(' ')[0] ||
    IMPLICIT_ROLES.find(([selector]) => element.matches(selector))?.[1];
  return role && ROLES.has(role) ? role : undefined;
}

const hidesItself = (element: Element): boolean =>
  element.getAttribute('aria-hidden') === 'true' || styleOf(element).display === 'none';

export const isHiddenFromReaders = (element: Element): boolean =>
  /hidden|collapse/.test(styleOf(element).visibility) || closest(element, hidesItself) !== null;

/** The elements that an element's `aria-labelledby` names. */
export function labellersOf(element: Element): Element[] {
  const ids = tidy(element.getAttribute('aria-labelledby')).split(' ');
  const scope = element.getRootNode() as Partial<Document>;
  return ids.flatMap((id) => (id && scope.getElementById?.(id)) || []);
}

/** The labels in the document or the shadow root of an element, by their controls. */
const labelsIn = remembered((element) => {
  const labels = new Map<Element | null, Element[]>();
  for (const label of (element.getRootNode() as ParentNode).querySelectorAll('label')) {
    labels.set(label.control, [...(labels.get(label.control) ?? []), label]);
  }
  return labels;
});

/** Each control's own `labels` searches the page, which is slow for a long list of buttons. */
export const labelsFor = (element: Element): Element[] =>
  labelsIn((element.getRootNode() as ParentNode).firstElementChild ?? element).get(element) ?? [];

export function accessibleNameOf(element: Element): string {
  const wordsIn = (labels: readonly Element[]): string => labels.map((label) => wordsOf(label, element)).join(' ');
  const isNamedByContent = NAMED_BY_CONTENT.split(' ').includes(roleOf(element) ?? '');
  const names = [
    wordsIn(labellersOf(element)),
    element.getAttribute('aria-label'),
    wordsIn(labelsFor(element)),
    ownWordsOf(element),
    isNamedByContent ? contentOf(element, element) : '',
    element.getAttribute('title'),
    element.getAttribute('placeholder'),
  ];
  return names.map(tidy).find(Boolean) ?? '';
}

function ownWordsOf(element: Element): string | null | undefined {
  if (element.matches('img,area,input[type=image]')) return element.getAttribute('alt');
  if (element.matches('input:is([type=button],[type=submit],[type=reset])')) return element.getAttribute('value');
  return Array.from(element.children).find(({ localName }) => localName === 'title')?.textContent;
}

/** What an element adds to the name of another. */
function wordsOf(element: Element, named: Element): string {
  if (element === named) return contentOf(element, named);
  const words = element.getAttribute('aria-label') || ownWordsOf(element) || contentOf(element, named);
  return words.trim() ? words : (element.getAttribute('title') ?? words);
}

function contentOf(element: Element, named: Element): string {
  const assigned = (element as Partial<HTMLSlotElement>).assignedNodes?.();
  const nodes = assigned?.length ? assigned : Array.from((element.shadowRoot ?? element).childNodes);
  const parts = nodes.map((node) => {
    if (!isElement(node)) return node.nodeType === node.TEXT_NODE ? node.textContent : '';
    const words = node === named || isHiddenFromReaders(node) ? '' : wordsOf(node, named);
    return spaced(words, node.localName === 'br' ? 'block' : styleOf(node).display);
  });
  return [generated(element, '::before'), ...parts, generated(element, '::after')].join('');
}

function generated(element: Element, pseudo: string): string {
  if (!hasLayout(element)) return '';
  const { content, display } = windowOf(element).getComputedStyle(element, pseudo);
  // Of `"★" / "Favourite"`, the second is what a screen reader says.
  const text = /"([^"]*)"$/.exec(content)?.[1];
  return text === undefined || display === 'none' ? '' : spaced(text, display);
}

const spaced = (words: string, display: string): string => (!display || display === 'inline' ? words : ` ${words} `);

// Chooses a locator for an element, in the order that Playwright advises.

import { measuring } from '../../dom/measuring.js';
import { descendantsOf } from '../../dom/tree/flat-tree.js';
import type { Query } from '../fingers/script.js';
import { accessibleNameOf, roleOf, tidy } from './aria.js';
import { ATTRIBUTES, holderOf, labelTextsOf, matches, matchesIn, textOf } from './queries.js';

/** Characters of text from which a locator is too long to read. */
const LONGEST_TEXT = 80;

/** How many of an element's ancestors are tried as the scope of its locator. Each costs a search of the page. */
const MOST_SCOPES = 6;

/** An id or a class that a person wrote, and that needs no escaping. One that a tool made may differ on the next run. */
const isLasting = (name: string): boolean => /^[a-z][\w-]*$/i.test(name) && !/\d{3}|^(css|sc|jsx|svelte)-/.test(name);

const isReadable = (text: string | undefined): text is string => !!text && text.length <= LONGEST_TEXT;

/** The texts of several children, run together, are nothing that a user would call their parent. */
const hasOwnWords = ({ childNodes }: Element): boolean =>
  Array.from(childNodes).some((node) => node.nodeType === node.TEXT_NODE && tidy(node.textContent) !== '');

export const testIdOf = (element: Element): string | null => element.getAttribute(ATTRIBUTES.testId);

/** Whether an element has a name that is more than its content. */
export const isNamed = (element: Element): boolean =>
  !!testIdOf(element) || isLasting(element.getAttribute('id') ?? '') || labelTextsOf(element).length > 0;

/** The queries that go by what a user or a tester calls an element, best first. */
function namesOf(element: Element): Query[] {
  const role = roleOf(element);
  const name = role && accessibleNameOf(element);
  const byAttribute = (by: keyof typeof ATTRIBUTES): Query => ({
    by,
    value: element.getAttribute(ATTRIBUTES[by]) ?? '',
  });
  const queries: Query[] = [
    byAttribute('testId'),
    { by: 'role', value: isReadable(name) ? role! : '', name },
    { by: 'label', value: labelTextsOf(element)[0] ?? '' },
    byAttribute('placeholder'),
    byAttribute('altText'),
    { by: 'text', value: hasOwnWords(element) ? textOf(element) : '' },
    byAttribute('title'),
  ];
  return queries.filter((query) => isReadable(query.value) && matches(element, query));
}

/** The queries that go by what kind of element it is, and by some of its text. The last is CSS, and always there. */
function kindsOf(element: Element): Query[] {
  const id = element.getAttribute('id') ?? '';
  const className = Array.from(element.classList).find(isLasting);
  const tag = element.localName.replace(/[^\w-]/g, '\\$&');
  const candidates: Query[] = [
    { by: 'testId', value: testIdOf(element) ?? '' },
    { by: 'role', value: roleOf(element) ?? '' },
    { by: 'css', value: className ? `${tag}.${className}` : tag },
  ];
  const kinds = candidates.filter((query) => query.value && matches(element, query));
  const hasText = openingOf(element);
  return [
    ...(isLasting(id) ? [{ by: 'css' as const, value: `#${id}` }] : []),
    ...(className ? kinds.slice(-1) : []),
    ...(hasText ? kinds.map((kind) => ({ ...kind, hasText })) : []),
    // "Row 1" is also in "Row 10".
    ...kinds.map((kind) => ({ ...kind, holdsText: hasText })).filter((query) => hasText && matches(element, query)),
    ...kinds,
  ];
}

/** The first words in an element, such as the title of a row. */
function openingOf(element: Element): string {
  if (element === element.ownerDocument.documentElement) return '';
  const text = textOf(element);
  const first = text && descendantsOf(element).find((each) => !each.childElementCount && textOf(each));
  const opening = first && text.startsWith(textOf(first)) ? textOf(first) : text;
  return Array.from(opening.slice(0, LONGEST_TEXT))
    .slice(0, LONGEST_TEXT / 2)
    .join('')
    .trim();
}

function holdersOf(element: Element): Element[] {
  const holder = holderOf(element);
  return holder ? [holder, ...holdersOf(holder)] : [];
}

/** A locator that matches an element and no other, as the page is now. */
export function locatorOf(element: Element): Query[] {
  return measuring(() => {
    const kinds = kindsOf(element);
    const names = namesOf(element);
    const fallback = names[0] ?? kinds.at(-1)!;
    return (
      soleMatch(element, names) ??
      soleMatch(element, kinds) ?? [{ ...fallback, nth: matchesIn(element.ownerDocument, fallback).indexOf(element) }]
    );
  });
}

/** One of some queries that matches only an element, in the whole page or else in something around it. */
function soleMatch(element: Element, queries: readonly Query[]): Query[] | undefined {
  const shared: { query: Query; rivals: Element[] }[] = [];
  for (const query of queries) {
    const rivals = matchesIn(element.ownerDocument, query).filter((each) => each !== element);
    if (!rivals.length) return [query];
    shared.push({ query, rivals });
  }
  for (const scope of holdersOf(element).slice(0, MOST_SCOPES)) {
    const inner = shared.find(({ rivals }) => !rivals.some((rival) => holdersOf(rival).includes(scope)));
    if (!inner) return undefined;
    const outer = [...namesOf(scope), ...kindsOf(scope)].find(
      (query) => query.by !== 'text' && matchesIn(scope.ownerDocument, query).length === 1,
    );
    if (outer) return [outer, inner.query];
  }
  return undefined;
}

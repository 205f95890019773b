import { check } from '../core/checks.js';
import { descendantsOf, isElement } from '../dom/tree/flat-tree.js';
import { nameOfElement } from './diagnosis/names.js';

/** Finds elements afresh each time that it is asked, as a locator of Vitest's browser mode does. */
export interface ElementLocator {
  /** What messages call it. */
  readonly selector: string;
  elements(): readonly Element[];
}

/** A target that is looked up, and may match any number of elements. */
type Query = string | ElementLocator;

const isQuery = (target: unknown): target is Query =>
  typeof target === 'string' ||
  (!isElement(target) && typeof (target as Partial<ElementLocator> | null)?.elements === 'function');

/** What to call a target that has no element yet. */
export function nameOfTarget(target: unknown): string {
  if (!isQuery(target)) return 'the target';
  return `"${typeof target === 'string' ? target : target.selector}"`;
}

/** Resolves a selector, a locator, a view or an element to one element that is in the page. */
export function findTarget(target: unknown, root: Element): Element {
  const element = isQuery(target) ? onlyMatchOf(target, root) : elementOf(target);
  check(isElement(element), 'the target', 'an element, a view, a selector, a locator or a point', target);
  const name = nameOfElement(element);
  if (!element.isConnected) {
    throw new Error(`touchchain: ${name} is detached from the document. Add it to the page, or look it up again.`);
  }
  if (element.ownerDocument !== root.ownerDocument) {
    throw new Error(`touchchain: ${name} is in another document. Create a synthesizer for that one.`);
  }
  return element;
}

/** As `findTarget`, but null for one that is not in the page yet. */
export function lookForTarget(target: unknown, root: Element): Element | null {
  const isAbsent = isQuery(target)
    ? !matchesOf(target, root).length
    : (elementOf(target) as Partial<Element> | undefined)?.isConnected === false;
  return isAbsent ? null : findTarget(target, root);
}

export function elementOf(target: unknown): unknown {
  return isElement(target) ? target : (target as { element?: unknown } | null)?.element;
}

function matchesOf(query: Query, root: Element): readonly Element[] {
  return typeof query === 'string' ? select(query, root) : query.elements();
}

/** Looks in the root, open shadow roots included, and then in the rest of its document. */
function select(selector: string, root: Element): Element[] {
  try {
    const matches = [root, ...descendantsOf(root)].filter((element) => element.matches(selector));
    return matches.length ? matches : [...root.ownerDocument.querySelectorAll(selector)];
  } catch {
    throw new Error(`touchchain: "${selector}" is not a valid CSS selector. Correct it, or pass the element.`);
  }
}

function onlyMatchOf(query: Query, root: Element): Element {
  const matches = matchesOf(query, root);
  if (matches.length === 1) return matches[0]!;
  const subject = `the ${typeof query === 'string' ? 'selector' : 'locator'} ${nameOfTarget(query)}`;
  if (!matches.length) {
    throw new Error(`touchchain: ${subject} matches nothing. Check it, or wait until the element is there.`);
  }
  const examples = matches.slice(0, 3).map(nameOfElement).join(', ');
  throw new Error(
    `touchchain: ${subject} matches ${matches.length} elements (${examples}). Make it match exactly one.`,
  );
}

import { check } from '../core/checks.js';
import { descendantsOf, isElement } from '../dom/tree/flat-tree.js';
import { nameOfElement } from './diagnosis/names.js';

/** Resolves a selector, a view or an element to one element that is in the page. */
export function findTarget(target: unknown, root: Element): Element {
  const element = elementOf(target, root);
  check(isElement(element), 'the target', 'an element, a view, a selector or a point', target);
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
  const isAbsent =
    typeof target === 'string'
      ? !matchesOf(target, root).length
      : (elementOf(target, root) as Partial<Element> | undefined)?.isConnected === false;
  return isAbsent ? null : findTarget(target, root);
}

function elementOf(target: unknown, root: Element): unknown {
  if (typeof target === 'string') return select(target, root);
  return isElement(target) ? target : (target as { element?: unknown } | null)?.element;
}

/** Looks in the root, open shadow roots included, and then in the rest of its document. */
function matchesOf(selector: string, root: Element): Element[] {
  try {
    const matches = [root, ...descendantsOf(root)].filter((element) => element.matches(selector));
    return matches.length ? matches : [...root.ownerDocument.querySelectorAll(selector)];
  } catch {
    throw new Error(`touchchain: "${selector}" is not a valid CSS selector. Correct it, or pass the element.`);
  }
}

function select(selector: string, root: Element): Element {
  const matches = matchesOf(selector, root);
  if (matches.length === 1) return matches[0]!;
  if (!matches.length) {
    throw new Error(
      `touchchain: the selector "${selector}" matches nothing. Check it, or wait until the element is there.`,
    );
  }
  const examples = matches.slice(0, 3).map(nameOfElement).join(', ');
  throw new Error(
    `touchchain: the selector "${selector}" matches ${matches.length} elements (${examples}). Make it match exactly one.`,
  );
}

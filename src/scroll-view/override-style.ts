import { overrideStyle as overrideProperty } from '../dom/layout/override-style.js';
import { styleOf } from '../dom/layout/style.js';
import type { CleanUp } from '../dom/listen.js';

/** How each element's `style` attribute was before its first override, and how many overrides it has. */
const originals = new WeakMap<Element, { text: string | null; declarations: string; count: number }>();

const declarationsOf = ({ cssText }: CSSStyleDeclaration): string => cssText.split(/; ?/).sort().join();

const shorthandOf = (name: string): string => name.replace(/-\w+$/, '');

/**
 * Sets an inline style for a while. A scroll view restyles the page's own markup, so once the last override is
 * undone the attribute reads as it was written, unless the page has changed it.
 */
export function overrideStyle(element: Element, name: string, value: string, priority?: string): CleanUp | undefined {
  const { style } = element as Partial<ElementCSSInlineStyle>;
  if (!style) return undefined;
  const original = originals.get(element) ?? {
    text: element.getAttribute('style'),
    declarations: declarationsOf(style),
    count: 0,
  };
  const undo = atOnce(element, name, () => declare(element, name, value, priority));
  if (!undo) return undefined;
  originals.set(element, original);
  original.count++;

  return () => {
    atOnce(element, name, undo);
    if (--original.count > 0) return;
    originals.delete(element);
    const { text, declarations } = original;
    if (text === null || declarationsOf(style) !== declarations) return;
    // Text that a script's own styles produced is left alone, since a content security policy may forbid setting it.
    if (text.length !== style.cssText.length) element.setAttribute('style', text);
  };
}

/** Sets one declaration, and returns an undo that spares what the page has written. */
function declare(element: Element, name: string, value: string, priority?: string): CleanUp | undefined {
  const { style } = element as HTMLElement;
  const shorthand = shorthandOf(name);
  const [whole, wholePriority] = [style.getPropertyValue(shorthand), style.getPropertyPriority(shorthand)];
  // The parts of a shorthand with `var()` or `env()` in it have no text, so it has to be put back whole.
  const isIndivisible = /(var|env)\(/.test(whole) && !style.getPropertyValue(name);
  const undo = overrideProperty(element, name, value, priority);
  if (!undo) return undefined;
  const written = style.getPropertyValue(name);

  return () => {
    // A value that the page has set meanwhile is newer than the one that would be put back.
    if (style.getPropertyValue(name) !== written) return;
    undo();
    if (isIndivisible) style.setProperty(shorthand, whole, wholePriority);
  };
}

/** Changes a property with no CSS transition, since the result is about to be measured. */
function atOnce<Result>(element: Element, name: string, change: () => Result): Result {
  const { transitionDuration, transitionProperty } = styleOf(element);
  const isEased =
    /[1-9]/.test(transitionDuration) && ['all', shorthandOf(name)].some((each) => transitionProperty.includes(each));
  if (!isEased) return change();
  const undo = declare(element, 'transition-duration', '0s');
  const result = change();
  // This has the browser take the change in.
  element.getBoundingClientRect();
  undo?.();
  return result;
}

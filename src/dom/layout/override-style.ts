import type { CleanUp } from '../listen.js';

/** How each element's `style` attribute was before its first override, and how many overrides it has. */
const originals = new WeakMap<Element, { text: string | null; declarations: string; count: number }>();

const declarationsOf = ({ cssText }: CSSStyleDeclaration): string => cssText.split(/; ?/).sort().join();

/** Sets an inline style for a while. The undo leaves the element as it was, but for what the page has changed. */
export function overrideStyle(
  element: Element,
  name: string,
  value: string,
  newPriority = 'important',
): CleanUp | undefined {
  const { style } = element as Partial<ElementCSSInlineStyle>;
  if (!style) return undefined;
  const before = style.getPropertyValue(name);
  const priority = style.getPropertyPriority(name);
  if (before === value && priority) return undefined;
  const original = originals.get(element) ?? {
    text: element.getAttribute('style'),
    declarations: declarationsOf(style),
    count: 0,
  };
  originals.set(element, original);
  original.count++;
  style.setProperty(name, value, newPriority);

  return () => {
    style.setProperty(name, before, priority);
    if (--original.count > 0) return;
    originals.delete(element);
    const { text, declarations } = original;
    if (declarationsOf(style) !== declarations || element.getAttribute('style') === text) return;
    if (text === null) element.removeAttribute('style');
    // Text that a script's own styles produced is left alone, since a content security policy may forbid setting it.
    else if (text.length !== style.cssText.length) element.setAttribute('style', text);
  };
}

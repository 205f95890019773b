import { overrideStyle as overrideProperty } from '../dom/layout/override-style.js';
import type { CleanUp } from '../dom/listen.js';

/** How each element's `style` attribute was before its first override, and how many overrides it has. */
const originals = new WeakMap<Element, { text: string | null; declarations: string; count: number }>();

const declarationsOf = ({ cssText }: CSSStyleDeclaration): string => cssText.split(/; ?/).sort().join();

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
  const undo = overrideProperty(element, name, value, priority);
  if (!undo) return undefined;
  originals.set(element, original);
  original.count++;

  return () => {
    undo();
    if (--original.count > 0) return;
    originals.delete(element);
    const { text, declarations } = original;
    if (text === null || declarationsOf(style) !== declarations) return;
    // Text that a script's own styles produced is left alone, since a content security policy may forbid setting it.
    if (text.length !== style.cssText.length) element.setAttribute('style', text);
  };
}

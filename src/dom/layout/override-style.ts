import type { CleanUp } from '../listen.js';

/** The elements that had no `style` attribute until an override gave them one. */
const unstyled = new WeakSet<Element>();

/** Sets an inline style for a while. The undo leaves the element as it was. */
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
  if (!element.hasAttribute('style')) unstyled.add(element);
  style.setProperty(name, value, newPriority);

  return () => {
    style.setProperty(name, before, priority);
    if (element.getAttribute('style') === '' && unstyled.delete(element)) element.removeAttribute('style');
  };
}

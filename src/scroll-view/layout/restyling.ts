import { overrideStyle } from '../../dom/layout/override-style.js';
import { styleOf } from '../../dom/layout/style.js';
import type { CleanUp } from '../../dom/listen.js';

/** How each element's `style` attribute was before its first restyling, and how many it has. */
const originals = new WeakMap<Element, { text: string | null; declarations: string; count: number }>();

const declarationsOf = ({ cssText }: CSSStyleDeclaration): string => cssText.split(/; ?/).sort().join();

const shorthandOf = (name: string): string => name.replace(/-\w+$/, '');

/**
 * One inline style that a scroll view sets for a while, with no CSS transition. Making it reads the page and setting it
 * does not, so many can be set for the price of one layout.
 */
export interface Restyling {
  /** False once the page has written over it. */
  isInForce(): boolean;
  set(value: string): void;
  readonly undo: CleanUp;
}

export function prepareStyle(target: Element, name: string, priority = 'important'): Restyling {
  const element = target as HTMLElement;
  const { style } = element;
  const { transitionDuration, transitionProperty } = styleOf(element);
  const mayBeEased =
    !element.isConnected ||
    (/[1-9]/.test(transitionDuration) && ['all', shorthandOf(name)].some((each) => transitionProperty.includes(each)));
  let written = '';
  let restore: CleanUp | undefined;

  const isInForce = (): boolean => style.getPropertyValue(name) === written;

  const atOnce = <Result>(change: () => Result): Result => {
    if (!mayBeEased) return change();
    const undo = declare(element, 'transition-duration', '0s');
    const result = change();
    // This has the browser take the change in.
    element.getBoundingClientRect();
    undo();
    return result;
  };

  const begin = (value: string): CleanUp => {
    const restoreAttribute = noteAttribute(element);
    const undo = atOnce(() => declare(element, name, value, priority));
    return () => {
      // A value that the page has set meanwhile is newer than the one that would be put back.
      if (isInForce()) atOnce(undo);
      restoreAttribute();
    };
  };

  return {
    isInForce,
    set(value) {
      if (restore) atOnce(() => style.setProperty(name, value, priority));
      else restore = begin(value);
      written = style.getPropertyValue(name);
    },
    undo() {
      restore?.();
      restore = undefined;
    },
  };
}

/** Sets an inline style that will not change, and returns the undo. */
export function restyle(element: Element, name: string, value: string): CleanUp {
  const restyling = prepareStyle(element, name);
  restyling.set(value);
  return restyling.undo;
}

function declare(element: HTMLElement, name: string, value: string, priority?: string): CleanUp {
  const { style } = element;
  const shorthand = shorthandOf(name);
  const [whole, wholePriority] = [style.getPropertyValue(shorthand), style.getPropertyPriority(shorthand)];
  // The parts of a shorthand with `var()` or `env()` in it have no text, so it has to be put back whole.
  const isIndivisible = /(var|env)\(/.test(whole) && !style.getPropertyValue(name);
  const undo = overrideStyle(element, name, value, priority);
  return () => {
    undo?.();
    if (isIndivisible) style.setProperty(shorthand, whole, wholePriority);
  };
}

/** Once the last restyling is undone, the `style` attribute reads as it was written, unless the page has changed it. */
function noteAttribute(element: HTMLElement): CleanUp {
  const { style } = element;
  const original = originals.get(element) ?? {
    text: element.getAttribute('style'),
    declarations: declarationsOf(style),
    count: 0,
  };
  originals.set(element, original);
  original.count++;
  return () => {
    if (--original.count > 0) return;
    originals.delete(element);
    const { text, declarations } = original;
    if (text === null || declarationsOf(style) !== declarations) return;
    // Text that a script's own styles produced is left alone, since a content security policy may forbid setting it.
    if (text.length !== style.cssText.length) element.setAttribute('style', text);
  };
}

import { remembered } from '../measuring.js';
import { parentOf } from '../tree/flat-tree.js';

export const styleOf: (element: Element) => CSSStyleDeclaration = remembered((element) =>
  (element.ownerDocument.defaultView ?? globalThis).getComputedStyle(element),
);

/** Whether a property does anything. jsdom leaves an unset one empty or undefined. */
export const isSet = (value: string | undefined): value is string =>
  !!value && !/^(none|auto|normal|static|visible)$/.test(value);

/** A length in pixels, in percent of `whole`, or as `calc()` and its like make of those. Anything else is 0. */
export function pixelsOf(value: string | undefined = '', whole: number): number {
  const inPixels = value.replace(/([\d.]+)%/g, (_, percent: string) => `${(+percent * whole) / 100}px`);
  // A matrix is the one thing that does such sums for a script. jsdom has none.
  const isSum = /^(calc|min|max|clamp)\(/.test(value) && typeof DOMMatrix === 'function';
  return isSum ? new DOMMatrix(`translate(${inPixels})`).e : parseFloat(inPixels) || 0;
}

export const opacityOf = (element: Element): number => +(styleOf(element).opacity || 1);

export function overflowOf(element: Element, axis: 'x' | 'y'): string {
  const style = styleOf(element);
  const value = axis === 'x' ? style.overflowX : style.overflowY;
  if (value && value !== 'visible') return value;
  // Firefox says `visible` of a text area, which scrolls all the same.
  if (element.localName === 'textarea' && element.clientHeight) return 'auto';
  // jsdom does not derive the longhands from the shorthand.
  return style.overflow.split(' ').at(axis === 'x' ? 0 : -1) || 'visible';
}

export const scrollsOn = (element: Element, axis: 'x' | 'y'): boolean =>
  ['auto', 'scroll'].includes(overflowOf(element, axis));

export const isTopLayer = (element: Element): boolean =>
  (element.localName === 'dialog' || element.hasAttribute('popover')) && element.matches(':is(:modal,:popover-open)');

/** The nearest fixed or top-layer element around this one. It escapes the bounds of all above it. */
export const overlayOf: (element: Element) => Element | null = remembered((element) => {
  const parent = parentOf(element);
  return styleOf(element).position === 'fixed' || isTopLayer(element) ? element : parent && overlayOf(parent);
});

/** Whether `display: none` or `inert` applies. A modal dialog escapes the inertness around it. */
const isSwitchedOff: (element: Element) => boolean = remembered((element) => {
  const parent = parentOf(element);
  return (
    styleOf(element).display === 'none' ||
    element.hasAttribute('inert') ||
    (!!parent && !isTopLayer(element) && isSwitchedOff(parent))
  );
});

export function isHidden(element: Element): boolean {
  const { visibility, display } = styleOf(element);
  // The content of a closed `<details>` has boxes and styles like any other, and only the browser
  // knows that it is not drawn.
  const isSkipped = display !== 'contents' && (element as Partial<Element>).checkVisibility?.() === false;
  return isSet(visibility) || isSkipped || isSwitchedOff(element);
}

/** Whether the element's own box can be hit at all. */
export const isSolid = (element: Element): boolean =>
  styleOf(element).pointerEvents !== 'none' && styleOf(element).display !== 'contents';

/** An element's opacity, times that of its ancestors below `outer`. The top layer escapes those around it. */
export function opacityWithin(element: Element, outer: Element | null): number {
  const parent = isTopLayer(element) ? null : parentOf(element);
  return opacityOf(element) * (parent && parent !== outer ? opacityWithin(parent, outer) : 1);
}

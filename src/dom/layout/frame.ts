import { ORIGIN, type Rect } from '../../core/point.js';
import { remembered } from '../measuring.js';
import { closest, parentOf } from '../tree/flat-tree.js';
import { pixelsOf, styleOf } from './style.js';

/** False in jsdom, which lays nothing out. */
export const hasLayout = (element: Element): boolean => 'elementsFromPoint' in element.ownerDocument;

export const isEmpty = (rect: Rect): boolean => !rect.width && !rect.height;

/** The product of the `zoom` of an element and of its ancestors. */
const zoomOf: (element: Element) => number = remembered((element) => {
  const parent = parentOf(element);
  return (parseFloat(styleOf(element).zoom) || 1) * (parent ? zoomOf(parent) : 1);
});

/** A browser with no `currentCSSZoom`, such as WebKit, gives an element's rectangles in its own zoomed pixels. */
export function inWindow(element: Element, { left, top, width, height }: DOMRect): Rect {
  const zoom = Reflect.has(element, 'currentCSSZoom') || !hasLayout(element) ? 1 : zoomOf(element);
  return { x: left * zoom, y: top * zoom, width: width * zoom, height: height * zoom };
}

/** The boxes of an element, in window coordinates. An inline one has one for each line. */
export const fragmentsOf = (element: Element): Rect[] =>
  Array.from(element.getClientRects(), (rect) => inWindow(element, rect));

/**
 * The box around an element, in window coordinates. Where there is no layout it comes from a
 * `getBoundingClientRect` that the test supplies, or else from inline `left`, `top`, `width` and `height`.
 * If only one of the last two is given, the other is that of the room around the element.
 */
export const frameOf: (element: Element) => Rect = remembered((element) => {
  const frame = inWindow(element, element.getBoundingClientRect());
  if (!isEmpty(frame) || hasLayout(element)) return frame;

  const { style } = element as Partial<HTMLElement>;
  const parent = style?.position === 'fixed' ? null : parentOf(element);
  const outer = parent ? frameOf(parent) : viewportOf(element);
  const origin = {
    x: outer.x - (parent?.scrollLeft ?? 0) + pixelsOf(style?.left, outer.width),
    y: outer.y - (parent?.scrollTop ?? 0) + pixelsOf(style?.top, outer.height),
  };
  if (!parseFloat(style?.width ?? '') && !parseFloat(style?.height ?? '')) return { ...origin, width: 0, height: 0 };

  const framed = closest(parent, (each) => !isFrameless(each));
  const room = framed ? frameOf(framed) : viewportOf(element);
  const lengthOf = (side: 'width' | 'height'): number =>
    /^[\d.]/.test(style![side]) ? pixelsOf(style![side], room[side]) : room[side];
  return { ...origin, width: lengthOf('width'), height: lengthOf('height') };
});

/** Whether an element is in jsdom and was given no frame. A touch on it then goes by the tree alone. */
export const isFrameless = (element: Element): boolean => !hasLayout(element) && isEmpty(frameOf(element));

export function viewportOf({ ownerDocument: { defaultView } }: Element): Rect {
  return { ...ORIGIN, width: defaultView?.innerWidth ?? 0, height: defaultView?.innerHeight ?? 0 };
}

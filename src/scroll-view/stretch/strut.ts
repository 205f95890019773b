import type { Point } from '../../core/point.js';
import { isSet, styleOf } from '../../dom/layout/style.js';
import { windowOf, type CleanUp } from '../../dom/listen.js';
import { isDocumentScroller, isReversed } from '../../dom/scrolling/scroll-range.js';
import { AXES, EDGES } from '../axes.js';
import { overrideStyle } from '../override-style.js';
import { contentLengthsOf } from '../scroller.js';

let count = 0;

/**
 * Makes a scroller's content at least as long as `lengths`, with an unseen pseudo-element. The page's own children
 * stay as they are. Returns the undo, or nothing if there is no need, or the browser cannot adopt a style sheet.
 */
export function holdRangeOpen(scroller: Element, lengths: Point): CleanUp | undefined {
  const content = contentLengthsOf(scroller);
  const short = AXES.filter((axis) => content[axis] <= lengths[axis] - 1);
  const page = windowOf(scroller);
  const root = scroller.getRootNode() as Partial<DocumentOrShadowRoot>;
  const pseudo =
    short.length && ['::after', '::before'].find((each) => !isSet(page.getComputedStyle(scroller, each).content));
  if (!pseudo || !root.adoptedStyleSheets) return undefined;

  const mark = `data-touchchain-strut-${count++}`;
  const place = AXES.map((axis) => {
    const start = EDGES[axis][isReversed(scroller, axis) ? 1 : 0];
    return `${start}:${short.includes(axis) ? lengths[axis] - 1 : 0}px`;
  });
  const sheet = new page.CSSStyleSheet();
  sheet.replaceSync(
    `[${mark}]${pseudo}{all:initial;content:"";position:absolute;width:1px;height:1px;${place.join(';')}}`,
  );
  const needsPosition = !isDocumentScroller(scroller) && styleOf(scroller).position === 'static';
  const undoPosition = needsPosition ? overrideStyle(scroller, 'position', 'relative') : undefined;
  scroller.setAttribute(mark, '');
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];

  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets!.filter((other) => other !== sheet);
    scroller.removeAttribute(mark);
    undoPosition?.();
  };
}

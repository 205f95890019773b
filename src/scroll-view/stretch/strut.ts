import type { Rect } from '../../core/point.js';
import { overrideStyle } from '../../dom/layout/override-style.js';
import { isSet, styleOf } from '../../dom/layout/style.js';
import { windowOf, type CleanUp } from '../../dom/listen.js';
import { isDocumentScroller } from '../../dom/scrolling/scroll-range.js';

let count = 0;

/**
 * Holds a scroller's range open over a rectangle of its content, with an unseen pseudo-element. The page's own
 * children stay as they are. Returns the undo, or nothing where a browser cannot adopt a style sheet.
 */
export function addStrut(scroller: Element, { x, y, width, height }: Rect): CleanUp | undefined {
  const page = windowOf(scroller);
  const root = scroller.getRootNode() as Partial<DocumentOrShadowRoot>;
  const pseudo = ['::after', '::before'].find((each) => !isSet(page.getComputedStyle(scroller, each).content));
  if (!root.adoptedStyleSheets || !pseudo) return undefined;

  const mark = `data-touchchain-strut-${count++}`;
  const sheet = new page.CSSStyleSheet();
  sheet.replaceSync(
    `[${mark}]${pseudo}{all:initial;content:"";visibility:hidden;position:absolute;left:${x}px;top:${y}px;width:${width}px;height:${height}px}`,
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

import type { Point } from '../../core/point.js';
import { isSet, styleOf } from '../../dom/layout/style.js';
import { together, windowOf, type CleanUp } from '../../dom/listen.js';
import { isDocumentScroller, isReversed } from '../../dom/scrolling/scroll-range.js';
import { AXES, mapAxes } from '../axes.js';
import { contentLengthsOf, portOf } from '../measures.js';
import { prepareStyle, restyle } from './restyling.js';

const PSEUDO_ELEMENTS = ['after', 'before'];

/** The second rule keeps a new place from being inherited, which would restyle all of the content. */
const rulesFor = (pseudo: string): string =>
  `[data-touchchain-${pseudo}]::${pseudo}{all:initial;content:"";position:absolute;width:1px;height:1px;` +
  `inset:var(--touchchain-${pseudo})}[data-touchchain-${pseudo}]>*{--touchchain-${pseudo}:0}`;

type Root = Document | ShadowRoot;

/** All the struts of a document or a shadow root share one sheet. */
const sheets = new WeakMap<Node, CSSStyleSheet>();

/** An unseen pseudo-element that makes a scroller's content at least so long. The page's own children stay as they are. */
export interface Strut {
  /** It measures nothing. */
  reach(lengths: Point): void;
  remove: CleanUp;
}

export function isShorterThan(scroller: Element, lengths: Point): boolean {
  const content = contentLengthsOf(scroller);
  return AXES.some((axis) => content[axis] <= lengths[axis] - 1);
}

/** Gives nothing if the page uses both pseudo-elements, or the browser cannot adopt a style sheet. */
export function addStrut(scroller: Element): Strut | undefined {
  const page = windowOf(scroller);
  const root = scroller.getRootNode() as Root;
  const pseudo = PSEUDO_ELEMENTS.find((each) => !isSet(page.getComputedStyle(scroller, `::${each}`).content));
  if (!pseudo || !root.adoptedStyleSheets) return undefined;

  const port = portOf(scroller);
  const countsDown = mapAxes((axis) => isReversed(scroller, axis));
  const place = prepareStyle(scroller, `--touchchain-${pseudo}`);
  const needsPosition = !isDocumentScroller(scroller) && styleOf(scroller).position === 'static';
  const undoPosition = needsPosition ? restyle(scroller, 'position', 'relative') : undefined;
  scroller.setAttribute(`data-touchchain-${pseudo}`, '');
  if (!root.adoptedStyleSheets.includes(sheets.get(root)!)) {
    const sheet = new page.CSSStyleSheet();
    sheet.replaceSync(PSEUDO_ELEMENTS.map(rulesFor).join(''));
    sheets.set(root, sheet);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }

  return {
    reach(lengths) {
      const { x, y } = mapAxes((axis) => {
        const sides = [`${lengths[axis] > port[axis] ? lengths[axis] - 1 : 0}px`, 'auto'];
        return countsDown[axis] ? sides.reverse() : sides;
      });
      place.set(`${y[0]} ${x[1]} ${y[1]} ${x[0]}`);
    },
    remove: together(undoPosition, () => {
      place.undo();
      scroller.removeAttribute(`data-touchchain-${pseudo}`);
      if (root.querySelector('[data-touchchain-after],[data-touchchain-before]')) return;
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== sheets.get(root));
    }),
  };
}

import { multiply, ORIGIN, subtract, type Point } from '../../core/point.js';
import { hasLayout } from '../../dom/layout/frame.js';
import { isSet, scrollsOn, styleOf } from '../../dom/layout/style.js';
import { together, type CleanUp } from '../../dom/listen.js';
import { measuring } from '../../dom/measuring.js';
import { isReversed, type OffsetAxis } from '../../dom/scrolling/scroll-range.js';
import { AXES, EDGES, mapAxes } from '../axes.js';
import type { Layer, Plan } from '../layout/layer.js';
import { prepareStyle, restyle } from '../layout/restyling.js';
import { addStrut } from '../layout/strut.js';
import { contentLengthsOf, isCollapsed, isUndrawn, outerSizeOf, portOf, spacingOf, spanOf } from '../measures.js';
import { ZoomedContent } from './zoomed-content.js';

/** The styles of zoomed content, with all that has to be measured for them already known. */
interface Drawing {
  draw(scale: number): void;
  readonly undo: CleanUp;
}

/** Draws an element at a scale, and places it so that the range is exactly its size and the inset. */
export class ZoomLayer implements Layer {
  declare content: ZoomedContent | undefined;

  readonly #scroller: Element;
  /** The size of the element's box, which takes up room whatever its scale. */
  #box = ORIGIN;
  #drawing: Drawing | undefined;
  /** The axes along which the drawing is for content that is smaller than its box. */
  #shrunk = '';
  #freeScrollbars: CleanUp | undefined;

  constructor(scroller: Element) {
    this.#scroller = scroller;
  }

  putOn({ zoomed, insets, scale }: Plan): void {
    const scroller = this.#scroller;
    // What is hidden cannot be measured, and is remembered as it was last seen.
    if (zoomed !== this.content?.element || !isUndrawn(scroller)) {
      this.content = zoomed && measuring(() => new ZoomedContent(scroller, zoomed, insets));
    }
    if (zoomed) this.#box = outerSizeOf(zoomed);
    this.#freeScrollbars?.();
    this.#freeScrollbars = undefined;
    this.draw(scale);
  }

  takeOff(): void {
    if (this.#drawing) this.#freeScrollbars = holdScrollbars(this.#scroller);
    this.#undraw();
  }

  /** WebKit keeps a stretch in the range until the next layout. This asks for one, and does nothing else. */
  fitRange(): void {
    if (!this.#drawing) return;
    const undo = restyle(this.#scroller, 'column-fill', 'auto');
    contentLengthsOf(this.#scroller);
    undo();
  }

  /** From one frame to the next it measures nothing, and writes only a scale and a place. */
  draw(scale: number): void {
    const { content } = this;
    if (!content || isUndrawn(this.#scroller)) return;
    content.scale = scale;
    if (content.isUntouchedAt(scale)) return this.#undraw();
    const box = this.#box;
    const shrunk = AXES.filter((axis) => box[axis] > Math.max(content.port[axis], scale * content.size[axis]) + 1);
    if (this.#shrunk !== shrunk.join()) this.#undraw();
    this.#shrunk = shrunk.join();
    this.#drawing ??= this.#prepare(content, shrunk);
    this.#drawing.draw(scale);
  }

  #undraw(): void {
    this.#drawing?.undo();
    this.#drawing = undefined;
  }

  #prepare(content: ZoomedContent, shrunk: readonly OffsetAxis[]): Drawing {
    const scroller = this.#scroller;
    const { element, size, surround } = content;
    const { scale: own, transformOrigin } = styleOf(element);
    // The page's own factors may mirror it.
    const factors = isSet(own) ? own.split(' ').map(Number) : [1];
    const scaling = prepareStyle(element, 'scale');
    const setScale = (scale: number): void => scaling.set(factors.map((factor) => factor * scale).join(' '));
    if (!hasLayout(scroller)) return { draw: setScale, undo: scaling.undo };

    // A stretch adds to this with an animation, which an important value would overrule.
    const shift = prepareStyle(element, 'translate', '');
    // In percent, the origin would move as the content grows, and take what is in sight along.
    const undoOrigin = restyle(element, 'transform-origin', transformOrigin);
    const undoMargins = AXES.map((axis) => this.#moveMarginsToStart(content, axis, shrunk.includes(axis)));
    const strut = surround.x || surround.y ? addStrut(scroller) : undefined;

    // Where a scale puts the corner depends on the page's own origin and transform. It is linear, so two tries tell.
    shift.set('none');
    const cornerAt = (scale: number): Point => {
      setScale(scale);
      return measuring(() => mapAxes((axis) => spanOf(element, scroller, axis)[0]));
    };
    const corner = cornerAt(1);
    const [x = 0, y = 0] = transformOrigin.split(' ').map((length) => -parseFloat(length));
    const drift = isCollapsed(scroller) ? { x, y } : subtract(cornerAt(2), corner);

    return {
      draw(scale) {
        const way = subtract(subtract(content.offsetOf(ORIGIN), corner), multiply(drift, scale - 1));
        setScale(scale);
        shift.set(`${way.x}px ${way.y}px`);
        strut?.reach(mapAxes((axis) => Math.floor(scale * size[axis] + surround[axis])));
      },
      undo: together(strut?.remove, shift.undo, scaling.undo, ...undoMargins, undoOrigin),
    };
  }

  /**
   * The element's box still takes up room, and WebKit scales its margin too. Whatever of these would lengthen the range
   * goes before the start, where nothing scrolls. Returns the undo.
   */
  #moveMarginsToStart({ element, port }: ZoomedContent, axis: OffsetAxis, isShrunk: boolean): CleanUp | undefined {
    const scroller = this.#scroller;
    const margins = bothSidesOf(element, 'margin', axis);
    if (!isShrunk && !margins) return undefined;
    const room = port[axis] - bothSidesOf(scroller, 'padding', axis);
    const [start, end] = isReversed(scroller, axis) ? [...EDGES[axis]].reverse() : EDGES[axis];
    const undoStart = restyle(element, `margin-${start}`, `${isShrunk ? room - this.#box[axis] : margins}px`);
    // In a grid or a flex box, an element is stretched unless it has an automatic margin. That must stay as it was.
    const endMargin = prepareStyle(element, `margin-${end}`);
    endMargin.set('auto');
    if (outerSizeOf(element)[axis] !== this.#box[axis]) endMargin.set('0');
    return together(endMargin.undo, undoStart);
  }
}

const bothSidesOf = (element: Element, property: 'margin' | 'padding', axis: OffsetAxis): number =>
  spacingOf(element, property, axis).reduce((sum, length) => sum + length);

/**
 * Keeps the scrollbars that a scroller has now, and returns the undo. Those that a zoom brings on may take room from
 * the content, which has to be measured with them.
 */
function holdScrollbars(scroller: Element): CleanUp {
  const [content, port] = [contentLengthsOf(scroller), portOf(scroller)];
  const barred = AXES.filter((axis) => content[axis] > port[axis] && scrollsOn(scroller, axis));
  return together(...barred.map((axis) => restyle(scroller, `overflow-${axis}`, 'scroll')));
}

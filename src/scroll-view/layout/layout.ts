// Invariant: the layers are measured together, on the page as it is without them. So nothing changes one of them but
// `relayOut`, which takes them all off, makes the change, and puts them back in order.

import { add, ORIGIN, subtract, type Point } from '../../core/point.js';
import { isReversed } from '../../dom/scrolling/scroll-range.js';
import { isElement, parentOf } from '../../dom/tree/flat-tree.js';
import { EDGES, mapAxes } from '../axes.js';
import type { Coordinator } from '../coordinator.js';
import { InsetLayer } from '../inset/inset-layer.js';
import { isUndrawn } from '../measures.js';
import { Activity } from '../motion/driven-scroll.js';
import { metricsOf, offsetAfterResize, type Metrics } from '../motion/paging.js';
import { hasInsets, NO_INSETS, type Insets } from '../settings.js';
import { ZoomLayer } from '../zoom/zoom-layer.js';
import type { Layer, Plan } from './layer.js';
import { resizesOf, type Resizes } from './resizes.js';

type Host = Pick<
  Coordinator,
  'element' | 'settings' | 'layout' | 'reporter' | 'driven' | 'zoom' | 'isDetached' | 'isDisposed'
>;

/** Lays a scroll view's inset and zoom over the page, and keeps the reader's place when it has to do so again. */
export class Layout {
  insets = NO_INSETS;
  /** The element's own offset where `contentOffset` is 0. */
  origin = ORIGIN;
  declare readonly zoomLayer: ZoomLayer;

  readonly #host: Host;
  readonly #insetLayer: InsetLayer;
  /** From the page outwards. The stretch lies over them all, and the driven scrolling takes that off. */
  readonly #layers: readonly Layer[];
  readonly #resizes: Resizes;
  /** How the scroller was when it was last laid out in sight. */
  #seen: Metrics | undefined;
  #wasHidden = false;
  /** Whether the layers were made for content that must keep its size. */
  #keptSizes = false;

  constructor(host: Host) {
    const { element } = host;
    this.#host = host;
    this.#insetLayer = new InsetLayer(host);
    this.zoomLayer = new ZoomLayer(element);
    this.#layers = [this.#insetLayer, this.zoomLayer];
    this.#resizes = resizesOf(element, () => this.relayOut());
  }

  /** Lays out again if the page has changed. The observers would come later, and undo the app's next move. */
  refresh(): void {
    const { element, driven } = this.#host;
    if (this.#resizes.haveChanged()) return this.relayOut();
    if (driven.activity === Activity.Idle) this.#insetLayer.refresh();
    // Pages may have come or gone.
    if (this.#seen && !isUndrawn(element)) this.#seen = metricsOf(element, this.origin);
  }

  /** The view may have begun or ceased to page or to zoom. One that has no layers is not measured for that. */
  didChangeRole(): void {
    const { zoom } = this.#host;
    const zoomed = zoom.content?.element;
    const hasLayers = zoomed || hasInsets(this.insets);
    if (hasLayers && (this.#keptSizes !== this.#keepsSizes || zoom.findElement() !== zoomed)) this.relayOut();
    else this.watch();
  }

  /** Measures the page afresh, and with `insets`, changes those. */
  relayOut(insets?: Insets): void {
    const { element, reporter, driven, zoom } = this.#host;
    // The delegate may do anything, so it is asked first.
    const zoomed = zoom.findElement();
    reporter.change(() => {
      driven.followPage(true);
      const isHidden = isUndrawn(element);
      const findPlace = this.#notePlace(!!insets);
      this.insets = this.#host.isDisposed ? NO_INSETS : (insets ?? this.insets);
      this.origin = originOf(element, this.insets);
      this.#keptSizes = this.#keepsSizes;
      zoom.takeUp(zoomed);
      const plan: Plan = {
        insets: this.insets,
        origin: this.origin,
        keepsSizes: this.#keptSizes,
        zoomed,
        scale: zoom.scale,
      };

      driven.relayOut(() => {
        for (const layer of [...this.#layers].reverse()) layer.takeOff();
        // One that has been removed must leave nothing in the document.
        if (element.isConnected || !this.#seen) for (const layer of this.#layers) layer.putOn(plan);
        return isHidden ? driven.offset : findPlace();
      });

      this.#wasHidden = isHidden;
      if (!isHidden) this.#seen = metricsOf(element, this.origin);
      this.watch();
      this.#resizes.accept();
      zoom.didRelayOut();
    });
  }

  fitRange(): void {
    for (const layer of this.#layers) layer.fitRange();
  }

  /** Watches the sizes that the layout goes by, if there are any. */
  watch(): void {
    const { element, settings, isDetached, isDisposed } = this.#host;
    const zoomed = this.zoomLayer.content?.element;
    const isNeeded = hasInsets(this.insets) || (!isDetached && !isDisposed && (settings.isPagingEnabled || zoomed));
    const parent = this.#insetLayer.hasFixedSize && parentOf(element);
    this.#resizes.watch(isNeeded ? [element, zoomed, parent].filter(isElement) : []);
  }

  get #keepsSizes(): boolean {
    return this.#host.settings.isPagingEnabled || this.#host.zoom.hasRange;
  }

  /** Notes the reader's place. Returns what finds it in the new layout, as an offset of the element's own. */
  #notePlace(hasNewInsets: boolean): () => Point {
    const { element, reporter, driven, settings } = this.#host;
    const [{ offset }, origin, old, seen] = [driven, this.origin, this.zoomLayer.content, this.#seen];
    const isAtRest = driven.activity === Activity.Idle;
    // By the time that a resize is known, the browser has cut the offset to the new range.
    const lastOffset = isAtRest && seen ? add(reporter.offset, seen.origin) : offset;

    return () => {
      const centred = old && this.zoomLayer.content?.offsetAfter(old, lastOffset, this.#wasHidden);
      if (centred) return centred;
      // The content stays where it is, unless it rests at its start. Then it stays at its start.
      const moved = add(offset, subtract(this.origin, origin));
      const kept = mapAxes((axis) => (isAtRest && Math.abs(offset[axis]) < 1 ? 0 : moved[axis]));
      if (!settings.isPagingEnabled || !isAtRest || !seen || hasNewInsets) return kept;
      const now: Metrics = { ...metricsOf(element, this.origin), offset: kept };
      return offsetAfterResize({ ...seen, offset: lastOffset }, now, this.#wasHidden);
    };
  }
}

/** The element's own offset where `contentOffset` is 0. */
const originOf = (scroller: Element, insets: Insets): Point =>
  mapAxes((axis) => {
    const [first, second] = EDGES[axis];
    return isReversed(scroller, axis) ? 0 - insets[second] : insets[first];
  });

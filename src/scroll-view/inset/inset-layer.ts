import { subtract, type Point } from '../../core/point.js';
import { hasLayout } from '../../dom/layout/frame.js';
import { listen, together, windowOf, type CleanUp } from '../../dom/listen.js';
import { measuring } from '../../dom/measuring.js';
import { childrenOf, isElement } from '../../dom/tree/flat-tree.js';
import { isSamePoint, mapAxes } from '../axes.js';
import type { Coordinator } from '../coordinator.js';
import type { Layer, Plan } from '../layout/layer.js';
import { contentLengthsOf, contentParentOf, isUndrawn, pathInside, spanOf } from '../measures.js';
import { hasInsets } from '../settings.js';
import { farEndOf, type FarEnd } from './far-end.js';
import { addToSides, pad } from './padding.js';
import { isAbsolute, marginsFor, rowsAmong, shiftsFor, type Move } from './rows.js';

type Host = Pick<Coordinator, 'element' | 'driven' | 'layout'>;

/** The inset as it is in the page. */
interface Room {
  readonly isPadded: boolean;
  /** The rows that padding may not move, and what moves them. */
  readonly moves: Map<Element, readonly Move[]>;
  readonly farEnd: FarEnd;
  readonly undo: CleanUp;
  /** The content's lengths when the far end was last fitted. */
  lengths?: Point;
}

/** Content may change its size with these, and no mutation. */
const RESIZING_EVENTS = 'load transitionend animationend';

/**
 * Real room around content that does not zoom. It is padding, so sticky headers stop below it. Where padding would
 * resize the view or its pages, each row is shifted instead.
 */
export class InsetLayer implements Layer {
  /** Whether it has given the scroller a size in pixels, which no longer follows the parent's. */
  hasFixedSize = false;

  readonly #scroller: Element;
  readonly #host: Host;
  readonly #observer: MutationObserver;
  #room: Room | undefined;

  constructor(host: Host) {
    this.#scroller = host.element;
    this.#host = host;
    this.#observer = new (windowOf(host.element).MutationObserver)((records) => this.#didMutate(records));
  }

  putOn({ insets, origin, keepsSizes, zoomed }: Plan): void {
    const scroller = this.#scroller;
    if (zoomed || !hasInsets(insets) || !hasLayout(scroller)) return;
    const rows = measuring(() => rowsAmong(childrenOf(contentParentOf(scroller)), scroller));
    const absoluteRows = rows.filter(isAbsolute);
    const placeOf = (row: Element): Point => mapAxes((axis) => spanOf(row, scroller, axis)[0]);
    const places = measuring(() => absoluteRows.map(placeOf));
    const padding = keepsSizes ? undefined : pad(scroller, insets);
    const movesFor = (row: Element, index: number): Move[] =>
      padding ? marginsFor(row, origin, subtract(placeOf(row), places[index]!)) : shiftsFor(row, origin);
    const moves = measuring(
      () => new Map((padding ? absoluteRows : rows).map((row, index) => [row, movesFor(row, index)])),
    );
    for (const [restyling, value] of [...moves.values()].flat()) restyling.set(value);

    const isPadded = !!padding;
    this.hasFixedSize = !!padding?.hasFixedSize;
    this.#room = {
      isPadded,
      moves,
      farEnd: farEndOf(scroller, insets, isPadded, absoluteRows),
      undo: together(
        listen(scroller, RESIZING_EVENTS, () => this.#didChange([])),
        addToSides(scroller, 'scroll-padding', insets),
        padding?.undo,
      ),
    };
    this.fitRange();
    this.#observer.observe(scroller, { subtree: true, childList: true, attributes: true, characterData: true });
  }

  takeOff(): void {
    const room = this.#room;
    if (!room) return;
    this.#room = undefined;
    this.hasFixedSize = false;
    this.#observer.disconnect();
    room.farEnd.release();
    for (const [restyling] of [...room.moves.values()].flat()) restyling.undo();
    room.undo();
  }

  /** Takes in what the page has changed, without waiting for the observer. */
  refresh(): void {
    const room = this.#room;
    if (!room) return;
    this.#didMutate(this.#observer.takeRecords());
    if (room.lengths && !isSamePoint(contentLengthsOf(this.#scroller), room.lengths)) this.fitRange();
  }

  fitRange(): void {
    this.#room?.farEnd.forgetAll();
    this.#fitFarEnd();
  }

  #didMutate(records: readonly MutationRecord[]): void {
    const scroller = this.#scroller;
    const inContent = records.filter(({ type, target }) => type !== 'attributes' || target !== scroller);
    const nodes = inContent.flatMap(({ target, addedNodes, removedNodes }) => [target, ...addedNodes, ...removedNodes]);
    if (nodes.length) this.#didChange(nodes.filter(isElement));
  }

  #didChange(elements: readonly Element[]): void {
    const { driven, layout } = this.#host;
    const room = this.#room!;
    const changed = new Set(elements.flatMap((element) => [element, ...pathInside(this.#scroller, element)]));
    if ([...changed].some((element) => this.#isUnmoved(element, room))) return layout.relayOut();
    for (const element of changed) {
      room.farEnd.forget(element);
      // A row that has left takes no style of the inset's with it.
      if (pathInside(this.#scroller, element).length) continue;
      for (const [restyling] of room.moves.get(element) ?? []) restyling.undo();
      room.moves.delete(element);
    }
    if (!elements.length) room.farEnd.forgetAll();
    // A stretch has to come off first. The far end is fitted whenever it does.
    if (!driven.isStretched) return this.#fitFarEnd();
    if (!room.farEnd.hasStrut()) return;
    // The content has changed under a stretch, where the range cannot show it.
    driven.followPage(true);
    // These are the new stretch's own.
    this.#observer.takeRecords();
  }

  /** Whether an element is a row that is new, or whose styles the page has replaced. */
  #isUnmoved(element: Element, { moves, isPadded }: Room): boolean {
    const scroller = this.#scroller;
    if (element.parentNode !== contentParentOf(scroller)) return false;
    const own = moves.get(element);
    if (own) return own.some(([restyling]) => !restyling.isInForce());
    return (!isPadded || isAbsolute(element)) && rowsAmong([element], scroller).some((row) => !moves.has(row));
  }

  #fitFarEnd(): void {
    const room = this.#room;
    if (!room || isUndrawn(this.#scroller)) return;
    room.farEnd.fit();
    room.lengths = contentLengthsOf(this.#scroller);
  }
}

// Runs in the page under test, as part of the agent.

import { distance, rectContains, type Point, type Rect } from '../core/point.js';
import { frameOf } from '../dom/layout/frame.js';
import { listen, type CleanUp } from '../dom/listen.js';
import { closest, contains, targetOf } from '../dom/tree/flat-tree.js';
import { formatPoint, nameOfElement } from '../testing/diagnosis/names.js';
import { browserPick, whyMissed } from '../testing/diagnosis/reach.js';

/** Sees where the next finger really lands. The page can change after a target has been checked from outside it. */
export class LandingWatch {
  /** Why the finger missed, if it did. */
  readonly miss: Promise<string | undefined>;
  readonly #target: Element;
  readonly #frame: Rect;
  readonly #stopListening: CleanUp;
  /** Absent once there is a verdict. */
  #resolve: ((miss: string | undefined) => void) | undefined;

  constructor(target: Element) {
    this.#target = target;
    this.#frame = frameOf(target);
    this.miss = new Promise((resolve) => (this.#resolve = resolve));
    // It comes before `pointerdown`, so the page has yet to answer the finger.
    const onOver = (event: PointerEvent): void => {
      if (!event.isTrusted || event.pointerType !== 'touch') return;
      this.judge({ x: event.clientX, y: event.clientY }, targetOf(event));
    };
    this.#stopListening = listen(window, 'pointerover', onOver, { passive: true });
  }

  /** `picked` is the element that the browser has given the finger to. */
  judge(point: Point, picked?: Element): void {
    if (!this.#resolve) return;
    const hit = picked ?? browserPick(this.#target, point);
    if (this.#isReached(point, hit)) return this.stop();
    this.#resolve(
      `touchchain: the touch at ${formatPoint(point)} missed ${nameOfElement(this.#target)}, and hit ${nameOfElement(hit)}. ` +
        'The page changed just before the finger landed, or is drawn in perspective. Wait until it has settled, or pass { force: true }.',
    );
    this.stop();
  }

  stop(): void {
    this.#stopListening();
    this.#resolve?.(undefined);
    this.#resolve = undefined;
  }

  #isReached(point: Point, hit: Element): boolean {
    const target = this.#target;
    if (target.isConnected) return contains(target, hit) || !whyMissed(target, point);
    // A render may have put a new element in its place.
    const isSuccessor = (element: Element): boolean =>
      element.localName === target.localName && element.id === target.id && distance(frameOf(element), this.#frame) < 1;
    return rectContains(this.#frame, point) && closest(hit, isSuccessor) !== null;
  }
}

// The browser looks afresh for the target of a tap's mouse events, after the lift and all that it set off.
// A ghost is one that finds something that was never touched.

import type { Attempt } from '../../core/attempt.js';
import type { Point } from '../../core/point.js';
import { Responder } from '../../core/responder.js';
import type { Touch } from '../../core/touch.js';
import { elementsAt } from '../hit-testing/element-stack.js';
import { landingOf, type Landing } from '../hit-testing/landing.js';
import { isHidden } from '../layout/style.js';
import { measuring } from '../measuring.js';
import { contains } from '../tree/flat-tree.js';

const footprints = new WeakMap<Touch, Footprint>();

const isGone = (element: Element | undefined): boolean => !element?.isConnected || isHidden(element);

/** What a touch landed on. It outlives the touch, to judge the click, and so holds the page weakly. */
export class Footprint {
  readonly #document: Document;
  readonly #point: Point;
  readonly #element: WeakRef<Element>;
  readonly #view: WeakRef<Element>;
  readonly #control: WeakRef<Element>;
  readonly #path: WeakSet<Element>;
  /** What lay under the touched element. */
  readonly #covered: readonly WeakRef<Element>[];
  /** Where no view has a part in a touch, its click is the browser's affair. */
  readonly #isOnView: boolean;
  /** Whether the app has answered the touch in a way that may have put anything under the finger. */
  #isAnswered: boolean;
  /** What was on top before the action of a recognizer that leaves the touch to the page. */
  #top?: WeakRef<Element>;

  constructor(touch: Touch, { path, control }: Landing, stack: readonly Element[]) {
    const { view, element } = touch;
    footprints.set(touch, this);
    this.#document = element.ownerDocument;
    this.#point = touch.start;
    this.#element = new WeakRef(element);
    this.#view = new WeakRef(view.element);
    this.#control = new WeakRef(control ?? element);
    this.#path = new WeakSet(path);
    this.#isAnswered = view.touchesEnded !== Responder.prototype.touchesEnded;
    this.#covered = stack.filter((each) => !this.#path.has(each)).map((each) => new WeakRef(each));
    this.#isOnView = view !== view.window;
  }

  willAct(): void {
    this.#top ??= new WeakRef(this.#findTop());
  }

  /** The recognizers have had the lift, and the page has not. A framework may draw their effect a moment later. */
  didLift(): void {
    this.#look();
    if (this.#top) queueMicrotask(() => this.#look());
  }

  /** What the page's own listeners put under the finger is clicked, as it would be without the library. */
  excusePage(): void {
    this.#top &&= new WeakRef(this.#findTop());
  }

  isGhost({ type }: Event, target: Element, isRedirected: boolean): boolean {
    if (type === 'mousedown') this.#look();
    this.#top = undefined;
    if (!this.#isOnView && !this.#isAnswered) return false;
    const wasCovered = this.#covered.some((each) => each.deref() === target);
    if (isGone(this.#element.deref()) && (wasCovered || isGone(this.#view.deref()))) return true;
    return this.#isAnswered && !isRedirected && !this.#path.has(target) && !contains(this.#control.deref(), target);
  }

  #look(): void {
    if (this.#top && this.#top.deref() !== this.#findTop()) this.#isAnswered = true;
  }

  #findTop(): Element {
    const root = this.#document.documentElement;
    return measuring(() => elementsAt(root, this.#point))[0] ?? root;
  }
}

/** Call it before a recognizer's first action. One that cancels its touches leaves no click to judge. */
export function noteWinner({ recognizer, touches }: Attempt): void {
  if (!recognizer.cancelsTouchesInView) for (const touch of touches) footprints.get(touch)?.willAct();
}

/** The element that a tap's click is for, now that the lift has had its effect. A button may have redrawn its inside. */
export function clickTargetOf(touch: Touch): Element | undefined {
  if (!isGone(touch.element)) return touch.element;
  const { path, control } = landingOf(touch)!;
  return control && !isGone(control) ? path.find((element) => !isGone(element)) : undefined;
}

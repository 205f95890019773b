// What is known of one gesture. It holds the page weakly, so that watching keeps nothing alive.

import type { GestureState } from '../../core/gesture-recognizer.js';
import { distance, subtract, type Point } from '../../core/point.js';
import { SCROLL_DISTANCE, TAP_SEPARATION } from '../../core/thresholds.js';
import { scrollOffsetOf } from '../../dom/scrolling/scroll-range.js';
import { pathOf } from '../../dom/tree/flat-tree.js';
import { nameOfElement } from '../diagnosis/names.js';
import { whyImmovable } from './immovable.js';

/** The first finger's. */
export interface Landing {
  /** Missing if the window refused the touch. */
  readonly element?: WeakRef<Element>;
  readonly name: string | null;
  readonly point: Point;
  /** `touch`, `pen` or `mouse`. */
  readonly type: string;
  /** Present if the library made a touch of it. */
  readonly viewName?: string;
}

/** Why a recognizer failed, was cancelled or never got the touch. */
export interface Why {
  readonly words: string;
  /** Whether the browser's taking the touch comes before `words`. Only later events tell what it took it for. */
  readonly wasTaken?: boolean;
}

/** How one recognizer fared. */
export interface Fate {
  readonly name: string;
  readonly viewName: string;
  /** Whether it is the pan of a `ScrollView`. */
  readonly isScrollPan: boolean;
  /** `excluded` has not been given a touch. `over` has ended, failed or been cancelled. */
  state: 'excluded' | 'undecided' | 'active' | 'over';
  /** How many touches it has had at once. */
  fingers: number;
  hasRecognized: boolean;
  /** Whether it recognized, and so took the touch from the page. */
  hasClaimed: boolean;
  /** Whether it kept a drag from the browser. */
  hasKeptDrag: boolean;
  /** The recognizer that it waits for. */
  awaited?: string | undefined;
  why?: Why | undefined;
}

/** A line of the timeline: a recognizer's new state, or a view's callback. */
export interface Entry {
  /** The same object for all entries of one recognizer or view. */
  readonly source: { readonly name: string };
  /** Milliseconds since the gesture began. */
  readonly time: number;
  readonly what: string;
  /** Decides the colour. */
  readonly tone: GestureState | 'waiting' | 'excluded';
  readonly why?: Why | undefined;
  /** How many times in a row this happened to its source. */
  count: number;
}

/** A hover or a held finger can go on for ever, so only this many of the latest entries are kept. */
const MOST_ENTRIES = 200;

export class Story {
  /** Missing for a gesture that has no touches, such as a pinch on a trackpad. */
  landing?: Landing;
  /** The most that were down at once. */
  fingers = 0;
  /** The furthest that a finger went from where it landed. */
  travel = 0;
  /** Why the browser could scroll nothing with the first finger that went far enough, if it could not. */
  immovable?: string | undefined;
  /** The element that the browser picked, if the hit test chose one that is not inside it. */
  pick?: string;
  scrolled: string | null = null;
  clicked: string | null = null;

  readonly fates: Fate[] = [];
  /** The recognizers' names, in the order in which they recognized. */
  readonly recognized: string[] = [];
  entries: Entry[] = [];
  /** The reason of the library's latest verdict that kept a move from the browser. */
  verdict?: string;
  /** The obstacles that the click met, each with the name of its element if it has one. */
  readonly obstacles: Map<string, string | undefined> = new Map();
  /** By event type: where the listener is that prevented it, if that is known. */
  readonly preventers: Map<string, string | undefined> = new Map();

  readonly #start = performance.now();
  /** The offset that each element around a finger had when that landed. */
  readonly #offsets = new WeakMap<Element, Point>();
  readonly #containers: WeakRef<Element>[] = [];
  /** Where a finger last was. */
  #point?: Point;

  get isEmpty(): boolean {
    return !this.landing && !this.entries.length;
  }

  /** A finger has landed on an element. The library and the DOM may both tell of the same one. */
  land(element: Element, point: Point, type: string, viewName?: string): void {
    this.landing ??= { element: new WeakRef(element), name: nameOfElement(element), point, type, viewName };
    this.#point = point;
    this.#watchAround(element);
  }

  /** The browser gave a finger to an element. It scrolls what is around that one, whatever the hit test chose. */
  notePick(element: Element): void {
    if (this.#offsets.has(element) || !this.landing) return;
    this.pick ??= nameOfElement(element);
    this.#watchAround(element);
  }

  count(fingers: number): void {
    this.fingers = Math.max(this.fingers, fingers);
  }

  /** A finger that landed on `element` has moved. */
  move(element: Element, start: Point, point: Point): void {
    const travel = distance(point, start);
    const isSettingOff = this.travel < SCROLL_DISTANCE && travel >= SCROLL_DISTANCE;
    if (isSettingOff) this.immovable = whyImmovable(element, subtract(point, start));
    this.travel = Math.max(this.travel, travel);
    this.#point = point;
  }

  /** Whether a click at a point could be this gesture's. */
  isNear(point: Point): boolean {
    return [this.landing?.point, this.#point].some((each) => each && distance(each, point) <= TAP_SEPARATION);
  }

  /** Notes the innermost element around a finger that has scrolled. What scrolls in answer to a tap does not count. */
  lookForScroll(): void {
    if (this.scrolled !== null || this.travel < SCROLL_DISTANCE) return;
    const hasScrolled = (element: Element): boolean =>
      element.isConnected && distance(scrollOffsetOf(element), this.#offsets.get(element)) >= 1;
    const scroller = this.#containers.flatMap((each) => each.deref() ?? []).find(hasScrolled);
    if (scroller) this.scrolled = nameOfElement(scroller);
  }

  hinder(obstacle: string, culprit?: Element): void {
    if (!this.obstacles.has(obstacle)) this.obstacles.set(obstacle, culprit && nameOfElement(culprit));
  }

  add(source: Entry['source'], what: string, tone: Entry['tone'], why?: Why): void {
    const last = this.entries.findLast((entry) => entry.source === source);
    const isRepeat = last?.what === what && last.why?.words === why?.words;
    if (isRepeat && tone === 'changed') last.count++;
    else if (!isRepeat || (tone !== 'waiting' && tone !== 'excluded')) {
      const entry = { source, time: performance.now() - this.#start, what, tone, why, count: 1 };
      this.entries = [...this.entries.slice(1 - MOST_ENTRIES), entry];
    }
  }

  #watchAround(element: Element): void {
    for (const container of pathOf(element)) {
      if (this.#offsets.has(container)) continue;
      this.#offsets.set(container, scrollOffsetOf(container));
      this.#containers.push(new WeakRef(container));
    }
  }
}

import { probeFor } from '../../../dom/hit-testing/probe.js';
import { windowOf } from '../../../dom/listen.js';
import { pathOf, scopesOf } from '../../../dom/tree/flat-tree.js';
import type { Listeners } from './listeners.js';

const PREVENTABLE = ['touchstart', 'touchmove', 'touchend'] as const;

export type Preventable = (typeof PREVENTABLE)[number];

/** A touch event waits for script if a listener for one of its types, and not a passive one, was there before the finger. */
const BLOCKING_TYPES: Readonly<Record<Preventable, readonly string[]>> = {
  touchstart: ['touchstart', 'pointerdown', 'mousedown'],
  touchmove: ['touchmove', 'pointermove', 'mousemove'],
  touchend: ['touchend', 'pointerup', 'mouseup'],
};

/** Which events of one sequence of touches wait for script, and so can be prevented. Safari tracks each kind apart. */
export class ScriptWaits {
  readonly #listeners: Listeners;
  readonly #waiting = new Set<Preventable>();
  /** Whatever hears the fingers' events, each with the time of the last landing at which it was looked at. */
  readonly #hearers = new Map<EventTarget, number>();

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
  }

  /** Call it before the page hears of the finger. */
  noteLanding(target: Element, time: number): void {
    // A listener that one finger has added is too late for another that lands with it.
    const hearers = [...pathOf(target), ...scopesOf(target), windowOf(target)].filter(
      (each) => this.#hearers.get(each) !== time,
    );
    for (const hearer of hearers) this.#hearers.set(hearer, time);
    for (const type of PREVENTABLE) {
      if (this.#anyBlocks(hearers, BLOCKING_TYPES[type])) this.#waiting.add(type);
    }
    // A touchchain window has such a listener, even if nobody saw it being added.
    if (probeFor(target)) this.#waiting.add('touchend');
  }

  /** Call it just before the event is sent. */
  has(type: Preventable): boolean {
    if (this.#waiting.has(type)) return true;
    if (this.#listeners.isComplete) return false;
    // A listener that nobody saw gets the benefit of the doubt, unless one that came too late would get it too.
    return !this.#anyBlocks([...this.#hearers.keys()], [type]);
  }

  #anyBlocks(hearers: readonly EventTarget[], types: readonly string[]): boolean {
    return hearers.some((each) => this.#listeners.has(each, types, true));
  }
}

import { isClaimed } from '../core/delivery.js';
import { nameOf, type GestureRecognizer, type GestureState } from '../core/gesture-recognizer.js';
import type { TouchWindow, View } from '../core/host.js';
import type { Point } from '../core/point.js';
import { chainFrom } from '../core/responder-chain.js';
import type { ResponderEvent } from '../core/responder-event.js';
import { Responder, viewFor } from '../core/responder.js';
import type { Touch } from '../core/touch.js';
import type { Tracer } from '../core/trace.js';
import { hitPathOf, type Answer, type HitStep } from '../testing/diagnosis/hit-path.js';
import { nameOfElement } from '../testing/diagnosis/names.js';

/** A recognizer's new state, or a view's callback. */
export interface Entry {
  readonly source: GestureRecognizer | Responder;
  readonly name: string;
  /** Milliseconds since the first finger landed. */
  readonly time: number;
  readonly what: string;
  /** Decides the colour. */
  readonly tone: GestureState | 'waiting';
  readonly why?: string;
  /** How many times in a row this happened to its source. */
  count: number;
}

export interface Link {
  readonly responder: Responder;
  readonly name: string;
  isReached: boolean;
}

const TONES: Record<string, GestureState> = {
  touchesBegan: 'began',
  touchesMoved: 'changed',
  touchesEnded: 'ended',
  touchesCancelled: 'cancelled',
};

/** A hover or a held finger can go on for ever, so only this many of the latest entries are kept. */
const MOST_ENTRIES = 200;

/**
 * The story of a window's latest gesture: from a first finger until all have lifted and every
 * recognizer has finished.
 */
export class Journal implements Tracer {
  hitPath: readonly HitStep[] = [];
  chain: readonly Link[] = [];
  entries: Entry[] = [];
  /** Where the latest touch landed, and on which view. */
  hit?: { readonly point: Point; readonly view: View };

  readonly #window: TouchWindow;
  readonly #onChange: () => void;
  /** The answers of the hit test in progress, and of the last whole one. */
  #answers: Answer[] = [];
  #lastAnswers: Answer[] = [];
  #touches: Touch[] = [];
  #start = 0;

  constructor(window: TouchWindow, onChange: () => void) {
    this.#window = window;
    this.#onChange = onChange;
  }

  answered(view: View, point: Point, answer: View | null): void {
    if (view.window !== this.#window) return;
    this.#answers.push({ view, point, answer });
    if (view === this.#window) [this.#lastAnswers, this.#answers] = [this.#answers, []];
  }

  changed([touch]: readonly Touch[]): void {
    if (touch?.phase !== 'began' || touch.view.window !== this.#window) return;
    this.#startIfIdle();
    this.#touches.push(touch);
    this.hit = { point: touch.location(), view: touch.view };
    this.hitPath = hitPathOf(this.#lastAnswers);
    this.chain = linksFrom(touch.view, this.#window);
    this.#onChange();
  }

  called(responder: Responder, method: string, touches: readonly Touch[], event: ResponderEvent): void {
    const [touch] = touches;
    if (!touch || !this.#touches.includes(touch)) return;
    for (const link of this.chain) link.isReached ||= link.responder === responder;
    const cause = isClaimed(touch) ? 'a recognizer took the touch' : event.cancelReason;
    const why = method === 'touchesCancelled' ? cause : undefined;
    if (responder === touch.view) {
      this.#add(
        responder,
        nameOfElement(touch.view.element),
        touches.length > 1 ? `${method} (${touches.length} touches)` : method,
        TONES[method]!,
        why,
      );
    }
  }

  sent(action: string, sender: unknown, target: object | null): void {
    const view = sender instanceof Responder ? viewFor(sender) : undefined;
    if (view?.window !== this.#window) return;
    const outcome = target ? `performed by ${nameOfTarget(target, this.#window)}` : 'nobody can perform it';
    this.#add(view, nameOfElement(view.element), `sent ${action}`, target ? 'ended' : 'failed', outcome);
  }

  entered(recognizer: GestureRecognizer, state: GestureState, reason?: string, rival?: GestureRecognizer): void {
    const isKnown = this.entries.some(({ source }) => source === recognizer);
    if (recognizer.view?.window !== this.#window && !isKnown) return;
    const why =
      state === 'failed' || state === 'cancelled'
        ? [reason, rival && nameOf(rival)].filter(Boolean).join(' ')
        : undefined;
    this.#add(recognizer, nameOf(recognizer), state, state, why);
  }

  waiting(recognizer: GestureRecognizer, rival: GestureRecognizer): void {
    if (recognizer.view?.window === this.#window) {
      this.#add(recognizer, nameOf(recognizer), 'waiting', 'waiting', `on ${nameOf(rival)}`);
    }
  }

  #startIfIdle(): void {
    if (this.#touches.some((touch) => touch.isDown || touch.gestureRecognizers.length > 0)) return;
    this.#touches = [];
    this.entries = [];
    this.#start = performance.now();
  }

  #add(source: Entry['source'], name: string, what: string, tone: Entry['tone'], why?: string): void {
    if (!this.#touches.length && !this.entries.length) this.#start = performance.now();
    const last = this.entries.findLast((entry) => entry.source === source);
    const isRepeat = last?.what === what && last.why === why && (tone === 'changed' || tone === 'waiting');
    if (isRepeat) last.count += tone === 'changed' ? 1 : 0;
    else {
      this.entries = [
        ...this.entries.slice(1 - MOST_ENTRIES),
        { source, name, time: performance.now() - this.#start, what, tone, why, count: 1 },
      ];
    }
    this.#onChange();
  }
}

/** Class names do not survive a minifier, so a responder is named by its place wherever it has one. */
function nameOfTarget(target: object, window: TouchWindow): string {
  if (target === window) return 'window';
  if (target === window.application) return 'application';
  if (target === window.application.delegate) return 'app delegate';
  const view = target instanceof Responder ? viewFor(target) : undefined;
  return view ? `${view === target ? '' : 'controller of '}${nameOfElement(view.element)}` : target.constructor.name;
}

function linksFrom(view: View, window: TouchWindow): Link[] {
  const links: Link[] = [];
  try {
    for (const responder of chainFrom(view)) {
      links.push({ responder, name: nameOfTarget(responder, window), isReached: false });
    }
  } catch {
    // The chain has a cycle. Delivery reports that, and the links so far are worth showing.
  }
  return links;
}

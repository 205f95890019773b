import { Attempt, isDoneWith, type Arena } from '../core/attempt.js';
import { Delivery } from '../core/delivery.js';
import type { GestureRecognizer } from '../core/gesture-recognizer.js';
import type { TouchWindow, View } from '../core/host.js';
import type { Cancellation, Exclusion } from '../core/reasons.js';
import { ResponderEvent } from '../core/responder-event.js';
import type { Change, Sample, Touch } from '../core/touch.js';
import { tracers } from '../core/trace.js';
import { lineageOf } from '../core/view.js';
import { arbitrate, isWon, prevail, type Referee } from './arbiter.js';
import { exclusionOf } from './objection.js';
import { TapCounter } from './tap-counter.js';

/** Which recognizers may hear of a touch that no view is to hear of. */
export type Audience = (recognizer: GestureRecognizer) => boolean;

/** Takes each change of a window's touches to the recognizers, then to the arbiter, then to the views. */
export class Router implements Arena {
  readonly #window: TouchWindow;
  readonly #referee: Referee;
  readonly #delivery = new Delivery();
  readonly #tapCounter = new TapCounter();
  /** The touches that are down. */
  #touches: Touch[] = [];
  /** In the order in which they win a tie. */
  #attempts: Attempt[] = [];
  #timestamp = 0;
  #isUpdateQueued = false;

  constructor(window: TouchWindow, referee: Referee) {
    this.#window = window;
    this.#referee = referee;
  }

  /** Reports a new touch. Call it from a task of the queue. */
  begin(touch: Touch, audience?: Audience): void {
    this.#touches = [...this.#touches, touch];
    let hasBegun = false;
    this.#post(this.#record('began', new Map([[touch, touch.start]])), (event) => {
      // An override of `sendEvent` may send the event twice, or late.
      if (hasBegun || !touch.isDown) return;
      hasBegun = true;
      this.#begin(touch, audience, event);
    });
    if (touch.isDown) touch.advance('stationary', touch.sample);
  }

  /** Reports that touches moved. Call it from a task of the queue. */
  move(samples: ReadonlyMap<Touch, Sample>): void {
    const touches = this.#record('moved', samples);
    if (!touches.length) return;
    this.#post(touches, (event) => this.#route('moved', touches, event));
    for (const touch of touches) if (touch.isDown) touch.advance('stationary', touch.sample);
  }

  /** Reports that a touch ended or was cancelled. Call it from a task of the queue. */
  end(touch: Touch, change: 'ended' | 'cancelled', sample: Sample, reason?: Cancellation): void {
    const touches = this.#record(change, new Map([[touch, sample]]));
    if (!touches.length) return;
    const dropped = this.#post(touches, (event) => this.#route(change, touches, event), reason);
    if (dropped) {
      // Those who saw the touch begin are still owed an end.
      touch.phase = 'cancelled';
      this.#route('cancelled', touches, dropped);
    }
    this.#touches = this.#touches.filter((other) => other.isDown);
  }

  open(recognizer: GestureRecognizer): Attempt {
    const attempt = new Attempt(recognizer, this, this.#window.clock);
    recognizer.attempt = attempt;
    this.#attempts.push(attempt);
    return attempt;
  }

  update(task?: (event: ResponderEvent) => void): void {
    // One settling serves any number of proposals.
    if (!task && this.#isUpdateQueued) return;
    this.#isUpdateQueued = true;
    this.#window.application.queue.run(() => {
      const event = this.#currentEvent();
      this.#isUpdateQueued = false;
      this.#abandon(event);
      task?.(event);
      this.#settle(event);
    });
  }

  feed(recognizers: readonly GestureRecognizer[], touch: Touch, change: Change, sample: Sample): void {
    this.update(() => {
      touch.advance(change, sample);
      if (change === 'began') {
        for (const recognizer of recognizers) if (!recognizer.attempt) this.#enlist(recognizer, touch, 0);
      }
      this.#inform(change, [touch], new ResponderEvent('touches', this.#window, touch.timestamp, [touch]));
    });
  }

  /** Cancels every touch and attempt, held and waiting ones included. */
  cancelAll(reason: Cancellation): void {
    this.update(() => {
      for (const attempt of this.#attempts) attempt.cancel(reason);
      for (const touch of this.#delivery.touches) touch.phase = 'cancelled';
    });
  }

  /** Moves those of the touches that are still down on to their new readings, and returns them. */
  #record(change: Change, samples: ReadonlyMap<Touch, Sample>): Touch[] {
    const touches: Touch[] = [];
    samples.forEach((sample, touch) => {
      if (!touch.isDown) return;
      touches.push(touch);
      touch.advance(change, sample);
      this.#timestamp = sample.timestamp;
      this.#tapCounter.note(touch);
    });
    return touches;
  }

  /** Sends an event through both `sendEvent` methods to `route`. Returns the event if an override dropped it. */
  #post(touches: Touch[], route: (event: ResponderEvent) => void, reason?: Cancellation): ResponderEvent | undefined {
    for (const tracer of tracers) tracer.changed?.(touches);
    const event = new ResponderEvent('touches', this.#window, this.#timestamp, this.#touches);
    event.cancelReason = reason;
    const wasRouted = this.#window.application.post(event, () => route(event));
    return wasRouted ? undefined : event;
  }

  #currentEvent(): ResponderEvent {
    return new ResponderEvent('touches', this.#window, this.#timestamp, [
      ...new Set([...this.#delivery.touches, ...this.#touches]),
    ]);
  }

  #begin(touch: Touch, audience: Audience | undefined, event: ResponderEvent): void {
    const lineage = lineageOf(touch.view).concat(this.#window.documentView ?? []);
    const earlier = new Set(this.#attempts.map((attempt) => attempt.recognizer));
    this.#offer(touch, event, lineage, audience);
    // The touch may have closed an earlier attempt without joining it, as a far tap closes a
    // double tap. Unless someone has won it, it is then the first touch of a new one.
    if (earlier.size && !isWon(touch)) {
      const wasClosed = (recognizer: GestureRecognizer): boolean => earlier.has(recognizer) && !recognizer.attempt;
      this.#offer(touch, event, lineage, audience, wasClosed);
    }
    this.#delivery.add(touch, !audience);
    this.#settle(event);
  }

  #offer(
    touch: Touch,
    event: ResponderEvent,
    lineage: View[],
    audience: Audience | undefined,
    isAsked?: (recognizer: GestureRecognizer) => boolean,
  ): void {
    const joined = new Set<Attempt>();
    lineage.forEach((view, index) => {
      for (const recognizer of view.gestureRecognizers) {
        if (isAsked?.(recognizer) === false) continue;
        const attempt = this.#enlist(recognizer, touch, lineage.length - index, audience);
        if (attempt) joined.add(attempt);
      }
    });
    this.#attempts.sort((a, b) => b.depth - a.depth || positionOf(b) - positionOf(a));
    this.#inform('began', [touch], event, joined);
    for (const attempt of joined) if (attempt.isActive) prevail(attempt);
    this.#settle(event);
  }

  /** Gives a touch to a recognizer that may have it, and returns its attempt. */
  #enlist(recognizer: GestureRecognizer, touch: Touch, depth: number, audience?: Audience): Attempt | null {
    const exclusion = this.#exclusionOf(recognizer, touch, audience);
    for (const tracer of tracers) tracer.offered?.(recognizer, touch, exclusion);
    if (exclusion) return null;
    const attempt = recognizer.attempt ?? this.open(recognizer);
    attempt.follow(touch, depth);
    return attempt;
  }

  #exclusionOf(recognizer: GestureRecognizer, touch: Touch, audience?: Audience): Exclusion | undefined {
    if (audience?.(recognizer) === false) return 'touch-stopped-scroller';
    const isSittingOut = this.#touches.some((other) => isDoneWith(recognizer, other));
    return isSittingOut ? 'has-finished' : exclusionOf(recognizer, touch);
  }

  #route(change: Change, touches: Touch[], event: ResponderEvent): void {
    if (change !== 'moved') this.#abandon(event);
    this.#inform(change, touches, event);
    this.#settle(event);
  }

  #inform(change: Change, touches: Touch[], event: ResponderEvent, only?: Set<Attempt>): void {
    for (const attempt of this.#attempts) if (only?.has(attempt) !== false) attempt.hear(change, touches, event);
  }

  #abandon(event: ResponderEvent): void {
    const isDetached = !this.#window.window;
    const known = new Map<View | undefined, boolean>([
      [this.#window, isDetached],
      [this.#window.documentView, isDetached],
    ]);
    const hasLeft = (view: View | null): boolean => {
      // A view that has been taken over stands for the later one.
      if (!view || view.representedView() !== view) return true;
      if (!known.has(view)) known.set(view, hasLeft(view.superview));
      return known.get(view)!;
    };
    for (const attempt of this.#attempts) {
      if (hasLeft(attempt.recognizer.view)) attempt.cancel('view-left-window');
    }
    this.#delivery.abandon(hasLeft, event);
  }

  /** Runs actions first and views second until nothing more is due, then resets what has finished. */
  #settle(event: ResponderEvent): void {
    let isBusy = true;
    while (isBusy) isBusy = arbitrate(this.#attempts, this.#referee) || this.#delivery.step(event);

    for (const attempt of this.#attempts) {
      if (!attempt.isUndecided && !attempt.isActive) attempt.close();
      else attempt.limitStall();
    }
    this.#attempts = this.#attempts.filter((attempt) => attempt.recognizer.attempt === attempt);
  }
}

const positionOf = ({ recognizer }: Attempt): number => recognizer.view?.gestureRecognizers.indexOf(recognizer) ?? 0;

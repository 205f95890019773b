import { Attempt, type Arena } from '../core/attempt.js';
import { Delivery } from '../core/delivery.js';
import type { GestureRecognizer } from '../core/gesture-recognizer.js';
import { guard } from '../core/guard.js';
import type { TouchWindow, View } from '../core/host.js';
import { ResponderEvent } from '../core/responder-event.js';
import { VERDICT_DEADLINE } from '../core/thresholds.js';
import { TOUCH_METHODS, type Change, type Sample, type Touch } from '../core/touch.js';
import { tracers } from '../core/trace.js';
import { lineageOf } from '../core/view.js';
import { arbitrate, mayJoin, prevail, type Veto } from './arbiter.js';
import { TapCounter } from './tap-counter.js';

/** Takes each change of a window's touches to the recognizers, then to the arbiter, then to the views. */
export class Router implements Arena {
  readonly #window: TouchWindow;
  readonly #veto: Veto;
  readonly #delivery = new Delivery();
  readonly #tapCounter = new TapCounter();
  readonly #deadlines = new WeakMap<Attempt, () => void>();
  /** The touches that are down. */
  #touches: Touch[] = [];
  /** In the order in which they win a tie. */
  #attempts: Attempt[] = [];
  #timestamp = 0;
  #isUpdateQueued = false;

  constructor(window: TouchWindow, veto: Veto) {
    this.#window = window;
    this.#veto = veto;
  }

  /** Reports that touches began, moved, ended or were cancelled. Call it from a task of the queue. */
  send(change: Change, samples: ReadonlyMap<Touch, Sample>): void {
    const touches: Touch[] = [];
    samples.forEach((sample, touch) => {
      if (!touch.isDown) return;
      touches.push(touch);
      touch.advance(change, sample);
      this.#timestamp = sample.timestamp;
      this.#tapCounter.note(touch);
    });
    if (!touches.length) return;
    if (change === 'began') this.#touches = [...this.#touches, ...touches];
    for (const tracer of tracers) tracer.changed?.(touches);

    const event = new ResponderEvent('touches', this.#window, this.#timestamp, this.#touches);
    let routings = 0;
    const wasRouted = this.#window.application.post(event, () => {
      if (change !== 'began') this.#route(change, touches, event);
      else if (!routings++ && touches[0]!.isDown) this.#begin(touches[0]!, event);
    });
    if (!wasRouted && !touches[0]!.isDown) {
      // An override dropped the end, and those who saw the touch begin are still owed one.
      for (const touch of touches) touch.phase = 'cancelled';
      this.#route('cancelled', touches, event);
    }

    for (const touch of touches) if (touch.isDown) touch.advance('stationary', touch.sample);
    if (!touches[0]!.isDown) this.#touches = this.#touches.filter((touch) => touch.isDown);
  }

  open(recognizer: GestureRecognizer): Attempt {
    const attempt = (recognizer.attempt = new Attempt(recognizer, this, this.#window.clock));
    this.#attempts.push(attempt);
    return attempt;
  }

  update(task?: () => void): void {
    // One settling serves any number of proposals.
    if (!task && this.#isUpdateQueued) return;
    this.#isUpdateQueued = true;
    this.#window.application.queue.run(() => {
      const event = this.#currentEvent();
      this.#isUpdateQueued = false;
      this.#abandon(event);
      task?.();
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
  cancelAll(reason: string): void {
    this.update(() => {
      for (const attempt of this.#attempts) attempt.cancel(reason);
      for (const touch of this.#delivery.touches) touch.phase = 'cancelled';
    });
  }

  #currentEvent(): ResponderEvent {
    return new ResponderEvent('touches', this.#window, this.#timestamp, [
      ...new Set([...this.#delivery.touches, ...this.#touches]),
    ]);
  }

  #begin(touch: Touch, event: ResponderEvent): void {
    const lineage = lineageOf(touch.view).concat(this.#window.documentView ?? []);
    const earlier = new Set(this.#attempts.map((attempt) => attempt.recognizer));
    this.#offer(touch, event, lineage, () => true);
    // The touch may have closed an earlier attempt without joining it, as a far tap closes a
    // double tap. Unless someone has won it, it is then the first touch of a new one.
    if (earlier.size && !touch.isWon) {
      this.#offer(touch, event, lineage, (recognizer) => earlier.has(recognizer) && !recognizer.attempt);
    }
    this.#delivery.add(touch);
    this.#settle(event);
  }

  #offer(
    touch: Touch,
    event: ResponderEvent,
    lineage: View[],
    isWanted: (recognizer: GestureRecognizer) => boolean,
  ): void {
    const joined = lineage.flatMap((view, index) =>
      view.gestureRecognizers.flatMap(
        (recognizer) => (isWanted(recognizer) && this.#enlist(recognizer, touch, lineage.length - index)) || [],
      ),
    );
    this.#attempts.sort((a, b) => b.depth - a.depth || positionOf(b) - positionOf(a));
    this.#inform('began', [touch], event, new Set(joined));
    for (const attempt of joined) if (attempt.isActive) prevail(attempt);
    this.#settle(event);
  }

  /** Gives a touch to a recognizer that may have it, and returns its attempt. */
  #enlist(recognizer: GestureRecognizer, touch: Touch, depth: number): Attempt | null {
    const current = recognizer.attempt;
    const isEligible =
      recognizer.allowedTouchTypes.includes(touch.type) &&
      (!touch.viewsAroundScroll || (recognizer.needsDrags && touch.viewsAroundScroll.includes(recognizer.view!))) &&
      !this.#touches.some((other) => other.formerRecognizers.includes(recognizer)) &&
      (!current ||
        (current.isListening && (current.touches[0] ?? touch).type === touch.type && mayJoin(current, touch))) &&
      guard(() => recognizer.delegate?.shouldReceiveTouch?.(recognizer, touch)) !== false;
    // The delegate may have disabled or removed the recognizer, so these are read last.
    if (!isEligible || !recognizer.isEnabled || !recognizer.view) return null;

    const attempt = recognizer.attempt ?? this.open(recognizer);
    this.#deadlines.get(attempt)?.();
    attempt.depth = depth;
    attempt.clock = touch.clock;
    attempt.touches.push(touch);
    touch.recognizers.push(recognizer);
    return attempt;
  }

  #route(change: Change, touches: Touch[], event: ResponderEvent): void {
    if (change !== 'moved') this.#abandon(event);
    this.#inform(change, touches, event);
    this.#settle(event);
  }

  #inform(change: Change, touches: Touch[], event: ResponderEvent, only?: Set<Attempt>): void {
    for (const attempt of this.#attempts) {
      const own = touches.filter((touch) => attempt.touches.includes(touch));
      if (!own.length || only?.has(attempt) === false) continue;
      attempt.run(() => {
        attempt.latestTouches = own;
        attempt.recognizer[TOUCH_METHODS[change]](own, event);
      });
      if (change === 'cancelled' && !attempt.touchesDown.length) attempt.cancel(own[0]!.cancelReason);
    }
  }

  #abandon(event: ResponderEvent): void {
    const isDetached = !this.#window.window;
    const known = new Map<View | null, boolean>([
      [this.#window, isDetached],
      [this.#window.documentView ?? null, isDetached],
    ]).set(null, true);
    const hasLeft = (view: View | null): boolean => {
      if (!known.has(view)) known.set(view, hasLeft(view!.superview));
      return known.get(view)!;
    };
    for (const attempt of this.#attempts) {
      if (hasLeft(attempt.recognizer.view)) attempt.cancel('its view left the window');
    }
    this.#delivery.abandon(hasLeft, event);
  }

  /** Runs actions first and views second until nothing more is due, then resets what has finished. */
  #settle(event: ResponderEvent): void {
    while (arbitrate(this.#attempts, this.#veto) || this.#delivery.step(event));

    for (const attempt of this.#attempts) {
      if (!attempt.isUndecided && !attempt.isActive) attempt.close();
      else if (attempt.isStalled) {
        this.#deadlines.set(
          attempt,
          attempt.setTimer(() => attempt.cancel('reached no verdict'), VERDICT_DEADLINE),
        );
      }
    }
    this.#attempts = this.#attempts.filter((attempt) => attempt.recognizer.attempt === attempt);
  }
}

const positionOf = ({ recognizer }: Attempt): number => recognizer.view?.gestureRecognizers.indexOf(recognizer) ?? 0;

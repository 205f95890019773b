import type { Clock } from './clock.js';
import type { GestureRecognizer, GestureState } from './gesture-recognizer.js';
import { guard } from './guard.js';
import { TOUCH_METHODS } from './responder-chain.js';
import type { ResponderEvent } from './responder-event.js';
import { VERDICT_DEADLINE } from './thresholds.js';
import type { Change, Sample, Touch } from './touch.js';
import { tracers } from './trace.js';

/** Where attempts are judged. Each window has one. */
export interface Arena {
  /** Starts an attempt for a recognizer that has none. */
  open(recognizer: GestureRecognizer): Attempt;
  /**
   * In its turn: cancels what belongs to views that have left the window, runs `task`, and acts on
   * what recognizers have proposed.
   */
  update(task?: (event: ResponderEvent) => void): void;
  /** Shows recognizers, in the order in which they win a tie, a touch that no view gets. */
  feed(recognizers: readonly GestureRecognizer[], touch: Touch, change: Change, sample: Sample): void;
}

/** The attempts that follow each touch. */
const followers = new WeakMap<Touch, Set<Attempt>>();

/** The recognizers that are done with each touch. They sit out until it lifts. */
const formerFollowers = new WeakMap<Touch, Set<GestureRecognizer>>();

/** A copy, so it is safe to loop over. */
export const attemptsOn = (touch: Touch): readonly Attempt[] => [...(followers.get(touch) ?? [])];

export const isDoneWith = (recognizer: GestureRecognizer, touch: Touch): boolean =>
  formerFollowers.get(touch)?.has(recognizer) ?? false;

/**
 * One try of one recognizer at its gesture, from its first touch to its reset.
 *
 *     possible ─┬─ failed
 *               ├─ ended
 *               └─ began ─ changed* ─ ended | cancelled
 *
 * A recognizer only proposes a state. Failure takes effect at once, and the arbiter grants the rest.
 */
export class Attempt {
  declare readonly recognizer: GestureRecognizer;
  declare readonly arena: Arena;
  /** The state that has been granted. */
  state: GestureState = 'possible';
  /** The states that are waiting to be granted, in order. */
  proposals: GestureState[] = [];
  /** Every touch of this attempt, lifted ones included. */
  touches: Touch[] = [];
  /** The touches of the latest event that the recognizer heard. */
  latestTouches: readonly Touch[] = [];
  /** How many superviews the recognizer's view has. The deepest wins a tie. */
  depth = 0;
  /** The clock of the latest touch, so that synthesized and real touches each keep their own time. */
  declare clock: Clock;
  readonly timers: Set<() => void> = new Set();

  #reason?: string;
  #clearDeadline?: () => void;
  #isRunning = false;

  constructor(recognizer: GestureRecognizer, arena: Arena, clock: Clock) {
    this.recognizer = recognizer;
    this.arena = arena;
    this.clock = clock;
  }

  /** The recognizer's own methods see what they proposed, so their logic holds while the attempt waits. */
  get visibleState(): GestureState {
    return this.#isRunning ? this.#proposed : this.state;
  }

  get isUndecided(): boolean {
    return this.state === 'possible';
  }

  get isActive(): boolean {
    return isContinuing(this.state);
  }

  /** Whether the recognizer has yet to propose an end, and so still hears of touches. */
  get isListening(): boolean {
    return this.#proposed === 'possible' || isContinuing(this.#proposed);
  }

  get touchesDown(): Touch[] {
    return this.touches.filter(isDown);
  }

  get #proposed(): GestureState {
    return this.proposals.at(-1) ?? this.state;
  }

  /** Proposes the legal state that is nearest to `state`. */
  propose(state: GestureState): void {
    if (state === 'possible' || !this.isListening) return;
    if (state === 'failed' || state === 'cancelled') return this.cancel();
    if (state === 'ended') this.proposals.push(state);
    else if (this.#proposed === 'possible') this.proposals.push('began');
    else if (this.proposals.at(-1) !== 'changed') this.proposals.push('changed');
    if (!this.#isRunning) this.arena.update();
  }

  /** Fails an undecided attempt, and cancels an active one. `reason` is a `Reason`, or a subclass's own words. */
  cancel(reason = 'own-decision', culprit?: object | null): void {
    if (this.isUndecided) {
      this.proposals = [];
      this.enter('failed', reason, culprit);
    } else if (this.isListening) {
      this.proposals = ['cancelled'];
      this.#reason = reason;
    }
    if (!this.#isRunning) this.arena.update();
  }

  enter(state: GestureState, reason = this.#reason, culprit?: object | null): void {
    this.state = state;
    for (const tracer of tracers) tracer.entered?.(this.recognizer, state, reason, culprit);
  }

  /** Runs one of the recognizer's own methods, if it is still listening. */
  run(method: () => void): void {
    if (!this.isListening) return;
    this.#isRunning = true;
    guard(method);
    this.#isRunning = false;
  }

  /** Tells the recognizer of a change in those of some touches that it follows. */
  hear(change: Change, touches: readonly Touch[], event: ResponderEvent): void {
    const own = touches.filter((touch) => this.touches.includes(touch));
    if (!own.length) return;
    this.run(() => {
      this.latestTouches = own;
      this.recognizer[TOUCH_METHODS[change]](own, event);
    });
    if (change === 'cancelled' && !this.touchesDown.length) this.cancel(event.cancelReason);
  }

  setTimer(callback: () => void, delay: number): () => void {
    const fire = (): void => {
      // It may have been cleared while it waited its turn in the queue.
      if (this.timers.delete(clear)) this.run(callback);
    };
    const stop = this.clock(() => this.arena.update(fire), delay);
    const clear = (): void => {
      this.timers.delete(clear);
      stop();
    };
    this.timers.add(clear);
    return clear;
  }

  /** Sets a deadline, if its fingers are gone and nothing is left that would make the recognizer finish. */
  limitStall(): void {
    const isStalled = !this.touches.some(isDown) && this.touches.length > 0 && this.isListening && !this.timers.size;
    if (isStalled) this.#clearDeadline = this.setTimer(() => this.cancel('no-verdict'), VERDICT_DEADLINE);
  }

  /** Starts following a touch. */
  follow(touch: Touch, depth: number): void {
    this.#clearDeadline?.();
    this.depth = depth;
    this.clock = touch.clock;
    this.touches.push(touch);
    followers.set(touch, (followers.get(touch) ?? new Set<Attempt>()).add(this));
  }

  /** Stops following a touch. */
  release(touch: Touch): void {
    this.touches = this.touches.filter((other) => other !== touch);
    followers.get(touch)?.delete(this);
  }

  /** Lets go of everything, and resets the recognizer for its next attempt. */
  close(): void {
    for (const clear of this.timers) clear();
    for (const touch of this.touches) {
      this.release(touch);
      formerFollowers.set(touch, (formerFollowers.get(touch) ?? new Set<GestureRecognizer>()).add(this.recognizer));
    }
    this.recognizer.attempt = null;
    guard(() => this.recognizer.reset());
  }
}

const isContinuing = (state: GestureState): boolean => state === 'began' || state === 'changed';

const isDown = (touch: Touch): boolean => touch.isDown;

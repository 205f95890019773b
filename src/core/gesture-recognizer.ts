import type { Attempt } from './attempt.js';
import { check, checkNames } from './checks.js';
import { checkDelegate } from './delegates.js';
import { guard } from './guard.js';
import type { View } from './host.js';
import type { ModifierFlag } from './modifier-flags.js';
import { applyOptions, checkOnSet } from './options.js';
import { centroid, type Point } from './point.js';
import type { ResponderEvent } from './responder-event.js';
import { pointIn, TOUCH_TYPES, type Touch, type TouchType } from './touch.js';

export type GestureState = 'possible' | 'began' | 'changed' | 'ended' | 'cancelled' | 'failed';

const STATES: readonly GestureState[] = ['possible', 'began', 'changed', 'ended', 'cancelled', 'failed'];

/** Runs when a recognizer begins, changes, ends or is cancelled. */
export type GestureAction<Recognizer> = {
  // Taken from a method, so that an action for a subclass can be given to the constructor that it inherits.
  action(recognizer: Recognizer): void;
}['action'];

export interface GestureRecognizerDelegate<Recognizer = GestureRecognizer> {
  /** False fails a recognizer that is about to recognize. */
  shouldBegin?(recognizer: Recognizer): boolean;
  /** False hides a new touch from the recognizer. */
  shouldReceiveTouch?(recognizer: Recognizer, touch: Touch): boolean;
  /** True from either delegate lets the two recognizers run together. */
  shouldRecognizeSimultaneously?(recognizer: Recognizer, other: GestureRecognizer): boolean;
  /** True makes `recognizer` wait for `other` to fail, in this attempt. */
  shouldRequireFailureOf?(recognizer: Recognizer, other: GestureRecognizer): boolean;
  /** True makes `other` wait for `recognizer` to fail, in this attempt. */
  shouldBeRequiredToFailBy?(recognizer: Recognizer, other: GestureRecognizer): boolean;
}

const DELEGATE_METHODS: readonly (keyof GestureRecognizerDelegate)[] = [
  'shouldBegin',
  'shouldReceiveTouch',
  'shouldRecognizeSimultaneously',
  'shouldRequireFailureOf',
  'shouldBeRequiredToFailBy',
];

export interface GestureRecognizerOptions<Recognizer = GestureRecognizer> {
  /**
   * A label for the inspector and for error messages.
   * @default ''
   */
  name?: string | undefined;
  /**
   * Turning it off cancels a gesture in progress.
   * @default true
   */
  isEnabled?: boolean | undefined;
  /**
   * Whether recognition cancels the touches for the view and the page.
   * @default true
   */
  cancelsTouchesInView?: boolean | undefined;
  /**
   * Whether the view and the page hear nothing of a touch until this recognizer fails.
   * @default false
   */
  delaysTouchesBegan?: boolean | undefined;
  /**
   * Whether the end of a touch, and its click, wait until this recognizer fails.
   * @default true
   */
  delaysTouchesEnded?: boolean | undefined;
  /** @default ['touch', 'pen', 'mouse'] */
  allowedTouchTypes?: readonly TouchType[] | undefined;
  /** @default null */
  delegate?: GestureRecognizerDelegate<Recognizer> | null | undefined;
}

// Declared apart from the class, where accessors would keep a subclass from making `delegate` a field.
// oxlint-disable-next-line typescript/no-unsafe-declaration-merging, no-unused-vars -- `checkOnSet` defines it, below.
export interface GestureRecognizer<Self = unknown> {
  /** A delegate that is assigned here gets this kind of recognizer. One that is read can be given to any kind. */
  get delegate(): GestureRecognizerDelegate | null;
  set delegate(delegate: GestureRecognizerDelegate<this> | null);
}

/**
 * The base of every recognizer. A subclass overrides the `touches…` methods and sets `state`:
 * `'ended'` for a discrete gesture; `'began'`, `'changed'` and `'ended'` for a continuous one;
 * `'failed'` as soon as the touches cannot be its gesture.
 *
 * `class Circle extends GestureRecognizer<Circle>` gives the constructor's action and delegate a `Circle`.
 */
// oxlint-disable-next-line typescript/no-unsafe-declaration-merging -- As above.
export class GestureRecognizer<Self = unknown> {
  name = '';
  cancelsTouchesInView = true;
  delaysTouchesBegan = false;
  delaysTouchesEnded = true;

  /** @internal */ attachedView: View | null = null;
  /** @internal */ attempt: Attempt | null = null;
  /** @internal Held weakly, so that a list's recognizer does not keep those of removed rows alive. */
  failureRequirements: WeakRef<GestureRecognizer>[] = [];

  /** @internal For a gesture whose input is not touches. */
  declare protected inputModifierFlags?: readonly ModifierFlag[];

  #actions: readonly GestureAction<never>[] = [];
  #isEnabled = true;
  #allowedTouchTypes = TOUCH_TYPES;

  constructor(
    action?: GestureAction<Self & GestureRecognizer> | null,
    options?: GestureRecognizerOptions<Self & GestureRecognizer>,
  ) {
    const target: GestureAction<GestureRecognizer> | null | undefined = action;
    if (target != null) this.addTarget(target);
    applyOptions(this, options, GestureRecognizer);
  }

  get view(): View | null {
    return this.attachedView;
  }

  /** Setting it, in a subclass, proposes a state. The action runs once arbitration has granted it. */
  get state(): GestureState {
    return this.attempt?.visibleState ?? 'possible';
  }

  set state(state: GestureState) {
    if (!STATES.includes(state)) checkNames('state', state, STATES);
    // A gesture that has no touches, such as a hover, starts its attempt here.
    if (!this.attempt && this.isEnabled && (state === 'began' || state === 'ended')) {
      this.view?.window?.arena.open(this);
    }
    this.attempt?.propose(state);
  }

  get isEnabled(): boolean {
    return this.#isEnabled;
  }

  set isEnabled(isEnabled: boolean) {
    this.#isEnabled = isEnabled;
    if (!isEnabled) this.attempt?.cancel('is-disabled');
    this.view?.syncListeners();
  }

  get allowedTouchTypes(): readonly TouchType[] {
    return this.#allowedTouchTypes;
  }

  set allowedTouchTypes(types: readonly TouchType[]) {
    this.#allowedTouchTypes = checkNames('allowedTouchTypes', types, TOUCH_TYPES);
  }

  /** The touches that this recognizer follows and that are still down. */
  get activeTouches(): readonly Touch[] {
    return this.attempt?.touchesDown ?? [];
  }

  get numberOfTouches(): number {
    return this.activeTouches.length;
  }

  /** The centre of the touches, in the coordinates of `view` or else of the window. */
  location(view?: View | null): Point {
    const touches = this.activeTouches.length ? this.activeTouches : (this.attempt?.latestTouches ?? []);
    return pointIn(view, centroid(touches.map((touch) => touch.sample)));
  }

  /** Where one of its touches is. `index` is below `numberOfTouches`. */
  locationOfTouch(index: number, view?: View | null): Point {
    const point = index < this.numberOfTouches ? this.touchPoints()[index] : undefined;
    check(
      point,
      'the index of a touch',
      `a whole number below numberOfTouches, which is ${this.numberOfTouches}`,
      index,
    );
    return pointIn(view, point);
  }

  /** The modifier keys that were held at its latest event. */
  get modifierFlags(): readonly ModifierFlag[] {
    return this.attempt?.latestTouches[0]?.sample.modifierFlags ?? this.inputModifierFlags ?? [];
  }

  /** @internal Those that are down come first. A subclass may count lifted ones too. */
  protected touchPoints(): readonly Point[] {
    const lifted = this.attempt?.touches.filter((touch) => !touch.isDown) ?? [];
    return [...this.activeTouches, ...lifted].map((touch) => touch.sample);
  }

  addTarget(action: GestureAction<this>): void {
    check(typeof action === 'function', "a recognizer's action", 'a function (options come second)', action);
    if (!this.#actions.includes(action)) this.#actions = [...this.#actions, action];
  }

  removeTarget(action: GestureAction<this>): void {
    this.#actions = this.#actions.filter((other) => other !== action);
  }

  /** Makes this recognizer wait until `other` fails, and fail if `other` recognizes. */
  requireToFail(other: GestureRecognizer): void {
    checkRecognizer('the argument of requireToFail', other);
    if (leadsTo(other, this, requirementsOf)) {
      throw new Error(
        `touchchain: requireToFail would form a cycle, as ${nameOf(other)} already waits for ${nameOf(this)}. Remove one requirement.`,
      );
    }
    const required = new Set([...requirementsOf(this), other]);
    this.failureRequirements = Array.from(required, (each) => new WeakRef(each));
  }

  touchesBegan(_touches: readonly Touch[], _event: ResponderEvent): void {}

  touchesMoved(_touches: readonly Touch[], _event: ResponderEvent): void {}

  touchesEnded(_touches: readonly Touch[], _event: ResponderEvent): void {}

  /** Cancels the gesture, or fails it if it has not begun. */
  touchesCancelled(_touches: readonly Touch[], event: ResponderEvent): void {
    // An override in plain JavaScript may call `super` with no arguments.
    this.fail((event as ResponderEvent | undefined)?.cancelReason);
  }

  /** Runs after each attempt. A subclass clears its own state here; its timers are cleared for it. */
  reset(): void {}

  /** Stops following a touch, and leaves it to its view. */
  ignore(touch: Touch): void {
    this.attempt?.release(touch);
    if (!this.attempt?.touches.length) this.fail('ignored-touches');
  }

  /** Whether this recognizer, on winning, makes `other` fail. */
  canPrevent(_other: GestureRecognizer): boolean {
    return true;
  }

  /** Whether `other`, on winning, makes this recognizer fail. */
  canBePreventedBy(_other: GestureRecognizer): boolean {
    return true;
  }

  /** True makes this recognizer wait for `other` to fail, in this attempt. */
  shouldRequireFailureOf(_other: GestureRecognizer): boolean {
    return false;
  }

  /** True makes `other` wait for this recognizer to fail, in this attempt. */
  shouldBeRequiredToFailBy(_other: GestureRecognizer): boolean {
    return false;
  }

  /** Whether this recognizer ever keeps a touch from the browser. If so, scrolling on its view waits for script. */
  get needsDrags(): boolean {
    return true;
  }

  /**
   * Asked of an undecided recognizer when the browser is about to take its touches, which have
   * moved by `movement`. True keeps them. By default it keeps them only if nothing there can scroll.
   */
  shouldKeepDrag(_movement: Point, canScroll: boolean): boolean {
    return !canScroll;
  }

  /**
   * For a gesture whose input is not touches. Runs when the recognizer is enabled on a view and a
   * window is attached: add listeners here, and return a function that removes them.
   */
  connectInput?(view: View): () => void;

  /** Fails the gesture, or cancels it if it has begun. The gesture's account gives `reason`. */
  protected fail(reason?: string): void {
    this.attempt?.cancel(reason);
  }

  /** Runs `callback` after `delay` milliseconds of this attempt, on the clock of its touches. Returns its undo. */
  protected setTimer(callback: () => void, delay: number): () => void {
    return this.attempt?.setTimer(callback, delay) ?? (() => {});
  }

  /** @internal True if a second finger adds nothing, so that two that spread are left to zoom the page. */
  isContentWithOneFinger?(): boolean;

  /** @internal */
  sendActions(): void {
    for (const action of this.#actions) guard(() => action(this as never));
  }
}

checkOnSet(GestureRecognizer.prototype, 'delegate', (delegate) =>
  checkDelegate(delegate, "a recognizer's delegate", DELEGATE_METHODS),
);

export function checkRecognizer(name: string, value: unknown): void {
  check(value instanceof GestureRecognizer, name, 'a GestureRecognizer', value);
}

export const nameOf = (recognizer: GestureRecognizer): string => recognizer.name || recognizer.constructor.name;

/** The recognizers that were given to `recognizer.requireToFail`. */
export const requirementsOf = (recognizer: GestureRecognizer): GestureRecognizer[] =>
  recognizer.failureRequirements.flatMap((reference) => reference.deref() ?? []);

/** Whether a path of failure requirements, possibly an empty one, runs from `start` to `goal`. */
export function leadsTo(
  start: GestureRecognizer,
  goal: GestureRecognizer,
  nextOf: (recognizer: GestureRecognizer) => GestureRecognizer[],
): boolean {
  const reached = new Set([start]);
  for (const recognizer of reached) for (const next of nextOf(recognizer)) reached.add(next);
  return reached.has(goal);
}

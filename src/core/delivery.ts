import { attemptsOn } from './attempt.js';
import type { View } from './host.js';
import { callResponder, mayReach, TOUCH_METHODS } from './responder-chain.js';
import type { ResponderEvent } from './responder-event.js';
import type { Change, Sample, Touch } from './touch.js';

/**
 * How far a touch has come with its view. The page's listeners follow the same stages.
 *
 *     held ─ delivered ─ endHeld ─ ended        and from any of the first three: cancelled
 */
export type Stage = 'held' | 'delivered' | 'endHeld' | 'ended' | 'cancelled';

/** From whom a touch has been taken. */
const enum TakenFrom {
  Nobody,
  View,
  ViewAndPage,
}

interface Progress {
  stage: Stage;
  takenFrom: TakenFrom;
  observer?: (stage: Stage) => void;
}

interface Route {
  readonly touch: Touch;
  readonly progress: Progress;
  /** Null when the view is to hear nothing, or nothing more. The page's listeners still may. */
  view: View | null;
  /** The reading that the view saw last. */
  seen: Sample;
}

const progresses = new WeakMap<Touch, Progress>();

function progressOf(touch: Touch): Progress {
  if (!progresses.has(touch)) progresses.set(touch, { stage: 'held', takenFrom: TakenFrom.Nobody });
  return progresses.get(touch)!;
}

export const stageOf = (touch: Touch): Stage => progressOf(touch).stage;

export const isClaimed = (touch: Touch): boolean => progressOf(touch).takenFrom === TakenFrom.ViewAndPage;

/** Takes a touch from its view and from the page. They are told at the next step. */
export function claim(touch: Touch): void {
  progressOf(touch).takenFrom = TakenFrom.ViewAndPage;
}

/** Takes a touch from its view alone, for when something else tells the page. */
export function withdraw(touch: Touch): void {
  if (!isClaimed(touch)) progressOf(touch).takenFrom = TakenFrom.View;
}

/** Tells `observer` of a touch's stage after each step. */
export function observeStages(touch: Touch, observer: (stage: Stage) => void): void {
  progressOf(touch).observer = observer;
}

/**
 * Gives touches to their views, as far as the recognizers allow.
 *
 * Invariant: a view that is told of a touch's beginning is told of exactly one end or cancellation.
 */
export class Delivery {
  #routes: Route[] = [];

  /** The touches that are not yet delivered in full, lifted ones included. */
  get touches(): Touch[] {
    return this.#routes.map((route) => route.touch);
  }

  add(touch: Touch, isForView: boolean): void {
    const { view } = touch;
    const occupied = this.#routes.filter((route) => route.touch.isDown).flatMap((route) => route.view ?? []);
    const isExcluded = occupied.some((other) => other !== view && (other.isExclusiveTouch || view.isExclusiveTouch));
    if (isExcluded) claim(touch);

    const isSpare = !view.isMultipleTouchEnabled && occupied.includes(view);
    const isHeard = isForView && !isSpare && mayReach(touch, view);
    this.#routes.push({ touch, progress: progressOf(touch), view: isHeard ? view : null, seen: touch.start });
  }

  /** Delivers the oldest thing that is due, to one view. Returns false if nothing was. */
  step(event: ResponderEvent): boolean {
    for (const route of this.#routes) {
      const change = dueChange(route);
      if (change) {
        this.#deliver(change, route.view, event);
        return true;
      }
      const isEndHeld = !route.touch.isDown && route.progress.stage !== 'held';
      enter(route, isEndHeld ? 'endHeld' : route.progress.stage);
    }
    return false;
  }

  /** Cancels the touches of views that have left the window. Their recognizers and the page carry on. */
  abandon(hasLeft: (view: View) => boolean, event: ResponderEvent): void {
    for (const route of this.#routes) {
      if (!route.view || !hasLeft(route.view)) continue;
      tell([route], 'cancelled', event);
      route.view = null;
    }
  }

  /** All of a view's touches for which the same change is due go in one call. */
  #deliver(change: Change, view: View | null, event: ResponderEvent): void {
    const routes = this.#routes.filter((route) => route.view === view && dueChange(route) === change);
    if (change === 'ended' || change === 'cancelled') {
      this.#routes = this.#routes.filter((route) => !routes.includes(route));
    }
    tell(routes, change, event);
    if (change === 'moved') return;
    for (const route of routes) enter(route, change === 'began' ? 'delivered' : change);
  }
}

function dueChange(route: Route): Change | null {
  const { touch, progress } = route;
  if (progress.takenFrom !== TakenFrom.Nobody || touch.phase === 'cancelled') return 'cancelled';
  if (progress.stage === 'held') return isDelayedBy(touch, 'delaysTouchesBegan') ? null : 'began';
  if (hasUnseenMove(route)) return 'moved';
  return touch.isDown || isDelayedBy(touch, 'delaysTouchesEnded') ? null : 'ended';
}

const isDelayedBy = (touch: Touch, flag: 'delaysTouchesBegan' | 'delaysTouchesEnded'): boolean =>
  attemptsOn(touch).some((attempt) => attempt.isUndecided && attempt.recognizer[flag]);

/** Any new reading counts while the touch moves. A view that is catching up needs only a new place. */
function hasUnseenMove({ touch, seen }: Route): boolean {
  if (touch.phase === 'moved') return seen !== touch.sample;
  return seen.x !== touch.sample.x || seen.y !== touch.sample.y;
}

function enter({ progress }: Route, stage: Stage): void {
  progress.stage = stage;
  progress.observer?.(stage);
}

/** A view can lag behind the recognizers, so for the length of its call each touch reads as the view should see it. */
function tell(routes: readonly Route[], change: Change, event: ResponderEvent): void {
  const heard = routes.filter(({ progress }) => change !== 'cancelled' || progress.stage !== 'held');
  const touches = heard.map(({ touch }) => touch);
  const actual = touches.map(({ phase, sample, previous }) => ({ phase, sample, previous }));
  for (const route of heard) {
    const { touch } = route;
    touch.phase = change;
    touch.previous = route.seen;
    if (change === 'began') touch.sample = touch.start;
    route.seen = touch.sample;
  }
  if (heard[0]?.view) callResponder(heard[0].view, TOUCH_METHODS[change], touches, event);
  touches.forEach((touch, index) => Object.assign(touch, actual[index]));
}
